import type { Simulation, SteadyField } from "huygens:solver";
import type {
  BlochMode,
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
import { inTurn, settle, whenCurrent } from "./gpu";
import { post, yieldToMessages } from "./port";

/** The milliseconds that a batch of steps takes, and the least between reports of progress and of the monitors. */
export interface Intervals {
  batch: number;
  progress: number;
  live: number;
  /** The monitors may take one part in this many of the worker's time. */
  liveShare: number;
}

/** Short enough for a frame to be served between two batches. */
export const INTERACTIVE: Intervals = { batch: 8, progress: 50, live: 120, liveShare: 16 };
/** Longer batches keep the grid in the cache, and each report that the page draws takes a core from the solver. */
const LONG_RUN: Intervals = { batch: 60, progress: 700, live: 600, liveShare: 32 };
/** A full run that has lasted this long is a long run, whatever was expected. */
const LONG_RUN_MS = 3000;
/** Results that take longer than this, as a 3D spectrum does, wait their turn even for a still picture. */
const SLOW_LIVE_MS = 250;
/** An unpaced run has nothing to report at first, and should show its wave at once. */
const FIRST_UNPACED_LIVE_MS = 1000;

export interface View {
  quantity: Quantity;
  resolution: number;
  /** Empty for the one picture that every scene has. */
  slices: readonly Slice[];
  /** Whether the monitors must come with this frame, because no other is about to follow. */
  still: boolean;
}

export interface PlaybackOptions {
  /** Whether the picture moves on after the run's end. */
  endless: boolean;
  /** Whether a second copy runs ahead of the animation. */
  dual: boolean;
  /** Whether the pictured copy runs at full speed. */
  unpaced: boolean;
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

/** Runs at full speed and reports progress. False if `shouldContinue` said no first. */
export async function runToEnd(
  simulation: Simulation,
  intervals: () => Intervals,
  shouldContinue: () => boolean,
): Promise<boolean> {
  let reported = -Infinity;
  const takeBatch = async () => {
    if (!shouldContinue()) return false;
    const progress = simulation.progress();
    if (progress.stopped_by || performance.now() - reported >= intervals().progress) {
      post({ type: "progress", progress });
      reported = performance.now();
    }
    if (progress.stopped_by) return true;
    simulation.advanceFor(intervals().batch);
    await settle(simulation);
    return undefined;
  };
  for (; ; await yieldToMessages()) {
    const hasEnded = await inTurn(takeBatch);
    if (hasEnded !== undefined) return hasEnded;
  }
}

async function monitors(simulation: Simulation): Promise<Live> {
  const result = JSON.parse(await whenCurrent(simulation, () => simulation.result())) as RunResult;
  return { result, traces: JSON.parse(simulation.traces()) as Traces };
}

/** One scenario on show. In a dual run, a second copy computes the result ahead of the animation. */
export class Playback {
  /** The steps by which the picture has been moved on. */
  clock = 0;
  private ahead?: Simulation;
  /** Rises with each full run that starts or is halted, so that a superseded one can tell. */
  private generation = 0;
  /** Without the pauses. */
  private elapsedMs = 0;
  private over = false;
  private liveDue = 0;
  private liveStep?: number;
  private isLiveSlow = false;
  private outcome?: Outcome;

  constructor(
    /** The copy that is only pictured takes few steps at a time, which a graphics card does not speed up. */
    private readonly simulate: (givesResult: boolean) => Simulation,
    private readonly options: PlaybackOptions,
    private shown?: Simulation,
  ) {}

  private get isLong(): boolean {
    return !this.outcome && (this.options.isLong || this.elapsedMs > LONG_RUN_MS);
  }

  private get intervals(): Intervals {
    return this.isLong ? LONG_RUN : INTERACTIVE;
  }

  /** Moves the animation on and pictures it. */
  async show(steps: number, { quantity, resolution, slices, still }: View): Promise<Shown> {
    const shown = (this.shown ??= this.simulate(!this.options.dual));
    const [before, began] = [shown.progress().step, performance.now()];
    if (steps > 0 && (this.options.endless || !this.over)) shown.idle(steps);
    await settle(shown);
    this.clock += steps;
    const pictures = [];
    for (const slice of slices) {
      pictures.push({ ...(await whenCurrent(shown, () => shown.slice(quantity, slice, resolution))), slice });
    }
    if (slices.length === 0) pictures.push(await whenCurrent(shown, () => shown.frame(quantity, resolution)));
    const progress = shown.progress();
    // Steps after the pictured pass's end are not counted. A run that has begun again has fewer than before.
    const isHeld = before <= progress.step && progress.step < before + steps;
    const over = (this.over ||= progress.stopped_by !== undefined || isHeld);
    const frames = pictures.map((picture) => ({ ...picture, quantity, progress, over }));
    const start = performance.now();
    const pictured = { frame: frames[0] as Frame, frames, milliseconds: start - began, isLong: this.isLong };

    // Monitors are frozen from then on.
    const step = over ? Infinity : progress.step;
    if (step === this.liveStep || !this.isLiveDue(start, progress, still || over)) return pictured;
    const { result, traces } = (progress.stopped_by && this.outcome) ?? (await monitors(shown));
    const took = performance.now() - start;
    this.liveStep = step;
    this.liveDue = start + Math.max(this.intervals.live, this.intervals.liveShare * took);
    this.isLiveSlow ||= this.options.unpaced && took > SLOW_LIVE_MS;
    return { ...pictured, live: { result, traces } };
  }

  private isLiveDue(now: number, { step, stopped_by }: Progress, isLast: boolean): boolean {
    if (this.options.unpaced && step === 0 && !stopped_by) {
      this.liveDue = now + FIRST_UNPACED_LIVE_MS;
      return false;
    }
    // A replay is not worth holding up for numbers that are known.
    if (this.isLiveSlow && this.outcome) return stopped_by !== undefined;
    return now >= this.liveDue || (isLast && !this.isLiveSlow);
  }

  /** Runs to the end at full speed. Undefined if halted; a later call goes on from there. */
  async runFull(): Promise<Outcome | undefined> {
    const generation = ++this.generation;
    const runner = this.options.dual ? (this.ahead ??= this.simulate(true)) : (this.shown ??= this.simulate(true));
    const origin = performance.now() - this.elapsedMs;
    const shouldContinue = () => {
      if (generation === this.generation) this.elapsedMs = performance.now() - origin;
      return generation === this.generation;
    };
    if (!(await runToEnd(runner, () => this.intervals, shouldContinue))) return undefined;
    return inTurn(async () => {
      if (generation !== this.generation) return undefined;
      const began = performance.now();
      this.outcome = { ...(await monitors(runner)), theory: JSON.parse(runner.theory()) as Comparison[] };
      this.isLiveSlow ||= performance.now() - began > SLOW_LIVE_MS && this.options.unpaced;
      return this.outcome;
    });
  }

  /** The monitors of the run at full speed, as far as it has come. */
  soFar(): Promise<Live> | undefined {
    const runner = this.options.dual ? this.ahead : this.shown;
    return runner && monitors(runner);
  }

  halt(): void {
    this.generation++;
  }

  rewind(): void {
    if (!this.options.dual) this.halt();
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

  /** Gives up the pictured copy for its steady state, if it has run to the end and kept that. */
  takeSteady(): SteadyField | undefined {
    const { shown } = this;
    if (!shown || !this.options.unpaced || !hasEnded(shown) || !shown.keepsSteady()) return undefined;
    this.shown = undefined;
    this.dropShown();
    return shown.intoSteady();
  }

  async elementShare(query: ShareQuery): Promise<number[] | undefined> {
    const runner = this.ahead ?? this.shown;
    const share = runner && (await whenCurrent(runner, () => runner.elementShare(query)));
    return share && Array.from(share);
  }

  blochMode(mode: BlochMode, quantity: Quantity) {
    return (this.ahead ?? this.shown)?.blochMode(mode, quantity);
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
