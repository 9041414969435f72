import * as fit from "huygens:solver/fit";
import type * as Bindings from "huygens:solver/plain";
import { HuygensError, type Fault } from "../error";
import { MOST_BYTES, roomIn } from "../memory";
import type {
  Dimension,
  Import,
  ImportOptions,
  JsonObject,
  LibraryMaterial,
  MaterialCurves,
  Plan,
  RunResult,
  ShareQuery,
} from "../types";
import { Playback, runToEnd, type View } from "./playback";

export type Service = ReturnType<typeof createService>;

/** Nothing else waits for a run without pictures, so its batches can be long. */
const UNWATCHED_BATCH_MS = 60;

/** What the worker does on request. `bytes` is the size to which its memory can grow. */
export function createService(solver: typeof Bindings, poolSize: number, bytes: number) {
  const simulate = (scenario: string, threads: number) =>
    new solver.Simulation(scenario, Math.min(threads, poolSize), roomIn(bytes));
  let playback: Playback | undefined;

  function stop() {
    playback?.free();
    playback = undefined;
  }

  return {
    check: (scenario: string) => JSON.parse(solver.check(scenario, roomIn(MOST_BYTES))) as Plan,
    evaluate: (scenario: string, field: string, dimension: Dimension) => solver.evaluate(scenario, field, dimension),
    cleanJson: (file: Uint8Array) => JSON.parse(solver.cleanJson(file)) as JsonObject,
    materialLibrary: () => JSON.parse(solver.materialLibrary()) as LibraryMaterial[],
    materialCurves: (scenario: string, material: string) =>
      JSON.parse(solver.materialCurves(scenario, material)) as MaterialCurves,
    importMaterial(module: WebAssembly.Module, file: Uint8Array, options: ImportOptions) {
      fit.initSync({ module });
      const reply = JSON.parse(fit.importMaterial(file, JSON.stringify(options))) as
        { answer: Import } | { fault: Fault };
      if ("fault" in reply) throw new HuygensError(reply.fault);
      return reply.answer;
    },
    encodeLink: (scenario: string) => solver.encodeLink(scenario),
    decodeLink: (link: string) => JSON.parse(solver.decodeLink(link)) as JsonObject,

    /** For a worker that ends with the run, so nothing is freed. */
    async run(scenario: string, threads: number) {
      const simulation = simulate(scenario, threads);
      await runToEnd(simulation, UNWATCHED_BATCH_MS, () => true);
      return JSON.parse(simulation.result()) as RunResult;
    },

    start(scenario: string, threads: number, continuous: boolean, twin: boolean) {
      stop();
      playback = new Playback(() => simulate(scenario, threads), continuous, twin);
    },
    stop,
    show: (steps: number, view: View) => playback?.show(steps, view),
    race: () => playback?.race(),
    soFar: () => playback?.soFar(),
    halt: () => playback?.halt(),
    rewind: () => playback?.rewind(),
    skipToEnd: (view: View) => playback?.skipToEnd(view),
    elementShare: (query: ShareQuery) => playback?.elementShare(query),
  };
}
