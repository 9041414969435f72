import { Engine, scenarioText } from "../engine/engine";
import type { Host } from "../engine/host";
import { engineStrings } from "../strings/engine";
import type { Run } from "./types";

/** `run` for a browser or for Node. Each call has workers of its own, which end with it. */
export const runOn =
  (host: () => Host): Run =>
  async (scenario, { threads, onProgress, signal } = {}) => {
    if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
      throw new RangeError(engineStrings.badThreads(threads));
    }
    signal?.throwIfAborted();
    const text = scenarioText(scenario);
    const engine = new Engine(host(), { threads, onProgress });
    const listening = new AbortController();
    const aborted = new Promise<never>((_, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason as Error), { signal: listening.signal });
    });
    try {
      return await Promise.race([
        aborted,
        engine.prepare(text).then((plan) => engine.call("run", text, engine.threadsFor(plan))),
      ]);
    } finally {
      listening.abort();
      engine.close();
    }
  };
