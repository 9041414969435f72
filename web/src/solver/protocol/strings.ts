// Kept apart from platform.ts because the worker and the npm package hold these alone.

export const engineStrings = {
  outOfMemory: "The solver ran out of memory. Use a larger cell or a smaller domain, or close other tabs.",
  crashed: (detail: string) =>
    `The solver stopped on an error of its own (${detail}). The scenario is unchanged; run it again, and report the error if it comes back.`,
  notLoaded: (detail: string) =>
    `The solver could not be loaded (${detail}). Check the connection, and that the browser is from 2023 or later.`,
  workerRefused: "the browser would not start a worker",
  closed: "The solver was closed.",
  badThreads: (given: unknown) => `threads: ${String(given)} is not a count of threads. Give a whole number from 1.`,
};
