import { batch, effect, signal } from "@preact/signals";
import { Engine, scenarioText } from "./engine";
import type { HuygensError } from "./error";
import { browserHost } from "./host";
import { TWIN_BYTES } from "./memory";
import { Pace } from "./pace";
import type {
  Dimension,
  EngineInfo,
  Frame,
  JsonObject,
  Live,
  Outcome,
  Plan,
  Progress,
  Quantity,
  ScenarioInput,
  ShareQuery,
} from "./types";

export { HuygensError } from "./error";
export { SPEED } from "./pace";
export type * from "./types";

/** A run that takes no longer than this is let finish before the next starts, so that a drag shows patterns. */
const QUICK_RUN_MS = 220;
/** How long a pulse's last frame stays before it replays. */
const LOOP_PAUSE_MS = 700;

/** A scenario that the worker has accepted. */
interface Run {
  plan: Plan;
  /** Whether a second copy runs ahead of the animation. A large grid is held only once. */
  twin: boolean;
  /** Whether the animation waits for the run's end, to jump there. */
  skipping: boolean;
  race?: { done: Promise<void>; began: number };
}

export interface SessionOptions {
  /** At most this many threads. Default: one for each core. */
  threads?: number;
}

/**
 * The page's only way to the solver. It owns one worker, started on first use.
 *
 * A started scenario is run twice over: paced, for the eye (`frame`, `live`), and at full speed (`outcome`).
 * Methods that return a promise reject with a `HuygensError`.
 */
export class Session {
  // Written by the page.
  /** Whether the animation moves. The full-speed run goes on regardless. */
  readonly playing = signal(true);
  /** Halts all work without changing `playing`, for a viewer that is out of sight. */
  readonly suspended = signal(false);
  /** 1 is two of the waveform's shortest periods a second. Never more than a quarter period passes between frames. */
  readonly speed = signal(1);
  /** Whether a pulse replays once it has died away. A continuous wave always plays on. */
  readonly loop = signal(true);
  /** What frames show. Undefined, or a component that the scene lacks: the component out of the plane. */
  readonly quantity = signal<Quantity | undefined>(undefined);
  /** The most samples along a frame's longer side. */
  readonly resolution = signal(512);

  // Written by the session.
  readonly engine = signal<EngineInfo | undefined>(undefined);
  /** Of the last scenario that was accepted. */
  readonly plan = signal<Plan | undefined>(undefined);
  readonly frame = signal<Frame | undefined>(undefined);
  /** Renewed several times a second while the animation moves. */
  readonly live = signal<Live | undefined>(undefined);
  /** Of the run that will give `outcome`. */
  readonly progress = signal<Progress | undefined>(undefined);
  /** The finished run of the scenario last started. Undefined from `start` until it is there. */
  readonly outcome = signal<Outcome | undefined>(undefined);
  /** The last run to finish, perhaps of an earlier scenario. It keeps changing during a slider drag. */
  readonly lastOutcome = signal<Outcome | undefined>(undefined);
  /** Why the scenario last started is not running. Cleared when one is accepted. */
  readonly error = signal<HuygensError | undefined>(undefined);

  private readonly solver: Engine;
  private readonly pace = new Pace();
  private readonly stopEffects: (() => void)[];
  /** Undefined while a scenario is being started. */
  private readonly run = signal<Run | undefined>(undefined);
  /** The scenario to start next; null for none at all. */
  private wanted?: string | null;
  private switching?: Promise<void>;
  private lastRaceMs = Infinity;

  constructor(options: SessionOptions = {}) {
    this.solver = new Engine(browserHost(), {
      threads: options.threads,
      onOpen: (info) => (this.engine.value = info),
      onProgress: (progress) => this.run.peek() && (this.progress.value = progress),
    });
    this.stopEffects = [
      effect(() => this.animateWhilePlaying()),
      effect(() => this.raceWhileInSight()),
      effect(() => this.redrawOnChange()),
    ];
  }

  /** Runs a scenario in place of the current one. Call it as often as you like: only the latest call counts. */
  start(scenario: ScenarioInput): void {
    this.switchTo(scenarioText(scenario));
  }

  /** Ends the run and frees its grids. */
  stop(): void {
    this.switchTo(null);
  }

  /** Takes the animation back to time zero. `outcome` stays. */
  rewind(): Promise<void> {
    return this.onRun(async (run) => {
      run.skipping = false;
      await this.solver.call("rewind");
      await this.show(run, 0, true);
    });
  }

  /** Pauses, and moves the animation on by this many time steps. Resolves once `frame` shows it. */
  step(steps = 1): Promise<void> {
    this.playing.value = false;
    return this.onRun((run) => this.show(run, steps, true));
  }

  /** Takes the animation to the run's end at full speed. */
  finish(): Promise<void> {
    return this.onRun(async (run) => {
      run.skipping = true;
      await this.race(run);
      if (!run.skipping || run !== this.run.peek()) return;
      await this.solver.call("skipToEnd");
      await this.show(run, 0, true);
      run.skipping = false;
    });
  }

  /** The pattern of some far-field elements, of the finished run if there is one: 360 values on directivity's scale. */
  elementShare(query: ShareQuery): Promise<number[] | undefined> {
    return this.solver.call("elementShare", query);
  }

  /** Checks a scenario and gives its cost, without running it. */
  check(scenario: ScenarioInput): Promise<Plan> {
    return this.solver.call("check", scenarioText(scenario));
  }

  /** The value of a form field's text, in the scenario's units. */
  evaluate(scenario: ScenarioInput, text: string, dimension: Dimension): Promise<number> {
    return this.solver.call("evaluate", scenarioText(scenario), text, dimension);
  }

  /** Reads JSON as people save it: any Unicode encoding, comments, trailing commas. */
  cleanJson(file: Uint8Array | string): Promise<JsonObject> {
    return this.solver.call("cleanJson", typeof file === "string" ? new TextEncoder().encode(file) : file);
  }

  /** The fragment of a link, without `#`. */
  encodeLink(scenario: object): Promise<string> {
    return this.solver.call("encodeLink", scenarioText(scenario));
  }

  /** The scenario in a link or its fragment. */
  decodeLink(link: string): Promise<JsonObject> {
    return this.solver.call("decodeLink", link);
  }

  /** Ends the worker. */
  dispose(): void {
    for (const stopEffect of this.stopEffects) stopEffect();
    this.wanted = null;
    this.run.value = undefined;
    this.solver.close();
  }

  private switchTo(scenario: string | null): void {
    const previous = this.run.peek();
    this.wanted = scenario;
    batch(() => (this.run.value = this.outcome.value = this.progress.value = undefined));
    this.switching ??= this.startWanted(previous);
  }

  private async startWanted(previous?: Run): Promise<void> {
    for (let run = previous; this.wanted !== undefined;) {
      await this.letQuickRaceEnd(run);
      const scenario = this.wanted;
      this.wanted = run = undefined;
      try {
        if (scenario === null) await this.solver.call("stop");
        else run = await this.begin(scenario);
      } catch (error) {
        if (this.wanted === undefined) this.error.value = error as HuygensError;
        await this.solver.call("stop").catch(() => undefined);
      }
    }
    this.switching = undefined;
  }

  private async begin(scenario: string): Promise<Run> {
    const plan = await this.solver.prepare(scenario);
    const run: Run = { plan, twin: plan.cost.bytes <= TWIN_BYTES, skipping: false };
    await this.solver.call("start", scenario, plan.continuous, run.twin);
    const first = await this.solver.call("show", 0, this.view(plan, true));
    if (run.twin && !this.suspended.peek()) void this.race(run);
    batch(() => {
      this.plan.value = plan;
      this.frame.value = first?.frame;
      this.live.value = first?.live;
      this.error.value = undefined;
      if (this.wanted === undefined) this.run.value = run;
    });
    return run;
  }

  private async letQuickRaceEnd(run?: Run): Promise<void> {
    if (!run?.race || this.lastRaceMs > QUICK_RUN_MS) return;
    const left = run.race.began + QUICK_RUN_MS - performance.now();
    await Promise.race([run.race.done, new Promise((resolve) => setTimeout(resolve, left))]);
  }

  /** Runs to the end at full speed, unless that is under way or done. */
  private race(run: Run): Promise<void> {
    const began = performance.now();
    const runRace = async () => {
      const outcome = await this.solver.call("race");
      if (!outcome) return void (run.race = undefined);
      this.lastRaceMs = performance.now() - began;
      batch(() => {
        this.lastOutcome.value = outcome;
        if (run === this.run.peek()) this.outcome.value = outcome;
      });
    };
    run.race ??= { began, done: runRace().catch((error) => this.fail(run, error)) };
    return run.race.done;
  }

  private view(plan: Plan, still: boolean) {
    const asked = this.quantity.peek();
    const exists = asked && (!/^[EH][xyz]$/.test(asked) || plan.components.includes(asked));
    return { quantity: exists ? asked : (plan.components[0] as Quantity), resolution: this.resolution.peek(), still };
  }

  private async show(run: Run, steps: number, still: boolean): Promise<void> {
    const shown = await this.solver.call("show", steps, this.view(run.plan, still));
    if (!shown || run !== this.run.peek()) return;
    batch(() => {
      this.frame.value = shown.frame;
      if (shown.live) this.live.value = shown.live;
      if (!run.twin && !this.outcome.peek()) this.progress.value = shown.frame.progress;
    });
    if (shown.frame.progress.stopped_by) void this.race(run);
  }

  /** Does something to the current run, once it has started. A failure ends the run. */
  private async onRun(action: (run: Run) => Promise<void>): Promise<void> {
    if (!this.run.peek()) await this.switching;
    const run = this.run.peek();
    if (run) await action(run).catch((error) => this.fail(run, error));
  }

  private fail(run: Run, error: unknown): void {
    if (run !== this.run.peek()) return;
    batch(() => {
      this.run.value = undefined;
      this.error.value = error as HuygensError;
    });
  }

  private raceWhileInSight(): void {
    const run = this.run.value;
    if (this.suspended.value) {
      if (run?.race) void this.onRun(() => this.solver.call("halt"));
    } else if (run?.twin || run?.skipping) {
      // A race that was told to halt has to say so before the next can begin.
      void (run.race?.done ?? Promise.resolve()).then(() => {
        if (run === this.run.peek() && !this.suspended.peek()) return this.race(run);
      });
    }
  }

  private redrawOnChange(): void {
    const [, , playing] = [this.quantity.value, this.resolution.value, this.playing.value];
    if (this.run.peek()) void this.onRun((run) => this.show(run, 0, !playing));
  }

  private animateWhilePlaying(): (() => void) | undefined {
    const run = this.run.value;
    if (!run || !this.playing.value || this.suspended.value) return;
    const pulseIsOver = () => !run.plan.continuous && this.frame.peek()?.progress.stopped_by !== undefined;
    let active = true;
    const animate = async () => {
      if (pulseIsOver()) await this.rewind();
      for (let then = await nextFrame(), overSince = Infinity; active;) {
        const now = await nextFrame();
        const steps = this.pace.steps((now - then) / 1000, this.speed.peek(), run.plan.steps_per_period);
        then = now;
        if (!active || run.skipping) continue;
        overSince = pulseIsOver() ? Math.min(overSince, now) : Infinity;
        if (overSince === Infinity) {
          if (steps > 0) await this.show(run, steps, false);
        } else if (!this.loop.peek() || !run.twin) this.playing.value = false;
        else if (now - overSince > LOOP_PAUSE_MS) {
          await this.solver.call("rewind");
          await this.show(run, 0, true);
        }
      }
    };
    void this.onRun(animate);
    return () => (active = false);
  }
}

const nextFrame = () => new Promise<number>(requestAnimationFrame);
