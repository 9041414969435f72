// Fetches and compiles the Wasm modules.
import { wasmUrl } from "huygens:wasm";
import engineStrings from "text:engine";
import { HuygensError } from "../protocol/error";

/** `core` has the 2D time-domain solver and is in the page's first load. `full` has everything. */
export type SolverModule = "core" | "full";

/** The import of the memory: its name, its kind, and the flags for "has a maximum" (1) and "shared" (2). */
const SHARED_MEMORY = new TextEncoder().encode("\x06memory\x02\x03");

const modules = new Map<string, Promise<WebAssembly.Module>>();

/** Compiles a module once for all the solvers of a page. */
export function compiled(name: SolverModule, threads: boolean): Promise<WebAssembly.Module> {
  const key = `${name} ${threads}`;
  const module =
    modules.get(key) ??
    compile(name, threads).catch((error: Error) => {
      modules.delete(key);
      throw new HuygensError({ kind: "failed", message: engineStrings.notLoaded(error.message) });
    });
  modules.set(key, module);
  return module;
}

async function compile(name: SolverModule, threads: boolean): Promise<WebAssembly.Module> {
  const response = await fetch(await wasmUrl(name));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  // Streaming insists on a content type that not every host sends, and would put a data URL into every stack trace.
  if (threads && response.url.startsWith("http") && response.headers.get("Content-Type") === "application/wasm") {
    return WebAssembly.compileStreaming(response);
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (!threads) unshare(bytes);
  return WebAssembly.compile(bytes);
}

/** Makes a module take an ordinary memory, which any page may have. Atomic instructions work there too. */
function unshare(bytes: Uint8Array): void {
  const at = bytes.findIndex((_, start) => SHARED_MEMORY.every((byte, i) => bytes[start + i] === byte));
  bytes[at + SHARED_MEMORY.length - 1] = 1;
}

/** The script of a module's workers. It travels inside the module, because it holds that module's own bindings. */
export const workerScript = (module: WebAssembly.Module): string =>
  new TextDecoder().decode(WebAssembly.Module.customSections(module, "worker")[0]);

/** The least module that can read a parsed scenario. A malformed one is refused by either. */
export function moduleFor(scenario: unknown): SolverModule {
  const { solver = "fdtd", domain } = (scenario ?? {}) as { solver?: unknown; domain?: { size?: unknown } };
  return solver === "fdtd" && !(Array.isArray(domain?.size) && domain.size.length > 2) ? "core" : "full";
}

/** Whether `core` has found that a 2D scene needs more than it has, such as cut cells or real metal. */
export const needsFullModule = (error: unknown): boolean =>
  error instanceof HuygensError && error.diagnostic?.code === "solver_not_loaded";
