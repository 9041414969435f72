import type { Progress, RunResult } from "../generated/solver";

export interface RunOptions {
  /** How many threads, up to 32. Default: up to 8, by cores and grid. A page that is not isolated has one. */
  threads?: number;
  /** What steps a time-domain grid. Default: `auto`, a graphics card if the scene is large and that is faster. */
  backend?: "auto" | "cpu" | "gpu";
  /** Called up to 20 times a second, and at the end. */
  onProgress?: (progress: Progress) => void;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * Runs a scenario, given as an object or as the text of a file, to its end.
 * A refusal or a failure rejects with a `HuygensError` whose message is the command line's.
 */
export type Run = (scenario: object | string, options?: RunOptions) => Promise<RunResult>;
