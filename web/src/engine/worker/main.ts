// The script of every worker. Its first message makes it the solver's own thread or one of the pool.
import * as plain from "huygens:solver/plain";
import * as threaded from "huygens:solver/threads";
import { engineStrings } from "../../strings/engine";
import type { Fault } from "../error";
import { MOST_BYTES } from "../memory";
import type { Method, PoolTicket, ToWorker } from "../protocol";
import { poolStarted, sharedMemory } from "./pool";
import { post } from "./port";
import { createService, type Service } from "./service";

/** A pool thread runs only the kernels, and needs far less than the default 2 MiB. */
const POOL_STACK_BYTES = 256 * 1024;

let service: Service;

async function load(module: WebAssembly.Module, threads: number, wanted: number): Promise<void> {
  const solver = threads > 1 ? threaded : plain;
  const { memory, bytes } = threads > 1 ? sharedMemory(wanted) : { memory: undefined, bytes: MOST_BYTES };
  solver.initSync({ module, memory });
  solver.throwOnAbort();
  if (threads > 1) await threaded.initThreadPool(threads);
  service = createService(solver, threads, bytes);
}

function join({ module, memory, receiver }: PoolTicket): void {
  threaded.initSync({ module, memory, thread_stack_size: POOL_STACK_BYTES });
  post({ type: "joined" });
  threaded.wbg_rayon_start_worker(receiver);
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
      return join(message.ticket);
    case "pool_started":
      return poolStarted();
    case "load":
      return post({
        type: "answer",
        id: message.id,
        value: await load(message.module, message.threads, message.bytes),
      });
    case "call": {
      const methods = service as Record<Method, (...parameters: unknown[]) => unknown>;
      return post({ type: "answer", id: message.id, value: await methods[message.method](...message.parameters) });
    }
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) =>
  receive(data).catch((thrown) =>
    post({ type: "fault", id: "id" in data ? data.id : undefined, fault: asFault(thrown) }),
  );
