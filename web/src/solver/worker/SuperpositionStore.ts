import type * as Bindings from "huygens:solver";
import type { Fault } from "../protocol/error";
import type { Cost } from "../protocol/types";
import { yieldToMessages } from "./port";

/** Short enough for a frame to be served between two batches. */
const BATCH_MS = 8;
/** What the stored runs may take beside the grids. */
const MAX_STORED_BYTES = 128e6;
/** Nobody has asked for the stored runs, so together they may take only some twenty seconds of one thread. */
const MAX_UPDATES = 5e9;

/** Undefined for what cannot be superposed, which a plain run then takes. A crash is still one. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (["refused", "failed"].includes((thrown as Fault).kind)) return undefined;
    throw thrown;
  }
}

/** A run for each source of one scene, whose sums are the scene with any amplitudes and phases. */
export class SuperpositionStore {
  private runs?: Bindings.Superposition;
  /** Rises with each `fill` and `halt`, so that a superseded `fill` can tell. */
  private generation = 0;

  constructor(
    private readonly solver: typeof Bindings,
    private readonly capacity: number,
  ) {}

  /** Takes up a scenario if some of its sliders only steer, and gives their names. Runs that suit it are kept. */
  open(scenario: string, threads: number, cost: Cost): string[] {
    const limit = Math.min(MAX_STORED_BYTES + cost.bytes, this.capacity - 2 * cost.bytes);
    if (!this.retainFor(scenario))
      this.runs = unlessRefused(() => new this.solver.Superposition(scenario, threads, limit));
    const { runs } = this;
    const isLight = runs && (runs.runs() * cost.cells * cost.expected_steps) / cost.passes <= MAX_UPDATES;
    const sliders = isLight ? (JSON.parse(runs.sliders(scenario)) as string[]) : [];
    if (sliders.length === 0) this.free();
    return sliders;
  }

  /** Frees the runs unless they suit a scenario, and tells whether they do. */
  retainFor(scenario: string): boolean {
    if (!this.runs?.covers(scenario)) this.free();
    return this.runs !== undefined;
  }

  /** Makes the runs that are missing, and gives their count. Undefined if they fail or it is halted. */
  async fill(): Promise<number | undefined> {
    const generation = ++this.generation;
    while (generation === this.generation) {
      const isComplete = unlessRefused(() => this.runs?.advanceFor(BATCH_MS));
      if (isComplete !== false) return isComplete && this.runs?.runs();
      await yieldToMessages();
    }
    return undefined;
  }

  halt(): void {
    this.generation++;
  }

  sum(scenario: string): Bindings.Simulation | undefined {
    return unlessRefused(() => this.runs?.simulation(scenario));
  }

  private free(): void {
    this.halt();
    this.runs?.free();
    this.runs = undefined;
  }
}
