import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import source from "huygens:worker";
import type { Host } from "./host";

/** Gives the worker's script the globals that it has in a browser. Valid as CommonJS and as a module. */
const script = `import("node:worker_threads").then(({ parentPort }) => {
  Object.assign(globalThis, { self: globalThis, postMessage: parentPort.postMessage.bind(parentPort) });
  parentPort.on("message", (data) => self.onmessage({ data }));
  ${source}
});`;

export const nodeHost = (): Host => ({
  cores: availableParallelism(),
  sharesMemory: true,
  spawn(onMessage, onError) {
    const worker = new Worker(script, { eval: true });
    worker.on("message", onMessage).on("error", (error: Error) => onError(error.message));
    return { post: (message) => worker.postMessage(message), end: () => void worker.terminate() };
  },
});
