import type * as Bindings from "huygens:solver";
import { MOST_BYTES, roomIn } from "../protocol/memory";
import type {
  Cost,
  Dimension,
  ExportedFile,
  Import,
  ImportedMesh,
  ImportOptions,
  JsonObject,
  LibraryMaterial,
  MaterialCurves,
  Plan,
  RunResult,
  ShareQuery,
} from "../protocol/types";
import { type Manner, Playback, runToEnd, type View, WATCHED } from "./Playback";
import { post } from "./port";
import { Store } from "./SuperpositionStore";

export type Service = ReturnType<typeof createService>;

/** Nothing else waits for a run without pictures, so its batches can be long. */
const UNWATCHED_BATCH_MS = 60;

/** What the worker does on request. `bytes` is the size to which its memory can grow. */
export function createService(solver: typeof Bindings, poolSize: number, bytes: number) {
  const simulate = (scenario: string, threads: number) =>
    new solver.Simulation(scenario, Math.min(threads, poolSize), roomIn(bytes));
  const store = new Store(solver, roomIn(bytes));
  let playback: Playback | undefined;

  function stop() {
    playback?.free();
    playback = undefined;
  }

  return {
    ping: () => undefined,
    check: (scenario: string) => JSON.parse(solver.check(scenario, roomIn(MOST_BYTES))) as Plan,
    evaluate: (scenario: string, field: string, dimension: Dimension) => solver.evaluate(scenario, field, dimension),
    cleanJson: (file: Uint8Array) => JSON.parse(solver.cleanJson(file)) as JsonObject,
    materialLibrary: () => JSON.parse(solver.materialLibrary()) as LibraryMaterial[],
    materialCurves: (scenario: string, material: string) =>
      JSON.parse(solver.materialCurves(scenario, material)) as MaterialCurves,
    importMaterial: (file: Uint8Array, options: ImportOptions) =>
      JSON.parse(solver.importMaterial(file, JSON.stringify(options))) as Import,
    importMesh: (file: Uint8Array, name: string) => JSON.parse(solver.importMesh(file, name)) as ImportedMesh,
    encodeLink: (scenario: string) => solver.encodeLink(scenario),
    decodeLink: (link: string) => JSON.parse(solver.decodeLink(link)) as JsonObject,
    exportFiles(scenario: string, result: RunResult, monitor: string) {
      const files: ExportedFile[] = [];
      solver.monitorFiles(scenario, JSON.stringify(result), monitor, (name, bytes) => files.push({ name, bytes }));
      return files;
    },
    verify(scenario: string) {
      const tell = (note: string) => post({ type: "note", note: JSON.parse(note) });
      return JSON.parse(solver.verify(scenario, poolSize, roomIn(bytes), tell)) as unknown;
    },
    design: (scenario: string, question: object) =>
      JSON.parse(solver.design(scenario, JSON.stringify(question), roomIn(bytes))) as unknown,

    /** For a worker that ends with the run, so nothing is freed. */
    async run(scenario: string, threads: number) {
      const simulation = simulate(scenario, threads);
      const [rhythm, goOn] = [() => ({ ...WATCHED, batch: UNWATCHED_BATCH_MS }), () => true];
      await runToEnd(simulation, rhythm, goOn);
      return JSON.parse(simulation.result()) as RunResult;
    },

    start(scenario: string, threads: number, manner: Manner) {
      stop();
      playback = new Playback(() => simulate(scenario, threads), manner);
    },
    stop,
    show: (steps: number, view: View) => playback?.show(steps, view),
    race: () => playback?.race(),
    soFar: () => playback?.soFar(),
    halt: () => playback?.halt(),
    rewind: () => playback?.rewind(),
    skipToEnd: (view: View) => playback?.skipToEnd(view),
    elementShare: (query: ShareQuery) => playback?.elementShare(query),

    openStore: (scenario: string, threads: number, cost: Cost) =>
      store.open(scenario, Math.min(threads, poolSize), cost),
    gather: () => store.gather(),
    haltStore: () => store.halt(),
    /** Starts a scenario as a sum if that is wanted and can be done. Tells whether the stored runs suit it at all. */
    superpose(scenario: string, isWanted: boolean): { plan?: Plan; isKept: boolean } {
      const sum = isWanted ? store.sum(scenario) : undefined;
      if (!sum) return { isKept: store.keepFor(scenario) };
      // The wave goes on from where it was, so that it keeps moving during a drag.
      const clock = playback?.clock ?? 0;
      sum.idle(clock);
      stop();
      playback = new Playback(
        () => simulate(scenario, 1),
        { endless: true, twin: false, rushes: false, isLong: false },
        sum,
      );
      playback.clock = clock;
      return { plan: JSON.parse(sum.plan()) as Plan, isKept: true };
    },
  };
}
