/**
 * The user's scenes, kept in IndexedDB.
 *
 * Version 1 kept them in local storage. That can be written at once, so it still takes what the database has not got
 * when the page is left, or cannot take. Every page load moves its records over, and leaves alone those it cannot read.
 */
import { createStore, del, get, promisifyRequest, values } from "idb-keyval";
import { isObject, type JsonObject } from "../../document/json";
import type { Source } from "../../document/SceneDocument";
import { attempt } from "../../ui/storage";
import { applyTyping } from "../../ui/typing";

const LOCAL_PREFIX = "huygens.v1.work.";

/** A scene that the user has changed. */
export interface SavedScene {
  id: string;
  /** Milliseconds since 1970. It rises with every change. */
  saved: number;
  scenario: JsonObject;
  source?: Source;
  /** Stands for one opening in one tab. It extends the id if another has changed the same scene, so that both stay. */
  branch: string;
  /** The `saved` of the version that was opened. */
  base?: number;
}

const database = createStore("huygens.v2", "works");
/** What the database has not got, by id. */
const unstored = new Map<string, SavedScene>();
/** Writes that have not begun, by id. Each takes the latest version, so that a drag makes few. */
const waiting = new Map<string, Promise<string | undefined>>();
let lastWrite = Promise.resolve<string | undefined>(undefined);
/** While the page is being left: the versions that stay in local storage, to lead the next load to their copies. */
let leaving: SavedScene[] | undefined;
/** The copies that this page has stored because another tab had changed the scene, by that scene's id. */
export const forks = new Map<string | undefined, SavedScene>();

function readLocal(id: string): SavedScene | undefined {
  const record = attempt((storage): unknown => JSON.parse(storage.getItem(LOCAL_PREFIX + id) ?? ""));
  if (!isObject(record) || !isObject(record.scenario) || typeof record.saved !== "number") return undefined;
  return { branch: `${id}-v1`, ...record, id } as SavedScene;
}

/** Says whether local storage has this version. */
function writeLocal(record: SavedScene): boolean {
  attempt((storage) => storage.setItem(LOCAL_PREFIX + record.id, JSON.stringify(record)));
  return readLocal(record.id)?.saved === record.saved;
}

const removeLocal = (id: string) => attempt((storage) => storage.removeItem(LOCAL_PREFIX + id));

function removeLocalUpTo({ id, saved }: SavedScene): void {
  if ((readLocal(id)?.saved ?? Infinity) <= saved) removeLocal(id);
}

/** No event says that leaving was called off, but the user's next action does. */
function stay(): void {
  leaving?.forEach(removeLocalUpTo);
  leaving = undefined;
}

/** In one transaction, so that no other tab comes between. Gives the id under which the scene is stored. */
function put(record: SavedScene): Promise<string> {
  return database("readwrite", async (store) => {
    const present = await promisifyRequest(store.get(record.id) as IDBRequest<SavedScene | undefined>);
    const isOwn = present?.branch === record.branch;
    if (present && !isOwn && present.saved !== record.base) {
      // The same id for every write of this branch, and checked in its turn: a copy too may be open in two tabs.
      return put({ ...record, id: `${record.id}-${record.branch}` });
    }
    if (!(isOwn && present.saved > record.saved)) store.put(record, record.id);
    await promisifyRequest(store.transaction);
    return record.id;
  });
}

async function write(id: string): Promise<string | undefined> {
  waiting.delete(id);
  const record = unstored.get(id);
  if (!record) return undefined;
  try {
    const storedAs = await put(record);
    if (storedAs !== id) forks.set(id, { ...record, id: storedAs });
    if (unstored.get(id) === record) unstored.delete(id);
    // A page that is being left cannot change its address to the copy's. The next load finds the copy by this record.
    if (leaving && storedAs !== id) leaving.push(record);
    else removeLocalUpTo(record);
    return storedAs;
  } catch {
    return writeLocal(record) ? id : undefined;
  }
}

/** Gives the id under which the scene is saved. Without one it lasts only as long as the page. */
export function writeScene(record: SavedScene): Promise<string | undefined> {
  stay();
  unstored.set(record.id, record);
  let written = waiting.get(record.id);
  if (!written) waiting.set(record.id, (lastWrite = written = lastWrite.then(() => write(record.id))));
  return written;
}

export const writesDone = () => lastWrite;

/** Whether a scene that has been written will outlast the page. */
export const isInStorage = ({ id, saved }: SavedScene) => !unstored.has(id) || readLocal(id)?.saved === saved;

/** Uses the database once all writes are through. A browser may refuse it altogether. */
const afterWrites = <T>(use: () => Promise<T>) => lastWrite.then(use).catch(() => undefined);

export async function readScene(id: string): Promise<SavedScene | undefined> {
  const stored = await afterWrites(() => get<SavedScene>(id, database));
  return unstored.get(id) ?? stored;
}

export async function removeScene(id: string): Promise<void> {
  unstored.delete(id);
  removeLocal(id);
  await afterWrites(() => del(id, database));
}

/** The latest first. */
export async function listScenes(): Promise<SavedScene[]> {
  const stored = (await afterWrites(() => values<SavedScene>(database))) ?? [];
  return [...stored.filter(({ id }) => !unstored.has(id)), ...unstored.values()].sort((a, b) => b.saved - a.saved);
}

/** Moves local storage's records into the database, and sees to it that leaving the page loses none in silence. */
export function initSceneStore(): void {
  const keys = attempt((storage) => Object.keys(storage))?.filter((key) => key.startsWith(LOCAL_PREFIX)) ?? [];
  for (const record of keys.flatMap((key) => readLocal(key.slice(LOCAL_PREFIX.length)) ?? [])) void writeScene(record);
  const flushAll = () => {
    applyTyping(true);
    leaving ??= [];
    return [...unstored.values()].map(writeLocal).every(Boolean);
  };
  addEventListener("beforeunload", (event) => flushAll() || event.preventDefault());
  addEventListener("pagehide", flushAll);
  addEventListener("pointerdown", stay);
}
