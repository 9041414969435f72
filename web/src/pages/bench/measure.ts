/** The scenes of `cargo xtask bench`, run in this browser. */
import lens from "../../../../tests/bench/lens.json";
import plasmon from "../../../../tests/bench/plasmon.json";
import small from "../../../../tests/bench/small.json";
import sphere from "../../../../tests/bench/sphere.json";
import { run } from "../../solver/api/browser";
import { browserHost } from "../../solver/client/host";
import type { Adapter } from "../../solver/protocol/adapter";

export const SCENES = Object.entries({ small, lens, sphere, plasmon }).map(([name, scenario]) => ({ name, scenario }));
export const ROUNDS = 3;

const { cores, sharesMemory } = browserHost();
export const CAPABILITIES = { cores, isolated: sharesMemory };

/** A count of threads, or the graphics card. */
export type Column = number | "gpu";

export const columnsFor = (adapter?: Adapter): Column[] => [
  ...(sharesMemory && cores > 1 ? [1, cores] : [1]),
  ...(adapter ? (["gpu"] as const) : []),
];

/** A card in software takes this share of a scene's steps, or it would take an hour. */
const SOFTWARE_SHARE = 1 / 64;

export interface Trial {
  round: number;
  scene: string;
  /** As asked for. */
  column: Column;
}

export interface Sample extends Trial {
  /** Million cell updates a second. */
  rate: number;
  /** As used: a small grid cannot be split far, and a pool may fail to start. */
  threads: number;
  backend: "cpu" | "gpu";
}

/** Scenes and threads take turns, so that a machine that warms up or gets busy slows all alike. */
const trialsOf = (columns: Column[]) =>
  Array.from({ length: ROUNDS }).flatMap((_, round) =>
    SCENES.flatMap(({ name, scenario }) =>
      columns.map((column) => ({ scenario, trial: { round, scene: name, column } })),
    ),
  );

interface Listeners {
  /** With the share of the whole that is done. */
  onProgress: (trial: Trial, fraction: number) => void;
  onSample: (sample: Sample) => void;
}

/** Rejects with the signal's reason once that is given. */
export async function measure(adapter: Adapter | undefined, { onProgress, onSample }: Listeners, signal: AbortSignal) {
  const trials = trialsOf(columnsFor(adapter));
  for (const [index, { scenario, trial }] of trials.entries()) {
    const report = ({ fraction }: { fraction: number }) => onProgress(trial, (index + fraction) / trials.length);
    report({ fraction: 0 });
    const { column } = trial;
    const asked =
      column === "gpu" ? ({ backend: "gpu", threads: 1 } as const) : ({ backend: "cpu", threads: column } as const);
    const stop = {
      steps: Math.ceil(scenario.stop.steps * (column === "gpu" && adapter?.isSoftware ? SOFTWARE_SHARE : 1)),
    };
    const result = await run({ ...scenario, stop }, { ...asked, onProgress: report, signal });
    const { cells, steps, seconds, threads, backend } = result.run;
    onSample({ ...trial, threads, backend, rate: (cells * steps) / seconds / 1e6 });
  }
}
