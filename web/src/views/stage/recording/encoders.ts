import { applyPalette, GIFEncoder, quantize } from "gifenc";

/** A GIF's delays are whole hundredths of a second, which this rate gives. */
export const FRAMES_PER_SECOND = 25;
const FRAME_MS = 1000 / FRAMES_PER_SECOND;

/** Takes pictures from one canvas and makes a file of them. */
export interface Encoder {
  extension: string;
  addFrame: () => Promise<void>;
  finish: () => Promise<Blob>;
}

export function gifEncoder(context: CanvasRenderingContext2D): Encoder {
  const gif = GIFEncoder();
  const { width, height } = context.canvas;
  return {
    extension: "gif",
    addFrame() {
      const { data } = context.getImageData(0, 0, width, height);
      const palette = quantize(data, 256);
      gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: FRAME_MS });
      return Promise.resolve();
    },
    finish() {
      gif.finish();
      return Promise.resolve(new Blob([gif.bytes()], { type: "image/gif" }));
    },
  };
}

/** The best kind of video that this browser records. H.264 plays in every presentation program. */
export const videoType = (): string | undefined =>
  ["video/mp4;codecs=avc1", "video/webm;codecs=vp9", "video/webm", "video/mp4"].find((type) =>
    globalThis.MediaRecorder?.isTypeSupported(type),
  );

/** Records in real time, so a scene too large to keep up plays more slowly. */
export function videoEncoder({ canvas }: CanvasRenderingContext2D): Encoder {
  const mimeType = videoType() ?? "";
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType, videoBitsPerSecond: 6e6 });
  const file = new Promise<Blob>((resolve, reject) => {
    recorder.ondataavailable = ({ data }) => resolve(data);
    recorder.onerror = (event) => reject(event.error as Error);
  });
  recorder.start();
  let due = performance.now();
  return {
    extension: mimeType.includes("mp4") ? "mp4" : "webm",
    addFrame() {
      due = Math.max(due + FRAME_MS, performance.now());
      return new Promise((resolve) => setTimeout(resolve, due - performance.now()));
    },
    finish() {
      recorder.stop();
      return file;
    },
  };
}
