import { availableParallelism } from "node:os";
import { versions } from "node:process";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Host } from "./host";

/** Gives the worker's script the globals that it has in a browser. Valid as CommonJS and as a module. */
const withGlobals = (script: string) => `import("node:worker_threads").then(({ parentPort }) => {
  Object.assign(globalThis, { self: globalThis, postMessage: parentPort.postMessage.bind(parentPort) });
  parentPort.on("message", (data) => self.onmessage({ data }));
  ${script}
});`;

export const nodeHost = (): Host => ({
  cores: availableParallelism(),
  sharesMemory: true,
  spawn(script, onMessage, onError) {
    // Node 20's baseline compiler can give `memory.atomic.wait32` a wrong address, and the pool then never starts.
    if (versions.v8.startsWith("11.")) setFlagsFromString("--no-liftoff");
    const worker = new Worker(withGlobals(script), { eval: true });
    worker.on("message", onMessage).on("error", (error: Error) => onError(error.message));
    return { post: (message) => worker.postMessage(message), end: () => void worker.terminate() };
  },
});
