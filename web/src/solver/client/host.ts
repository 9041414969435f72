// What a solver client needs from the browser. nodeHost.ts is the same for Node.
import engineStrings from "text:engine";
import type { FromWorker, ToWorker } from "../protocol/messages";

export interface Thread {
  post: (message: ToWorker) => void;
  end: () => void;
}

export interface Host {
  cores: number;
  sharesMemory: boolean;
  spawn: (script: string, onMessage: (message: FromWorker) => void, onError: (detail: string) => void) => Thread;
}

// A blob has the page's origin and isolation, whichever origin this script came from.
const scriptUrls = new Map<string, string>();

export const browserHost = (): Host => ({
  cores: navigator.hardwareConcurrency || 1,
  sharesMemory: globalThis.crossOriginIsolated,
  spawn(script, onMessage, onError) {
    const url = scriptUrls.get(script) ?? URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    scriptUrls.set(script, url);
    const worker = new Worker(url, { name: "huygens" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => onMessage(data);
    worker.onerror = (event) => {
      event.preventDefault();
      onError(event.message || engineStrings.workerRefused);
    };
    return { post: (message) => worker.postMessage(message), end: () => worker.terminate() };
  },
});
