/** Copying between scenes and tabs. The system's clipboard is no use to a button, which would need leave to read it. */
import text from "text:arrange";
import { getAt, isObject, type JsonObject, listAt, objectAt, textAt } from "../../../document/json";
import { namesIn } from "../../../document/parameters";
import { unitOf } from "../../../document/quantity";
import { sceneKindOf } from "../../../document/sceneKind";
import { attempt } from "../../../ui/storage";
import { times } from "../../../views/geometry/plane";
import type { Editor, NewEntry } from "../core/Editor";

const STORAGE_KEY = "huygens.v1.clipboard";
/** Local storage is small, and is the last resort of unsaved scenes. A larger copy, such as a mesh, stays in its tab. */
const MOST_STORED_CHARACTERS = 200_000;

interface Clip {
  /** Milliseconds since 1970. */
  copied: number;
  kind: string;
  units: string;
  entries: NewEntry[];
  /** Those that the entries name. */
  parameters: JsonObject;
  materials: JsonObject;
}

let latest: Clip | undefined;

const unitsOf = (scenario: JsonObject) => `${unitOf(scenario, "length")}, ${unitOf(scenario, "frequency")}`;

const only = (table: JsonObject, names: Set<string>) =>
  Object.fromEntries(Object.entries(table).filter(([name]) => names.has(name)));

function clipOf({ doc, selectedShapes }: Editor): Clip {
  const scenario = doc.scenario.peek();
  // Later objects lie over earlier ones, so their order counts, and not the order of selecting.
  const paths = selectedShapes.map(({ path }) => path).sort(([, a], [, b]) => (Number(a) || 0) - (Number(b) || 0));
  const entries = paths.map((path) => ({ list: path[0], entry: objectAt(scenario, path), name: String(path[1]) }));
  const written = entries.map(({ entry }) => entry);
  const materials = only(objectAt(scenario, ["materials"]), new Set(written.map((each) => textAt(each, ["material"]))));
  const names = new Set(namesIn([written, Object.values(materials)]));
  // The loop also visits what it adds: the parameters that parameters name.
  for (const name of names) for (const used of namesIn(getAt(scenario, ["parameters", name]))) names.add(used);
  const parameters = only(objectAt(scenario, ["parameters"]), names);
  return { copied: Date.now(), kind: sceneKindOf(scenario), units: unitsOf(scenario), entries, parameters, materials };
}

function readClip(): Clip | undefined {
  const stored = attempt((storage): unknown => JSON.parse(storage.getItem(STORAGE_KEY) ?? ""));
  const isEntry = (each: unknown) =>
    ["sources", "objects", "monitors"].includes(textAt(each, ["list"])) && isObject(getAt(each, ["entry"]));
  const entries = listAt(stored, ["entries"]);
  const isNewer = Number(getAt(stored, ["copied"])) > (latest?.copied ?? 0);
  return isNewer && entries.length > 0 && entries.every(isEntry) ? (stored as Clip) : latest;
}

export function copy(editor: Editor): void {
  const clip = clipOf(editor);
  if (clip.entries.length === 0) return;
  latest = clip;
  const json = JSON.stringify(clip);
  attempt((storage) => {
    storage.removeItem(STORAGE_KEY);
    if (json.length <= MOST_STORED_CHARACTERS) storage.setItem(STORAGE_KEY, json);
  });
}

export function cut(editor: Editor): void {
  copy(editor);
  editor.remove();
}

/** The entries where they were, or else at the first step aside at which none would hide one like it. */
function inFreePlace(editor: Editor, entries: NewEntry[]): NewEntry[] {
  const likeness = (entry: unknown) => JSON.stringify({ ...objectAt(entry, []), name: undefined });
  const present = new Set(editor.allEntries.map((path) => likeness(editor.doc.get(path))));
  const shapes = entries.map(({ list, entry }) => editor.shapeOf(list, entry));
  const hides = ({ entry }: NewEntry, index: number) => shapes[index]?.positions.length && present.has(likeness(entry));
  let placed = entries;
  for (let steps = 1; steps <= present.size && placed.some(hides); steps++) {
    const offset = times(editor.copyOffset, steps);
    placed = entries.map((each, index) => {
      const shape = shapes[index];
      return shape ? { ...each, entry: shape.with(shape.moved(offset)) } : each;
    });
  }
  return placed;
}

/** `scenario` with the clip's parameters and materials that it lacks. Its own come first, and keep their values. */
function withNeedsOf(clip: Clip, scenario: JsonObject): JsonObject {
  return (["parameters", "materials"] as const).reduce((next, key) => {
    const own = objectAt(next, [key]);
    const lacking = Object.entries(objectAt(clip, [key])).filter(([name]) => !Object.hasOwn(own, name));
    return lacking.length > 0 ? { ...next, [key]: { ...own, ...Object.fromEntries(lacking) } } : next;
  }, scenario);
}

export function paste(editor: Editor): void {
  const [clip, scenario] = [readClip(), editor.doc.scenario.peek()];
  if (!clip) editor.problem.value = text.nothingCopied;
  else if (clip.kind !== sceneKindOf(scenario)) editor.problem.value = text.otherKind;
  // Plain numbers would silently change their meaning.
  else if (clip.units !== unitsOf(scenario)) editor.problem.value = text.otherUnits(clip.units, unitsOf(scenario));
  else editor.insert(inFreePlace(editor, clip.entries), withNeedsOf(clip, scenario));
}
