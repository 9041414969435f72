import type { Plan, Run } from "../protocol/types";

/** Cell updates a second of the 2D solver in a laptop's browser, until one has been measured. */
const ASSUMED_RATE = 4e8;
/** A 3D cell has twice the components, and more of them lie in the absorber. */
const VOLUME_SHARE = 0.3;
/** Shorter runs measure the clock and the compiler's warm-up. */
const MIN_SECONDS = 0.05;
/** After this long a run's own pace says more than its plan. */
const SETTLED_MS = 1000;

/** Whether the solver steps through time. The others iterate, and their fields are phasors. */
export const hasTimeAxis = (plan: Plan): boolean => plan.solver === "fdtd";

const kindOf = (plan: Plan) => (hasTimeAxis(plan) && plan.space ? "volume" : plan.solver);

/** Tells how long runs will take, from those before them in this tab. */
export class TimeEstimator {
  private readonly rates = new Map<string, number>();
  private since?: { time: number; fraction: number };

  /** A graphics card's rate says nothing of the next scene, which may be the processor's. */
  record(plan: Plan, { cells, steps, seconds, backend }: Run): void {
    if (backend !== "gpu" && seconds >= MIN_SECONDS && steps > 0)
      this.rates.set(kindOf(plan), (cells * steps) / seconds);
  }

  secondsPerStep(plan: Plan): number | undefined {
    const plane = this.rates.get("fdtd") ?? ASSUMED_RATE;
    const assumed = hasTimeAxis(plan) ? plane * (plan.space ? VOLUME_SHARE : 1) : undefined;
    const rate = this.rates.get(kindOf(plan)) ?? assumed;
    return rate && plan.cost.cells / rate;
  }

  seconds(plan: Plan): number | undefined {
    const step = this.secondsPerStep(plan);
    return step && step * plan.cost.expected_steps;
  }

  /** Call it whenever a run sets out at full speed. */
  restart(): void {
    this.since = undefined;
  }

  secondsLeft(plan: Plan, fraction: number): number | undefined {
    const time = performance.now();
    const since = (this.since ??= { time, fraction });
    const isSettled = time - since.time > SETTLED_MS && fraction > since.fraction;
    const whole = isSettled ? (time - since.time) / 1000 / (fraction - since.fraction) : this.seconds(plan);
    return whole && whole * (1 - fraction);
  }
}
