// What the engine needs from the browser. node-host.ts is the same for Node.
import source from "huygens:worker";
import { engineStrings } from "../strings/engine";
import type { FromWorker, ToWorker } from "./protocol";

export interface Thread {
  post: (message: ToWorker) => void;
  end: () => void;
}

export interface Host {
  cores: number;
  sharesMemory: boolean;
  spawn: (onMessage: (message: FromWorker) => void, onError: (detail: string) => void) => Thread;
}

// A blob has the page's origin and isolation, whichever origin this script came from.
let scriptUrl: string | undefined;

export const browserHost = (): Host => ({
  cores: navigator.hardwareConcurrency || 1,
  sharesMemory: globalThis.crossOriginIsolated,
  spawn(onMessage, onError) {
    scriptUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(scriptUrl, { name: "huygens" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => onMessage(data);
    worker.onerror = (event) => {
      event.preventDefault();
      onError(event.message || engineStrings.workerRefused);
    };
    return { post: (message) => worker.postMessage(message), end: () => worker.terminate() };
  },
});
