/** What the page keeps in the browser. Keys carry their version, and records that cannot be read are left alone. */
import { isObject, type JsonObject } from "../document/json";

const WORK_PREFIX = "huygens.v1.work.";
const THEME_KEY = "huygens.v1.theme";

/** A scene that the user has changed. */
export interface Work {
  id: string;
  /** Milliseconds since 1970. */
  saved: number;
  scenario: JsonObject;
}

/** A browser may refuse storage altogether, or have none left. */
function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Work that storage would not take. It lasts as long as the page. */
const unsaved = new Map<string, Work>();

export const hasUnsavedWork = () => unsaved.size > 0;

export function readWork(id: string): Work | undefined {
  const record = attempt((storage): unknown => JSON.parse(storage.getItem(WORK_PREFIX + id) ?? ""));
  const stored = isObject(record) && isObject(record.scenario) && typeof record.saved === "number";
  return (
    unsaved.get(id) ??
    (stored ? { id, saved: record.saved as number, scenario: record.scenario as JsonObject } : undefined)
  );
}

/** Each work has its own key, so that tabs never write over each other's list. Says whether it was stored. */
export function writeWork(work: Work): boolean {
  const { id, ...record } = work;
  unsaved.set(id, work);
  attempt((storage) => {
    storage.setItem(WORK_PREFIX + id, JSON.stringify(record));
    unsaved.delete(id);
  });
  return !unsaved.has(id);
}

export function removeWork(id: string): void {
  unsaved.delete(id);
  attempt((storage) => storage.removeItem(WORK_PREFIX + id));
}

/** The latest first. */
export function listWork(): Work[] {
  const keys = attempt((storage) => Object.keys(storage)) ?? [];
  const ids = keys.filter((key) => key.startsWith(WORK_PREFIX)).map((key) => key.slice(WORK_PREFIX.length));
  return [...new Set([...ids, ...unsaved.keys()])]
    .flatMap((id) => readWork(id) ?? [])
    .sort((a, b) => b.saved - a.saved);
}

export function applyStoredTheme(): void {
  const theme = attempt((storage) => storage.getItem(THEME_KEY));
  if (theme === "light" || theme === "dark") document.documentElement.style.colorScheme = theme;
}

/** Switches between light and dark. Back at the system's own scheme, the page follows the system again. */
export function toggleTheme(): void {
  const { style } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (style.colorScheme || system) === "dark" ? "light" : "dark";
  style.colorScheme = next === system ? "" : next;
  attempt((storage) => storage.setItem(THEME_KEY, style.colorScheme));
}
