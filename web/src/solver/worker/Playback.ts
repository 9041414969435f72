import type { Simulation } from "huygens:solver";
import type {
  Comparison,
  Frame,
  Live,
  Outcome,
  Progress,
  Quantity,
  RunResult,
  ShareQuery,
  Slice,
  Traces,
} from "../protocol/types";
import { breathe, post } from "./port";

/** The milliseconds that a batch of steps takes, and the least between reports of progress and of the monitors. */
export interface Rhythm {
  batch: number;
  progress: number;
  live: number;
  /** The monitors may take one part in this many of the worker's time. */
  liveShare: number;
}

/** Short enough for a frame to be served between two batches. */
export const WATCHED: Rhythm = { batch: 8, progress: 50, live: 120, liveShare: 16 };
/** Longer batches keep the grid in the cache, and each report that the page draws takes a core from the solver. */
const LONG_RUN: Rhythm = { batch: 60, progress: 700, live: 600, liveShare: 32 };
/** A race that has lasted this long is a long run, whatever was expected. */
const QUICK_RACE_MS = 3000;
/** Results that take longer than this, as a 3D spectrum does, wait their turn even for a still picture. */
const SLOW_LIVE_MS = 250;
/** A rushed run has nothing to report at first, and should show its wave at once. */
const FIRST_RUSHED_LIVE_MS = 1000;

export interface View {
  quantity: Quantity;
  resolution: number;
  /** Empty for the one picture that every scene has. */
  slices: readonly Slice[];
  /** Whether the monitors must come with this frame, because no other is about to follow. */
  still: boolean;
}

export interface Manner {
  /** Whether the picture moves on after the run's end. */
  endless: boolean;
  /** Whether a second copy runs ahead of the animation. */
  twin: boolean;
  /** Whether the pictured copy runs at full speed. */
  rushes: boolean;
  /** Whether the run to the end is expected to be long. */
  isLong: boolean;
}

export interface Shown {
  /** The first of `frames`. */
  frame: Frame;
  frames: Frame[];
  /** What stepping and making the frames took. */
  milliseconds: number;
  /** Whether the run to the end is long and not over. It then comes before a smooth animation. */
  isLong: boolean;
  live?: Live;
}

const hasEnded = (simulation: Simulation) => simulation.progress().stopped_by !== undefined;

/** Runs at full speed and reports progress. False if `goOn` said no first. */
export async function runToEnd(simulation: Simulation, rhythm: () => Rhythm, goOn: () => boolean): Promise<boolean> {
  let reported = -Infinity;
  for (;;) {
    const progress = simulation.progress();
    if (progress.stopped_by || performance.now() - reported >= rhythm().progress) {
      post({ type: "progress", progress });
      reported = performance.now();
    }
    if (progress.stopped_by) return true;
    simulation.advanceFor(rhythm().batch);
    await breathe();
    if (!goOn()) return false;
  }
}

function monitors(simulation: Simulation): Live {
  return { result: JSON.parse(simulation.result()) as RunResult, traces: JSON.parse(simulation.traces()) as Traces };
}

/** One scenario on show. With a twin, a second copy runs ahead of the animation; without, they are one. */
export class Playback {
  /** The steps by which the picture has been moved on. */
  clock = 0;
  private ahead?: Simulation;
  /** Counts the races begun or called off, so that an overtaken one can tell. */
  private races = 0;
  /** Without the pauses. */
  private racedMs = 0;
  private over = false;
  private liveDue = 0;
  private liveStep?: number;
  private isLiveSlow = false;
  private outcome?: Outcome;

  constructor(
    private readonly simulate: () => Simulation,
    private readonly manner: Manner,
    private shown?: Simulation,
  ) {}

  private get isLong(): boolean {
    return !this.outcome && (this.manner.isLong || this.racedMs > QUICK_RACE_MS);
  }

  private get rhythm(): Rhythm {
    return this.isLong ? LONG_RUN : WATCHED;
  }

  /** Moves the animation on and pictures it. */
  show(steps: number, { quantity, resolution, slices, still }: View): Shown {
    const shown = (this.shown ??= this.simulate());
    const [before, began] = [shown.progress().step, performance.now()];
    if (steps > 0 && (this.manner.endless || !this.over)) shown.idle(steps);
    this.clock += steps;
    const progress = shown.progress();
    // Steps after the pictured pass's end are not counted.
    const over = (this.over ||= progress.stopped_by !== undefined || progress.step < before + steps);
    const pictures = slices.map((slice) => ({ ...shown.slice(quantity, slice, resolution), slice }));
    const frames = (slices.length > 0 ? pictures : [shown.frame(quantity, resolution)]).map((picture) => ({
      ...picture,
      quantity,
      progress,
      over,
    }));
    const start = performance.now();
    const pictured = { frame: frames[0] as Frame, frames, milliseconds: start - began, isLong: this.isLong };

    // Monitors are frozen from then on.
    const step = over ? Infinity : progress.step;
    if (step === this.liveStep || !this.isLiveDue(start, progress, still || over)) return pictured;
    const { result, traces } = (progress.stopped_by && this.outcome) ?? monitors(shown);
    const took = performance.now() - start;
    this.liveStep = step;
    this.liveDue = start + Math.max(this.rhythm.live, this.rhythm.liveShare * took);
    this.isLiveSlow ||= this.manner.rushes && took > SLOW_LIVE_MS;
    return { ...pictured, live: { result, traces } };
  }

  private isLiveDue(now: number, { step, stopped_by }: Progress, isLast: boolean): boolean {
    if (this.manner.rushes && step === 0 && !stopped_by) {
      this.liveDue = now + FIRST_RUSHED_LIVE_MS;
      return false;
    }
    // A replay is not worth holding up for numbers that are known.
    if (this.isLiveSlow && this.outcome) return stopped_by !== undefined;
    return now >= this.liveDue || (isLast && !this.isLiveSlow);
  }

  /** Runs to the end at full speed. Undefined if called off; a later race goes on from there. */
  async race(): Promise<Outcome | undefined> {
    const race = ++this.races;
    const runner = this.manner.twin ? (this.ahead ??= this.simulate()) : (this.shown ??= this.simulate());
    const origin = performance.now() - this.racedMs;
    const goOn = () => {
      if (race === this.races) this.racedMs = performance.now() - origin;
      return race === this.races;
    };
    if (!(await runToEnd(runner, () => this.rhythm, goOn))) return undefined;
    const began = performance.now();
    this.outcome = { ...monitors(runner), theory: JSON.parse(runner.theory()) as Comparison[] };
    this.isLiveSlow ||= performance.now() - began > SLOW_LIVE_MS && this.manner.rushes;
    return this.outcome;
  }

  /** The monitors of the run at full speed, as far as it has come. */
  soFar(): Live | undefined {
    const runner = this.manner.twin ? this.ahead : this.shown;
    return runner && monitors(runner);
  }

  halt(): void {
    this.races++;
  }

  rewind(): void {
    if (!this.manner.twin) this.halt();
    this.dropShown();
    this.liveDue = 0;
  }

  /** Shows the copy that has run to the end, from now on. */
  skipToEnd(view: View) {
    if (this.ahead && hasEnded(this.ahead)) {
      this.dropShown();
      this.shown = this.ahead;
    }
    return this.show(0, view);
  }

  elementShare(query: ShareQuery): number[] | undefined {
    const share = (this.ahead ?? this.shown)?.elementShare(query);
    return share && Array.from(share);
  }

  free(): void {
    this.halt();
    this.dropShown();
    this.ahead?.free();
  }

  private dropShown(): void {
    if (this.shown !== this.ahead) this.shown?.free();
    this.shown = this.liveStep = undefined;
    this.over = false;
  }
}
