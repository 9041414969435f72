import { batch, effect } from "@preact/signals";
import type { SolverClient } from "../client/SolverClient";
import type { HuygensError } from "../protocol/error";
import { DUAL_RUN_BYTES } from "../protocol/memory";
import type { Plan, Quantity, Run } from "../protocol/types";
import type { Shown } from "../worker/Playback";
import { animate, type Animated, nextFrame, pause } from "./animation";
import type { SessionState } from "./SessionState";
import { hasTimeAxis, type TimeEstimator } from "./TimeEstimator";

/** Up to this many cell updates a scene is quick: it can open on its steady state, and in 3D be run twice. */
const MAX_SETTLING_UPDATES = 3e8;
/** An update in 3D counts as this many. */
const COST_IN_3D = 3;
/** If it resonates and takes longer than this after all, the animation begins at time zero. */
const SETTLING_TIMEOUT_MS = 1200;
/** Results so far are fetched after this pause, and may take one part in this many of the worker's time. */
const INTERIM = { pauseMs: 200, timeShare: 18 };
/** A paced frame of a large grid takes only as many steps as fit in this time. */
const LONGEST_FRAME_SECONDS = 0.1;
/** The same beside a long full run, which it must not hold up: the wave moves slowly until the result is there. */
const THROTTLED_FRAME_SECONDS = 0.0025;
/** The least pause after a frame of a long full run, and that where drawing it in space takes a core from the solver. */
const THROTTLED_PAUSE_MS = { usual: 100, allCores: 420 };
/** An unpaced run that took longer is replayed only on request. */
const LONGEST_REPLAYED_MS = 60_000;

export interface StartOptions {
  /** Whether a quick scene with a continuous wave opens on its steady state. The frame before stays until then. */
  settled?: boolean;
  /** Whether it is run even if it could be superposed. */
  direct?: boolean;
}

/** The run to the end at full speed, which gives the result. */
interface FullRun {
  began: number;
  done: Promise<void>;
  /** How long it took, once it has given the outcome. */
  milliseconds?: number;
}

const isQuick = ({ cost, space }: Plan) =>
  cost.cells * cost.expected_steps * (space ? COST_IN_3D : 1) <= MAX_SETTLING_UPDATES;

/** One scenario that the worker has accepted. It follows the session's state and writes to it until it is cancelled. */
export class LiveRun {
  fullRun?: FullRun;
  isCurrent = true;
  /** Whether the worker holds this run. A cancelled run keeps it until the next starts, and may still settle. */
  holdsWorker = true;

  /** Whether a second copy runs ahead of the animation. A large grid is held only once. */
  private readonly dual: boolean;
  /** Whether the only copy runs at full speed and is pictured as it goes, because pacing would hold up the result. */
  private readonly unpaced: boolean;
  /** Whether the picture moves on after the run's end. */
  private readonly endless: boolean;
  /** Whether the animation waits for the run's end, to jump there. */
  private skipping = false;
  /** As the worker last judged it. */
  private isLong = false;
  private timeout?: number;
  /** The latest request for a redraw, until it is met. */
  private redrawing?: { still: boolean };
  private stopEffects: (() => void)[] = [];

  constructor(
    private readonly solver: SolverClient,
    private readonly state: SessionState,
    private readonly estimator: TimeEstimator,
    readonly plan: Plan,
    /** Whether the worker already holds it, as a sum of stored runs. That has ended, and has no start to go back to. */
    readonly superposed = false,
  ) {
    this.unpaced = !superposed && (!hasTimeAxis(plan) || (plan.space !== undefined && !isQuick(plan)));
    this.dual = !superposed && !this.unpaced && plan.cost.bytes <= DUAL_RUN_BYTES;
    this.endless = plan.continuous || !hasTimeAxis(plan);
  }

  async start(scenario: string, options: StartOptions): Promise<void> {
    const { solver, state, plan, dual, unpaced, endless, superposed } = this;
    const settles = superposed || (plan.continuous && isQuick(plan) && !unpaced);
    const computes = (dual || settles) && !state.suspended.peek();
    // With one copy only, the result would otherwise have to wait for the animation.
    this.skipping = (Boolean(options.settled) || !dual) && settles && computes;
    // The scene can be drawn while its grid is built.
    if (unpaced) this.announce("building");
    if (!superposed)
      await solver.call("start", scenario, solver.threadsFor(plan), solver.backend, {
        endless,
        dual,
        unpaced,
        isLong: unpaced || !isQuick(plan),
      });
    const first = this.skipping ? undefined : await solver.call("show", 0, this.view(true));
    // Before the page draws, so that both work at once.
    if (computes) void this.startFullRun();
    batch(() => {
      this.announce(undefined);
      this.publish(first);
    });
    if (this.skipping) this.timeout = setTimeout(() => void this.attempt(() => this.step(0)), SETTLING_TIMEOUT_MS);
    this.stopEffects = [
      effect(() => this.animateWhilePlaying()),
      effect(() => this.computeWhileWanted()),
      effect(() => this.redrawOnChange()),
    ];
  }

  cancel(): void {
    this.isCurrent = false;
    clearTimeout(this.timeout);
    for (const stopEffect of this.stopEffects.splice(0)) stopEffect();
  }

  /** A failure of the work ends the run and becomes the session's error. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.isCurrent) return;
      this.cancel();
      this.state.error.value = error as HuygensError;
    }
  }

  async step(steps: number): Promise<void> {
    this.stopSkipping();
    await this.show(steps);
  }

  async rewind(): Promise<void> {
    this.stopSkipping();
    await this.solver.call("rewind");
    await this.show(0);
    if (this.unpaced) await this.resumeFullRun();
  }

  async finish(): Promise<void> {
    if (this.state.replay) return;
    this.skipping = true;
    await this.startFullRun();
    // That full run may have been told to halt just before.
    if (!this.fullRun && this.isCurrent && !this.state.suspended.peek()) await this.startFullRun();
    if (this.fullRun?.milliseconds !== undefined) await this.jumpToEnd();
  }

  private announce(stage: "building" | undefined): void {
    const { state, plan } = this;
    const isOnGpu = this.solver.backend === "gpu" && !this.superposed;
    batch(() => {
      // A picture of another kind of scene would be misread.
      if (stage || !plan.space !== !state.plan.peek()?.space) {
        state.frame.value = undefined;
        state.frames.value = [];
      }
      state.plan.value = plan;
      state.stage.value = stage;
      state.superposed.value = this.superposed;
      state.engine.value = { ...state.engine.peek(), threads: this.solver.threadsFor(plan), isOnGpu };
      state.error.value = state.live.value = undefined;
    });
  }

  private get isComputing(): boolean {
    return this.fullRun !== undefined && this.fullRun.milliseconds === undefined;
  }

  private get isUnpaced(): boolean {
    return this.unpaced && this.isComputing;
  }

  private stopSkipping(): void {
    this.skipping = false;
    clearTimeout(this.timeout);
  }

  /** Moves the animation on. Unless another frame is to follow, the monitors come too. */
  private async show(steps: number, still = true): Promise<Shown | undefined> {
    const { replay } = this.state;
    if (replay) return void (await replay(steps, this.view(still)));
    const shown = this.isCurrent && (await this.solver.call("show", steps, this.view(still)));
    if (!shown || !this.isCurrent) return;
    this.publish(shown);
    if (shown.frame.over) void this.startFullRun();
    return shown;
  }

  private async jumpToEnd(): Promise<void> {
    if (!this.skipping || !this.holdsWorker) return;
    const shown = await this.solver.call("skipToEnd", this.view(true));
    this.stopSkipping();
    if (this.holdsWorker) this.publish(shown);
  }

  private publish(shown?: Shown): void {
    const { state } = this;
    if (!shown || state.replay) return;
    this.isLong = shown.isLong;
    if (shown.live && this.isUnpaced) this.estimator.record(this.plan, shown.live.result.run);
    batch(() => {
      state.frame.value = shown.frame;
      state.frames.value = shown.frames;
      if (shown.live) {
        state.live.value = shown.live;
        const { run } = shown.live.result;
        // A dual run's pictured copy is always the processor's.
        if (this.solver.backend === "cpu" || (!this.dual && run.steps > 0)) this.noteEngine(run);
      }
      if (!this.dual && !state.outcome.peek()) state.progress.value = shown.frame.progress;
    });
  }

  /** A solver may take fewer threads than it is offered, and may move to a graphics card or back. */
  private noteEngine({ threads, backend }: Run): void {
    const [known, isOnGpu] = [this.state.engine.peek(), backend === "gpu"];
    if (threads !== known?.threads || isOnGpu !== known.isOnGpu)
      this.state.engine.value = { ...known, threads, isOnGpu };
  }

  /** Runs to the end at full speed, unless that is under way or done. */
  private startFullRun(): Promise<void> {
    const began = performance.now();
    const run = async () => {
      const over = new AbortController();
      this.estimator.restart();
      if (this.unpaced) void this.attempt(() => this.followUnpaced(over.signal));
      if (this.plan.cost.passes > 1) void this.attempt(() => this.followPasses(over.signal));
      const outcome = await this.solver.call("runFull").finally(() => over.abort());
      this.state.secondsLeft.value = undefined;
      if (!outcome || !this.fullRun) return void (this.fullRun = undefined);
      this.estimator.record(this.plan, outcome.result.run);
      this.fullRun.milliseconds = performance.now() - began;
      // With one copy only, the pictured copy is the one that has run to the end.
      this.skipping ||= !this.dual;
      await this.jumpToEnd();
      batch(() => {
        this.state.lastOutcome.value = outcome;
        if (!this.isCurrent) return;
        this.state.outcome.value = outcome;
        this.noteEngine(outcome.result.run);
      });
    };
    return (this.fullRun ??= { began, done: this.attempt(run) }).done;
  }

  private async followUnpaced(over: AbortSignal): Promise<void> {
    for (;;) {
      await nextFrame();
      if (over.aborted || !this.isCurrent) return;
      await this.throttle(await this.show(0, false));
    }
  }

  private async throttle(shown?: Shown): Promise<void> {
    const usesAllCores = this.plan.space !== undefined && this.solver.takesEveryCore(this.plan);
    await pause(
      THROTTLED_PAUSE_MS[usesAllCores ? "allCores" : "usual"] + INTERIM.timeShare * (shown?.milliseconds ?? 0),
    );
  }

  private async followPasses(over: AbortSignal): Promise<void> {
    for (let took = 0; ;) {
      await pause(INTERIM.pauseMs + INTERIM.timeShare * took);
      if (over.aborted || !this.isCurrent) return;
      const asked = performance.now();
      const interim = await this.solver.call("soFar");
      took = performance.now() - asked;
      if (this.isCurrent) this.state.interim.value = interim;
    }
  }

  private view(still: boolean) {
    const { components } = this.plan;
    const asked = this.state.quantity.peek();
    const exists = asked && (["intensity", "energy", "power_flow"].includes(asked) || components.includes(asked));
    const quantity = exists ? asked : (components[0] as Quantity);
    const slices = (this.plan.space ?? this.plan.screens) ? this.state.slices.peek() : [];
    return { quantity, resolution: this.state.resolution.peek(), slices, still };
  }

  /** Pausing halts a run that is pictured at full speed. */
  private mayCompute(): boolean {
    const { suspended, playing } = this.state;
    return !suspended.value && (!this.unpaced || !hasTimeAxis(this.plan) || playing.value);
  }

  private computeWhileWanted(): void {
    void this.attempt(this.mayCompute() ? () => this.resumeFullRun() : () => this.solver.call("halt"));
  }

  private async resumeFullRun(): Promise<void> {
    // A full run that was told to halt has to say so before the next can begin.
    await this.fullRun?.done;
    if (this.isCurrent && this.mayCompute() && (this.dual || this.unpaced || this.skipping)) void this.startFullRun();
  }

  private redrawOnChange(): void {
    const { quantity, resolution, slices, playing } = this.state;
    const [, , , moving] = [quantity.value, resolution.value, slices.value, playing.value];
    if (!this.skipping || this.unpaced) void this.attempt(() => this.redraw(!moving));
  }

  /** One at a time, so that dragging a slice builds up no queue. */
  async redraw(still: boolean): Promise<void> {
    const isUnderWay = this.redrawing !== undefined;
    this.redrawing = { still };
    if (isUnderWay) return;
    for (let drawn; drawn !== this.redrawing;) await this.show(0, (drawn = this.redrawing).still);
    this.redrawing = undefined;
  }

  private animateWhilePlaying(): (() => void) | undefined {
    if (!this.state.playing.value || this.state.suspended.value) return;
    const stop = new AbortController();
    const animated: Animated = {
      stepsPerPeriod: this.plan.steps_per_period,
      endless: this.endless,
      isHeld: () => this.skipping || this.isUnpaced,
      isUnpaced: () => this.isUnpaced,
      replays: () => this.dual || (this.unpaced && (this.fullRun?.milliseconds ?? 0) < LONGEST_REPLAYED_MS),
      show: (steps) => this.showPaced(steps),
      rewind: () => this.rewind(),
    };
    void this.attempt(() => animate(animated, this.state, stop.signal));
    return () => stop.abort();
  }

  private async showPaced(steps: number): Promise<void> {
    const isThrottled = this.isComputing && this.isLong;
    const seconds = isThrottled
      ? THROTTLED_FRAME_SECONDS
      : this.dual || this.state.replay
        ? Infinity
        : LONGEST_FRAME_SECONDS;
    const most = Math.ceil(seconds / (this.estimator.secondsPerStep(this.plan) ?? 0));
    const shown = await this.show(Math.min(steps, most), false);
    if (isThrottled) await this.throttle(shown);
  }
}
