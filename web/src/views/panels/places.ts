/** The solver's messages give paths into the scenario. Someone who draws knows things by their names. */
import { getAt, type JsonObject, listAt, objectAt, type Path, pathOfPlace, textAt } from "../../document/json";
import { placeStrings as text } from "../../ui/strings/viewer";

/** Words, or the name of what stands at `path`. */
export interface Phrase {
  words: string;
  path?: Path;
}

/** What the editor calls the kind of an object, a source or a monitor. */
export type KindLabel = (list: "objects" | "sources" | "monitors", entry: unknown) => string | undefined;

/** Parts of the scenario whose keys are the user's own, and may hold any character. */
const NAMED = ["monitors", "parameters", "materials"];
const KEYS = String.raw`(?:\.[a-z_]+[+-]?|\[\d+\])`;

const JSON_EXAMPLE = /, (?:such as|as in) (?:"\w+": )?[[{].*[\]}]/;

const escaped = (name: string) => name.replace(/[^\w\s]/g, (sign) => (sign < "\x80" ? `\\${sign}` : sign));
const capital = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);
const plain = (key: string) => text.keys.get(key) ?? key.replaceAll("_", " ");

/** `size`, 1 as "size y", and `points`, 3 as "points 4". */
function fieldName(path: Path): string {
  const word = (key: string | number, at: number) => {
    if (typeof key === "string") return plain(key);
    return at === path.length - 1 && !/s$/.test(String(path[at - 1])) ? "xyz".charAt(key) : String(key + 1);
  };
  return path.map(word).join(" ");
}

function thingName(scenario: JsonObject, [list, key = ""]: Path, kindLabel?: KindLabel): string | undefined {
  const thing = getAt(scenario, [list ?? "", key]);
  if (list === "parameters") return text.named(text.slider, textAt(thing, ["label"]) || String(key));
  if (list === "materials") return text.named(text.material, String(key));
  if (list === "theory") return text.named(text.prediction, textAt(thing, ["label"]));
  if (list !== "objects" && list !== "sources" && list !== "monitors") return undefined;
  const tagOf = (entry: unknown) => textAt(entry, [list === "objects" ? "shape" : "type"]);
  const kind = kindLabel?.(list, thing) ?? capital(plain(tagOf(thing) || list.slice(0, -1)));
  const name = typeof key === "string" ? key : textAt(thing, ["name"]);
  if (name) return text.named(kind, name);
  const alike = listAt(scenario, [list]).flatMap((entry, index) => (tagOf(entry) === tagOf(thing) ? index : []));
  return alike.length > 1 ? `${kind} ${alike.indexOf(Number(key)) + 1}` : kind;
}

function nameOf(scenario: JsonObject, path: Path, kindLabel?: KindLabel): string {
  const thing = path.length > 1 ? thingName(scenario, path, kindLabel) : undefined;
  if (!thing) return text.keys.get(path.join(".")) ?? fieldName(path);
  return path.length > 2 ? `${thing}, ${fieldName(path.slice(2))}` : thing;
}

/** A message with a name in place of each path, and of the format's words that the page does not use. */
export function phrasesOf(message: string, scenario: JsonObject, kindLabel?: KindLabel): Phrase[] {
  // Only someone who writes the JSON can get a key wrong, and needs it as it is spelled.
  if (/\bkey\b/.test(message)) return [{ words: message }];
  const owners = NAMED.flatMap((list) => Object.keys(objectAt(scenario, [list])).map((name) => [list, name] as const));
  const ownerOf = (place: string) => owners.find((owner) => place.startsWith(owner.join(".")));
  owners.sort((a, b) => b[1].length - a[1].length);
  const starts = [
    ...owners.map((owner) => escaped(owner.join("."))),
    String.raw`(?:objects|sources|theory)\[\d+\]`,
    String.raw`(?:domain|stop|waveform|units)(?=\.[a-z])`,
    "^[a-z]+(?=: )",
  ];
  // A sweep's range and number are quoted as the command line takes them.
  const worded = message
    .replace(/^vary "([^="]*)[^"]*"/, "parameters.$1")
    .replace(/^number "[^"]*"/, "number")
    .replace(JSON_EXAMPLE, "");
  const parts = worded.split(new RegExp(String.raw`\b((?:${starts.join("|")})${KEYS}*)`));
  return parts.map((part, index) => {
    if (index % 2 === 0)
      return { words: part.replace(/"\w+"|\w+_\w+/g, (word) => text.words.get(word.replaceAll('"', "")) ?? word) };
    const owner = ownerOf(part) ?? [];
    const path = [...owner, ...pathOfPlace(part.slice(owner.join(".").length))];
    const words = nameOf(scenario, path, kindLabel);
    return { words: index === 1 && !parts[0] ? capital(words) : words, path };
  });
}
