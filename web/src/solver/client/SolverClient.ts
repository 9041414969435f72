import engineStrings from "text:engine";
import { HuygensError } from "../protocol/error";
import { FIRST_BYTES, memoryFor, MAX_BYTES } from "../protocol/memory";
import type { Backend, Plan, Progress, ScenarioInput, ThreadInfo } from "../protocol/types";
import type { Service } from "../worker/service";
import { Connection } from "./Connection";
import type { Host } from "./host";
import { compiled, moduleFor, needsFullModule, type SolverModule } from "./wasm";

/** More threads than this gain nothing on the grids that fit a browser, and each costs a worker. */
const DEFAULT_MOST_THREADS = 8;
const MAX_THREADS = 32;
/** With fewer cells for each, waking further threads costs more than they gain. */
const CELLS_PER_THREAD = 60_000;
/** A worker that is busy for longer with a scenario that is no longer wanted is replaced. */
const BUSY_TIMEOUT_MS = 400;

const CLOSED = { kind: "failed", message: engineStrings.closed } as const;
const isClosure = (error: unknown) => (error as Error).message === CLOSED.message;

export const scenarioText = (scenario: ScenarioInput): string =>
  typeof scenario === "string" ? scenario : (JSON.stringify(scenario) ?? "");

export const isBackend = (name: unknown): name is Backend => ["auto", "cpu", "gpu"].includes(name as string);

type Answer<M extends keyof Service> = Awaited<ReturnType<Service[M]>>;

interface ClientOptions {
  threads?: number;
  /** Default: `cpu`. */
  backend?: Backend;
  /** What it starts with. */
  module?: SolverModule;
  /** Whether it starts with the most memory, for work that has no plan. */
  maxMemory?: boolean;
  /** Called before it moves to the full module. */
  onLoad?: () => void;
  onOpen?: (info: ThreadInfo) => void;
  onProgress?: (progress: Progress) => void;
  onNote?: (note: unknown) => void;
}

/** The solver behind promises. It starts on first use, and again after a crash or for more memory or solvers. */
export class SolverClient {
  module: SolverModule;
  /** For the scenario last prepared: the one asked for, or `cpu` where no card is worth trying. */
  backend: Backend = "cpu";
  private hasGraphicsCard?: boolean;
  private info: ThreadInfo;
  private bytes: number;
  private connection?: Connection;
  private opening?: Promise<Connection>;
  private closed = false;

  constructor(
    private readonly host: Host,
    private readonly options: ClientOptions,
  ) {
    this.module = options.module ?? "core";
    this.bytes = options.maxMemory ? MAX_BYTES : FIRST_BYTES;
    const threads = Math.min(options.threads ?? Math.min(host.cores, DEFAULT_MOST_THREADS), MAX_THREADS);
    if (!host.sharesMemory) this.info = { threads: 1, reason: "not_isolated" };
    else this.info = threads > 1 ? { threads } : { threads, reason: "one_thread" };
  }

  async call<M extends keyof Service>(method: M, ...parameters: Parameters<Service[M]>): Promise<Answer<M>> {
    for (;;) {
      try {
        return (await (await this.connect()).call(method, parameters)) as Answer<M>;
      } catch (error) {
        // A call that was cut off by a move to another worker is made again there.
        if (this.closed || !isClosure(error)) throw error;
      }
    }
  }

  /** The least module that can read a scenario's text. */
  async moduleFor(scenario: string): Promise<SolverModule> {
    try {
      return moduleFor(JSON.parse(scenario));
    } catch {
      return moduleFor(await this.call("cleanJson", new TextEncoder().encode(scenario)).catch(() => undefined));
    }
  }

  /** Checks a scenario, and gets its solver and room for it, which can end the run in progress. */
  async prepare(scenario: string): Promise<Plan> {
    if (this.module === "core" && (await this.moduleFor(scenario)) === "full") await this.loadFull();
    const plan = await this.call("check", scenario).catch(async (error: unknown) => {
      if (!needsFullModule(error)) throw error;
      if (this.module === "core") await this.loadFull();
      return this.call("check", scenario);
    });
    this.backend = await this.loadBackend(plan);
    const bytes = memoryFor(plan.cost.bytes);
    // A Wasm memory never shrinks, so a smaller job also moves, to give it back.
    if (bytes > this.bytes || 4 * bytes <= this.bytes) {
      this.bytes = bytes;
      this.connection?.close(CLOSED);
    }
    return plan;
  }

  /** How many of the pool's threads a run should take. */
  threadsFor({ cost, solver }: Plan): number {
    const useful = solver === "fdtd" ? Math.max(2, Math.floor(cost.cells / CELLS_PER_THREAD)) : Infinity;
    return Math.min(this.info.threads, this.options.threads ?? useful);
  }

  takesEveryCore(plan: Plan): boolean {
    return this.threadsFor(plan) >= this.host.cores;
  }

  /** Replaces the worker, and with it the run, if it is deep in work that cannot be cancelled, such as a 3D set-up. */
  abandonLongWork(): void {
    const { connection } = this;
    if (this.module === "core" || !connection || this.opening) return;
    const timer = setTimeout(() => connection.close(CLOSED), BUSY_TIMEOUT_MS);
    const clear = () => clearTimeout(timer);
    connection.call("ping", []).then(clear, clear);
  }

  /** Waits for `work` and then ends the workers, or ends them at once on the signal and rejects with its reason. */
  async closeAfter<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (signal?.aborted) throw signal.reason;
    const listening = new AbortController();
    const aborted = new Promise<never>((_, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason as Error), { signal: listening.signal });
    });
    try {
      return await Promise.race([aborted, work()]);
    } finally {
      listening.abort();
      this.close();
    }
  }

  close(): void {
    this.closed = true;
    this.connection?.close(CLOSED);
  }

  /** The code for a graphics card is in the full module. */
  private async loadBackend(plan: Plan): Promise<Backend> {
    const { backend = "cpu" } = this.options;
    const isWorthTrying = async () => plan.suits_gpu && (this.hasGraphicsCard ??= await this.call("hasGraphicsCard"));
    if (backend === "cpu" || (backend === "auto" && !(await isWorthTrying()))) return "cpu";
    // Offline it may be missing, and the processor can do without it.
    if (this.module === "core") await this.loadFull().catch(() => undefined);
    return this.module === "full" ? backend : "cpu";
  }

  private async loadFull(): Promise<void> {
    this.options.onLoad?.();
    // First, so that a failed download leaves the client as it was.
    await compiled("full", this.info.threads > 1);
    this.module = "full";
    this.connection?.close(CLOSED);
  }

  private async connect(): Promise<Connection> {
    if (!this.opening && this.connection && !this.connection.fault) return this.connection;
    return (this.opening ??= this.open().finally(() => (this.opening = undefined)));
  }

  private async open(): Promise<Connection> {
    try {
      return await this.openAs(this.info);
    } catch (error) {
      if (this.info.threads === 1 || isClosure(error)) throw error;
      return await this.openAs({ threads: 1, reason: "pool_failed" });
    }
  }

  private async openAs(info: ThreadInfo): Promise<Connection> {
    if (this.closed) throw new HuygensError(CLOSED);
    const connection = (this.connection = new Connection(this.host, info.threads));
    connection.onProgress = this.options.onProgress;
    connection.onNote = this.options.onNote;
    await connection.open(this.module, this.bytes);
    this.options.onOpen?.((this.info = info));
    return connection;
  }
}
