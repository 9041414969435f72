// The bundler puts this module in the place of wasm-bindgen-rayon's workerHelpers.js, which starts nested workers
// from files of its own and cannot report their failure.
import { MIN_BYTES } from "../protocol/memory";
import { post } from "./port";

const PAGE_BYTES = 65536;
/** Covers the module's static data and stack. */
const INITIAL_PAGES = 64;

interface PoolBuilder {
  receiver(): number;
  build(): void;
}

let onStarted: (() => void) | undefined;

/** Called by `initThreadPool`. */
export async function startWorkers(module: WebAssembly.Module, memory: WebAssembly.Memory, builder: PoolBuilder) {
  await new Promise<void>((resolve) => {
    onStarted = resolve;
    post({ type: "start_pool", init: { module, memory, receiver: builder.receiver() } });
  });
  builder.build();
}

export const poolStarted = () => onStarted?.();

/** A memory that can grow to `bytes`, or to half of that and so on if the browser refuses. */
export function newMemory(bytes: number, shared: boolean): { memory: WebAssembly.Memory; bytes: number } {
  try {
    return { memory: new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: bytes / PAGE_BYTES, shared }), bytes };
  } catch (error) {
    if (bytes <= MIN_BYTES) throw error;
    return newMemory(bytes / 2, shared);
  }
}
