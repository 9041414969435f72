// The little of Node that nodeHost.ts uses. @types/node would put Node's globals into every file of the page.

declare module "node:os" {
  export function availableParallelism(): number;
}

declare module "node:worker_threads" {
  export class Worker {
    constructor(script: string, options: { eval: boolean });
    on<T>(event: "message" | "error", listener: (value: T) => void): this;
    postMessage(message: unknown): void;
    terminate(): Promise<number>;
  }
}

declare module "node:process" {
  export const versions: { v8: string };
}

declare module "node:v8" {
  export function setFlagsFromString(flags: string): void;
}
