import engineStrings from "text:engine";
import { remember } from "../protocol/diagnostics";
import { type Fault, HuygensError } from "../protocol/error";
import type { FromWorker, PoolInit, ToWorker } from "../protocol/messages";
import type { Progress } from "../protocol/types";
import type { Host, Thread } from "./host";
import { compiled, type SolverModule, workerScript } from "./wasm";

/** A pool that fails to start may report nothing. */
const POOL_TIMEOUT_MS = 5000;

/**
 * One instance of the solver: a worker, and its pool if `threads` is more than 1. A crash in any of them closes it.
 *
 * The pool is started from here and not by the worker, which could not hear of a crash while it waits for the pool.
 */
export class Connection {
  /** Why it was closed. */
  fault?: HuygensError;
  onProgress?: (progress: Progress) => void;
  onNote?: (note: unknown) => void;

  private readonly workers: Thread[] = [];
  private readonly waiting = new Map<number, { resolve: (value: unknown) => void; reject: (error: Error) => void }>();
  private script = "";
  private nextId = 0;
  private joined = 0;
  private poolTimer?: number;

  constructor(
    private readonly host: Host,
    readonly threads: number,
  ) {}

  /** Loads the solver with room for `bytes`, or as near as the browser allows. */
  async open(name: SolverModule, bytes: number): Promise<void> {
    try {
      const module = await compiled(name, this.threads > 1);
      this.script = workerScript(module);
      if (!this.fault) this.spawn();
      await this.request((id) => ({ type: "load", id, module, threads: this.threads, bytes }));
    } catch (error) {
      if (error instanceof HuygensError) throw this.close(error);
      const detail = error instanceof Error ? error.message : String(error);
      throw this.close({ kind: "failed", message: engineStrings.notLoaded(detail) });
    } finally {
      clearTimeout(this.poolTimer);
    }
  }

  call(method: string, parameters: unknown[]): Promise<unknown> {
    return this.request((id) => ({ type: "call", id, method, parameters }));
  }

  /** Ends every worker, and rejects every call that is waiting or still to come. */
  close(fault: Fault): HuygensError {
    this.fault ??= new HuygensError(fault);
    for (const worker of this.workers.splice(0)) worker.end();
    for (const { reject } of this.waiting.values()) reject(this.fault);
    this.waiting.clear();
    return this.fault;
  }

  private request(message: (id: number) => ToWorker): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      this.waiting.set(++this.nextId, { resolve, reject });
      this.workers[0]?.post(message(this.nextId));
    });
  }

  private spawn(): Thread {
    const worker = this.host.spawn(
      this.script,
      (message) => this.receive(message),
      (detail) => this.crash(detail),
    );
    this.workers.push(worker);
    return worker;
  }

  private crash(detail: string): void {
    this.close({ kind: "crashed", message: engineStrings.crashed(detail) });
  }

  private startPool(init: PoolInit): void {
    this.poolTimer = setTimeout(() => this.crash(engineStrings.workerRefused), POOL_TIMEOUT_MS);
    try {
      for (let i = 0; i < this.threads; i++) this.spawn().post({ type: "join", init });
    } catch {
      this.crash(engineStrings.workerRefused);
    }
  }

  private receive(message: FromWorker): void {
    if (this.fault) return;
    switch (message.type) {
      case "answer":
        return this.take(message.id)?.resolve(message.value);
      case "fault": {
        const { id, fault } = message;
        if (id === undefined || fault.kind === "crashed" || fault.kind === "memory") return void this.close(fault);
        return this.take(id)?.reject(new HuygensError(fault));
      }
      case "diagnostic":
        return remember(message.diagnostic);
      case "progress":
        return this.onProgress?.(message.progress);
      case "note":
        return this.onNote?.(message.note);
      case "start_pool":
        return this.startPool(message.init);
      case "joined":
        if (++this.joined === this.threads) this.workers[0]?.post({ type: "pool_started" });
    }
  }

  private take(id: number) {
    const call = this.waiting.get(id);
    this.waiting.delete(id);
    return call;
  }
}
