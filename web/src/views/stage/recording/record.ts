import type { Session } from "../../../solver/session";
import { FramePacer } from "../../../solver/session/FramePacer";
import { FRAMES_PER_SECOND, gifEncoder, videoEncoder } from "./encoders";

/** With the longer side of the picture, in pixels. A GIF grows quickly with it. */
const FORMATS = { gif: { encoder: gifEncoder, side: 640 }, video: { encoder: videoEncoder, side: 1280 } };

export interface RecordOptions {
  format: keyof typeof FORMATS;
  seconds: number;
  fromStart: boolean;
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

/** Steps the session frame by frame and films the canvas on which the page draws it. */
export async function record(session: Session, source: HTMLCanvasElement, options: RecordOptions) {
  const { encoder: createEncoder, side } = FORMATS[options.format];
  const context = captureContext(source, side);
  const { width, height } = context.canvas;
  const frames = options.seconds * FRAMES_PER_SECOND;
  const stepsPerPeriod = session.plan.peek()?.steps_per_period ?? 1;
  const pacer = new FramePacer();
  const wasPlaying = session.playing.peek();

  await session.step(0);
  if (options.fromStart) await session.rewind();
  const encoder = createEncoder(context);
  try {
    for (let frame = 0; frame < frames && !options.signal.aborted; frame++) {
      await new Promise(requestAnimationFrame);
      context.fillRect(0, 0, width, height);
      context.drawImage(source, 0, 0, width, height);
      const steps = pacer.steps(1 / FRAMES_PER_SECOND, session.speed.peek(), stepsPerPeriod);
      await Promise.all([session.step(steps), encoder.addFrame()]);
      options.onProgress((frame + 1) / frames);
    }
    return { file: await encoder.finish(), extension: encoder.extension };
  } finally {
    session.playing.value = wasPlaying;
  }
}

/** A canvas of the source's shape, set to fill with the colour behind the source. */
function captureContext(source: HTMLCanvasElement, side: number): CanvasRenderingContext2D {
  const scale = Math.min(1, side / Math.max(source.width, source.height));
  // H.264 takes only even sizes.
  const even = (length: number) => 2 * Math.ceil((length * scale) / 2);
  const canvas = Object.assign(document.createElement("canvas"), {
    width: even(source.width),
    height: even(source.height),
  });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillStyle = backgroundOf(source);
  return context;
}

function backgroundOf(element: Element | null): string {
  if (!element) return "white";
  const color = getComputedStyle(element).backgroundColor;
  return color === "rgba(0, 0, 0, 0)" ? backgroundOf(element.parentElement) : color;
}
