/** Workers of one thread each. They share no memory, so they need no isolation. */
import { browserHost } from "../../solver/client/host";
import { SolverClient } from "../../solver/client/SolverClient";
import type { HuygensError } from "../../solver/protocol/error";
import { MAX_BYTES } from "../../solver/protocol/memory";
import type {
  Design,
  DesignPoint,
  ListedMonitor,
  Search,
  SearchGoal,
  Standing,
  Sweep,
  Variable,
} from "../../solver/protocol/types";

/** What a worker holds beside its run. */
const WORKER_BYTES = 48 * 2 ** 20;
const MAX_WORKERS = 32;

/** Ranges and numbers, written as on the command line. */
export interface Task {
  vary: string[];
  numbers: string[];
}

/** The generated types leave null out. Here it stands for a number that the result lacks. */
export type Point = Omit<DesignPoint, "numbers"> & { numbers: (number | null)[] };

export interface Choices {
  sliders: Variable[];
  monitors: ListedMonitor[];
  goal: SearchGoal | null;
}

interface Load {
  designs: Design[];
  /** What one of them needs. */
  bytes: number;
  /** The designs over which stored runs would have to pay. Each worker stores its own. */
  summable: number;
}

/** Each `Question` of crates/wasm/src/design.rs, with its answer. */
interface Requests {
  choices: [object, Choices];
  sweep: [Task, { sweep: Sweep; designs: Design[]; bytes: number }];
  search: [{ goal: SearchGoal }, { search: Search; bytes: number }];
  standing: [{ goal: SearchGoal; points: Point[] }, Standing];
  evaluate: [Task & { design: Design; among: number }, Point];
  csv: [Task & { points: Point[] }, string];
}

/** One for each core, as far as half the device's memory holds runs of `bytes`. */
function workersFor(bytes: number): number {
  const { deviceMemory } = navigator as { deviceMemory?: number };
  const room = deviceMemory ? deviceMemory * 2 ** 29 : MAX_BYTES;
  return Math.max(1, Math.min(browserHost().cores, MAX_WORKERS, Math.floor(room / (1.25 * bytes + WORKER_BYTES))));
}

export class WorkerPool {
  private readonly clients: SolverClient[] = [];
  private closed = false;

  request<Q extends keyof Requests>(scenario: object, kind: Q, details: Requests[Q][0], worker = 0) {
    const client = (this.clients[worker] ??= new SolverClient(browserHost(), { threads: 1, module: "full" }));
    if (this.closed) client.close();
    return client.call("design", JSON.stringify(scenario), { [kind]: details }) as Promise<Requests[Q][1]>;
  }

  /** Hands `take` each point as it is finished. A design that ends its worker is a failed point, like any other. */
  async evaluateAll(scenario: object, task: Task, { designs, bytes, summable }: Load, take: (point: Point) => void) {
    const [queue, workers] = [designs.values(), workersFor(bytes)];
    const among = Math.floor(summable / workers);
    const work = async (_: unknown, worker: number) => {
      for (const design of queue) {
        const failed = (error: HuygensError): Point => {
          if (error.kind !== "crashed" && error.kind !== "memory") throw error;
          return { ...design, numbers: task.numbers.map(() => null), warnings: [], failure: error.message };
        };
        take(await this.request(scenario, "evaluate", { ...task, design, among }, worker).catch(failed));
      }
    };
    await Promise.all(Array.from({ length: workers }, work));
  }

  /** Ends the workers at once. Whatever is waiting for them rejects. */
  close(): void {
    this.closed = true;
    for (const client of this.clients) client.close();
  }
}
