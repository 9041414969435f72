// A graphics card answers later, while the rest of the worker is written as if the solver answered at once. So work
// takes turns: nothing else touches the solver while a turn waits for the card.
import type * as Bindings from "huygens:solver";
import { findAdapter } from "../protocol/adapter";
import type { Backend } from "../protocol/types";

let lastTurn: Promise<unknown> = Promise.resolve();
let onAnswer: (() => void) | undefined;

const nextAnswer = () => new Promise<void>((resolve) => (onAnswer = resolve));

export function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

/** Whether it is worth loading the code for a card: there is one, and it is not software. */
export const hasGraphicsCard = async (): Promise<boolean> => (await findAdapter())?.isSoftware === false;

export async function openBackend(solver: typeof Bindings, backend: Backend): Promise<void> {
  while (backend !== "cpu" && !solver.openGpu(backend === "auto", () => onAnswer?.())) await nextAnswer();
}

/** Completes the last call on a simulation. */
export async function settle(simulation: Bindings.Simulation): Promise<void> {
  while (simulation.isWaiting()) {
    await nextAnswer();
    simulation.resume();
  }
}

/** What `read` gives once the card has sent what it looks at. */
export async function whenCurrent<T>(simulation: Bindings.Simulation, read: () => T): Promise<T> {
  for (; ; await settle(simulation)) {
    try {
      const value = read();
      if (!simulation.isWaiting()) return value;
    } catch (thrown) {
      if ((thrown as { kind?: string }).kind !== "failed" || !simulation.isWaiting()) throw thrown;
    }
  }
}
