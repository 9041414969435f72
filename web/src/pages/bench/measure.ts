/** The scenes of `cargo xtask bench`, run in this browser. */
import lens from "../../../../tests/bench/lens.json";
import plasmon from "../../../../tests/bench/plasmon.json";
import small from "../../../../tests/bench/small.json";
import sphere from "../../../../tests/bench/sphere.json";
import { run } from "../../solver/api/browser";
import { browserHost } from "../../solver/client/host";

export const SCENES = Object.entries({ small, lens, sphere, plasmon }).map(([name, scenario]) => ({ name, scenario }));
export const ROUNDS = 3;

const { cores, sharesMemory } = browserHost();
export const CAPABILITIES = { cores, isolated: sharesMemory };
/** The counts of threads to ask for. */
export const COLUMNS = sharesMemory && cores > 1 ? [1, cores] : [1];

export interface Trial {
  round: number;
  scene: string;
  /** As asked for. */
  column: number;
}

export interface Sample extends Trial {
  /** Million cell updates a second. */
  rate: number;
  /** As used: a small grid cannot be split far, and a pool may fail to start. */
  threads: number;
}

/** Scenes and threads take turns, so that a machine that warms up or gets busy slows all alike. */
const TRIALS = Array.from({ length: ROUNDS }).flatMap((_, round) =>
  SCENES.flatMap(({ name, scenario }) =>
    COLUMNS.map((column) => ({ scenario, trial: { round, scene: name, column } })),
  ),
);

interface Listeners {
  /** With the share of the whole that is done. */
  onProgress: (trial: Trial, fraction: number) => void;
  onSample: (sample: Sample) => void;
}

/** Rejects with the signal's reason once that is given. */
export async function measure({ onProgress, onSample }: Listeners, signal: AbortSignal): Promise<void> {
  for (const [index, { scenario, trial }] of TRIALS.entries()) {
    const report = ({ fraction }: { fraction: number }) => onProgress(trial, (index + fraction) / TRIALS.length);
    report({ fraction: 0 });
    const result = await run(scenario, { threads: trial.column, onProgress: report, signal });
    const { cells, steps, seconds, threads } = result.run;
    onSample({ ...trial, threads, rate: (cells * steps) / seconds / 1e6 });
  }
}
