/** The latest searches, so that one goes on after a reload. */
import { getAt } from "../../document/json";
import type { InverseState } from "../../solver/protocol/types";
import { attempt } from "../../ui/storage";

const KEY = "huygens.v1.inverse";
const MOST_SEARCHES = 6;

/** Without a state, the region is blank. */
export interface Progress {
  state?: InverseState;
  /** The goal after each iteration. */
  history: number[];
}

/** The newest first. It also serves where the browser has no storage. */
let latest: [key: string, Progress][] = [];

const stored = () => attempt((storage) => [...(JSON.parse(storage.getItem(KEY) ?? "[]") as typeof latest)]) ?? [];

export function recall(key: string): Progress {
  const found = [...latest, ...stored()].find((entry) => getAt(entry, [0]) === key)?.[1];
  return Array.isArray(found?.history) ? found : { history: [] };
}

export function remember(key: string, progress: Progress): void {
  const before = (others: typeof latest): typeof latest => [
    [key, progress],
    ...others.filter((entry) => getAt(entry, [0]) !== key).slice(0, MOST_SEARCHES - 1),
  ];
  latest = before(latest);
  attempt((storage) => storage.setItem(KEY, JSON.stringify(before(stored()))));
}
