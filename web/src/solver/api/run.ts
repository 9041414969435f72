import engineStrings from "text:engine";
import type { Host } from "../client/host";
import { isBackend, scenarioText, SolverClient } from "../client/SolverClient";
import type { Run } from "./types";

/** `run` for a browser or for Node. Each call has workers of its own, which end with it. */
export const runOn =
  (host: () => Host): Run =>
  async (scenario, { threads, backend = "auto", onProgress, signal } = {}) => {
    if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
      throw new RangeError(engineStrings.badThreads(String(threads)));
    }
    if (!isBackend(backend)) throw new RangeError(engineStrings.badBackend(String(backend)));
    const text = scenarioText(scenario);
    const client = new SolverClient(host(), { threads, backend, onProgress });
    return client.closeAfter(
      async () => client.call("run", text, client.threadsFor(await client.prepare(text)), client.backend),
      signal,
    );
  };
