// Messages between a Connection and its workers.
import type { Diagnostic } from "./diagnostics";
import type { Fault } from "./error";
import type { Progress } from "./types";

/** What a pool thread needs in order to join the solver's. */
export interface PoolInit {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  receiver: number;
}

export type ToWorker =
  /** Loads the solver. `module` takes a shared memory if `threads` is more than 1. Answered under `id`. */
  | { type: "load"; id: number; module: WebAssembly.Module; threads: number; bytes: number }
  | { type: "call"; id: number; method: string; parameters: unknown[] }
  /** Makes this worker a pool thread. */
  | { type: "join"; init: PoolInit }
  | { type: "pool_started" };

export type FromWorker =
  | { type: "answer"; id: number; value: unknown }
  /** Without `id` it comes from a pool thread. */
  | { type: "fault"; id?: number; fault: Fault }
  /** Comes before the answer or the fault that holds its text. */
  | { type: "diagnostic"; diagnostic: Diagnostic }
  | { type: "progress"; progress: Progress }
  /** What a verification tells of its progress. */
  | { type: "note"; note: unknown }
  | { type: "start_pool"; init: PoolInit }
  | { type: "joined" };
