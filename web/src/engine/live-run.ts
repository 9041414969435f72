import { batch, effect } from "@preact/signals";
import type { Engine } from "./engine";
import type { HuygensError } from "./error";
import { TWIN_BYTES } from "./memory";
import { Pace } from "./pace";
import type { SessionState } from "./state";
import type { Frame, Live, Plan, Quantity } from "./types";

/** How long a pulse's last frame stays before it replays. */
const LOOP_PAUSE_MS = 700;
/** A scene is quick enough to open on its steady state up to this many cell updates. */
const MOST_SETTLING_UPDATES = 3e8;
/** If it resonates and takes longer than this after all, the animation begins at time zero. */
const SETTLING_PATIENCE_MS = 1200;
/** Results so far are fetched after this pause, and may take one part in this many of the worker's time. */
const INTERIM = { pauseMs: 200, timeShare: 8 };

export interface StartOptions {
  /** Whether a quick scene with a continuous wave opens on its steady state. The frame before stays until then. */
  settled?: boolean;
}

/** The run to the end at full speed. */
interface Race {
  began: number;
  done: Promise<void>;
  /** How long it took, once it has given the outcome. */
  milliseconds?: number;
}

const nextFrame = () => new Promise<number>(requestAnimationFrame);

/** One scenario that the worker has accepted. It follows the session's state and writes to it until it is retired. */
export class LiveRun {
  race?: Race;
  isCurrent = true;
  /** Whether the worker holds this run. A retired run keeps it until the next starts, and may still settle. */
  holdsWorker = true;

  /** Whether a second copy runs ahead of the animation. A large grid is held only once. */
  private readonly twin: boolean;
  /** Whether the animation waits for the run's end, to jump there. */
  private skipping = false;
  private patience?: number;
  private stopEffects: (() => void)[] = [];

  private constructor(
    private readonly solver: Engine,
    private readonly state: SessionState,
    private readonly plan: Plan,
  ) {
    this.twin = plan.cost.bytes <= TWIN_BYTES;
  }

  static async start(solver: Engine, state: SessionState, scenario: string, options: StartOptions): Promise<LiveRun> {
    const plan = await solver.prepare(scenario);
    const run = new LiveRun(solver, state, plan);
    const isQuick = plan.cost.cells * plan.cost.expected_steps <= MOST_SETTLING_UPDATES;
    const settles = plan.continuous && isQuick;
    const races = (run.twin || settles) && !state.suspended.peek();
    // Without a twin, the result would otherwise have to wait for the animation.
    run.skipping = (Boolean(options.settled) || !run.twin) && settles && races;
    await solver.call("start", scenario, solver.threadsFor(plan), plan.continuous, run.twin);
    const first = run.skipping ? undefined : await solver.call("show", 0, run.view(true));
    // Before the page draws, so that both work at once.
    if (races) void run.runRace();
    batch(() => {
      state.plan.value = plan;
      state.engine.value = { ...state.engine.peek(), threads: solver.threadsFor(plan) };
      state.error.value = state.live.value = undefined;
      run.publish(first);
    });
    if (run.skipping) run.patience = setTimeout(() => void run.attempt(() => run.step(0)), SETTLING_PATIENCE_MS);
    run.stopEffects = [
      effect(() => run.animateWhilePlaying()),
      effect(() => run.raceWhileInSight()),
      effect(() => run.redrawOnChange()),
    ];
    return run;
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

  step(steps: number): Promise<void> {
    this.stopSkipping();
    return this.show(steps);
  }

  async rewind(): Promise<void> {
    this.stopSkipping();
    await this.solver.call("rewind");
    await this.show(0);
  }

  async finish(): Promise<void> {
    this.skipping = true;
    await this.runRace();
    if (this.race?.milliseconds !== undefined) await this.jumpToEnd();
  }

  private stopSkipping(): void {
    this.skipping = false;
    clearTimeout(this.patience);
  }

  /** Moves the animation on. Unless another frame is to follow, the monitors come too. */
  private async show(steps: number, still = true): Promise<void> {
    const shown = this.isCurrent && (await this.solver.call("show", steps, this.view(still)));
    if (!shown || !this.isCurrent) return;
    this.publish(shown);
    if (shown.frame.over) void this.runRace();
  }

  private async jumpToEnd(): Promise<void> {
    if (!this.skipping || !this.holdsWorker) return;
    const shown = await this.solver.call("skipToEnd", this.view(true));
    this.stopSkipping();
    if (this.holdsWorker) this.publish(shown);
  }

  private publish(shown?: { frame: Frame; live?: Live }): void {
    if (!shown) return;
    const { state } = this;
    batch(() => {
      state.frame.value = shown.frame;
      if (shown.live) state.live.value = shown.live;
      if (!this.twin && !state.outcome.peek()) state.progress.value = shown.frame.progress;
    });
  }

  /** Runs to the end at full speed, unless that is under way or done. */
  private runRace(): Promise<void> {
    const began = performance.now();
    const run = async () => {
      const over = new AbortController();
      if (this.plan.cost.passes > 1) void this.attempt(() => this.followPasses(over.signal));
      const outcome = await this.solver.call("race").finally(() => over.abort());
      if (!outcome || !this.race) return void (this.race = undefined);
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

  private async followPasses(over: AbortSignal): Promise<void> {
    for (let took = 0; ;) {
      await new Promise((resolve) => setTimeout(resolve, INTERIM.pauseMs + INTERIM.timeShare * took));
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
    return { quantity: exists ? asked : (components[0] as Quantity), resolution: this.state.resolution.peek(), still };
  }

  private raceWhileInSight(): void {
    const { suspended } = this.state;
    if (suspended.value) return void this.attempt(() => this.solver.call("halt"));
    void this.attempt(async () => {
      // A race that was told to halt has to say so before the next can begin.
      await this.race?.done;
      if (!this.isCurrent || suspended.peek()) return;
      if (this.twin || this.skipping) await this.runRace();
    });
  }

  private redrawOnChange(): void {
    const { quantity, resolution, playing } = this.state;
    const [, , moving] = [quantity.value, resolution.value, playing.value];
    if (!this.skipping) void this.attempt(() => this.show(0, !moving));
  }

  private animateWhilePlaying(): (() => void) | undefined {
    if (!this.state.playing.value || this.state.suspended.value) return;
    const stop = new AbortController();
    void this.attempt(() => this.animate(stop.signal));
    return () => stop.abort();
  }

  /** Asks for a frame only when the last has come, so a slow solver or a hidden tab builds up no queue. */
  private async animate(stop: AbortSignal): Promise<void> {
    const { frame, speed, loop, playing } = this.state;
    const pulseIsOver = () => !this.plan.continuous && frame.peek()?.over === true;
    const pace = new Pace();
    let overSince = Infinity;
    let then = await nextFrame();
    if (pulseIsOver() && !stop.aborted) await this.rewind();
    while (!stop.aborted) {
      const now = await nextFrame();
      const steps = pace.steps((now - then) / 1000, speed.peek(), this.plan.steps_per_period);
      then = now;
      if (stop.aborted || this.skipping) continue;
      overSince = pulseIsOver() ? Math.min(overSince, now) : Infinity;
      if (overSince === Infinity) {
        if (steps > 0) await this.show(steps, false);
      } else if (!loop.peek() || !this.twin) playing.value = false;
      else if (now - overSince > LOOP_PAUSE_MS) await this.rewind();
    }
  }
}
