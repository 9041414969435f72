import { batch } from "@preact/signals";
import { browserHost } from "../client/host";
import { scenarioText, SolverClient } from "../client/SolverClient";
import { needsFullModule } from "../client/wasm";
import type { HuygensError } from "../protocol/error";
import type {
  Backend,
  Dimension,
  ExportedFile,
  Import,
  ImportedMesh,
  ImportOptions,
  JsonObject,
  LibraryMaterial,
  MaterialCurves,
  Outcome,
  Plan,
  Progress,
  RunResult,
  ScenarioInput,
  ShareQuery,
} from "../protocol/types";
import { LiveRun, type StartOptions } from "./LiveRun";
import { SessionState } from "./SessionState";
import { Superposer } from "./Superposer";
import { TimeEstimator } from "./TimeEstimator";

export { HuygensError } from "../protocol/error";
export { hasTimeAxis } from "./TimeEstimator";
export { SPEED } from "./FramePacer";
export type * from "../protocol/types";

/** A run that takes no longer than this is let finish before the next starts, so that a drag shows patterns. */
const QUICK_RUN_MS = 220;

interface Request extends StartOptions {
  text: string;
}

export interface SessionOptions {
  /** At most this many threads. Default: one for each core. */
  threads?: number;
  /** Default: `auto`. */
  backend?: Backend;
}

export interface VerifyOptions<Note> {
  onProgress?: (note: Note) => void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * The page's only way to the solver. Its workers start on first use.
 *
 * A started scenario is run twice over: paced, for the eye (`frame`, `live`), and at full speed (`outcome`).
 * One that differs from the last only in amplitudes and phases is superposed from stored runs, once those are made.
 * Methods that return a promise reject with a `HuygensError`.
 */
export class Session extends SessionState {
  readonly solver: SolverClient;
  /** Answers questions about scenarios that need the full module, whose runs can keep `solver` busy for seconds. */
  private queries?: SolverClient;
  private readonly estimator = new TimeEstimator();
  private readonly superposer: Superposer;
  private run?: LiveRun;
  /** What `run` was started with. */
  private started?: Request;
  /** The scenario to start next; null for none at all. */
  private wanted?: Request | null;
  private switching?: Promise<void>;
  private lastRunMs = 0;

  constructor(private readonly options: SessionOptions = {}) {
    super();
    this.solver = new SolverClient(browserHost(), {
      threads: options.threads,
      backend: options.backend ?? "auto",
      onOpen: (info) => (this.engine.value = info),
      onLoad: () => (this.stage.value = "loading"),
      onProgress: (progress) => this.report(progress),
    });
    this.superposer = new Superposer(this.solver, this);
  }

  /** The parameters of the scene on show that are known to change only amplitudes and phases. */
  get steeringSliders(): readonly string[] {
    return this.superposer.sliders;
  }

  /** Runs a scenario in place of the current one. Call it as often as you like: only the latest call counts. */
  start(scenario: ScenarioInput, options?: StartOptions): void {
    this.switchTo({ ...options, text: scenarioText(scenario) });
  }

  /** Ends the run and frees its grids. */
  stop(): void {
    this.switchTo(null);
  }

  /** Takes the animation back to time zero. `outcome` stays, unless it is superposed: the scene is then run. */
  async rewind(): Promise<void> {
    await this.switching;
    this.wantsSteady.value = false;
    if (!this.run?.superposed || !this.started) return this.onRun((run) => run.rewind());
    this.switchTo({ text: this.started.text, direct: true });
    await this.switching;
  }

  /** Pauses, and moves the animation on by this many time steps. Resolves once `frame` shows it. */
  step(steps = 1): Promise<void> {
    this.playing.value = false;
    return this.onRun((run) => run.step(steps));
  }

  /** Draws the same instant anew. */
  redraw(): Promise<void> {
    return this.onRun((run) => run.redraw(true));
  }

  /** Takes the animation to the run's end at full speed. */
  finish(): Promise<void> {
    return this.onRun((run) => run.finish());
  }

  /** The pattern of some far-field elements, of the finished run if there is one: 360 values on directivity's scale. */
  elementShare(query: ShareQuery): Promise<number[] | undefined> {
    return this.solver.call("elementShare", query);
  }

  /** Checks a scenario and gives its cost, without running it. */
  check(scenario: ScenarioInput): Promise<Plan> {
    return this.query(scenario, (engine, text) => engine.call("check", text));
  }

  /** How long a run should take at the rates measured in this tab. Undefined for an iterative solver's first. */
  expectedSeconds(plan: Plan): number | undefined {
    return this.estimator.seconds(plan);
  }

  /** How long a finished run of the scene on show took the processor, or would if it was a graphics card's. */
  cpuSeconds(outcome?: Outcome): number {
    const [run, plan] = [outcome?.result.run, this.plan.peek()];
    return run?.backend === "gpu" && plan
      ? run.steps * (this.estimator.secondsPerStep(plan) ?? 0)
      : (run?.seconds ?? 0);
  }

  /** Checks a scenario's result by other means, in workers of its own. */
  verify<Report, Note>(scenario: ScenarioInput, { onProgress, signal }: VerifyOptions<Note> = {}): Promise<Report> {
    const onNote = (note: unknown) => onProgress?.(note as Note);
    const engine = new SolverClient(browserHost(), {
      threads: this.options.threads,
      module: "full",
      maxMemory: true,
      onNote,
    });
    return engine.closeAfter(() => engine.call("verify", scenarioText(scenario)) as Promise<Report>, signal);
  }

  /** A monitor's tables and exchange files, as the command line writes them. */
  exportFiles(scenario: ScenarioInput, result: RunResult, monitor: string): Promise<ExportedFile[]> {
    return this.queryClient().call("exportFiles", scenarioText(scenario), result, monitor);
  }

  /** The value of a form field's text, in the scenario's units. */
  evaluate(scenario: ScenarioInput, text: string, dimension: Dimension): Promise<number> {
    return this.query(scenario, (engine, whole) => engine.call("evaluate", whole, text, dimension));
  }

  /** Reads JSON as people save it: any Unicode encoding, comments, trailing commas. */
  cleanJson(file: Uint8Array | string): Promise<JsonObject> {
    return this.solver.call("cleanJson", typeof file === "string" ? new TextEncoder().encode(file) : file);
  }

  materialLibrary(): Promise<LibraryMaterial[]> {
    return this.solver.call("materialLibrary");
  }

  /** n, k and ε against frequency, in SI, of a material or its name as the scenario would read it. */
  materialCurves(scenario: ScenarioInput, material: string | object): Promise<MaterialCurves> {
    return this.query(scenario, (engine, text) => engine.call("materialCurves", text, JSON.stringify(material)));
  }

  /** Reads a file of measured n and k and fits poles to it, or asks for its unit. */
  importMaterial(file: Uint8Array, options: ImportOptions = {}): Promise<Import> {
    return this.queryClient().call("importMaterial", file, options);
  }

  /** Reads and checks an STL file. `name` is for a refusal. */
  importMesh(file: Uint8Array, name: string): Promise<ImportedMesh> {
    return this.queryClient().call("importMesh", file, name);
  }

  /** The fragment of a link, without `#`. */
  encodeLink(scenario: object): Promise<string> {
    return this.solver.call("encodeLink", scenarioText(scenario));
  }

  /** The scenario in a link or its fragment. */
  decodeLink(link: string): Promise<JsonObject> {
    return this.solver.call("decodeLink", link);
  }

  /** Ends the workers. */
  dispose(): void {
    this.wanted = null;
    this.run?.cancel();
    this.superposer.dispose();
    this.solver.close();
    this.queries?.close();
  }

  private queryClient(): SolverClient {
    return (this.queries ??= new SolverClient(browserHost(), { threads: 1, module: "full" }));
  }

  private async query<T>(
    scenario: ScenarioInput,
    send: (engine: SolverClient, text: string) => Promise<T>,
  ): Promise<T> {
    const text = scenarioText(scenario);
    if ((await this.solver.moduleFor(text)) === "full") return send(this.queryClient(), text);
    return send(this.solver, text).catch((error: unknown) => {
      if (needsFullModule(error)) return send(this.queryClient(), text);
      throw error;
    });
  }

  private report(progress: Progress): void {
    const { run } = this;
    if (!run?.isCurrent) return;
    batch(() => {
      this.progress.value = progress;
      this.secondsLeft.value = this.estimator.secondsLeft(run.plan, progress.fraction);
    });
  }

  private switchTo(request: Request | null): void {
    this.wanted = request;
    this.run?.cancel();
    // A scene whose runs are stored is small, and they would be lost.
    if (this.superposer.sliders.length === 0) this.solver.abandonLongWork();
    batch(() => (this.outcome.value = this.interim.value = this.progress.value = this.secondsLeft.value = undefined));
    this.switching ??= this.startWanted();
  }

  private async startWanted(): Promise<void> {
    while (this.wanted !== undefined) {
      await this.awaitQuickRun();
      const request = this.wanted;
      if (this.run) this.run.holdsWorker = false;
      this.wanted = this.run = undefined;
      try {
        if (request === null) await this.solver.call("stop");
        else await this.begin(request);
      } catch (error) {
        if (this.wanted === undefined) this.error.value = error as HuygensError;
        await this.solver.call("stop").catch(() => undefined);
      }
    }
    this.stage.value = this.switching = undefined;
  }

  private async begin(request: Request): Promise<void> {
    const sum = await this.superposer.superpose(request.text, request.direct);
    const plan = sum ?? (await this.solver.prepare(request.text));
    // A flat scene that is overtaken still gives its frame, so that a drag shows something.
    if (this.wanted !== undefined && plan.space && !sum) return;
    const run = new LiveRun(this.solver, this, this.estimator, plan, sum !== undefined);
    await run.start(request.text, request);
    [this.run, this.started] = [run, request];
    if (this.wanted !== undefined) run.cancel();
  }

  private async awaitQuickRun(): Promise<void> {
    const fullRun = this.run?.fullRun;
    if (!fullRun || this.wanted === null) return;
    // A sum is always let finish, so that its field and its pattern come together.
    if (this.run?.superposed) return fullRun.done;
    this.lastRunMs = fullRun.milliseconds ?? this.lastRunMs;
    const timeout = this.lastRunMs > QUICK_RUN_MS ? 0 : fullRun.began + QUICK_RUN_MS - performance.now();
    if (timeout > 0) await Promise.race([fullRun.done, new Promise((resolve) => setTimeout(resolve, timeout))]);
    // A full run that is cut off has taken at least this long.
    this.lastRunMs = fullRun.milliseconds ?? Math.max(this.lastRunMs, performance.now() - fullRun.began);
  }

  /** Does something to the scenario last started, once it runs. */
  private async onRun(action: (run: LiveRun) => Promise<void>): Promise<void> {
    await this.switching;
    const run = this.run;
    if (run?.isCurrent) await run.attempt(() => action(run));
  }
}
