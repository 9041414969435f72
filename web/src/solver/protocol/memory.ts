const MIB = 2 ** 20;

/** What a solver asks for at first. iOS refuses a large shared memory even if it is never used. */
export const FIRST_BYTES = 256 * MIB;
/** The least that is worth starting with. */
export const MIN_BYTES = 64 * MIB;
/** The most that a solver asks for. */
export const MAX_BYTES = 2048 * MIB;
/** Code, stacks, frames and the allocator's waste. */
const RESERVE_BYTES = 32 * MIB;
/** Up to this size a run is held twice: once for the animation and once at full speed. */
export const DUAL_RUN_BYTES = 64 * MIB;

/** The largest run that fits in a memory. */
export const usableBytes = (memoryBytes: number) => memoryBytes - RESERVE_BYTES;

/** The memory to ask for. It doubles from size to size, so that a slider seldom changes it. */
export function memoryFor(runBytes: number): number {
  let bytes = FIRST_BYTES;
  while (bytes < MAX_BYTES && usableBytes(bytes) < 1.25 * runBytes) bytes *= 2;
  return bytes;
}
