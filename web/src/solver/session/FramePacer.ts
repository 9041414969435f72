/** The range of `Session.speed`. */
export const SPEED = { min: 1 / 8, max: 8 };

/** Of the waveform's shortest period, at speed 1. */
const PERIODS_PER_SECOND = 2;

/** Turns the time between frames into time steps. */
export class FramePacer {
  private backlog = 0;

  /** Never more than a quarter period: beyond that the eye loses which way the wave moves. */
  steps(seconds: number, speed: number, stepsPerPeriod: number): number {
    this.backlog += seconds * speed * PERIODS_PER_SECOND * stepsPerPeriod;
    const steps = Math.min(Math.floor(this.backlog), Math.max(1, Math.floor(stepsPerPeriod / 4)));
    // What a slow frame could not show is dropped, not made up for.
    this.backlog %= 1;
    return steps;
  }
}
