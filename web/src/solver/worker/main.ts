// The script of every worker. Its first message makes it the solver's own thread or one of the pool.
import * as solver from "huygens:solver";
import engineStrings from "text:engine";
import type { Diagnostic } from "../protocol/diagnostics";
import type { Fault } from "../protocol/error";
import { MAX_BYTES } from "../protocol/memory";
import type { PoolInit, ToWorker } from "../protocol/messages";
import { inTurn } from "./gpu";
import { newMemory, poolStarted } from "./pool";
import { post } from "./port";
import { createService, LONG_METHODS, type Service } from "./service";

/** A pool thread needs less than the default 2 MiB. */
const POOL_STACK_BYTES = 1024 * 1024;

let service: Service;

async function load(module: WebAssembly.Module, threads: number, wanted: number): Promise<void> {
  // Only a shared memory reserves its maximum.
  const { memory, bytes } = threads > 1 ? newMemory(wanted, true) : newMemory(MAX_BYTES, false);
  solver.initSync({ module, memory });
  solver.throwOnAbort();
  solver.observeDiagnostics((json) => post({ type: "diagnostic", diagnostic: JSON.parse(json) as Diagnostic }));
  if (threads > 1) await solver.initThreadPool(threads);
  service = createService(solver, threads, bytes);
}

function join({ module, memory, receiver }: PoolInit): void {
  solver.initSync({ module, memory, thread_stack_size: POOL_STACK_BYTES });
  post({ type: "joined" });
  solver.wbg_rayon_start_worker(receiver);
}

function asFault(thrown: unknown): Fault {
  const { kind, message = String(thrown), place } = thrown as Partial<Fault>;
  if (kind === "refused" || kind === "failed") return { kind, message, place };
  const outOfMemory = message === "out of memory" || (thrown instanceof RangeError && /memory|alloc/i.test(message));
  return outOfMemory
    ? { kind: "memory", message: engineStrings.outOfMemory }
    : { kind: "crashed", message: engineStrings.crashed(message) };
}

async function receive(message: ToWorker): Promise<void> {
  switch (message.type) {
    case "join":
      return join(message.init);
    case "pool_started":
      return poolStarted();
    case "load":
      return post({
        type: "answer",
        id: message.id,
        value: await load(message.module, message.threads, message.bytes),
      });
    case "call": {
      const methods = service as Record<keyof Service, (...parameters: unknown[]) => unknown>;
      const method = message.method as keyof Service;
      const [value] = await inTurn(async () => {
        const begun = methods[method](...message.parameters);
        return [LONG_METHODS.includes(method) ? begun : await begun];
      });
      return post({ type: "answer", id: message.id, value: await value });
    }
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) =>
  receive(data).catch((thrown) =>
    post({ type: "fault", id: "id" in data ? data.id : undefined, fault: asFault(thrown) }),
  );
