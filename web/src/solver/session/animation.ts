import { FramePacer } from "./FramePacer";
import type { SessionState } from "./SessionState";

/** How long a pulse's last frame stays before it replays. */
const LOOP_PAUSE_MS = 700;
/** How often an animation that an unpaced run holds up looks whether it may go on. Each frame asked for costs that run time. */
const UNPACED_POLL_MS = 250;

export const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const nextFrame = () => new Promise<number>(requestAnimationFrame);

/** A run as its animation sees it. */
export interface Animated {
  stepsPerPeriod: number;
  /** Whether the picture moves on after the run's end. */
  endless: boolean;
  /** Whether something else moves the picture just now. */
  isHeld: () => boolean;
  /** Whether that is a run at full speed. */
  isUnpaced: () => boolean;
  replays: () => boolean;
  show: (steps: number) => Promise<unknown>;
  rewind: () => Promise<void>;
}

/** Asks for a frame only when the last has come, so a slow solver or a hidden tab builds up no queue. */
export async function animate(run: Animated, state: SessionState, stop: AbortSignal): Promise<void> {
  const { frame, speed, loop, playing } = state;
  const pulseIsOver = () => !run.endless && frame.peek()?.over === true;
  const pacer = new FramePacer();
  let overSince = Infinity;
  let then = await nextFrame();
  if (pulseIsOver() && !stop.aborted) await run.rewind();
  while (!stop.aborted) {
    if (run.isUnpaced()) await pause(UNPACED_POLL_MS);
    const now = await nextFrame();
    const steps = pacer.steps((now - then) / 1000, speed.peek(), run.stepsPerPeriod);
    then = now;
    if (stop.aborted || run.isHeld()) continue;
    overSince = pulseIsOver() ? Math.min(overSince, now) : Infinity;
    if (overSince === Infinity) {
      if (steps > 0) await run.show(steps);
    } else if (!loop.peek() || !run.replays()) playing.value = state.wantsSteady.peek();
    else if (now - overSince > LOOP_PAUSE_MS) await run.rewind();
  }
}
