/** A browser whose driver hangs may never answer. */
const TIMEOUT_MS = 2000;

interface WebGpu {
  requestAdapter(options: object): Promise<{
    info?: { vendor?: string; architecture?: string; description?: string; isFallbackAdapter?: boolean };
  } | null>;
}

/** What WebGPU offers as a graphics card. */
export interface Adapter {
  name: string;
  isSoftware: boolean;
}

/** The one that the solver would open. */
export async function findAdapter(): Promise<Adapter | undefined> {
  const { gpu } = (globalThis.navigator ?? {}) as { gpu?: WebGpu };
  const adapter = await Promise.race([
    gpu?.requestAdapter({ powerPreference: "high-performance" }).catch(() => null),
    new Promise<null>((resolve) => setTimeout(resolve, TIMEOUT_MS, null)),
  ]);
  if (!adapter) return undefined;
  const { vendor = "", architecture = "", description, isFallbackAdapter = false } = adapter.info ?? {};
  return { name: description || `${vendor} ${architecture}`.trim() || "WebGPU", isSoftware: isFallbackAdapter };
}
