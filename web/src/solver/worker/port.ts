import type { FromWorker } from "../protocol/messages";
import type { Frame } from "../protocol/types";

/** Sends a message to the Connection. A frame's samples are handed over, not copied. */
export function post(message: FromWorker): void {
  const frames = message.type === "answer" ? (message.value as { frames?: Frame[] } | undefined)?.frames : undefined;
  const samples = Array.isArray(frames) ? frames.flatMap((frame) => frame?.values?.buffer ?? []) : [];
  (self as unknown as MessagePort).postMessage(message, samples);
}

/** Lets waiting messages in. A timer would do so too, but only after 4 ms. */
export function yieldToMessages(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
