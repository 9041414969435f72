import type * as Bindings from "huygens:solver";
import { MAX_BYTES, usableBytes } from "../protocol/memory";
import type {
  Backend,
  BlochMode,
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
  Quantity,
  RunResult,
  ShareQuery,
} from "../protocol/types";
import { hasGraphicsCard, inTurn, openBackend } from "./gpu";
import { INTERACTIVE, Playback, type PlaybackOptions, runToEnd, type View } from "./Playback";
import { post } from "./port";
import { SuperpositionStore } from "./SuperpositionStore";

export type Service = ReturnType<typeof createService>;

/** They let other calls in while they last, and take turns of their own. */
export const LONG_METHODS: (keyof Service)[] = ["run", "runFull", "fill"];

/** Nothing else waits for a run without pictures, so its batches can be long. */
const HEADLESS_BATCH_MS = 60;

/** What the worker does on request. `bytes` is the size to which its memory can grow. */
export function createService(solver: typeof Bindings, poolSize: number, bytes: number) {
  const simulate = (scenario: string, threads: number, backend: Backend) =>
    new solver.Simulation(scenario, Math.min(threads, poolSize), usableBytes(bytes), backend);
  const store = new SuperpositionStore(solver, usableBytes(bytes));
  const tell = (note: string) => post({ type: "note", note: JSON.parse(note) });
  let playback: Playback | undefined;

  /** What the page drives call by call, under numbers of its choosing. */
  const held = new Map<number, Bindings.SteadyField | Bindings.Wavelets | undefined>();

  function stop() {
    playback?.free();
    playback = undefined;
  }

  return {
    ping: () => undefined,
    hasGraphicsCard,
    check: (scenario: string) => JSON.parse(solver.check(scenario, usableBytes(MAX_BYTES))) as Plan,
    evaluate: (scenario: string, field: string, dimension: Dimension) => solver.evaluate(scenario, field, dimension),
    cleanJson: (file: Uint8Array) => JSON.parse(solver.cleanJson(file)) as JsonObject,
    materialLibrary: () => JSON.parse(solver.materialLibrary()) as LibraryMaterial[],
    materialCurves: (scenario: string, material: string) =>
      JSON.parse(solver.materialCurves(scenario, material)) as MaterialCurves,
    importMaterial: (file: Uint8Array, options: ImportOptions) =>
      JSON.parse(solver.importMaterial(file, JSON.stringify(options))) as Import,
    importMesh: (file: Uint8Array, name: string) => JSON.parse(solver.importMesh(file, name)) as ImportedMesh,
    importForeign: (file: Uint8Array, name: string, options: string) => solver.importForeign(file, name, options),
    readTouchstone: (file: Uint8Array, name: string, unit: string) => solver.readTouchstone(file, name, unit),
    encodeLink: (scenario: string) => solver.encodeLink(scenario),
    decodeLink: (link: string) => JSON.parse(solver.decodeLink(link)) as JsonObject,
    exportFiles(scenario: string, result: RunResult, monitor: string) {
      const files: ExportedFile[] = [];
      solver.monitorFiles(scenario, JSON.stringify(result), monitor, (name, bytes) => files.push({ name, bytes }));
      return files;
    },
    verify: (scenario: string) => JSON.parse(solver.verify(scenario, poolSize, usableBytes(bytes), tell)) as unknown,
    inverse: (scenario: string, request: object) =>
      JSON.parse(solver.inverse(scenario, JSON.stringify(request), poolSize, usableBytes(bytes), tell)) as unknown,
    design: (scenario: string, question: object) =>
      JSON.parse(solver.design(scenario, JSON.stringify(question), usableBytes(bytes))) as unknown,
    classroom: (scenario: string, request: object) =>
      JSON.parse(solver.classroom(scenario, JSON.stringify(request))) as unknown,

    /** For a worker that ends with the run, so nothing is freed. */
    async run(scenario: string, threads: number, backend: Backend = "cpu") {
      await inTurn(() => openBackend(solver, backend));
      const simulation = simulate(scenario, threads, backend);
      const [intervals, shouldContinue] = [() => ({ ...INTERACTIVE, batch: HEADLESS_BATCH_MS }), () => true];
      await runToEnd(simulation, intervals, shouldContinue);
      return JSON.parse(simulation.result()) as RunResult;
    },

    async start(scenario: string, threads: number, backend: Backend, options: PlaybackOptions) {
      stop();
      await openBackend(solver, backend);
      playback = new Playback((givesResult) => {
        const simulation = simulate(scenario, threads, givesResult ? backend : "cpu");
        // Any other run is quick, or waits for the animation anyway.
        if (options.unpaced) simulation.keepSteady(usableBytes(bytes));
        return simulation;
      }, options);
    },
    stop,
    show: (steps: number, view: View) => playback?.show(steps, view),
    runFull: () => playback?.runFull(),
    soFar: () => playback?.soFar(),
    halt: () => playback?.halt(),
    rewind: () => playback?.rewind(),
    skipToEnd: (view: View) => playback?.skipToEnd(view),
    elementShare: (query: ShareQuery) => playback?.elementShare(query),
    blochMode: (mode: BlochMode, quantity: Quantity) => playback?.blochMode(mode, quantity),

    takeSteady: (id: number) => Boolean(held.set(id, playback?.takeSteady()).get(id)),
    openSteady(id: number, scenario: string, threads: number, frequencies: number[], spare: number) {
      held.set(
        id,
        new solver.SteadyField(scenario, Math.min(threads, poolSize), usableBytes(bytes), frequencies, spare),
      );
    },
    openWavelets: (id: number, scenario: string, farField: string, frequency: number) =>
      void held.set(id, new solver.Wavelets(scenario, farField, frequency)),
    use: (id: number, method: string, parameters: unknown[]) =>
      (held.get(id) as Record<string, (...given: unknown[]) => unknown> | undefined)?.[method]?.(...parameters),
    release(id: number) {
      held.get(id)?.free();
      held.delete(id);
    },

    openStore: (scenario: string, threads: number, cost: Cost) =>
      store.open(scenario, Math.min(threads, poolSize), cost),
    fill: () => store.fill(),
    haltStore: () => store.halt(),
    /** Starts a scenario as a sum if that is wanted and can be done. Tells whether the stored runs suit it at all. */
    superpose(scenario: string, isWanted: boolean): { plan?: Plan; isCached: boolean } {
      const sum = isWanted ? store.sum(scenario) : undefined;
      if (!sum) return { isCached: store.retainFor(scenario) };
      // The wave goes on from where it was, so that it keeps moving during a drag.
      const clock = playback?.clock ?? 0;
      sum.idle(clock);
      stop();
      playback = new Playback(
        () => simulate(scenario, 1, "cpu"),
        { endless: true, dual: false, unpaced: false, isLong: false },
        sum,
      );
      playback.clock = clock;
      return { plan: JSON.parse(sum.plan()) as Plan, isCached: true };
    },
  };
}
