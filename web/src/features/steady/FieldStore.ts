import { signal } from "@preact/signals";
import type * as Bindings from "huygens:solver";
import { browserHost } from "../../solver/client/host";
import { SolverClient } from "../../solver/client/SolverClient";
import { FIRST_BYTES } from "../../solver/protocol/memory";
import { Remote } from "../../solver/remote/Remote";
import type { Plan, Session, SteadyBand } from "../../solver/session";

/** Short enough for a frame to be served between two batches. */
const BATCH_MS = 12;
/** What the phasors of further frequencies may take. */
export const SPARE_BYTES = 96e6;
/** The phasors of one frequency take about this many times a run's memory. */
export const PHASOR_SHARE = 2;
/** A 2D grid below this is run on one thread, which needs no pool and reserves no memory. */
const SMALL_CELLS = 240_000;

/** A scene's phasors at some frequencies. */
export interface HeldField {
  remote: Remote<Bindings.SteadyField>;
  band: SteadyBand;
  /** Whether its module has the overlays. */
  draws: boolean;
}

/** The steady states of the scene on show. What its own run has not kept is run in a worker apart, which holds up nothing. */
export class FieldStore {
  readonly fields = signal<HeldField[]>([]);
  private runner?: { client: SolverClient; key: string; threads: number; draws: boolean };
  /** Runners that have been replaced. Their fields stay on show until there is a newer one. */
  private readonly retired: SolverClient[] = [];

  constructor(private readonly session: Session) {}

  /** Takes what the run that has just ended has kept, if anything. */
  async takeKept(cancelled: AbortSignal): Promise<void> {
    const remote: HeldField["remote"] = new Remote(this.session.solver);
    const band = (await remote.client.call("takeSteady", remote.id)) && (await remote.call("band"));
    if (band && !cancelled.aborted) this.add({ remote, band, draws: true });
    else remote.free();
  }

  /** Runs a scene for its phasors. `onProgress` is first called once the grid is built. */
  async compute(
    { scenario, plan, frequencies, draws }: { scenario: string; plan: Plan; frequencies: number[]; draws: boolean },
    cancelled: AbortSignal,
    onProgress?: (fraction: number, band: SteadyBand) => void,
  ): Promise<void> {
    const runner = this.runnerFor(plan, draws);
    const remote: HeldField["remote"] = new Remote(runner.client);
    let isHeld = false;
    try {
      await runner.client.call("openSteady", remote.id, scenario, runner.threads, frequencies, SPARE_BYTES);
      const band = await remote.call("band");
      for (let fraction: number | undefined = 0; band && !cancelled.aborted;) {
        if (fraction === undefined) {
          isHeld = true;
          return this.add({ remote, band, draws: runner.draws });
        }
        onProgress?.(fraction, band);
        fraction = await remote.call("advanceFor", BATCH_MS);
      }
    } finally {
      if (!isHeld) remote.free();
    }
  }

  /** Frees the fields, or those that `isGone`. */
  drop(isGone: (field: HeldField) => boolean = () => true): void {
    const all = this.fields.peek();
    if (!all.some(isGone)) return;
    this.fields.value = all.filter((field) => !isGone(field));
    for (const { remote } of all.filter(isGone)) remote.free();
  }

  /** Ends its worker too. */
  close(): void {
    this.drop();
    for (const client of [this.runner?.client, ...this.retired.splice(0)]) client?.close();
    this.runner = undefined;
  }

  /** A field of one frequency takes the place of the last such. */
  private add(field: HeldField): void {
    const isSingle = ({ band }: HeldField) => band.frequencies.length === 1;
    this.fields.value = [...this.fields.peek(), field];
    this.drop((other) => other !== field && isSingle(other) === isSingle(field));
    this.drop(({ remote }) => this.retired.includes(remote.client));
    for (const client of this.retired.splice(0)) client.close();
  }

  private runnerFor({ cost, space }: Plan, needsOverlays: boolean) {
    const { solver, engine } = this.session;
    const draws = needsOverlays || solver.module === "full" || Boolean(this.runner?.draws);
    const threads = space || cost.cells > SMALL_CELLS ? (engine.peek()?.threads ?? 1) : 1;
    // Two fields are held while the next is run.
    const maxMemory = 2 * (1 + PHASOR_SHARE) * cost.bytes + SPARE_BYTES > 0.75 * FIRST_BYTES;
    const key = [draws, threads, maxMemory].join();
    if (this.runner?.key === key) return this.runner;
    if (this.runner) this.retired.push(this.runner.client);
    const client = new SolverClient(browserHost(), { threads, maxMemory, module: draws ? "full" : "core" });
    return (this.runner = { client, key, threads, draws });
  }
}
