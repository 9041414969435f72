import type { SolverClient } from "../client/SolverClient";

type Method<Held, Name extends keyof Held> = Held[Name] extends (...parameters: infer Given) => infer Answer
  ? { given: Given; answer: Answer }
  : never;

let lastId = 0;

/** An object that a worker holds, and that the page drives call by call. Calls are served in their order. */
export class Remote<Held> {
  readonly id = ++lastId;

  constructor(readonly client: SolverClient) {}

  /** Gives undefined if the worker no longer has the object. */
  call<Name extends keyof Held & string>(method: Name, ...parameters: Method<Held, Name>["given"]) {
    return this.client.call("use", this.id, method, parameters) as Promise<Method<Held, Name>["answer"] | undefined>;
  }

  free(): void {
    this.client.call("release", this.id).catch(() => undefined);
  }
}
