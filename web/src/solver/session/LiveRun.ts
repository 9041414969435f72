import { batch, effect } from "@preact/signals";
import type { Engine } from "../client/SolverClient";
import type { HuygensError } from "../protocol/error";
import { TWIN_BYTES } from "../protocol/memory";
import type { Plan, Quantity } from "../protocol/types";
import type { Shown } from "../worker/Playback";
import { animate, type Animated, nextFrame, pause } from "./animation";
import type { SessionState } from "./SessionState";
import { type Forecast, hasTimeAxis } from "./TimeEstimator";

/** Up to this many cell updates a scene is quick: it can open on its steady state, and in 3D be run twice. */
const MOST_SETTLING_UPDATES = 3e8;
/** An update in 3D counts as this many. */
const COST_IN_3D = 3;
/** If it resonates and takes longer than this after all, the animation begins at time zero. */
const SETTLING_PATIENCE_MS = 1200;
/** Results so far are fetched after this pause, and may take one part in this many of the worker's time. */
const INTERIM = { pauseMs: 200, timeShare: 18 };
/** A paced frame of a large grid takes only as many steps as fit in this time. */
const LONGEST_FRAME_SECONDS = 0.1;
/** The same beside a long race, which it must not hold up: the wave moves slowly until the result is there. */
const RACING_FRAME_SECONDS = 0.0025;
/** The least pause after a frame of a long race, and that where drawing it in space takes a core from the solver. */
const RACING_PAUSE_MS = { usual: 100, crowded: 420 };
/** A rushed run that took longer is replayed only on request. */
const LONGEST_REPLAYED_MS = 60_000;

export interface StartOptions {
  /** Whether a quick scene with a continuous wave opens on its steady state. The frame before stays until then. */
  settled?: boolean;
  /** Whether it is run even if it could be superposed. */
  direct?: boolean;
}

/** The run to the end at full speed. */
interface Race {
  began: number;
  done: Promise<void>;
  /** How long it took, once it has given the outcome. */
  milliseconds?: number;
}

const isQuick = ({ cost, space }: Plan) =>
  cost.cells * cost.expected_steps * (space ? COST_IN_3D : 1) <= MOST_SETTLING_UPDATES;

/** One scenario that the worker has accepted. It follows the session's state and writes to it until it is retired. */
export class LiveRun {
  race?: Race;
  isCurrent = true;
  /** Whether the worker holds this run. A retired run keeps it until the next starts, and may still settle. */
  holdsWorker = true;

  /** Whether a second copy runs ahead of the animation. A large grid is held only once. */
  private readonly twin: boolean;
  /** Whether the one copy runs at full speed and is pictured as it goes, because pacing would hold up the result. */
  private readonly rushes: boolean;
  /** Whether the picture moves on after the run's end. */
  private readonly endless: boolean;
  /** Whether the animation waits for the run's end, to jump there. */
  private skipping = false;
  /** As the worker last judged it. */
  private isLong = false;
  private patience?: number;
  /** The latest request for a redraw, until it is met. */
  private redrawing?: { still: boolean };
  private stopEffects: (() => void)[] = [];

  constructor(
    private readonly solver: Engine,
    private readonly state: SessionState,
    private readonly forecast: Forecast,
    readonly plan: Plan,
    /** Whether the worker already holds it, as a sum of stored runs. That has ended, and has no start to go back to. */
    readonly superposed = false,
  ) {
    this.rushes = !superposed && (!hasTimeAxis(plan) || (plan.space !== undefined && !isQuick(plan)));
    this.twin = !superposed && !this.rushes && plan.cost.bytes <= TWIN_BYTES;
    this.endless = plan.continuous || !hasTimeAxis(plan);
  }

  async start(scenario: string, options: StartOptions): Promise<void> {
    const { solver, state, plan, twin, rushes, endless, superposed } = this;
    const settles = superposed || (plan.continuous && isQuick(plan) && !rushes);
    const races = (twin || settles) && !state.suspended.peek();
    // Without a twin, the result would otherwise have to wait for the animation.
    this.skipping = (Boolean(options.settled) || !twin) && settles && races;
    // The scene can be drawn while its grid is built.
    if (rushes) this.announce("building");
    if (!superposed)
      await solver.call("start", scenario, solver.threadsFor(plan), {
        endless,
        twin,
        rushes,
        isLong: rushes || !isQuick(plan),
      });
    const first = this.skipping ? undefined : await solver.call("show", 0, this.view(true));
    // Before the page draws, so that both work at once.
    if (races) void this.runRace();
    batch(() => {
      this.announce(undefined);
      this.publish(first);
    });
    if (this.skipping) this.patience = setTimeout(() => void this.attempt(() => this.step(0)), SETTLING_PATIENCE_MS);
    this.stopEffects = [
      effect(() => this.animateWhilePlaying()),
      effect(() => this.raceWhileWanted()),
      effect(() => this.redrawOnChange()),
    ];
  }

  retire(): void {
    this.isCurrent = false;
    clearTimeout(this.patience);
    for (const stopEffect of this.stopEffects.splice(0)) stopEffect();
  }

  /** A failure of the work ends the run and becomes the session's error. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.isCurrent) return;
      this.retire();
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
    if (this.rushes) await this.resumeRace();
  }

  async finish(): Promise<void> {
    this.skipping = true;
    await this.runRace();
    // That race may have been told to halt just before.
    if (!this.race && this.isCurrent && !this.state.suspended.peek()) await this.runRace();
    if (this.race?.milliseconds !== undefined) await this.jumpToEnd();
  }

  private announce(stage: "building" | undefined): void {
    const { state, plan } = this;
    batch(() => {
      // A picture of another kind of scene would be misread.
      if (stage || !plan.space !== !state.plan.peek()?.space) {
        state.frame.value = undefined;
        state.frames.value = [];
      }
      state.plan.value = plan;
      state.stage.value = stage;
      state.superposed.value = this.superposed;
      state.engine.value = { ...state.engine.peek(), threads: this.solver.threadsFor(plan) };
      state.error.value = state.live.value = undefined;
    });
  }

  private get isRacing(): boolean {
    return this.race !== undefined && this.race.milliseconds === undefined;
  }

  private get isRushing(): boolean {
    return this.rushes && this.isRacing;
  }

  private stopSkipping(): void {
    this.skipping = false;
    clearTimeout(this.patience);
  }

  /** Moves the animation on. Unless another frame is to follow, the monitors come too. */
  private async show(steps: number, still = true): Promise<Shown | undefined> {
    const shown = this.isCurrent && (await this.solver.call("show", steps, this.view(still)));
    if (!shown || !this.isCurrent) return;
    this.publish(shown);
    if (shown.frame.over) void this.runRace();
    return shown;
  }

  private async jumpToEnd(): Promise<void> {
    if (!this.skipping || !this.holdsWorker) return;
    const shown = await this.solver.call("skipToEnd", this.view(true));
    this.stopSkipping();
    if (this.holdsWorker) this.publish(shown);
  }

  private publish(shown?: Shown): void {
    if (!shown) return;
    const { state } = this;
    this.isLong = shown.isLong;
    if (shown.live && this.isRushing) this.forecast.learn(this.plan, shown.live.result.run);
    batch(() => {
      state.frame.value = shown.frame;
      state.frames.value = shown.frames;
      if (shown.live) {
        state.live.value = shown.live;
        // A solver may take fewer threads than it is offered.
        const { threads } = shown.live.result.run;
        if (threads !== state.engine.peek()?.threads) state.engine.value = { ...state.engine.peek(), threads };
      }
      if (!this.twin && !state.outcome.peek()) state.progress.value = shown.frame.progress;
    });
  }

  /** Runs to the end at full speed, unless that is under way or done. */
  private runRace(): Promise<void> {
    const began = performance.now();
    const run = async () => {
      const over = new AbortController();
      this.forecast.restart();
      if (this.rushes) void this.attempt(() => this.followRush(over.signal));
      if (this.plan.cost.passes > 1) void this.attempt(() => this.followPasses(over.signal));
      const outcome = await this.solver.call("race").finally(() => over.abort());
      this.state.secondsLeft.value = undefined;
      if (!outcome || !this.race) return void (this.race = undefined);
      this.forecast.learn(this.plan, outcome.result.run);
      this.race.milliseconds = performance.now() - began;
      // Without a twin the pictured copy is the one that has run to the end.
      this.skipping ||= !this.twin;
      await this.jumpToEnd();
      batch(() => {
        this.state.lastOutcome.value = outcome;
        if (this.isCurrent) this.state.outcome.value = outcome;
      });
    };
    return (this.race ??= { began, done: this.attempt(run) }).done;
  }

  private async followRush(over: AbortSignal): Promise<void> {
    for (;;) {
      await nextFrame();
      if (over.aborted || !this.isCurrent) return;
      await this.giveWay(await this.show(0, false));
    }
  }

  private async giveWay(shown?: Shown): Promise<void> {
    const isCrowded = this.plan.space !== undefined && this.solver.takesEveryCore(this.plan);
    await pause(RACING_PAUSE_MS[isCrowded ? "crowded" : "usual"] + INTERIM.timeShare * (shown?.milliseconds ?? 0));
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

  /** Pausing halts a run that is pictured as it rushes through time. */
  private mayRace(): boolean {
    const { suspended, playing } = this.state;
    return !suspended.value && (!this.rushes || !hasTimeAxis(this.plan) || playing.value);
  }

  private raceWhileWanted(): void {
    void this.attempt(this.mayRace() ? () => this.resumeRace() : () => this.solver.call("halt"));
  }

  private async resumeRace(): Promise<void> {
    // A race that was told to halt has to say so before the next can begin.
    await this.race?.done;
    if (this.isCurrent && this.mayRace() && (this.twin || this.rushes || this.skipping)) void this.runRace();
  }

  private redrawOnChange(): void {
    const { quantity, resolution, slices, playing } = this.state;
    const [, , , moving] = [quantity.value, resolution.value, slices.value, playing.value];
    if (!this.skipping || this.rushes) void this.attempt(() => this.redraw(!moving));
  }

  /** One at a time, so that dragging a slice builds up no queue. */
  private async redraw(still: boolean): Promise<void> {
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
      isHeld: () => this.skipping || this.isRushing,
      isRushing: () => this.isRushing,
      replays: () => this.twin || (this.rushes && (this.race?.milliseconds ?? 0) < LONGEST_REPLAYED_MS),
      show: (steps) => this.showPaced(steps),
      rewind: () => this.rewind(),
    };
    void this.attempt(() => animate(animated, this.state, stop.signal));
    return () => stop.abort();
  }

  private async showPaced(steps: number): Promise<void> {
    const givesWay = this.isRacing && this.isLong;
    const seconds = givesWay ? RACING_FRAME_SECONDS : this.twin ? Infinity : LONGEST_FRAME_SECONDS;
    const most = Math.ceil(seconds / (this.forecast.secondsPerStep(this.plan) ?? 0));
    const shown = await this.show(Math.min(steps, most), false);
    if (givesWay) await this.giveWay(shown);
  }
}
