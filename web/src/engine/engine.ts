import { engineStrings } from "../strings/engine";
import { Connection } from "./connection";
import { HuygensError } from "./error";
import type { Host } from "./host";
import { FIRST_BYTES, memoryFor } from "./memory";
import type { Method } from "./protocol";
import type { EngineInfo, Plan, Progress, ScenarioInput } from "./types";
import type { Service } from "./worker/service";

/** More threads than this gain nothing on the grids that fit a browser, and each costs a worker. */
const DEFAULT_MOST_THREADS = 8;
const MOST_THREADS = 32;
/** With fewer cells for each, waking further threads costs more than they gain. */
const CELLS_PER_THREAD = 60_000;

const CLOSED = { kind: "failed", message: engineStrings.closed } as const;

export const scenarioText = (scenario: ScenarioInput): string =>
  typeof scenario === "string" ? scenario : (JSON.stringify(scenario) ?? "");

interface EngineOptions {
  threads?: number;
  onOpen?: (info: EngineInfo) => void;
  onProgress?: (progress: Progress) => void;
}

/** The solver behind promises. It starts on first use, and again after a crash or to get more memory. */
export class Engine {
  private info: EngineInfo;
  private bytes = FIRST_BYTES;
  private connection?: Connection;
  private opening?: Promise<Connection>;
  private closed = false;

  constructor(
    private readonly host: Host,
    private readonly options: EngineOptions,
  ) {
    const threads = Math.min(options.threads ?? Math.min(host.cores, DEFAULT_MOST_THREADS), MOST_THREADS);
    if (!host.sharesMemory) this.info = { threads: 1, reason: "not_isolated" };
    else this.info = threads > 1 ? { threads } : { threads, reason: "one_thread" };
  }

  async call<M extends Method>(method: M, ...parameters: Parameters<Service[M]>) {
    for (;;) {
      const connection = await this.connect();
      try {
        return (await connection.call(method, parameters)) as Awaited<ReturnType<Service[M]>>;
      } catch (error) {
        // A call that was cut off by a move to a larger memory is made again there.
        if (this.closed || (error as Error).message !== CLOSED.message) throw error;
      }
    }
  }

  /** Checks a scenario and makes room for it, which can end the run in progress. */
  async prepare(scenario: string): Promise<Plan> {
    const plan = await this.call("check", scenario);
    const bytes = memoryFor(plan.cost.bytes);
    // A Wasm memory never shrinks, so a smaller job also moves, to give it back.
    if (bytes > this.bytes || 4 * bytes <= this.bytes) {
      this.bytes = bytes;
      this.connection?.close(CLOSED);
    }
    return plan;
  }

  /** How many of the pool's threads a run should take. */
  threadsFor({ cost }: Plan): number {
    return Math.min(this.info.threads, this.options.threads ?? Math.max(2, Math.floor(cost.cells / CELLS_PER_THREAD)));
  }

  close(): void {
    this.closed = true;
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
      if (this.info.threads === 1) throw error;
      return await this.openAs({ threads: 1, reason: "pool_failed" });
    }
  }

  private async openAs(info: EngineInfo): Promise<Connection> {
    if (this.closed) throw new HuygensError(CLOSED);
    const connection = (this.connection = new Connection(this.host, info.threads));
    connection.onProgress = this.options.onProgress;
    await connection.open(this.bytes);
    this.options.onOpen?.((this.info = info));
    return connection;
  }
}
