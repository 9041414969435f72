/** The solver's messages give paths into the scenario. Someone who draws knows things by their names. */
import text from "text:place";
import { getAt, type JsonObject, listAt, objectAt, type Path, pathOfPlace, textAt } from "../../document/json";
import { diagnosticOf } from "../../solver/protocol/diagnostics";
import { capital } from "../../ui/format";
import { inLanguage, marks, said, translated } from "../../ui/language";

/** Words, or the name of what stands at `path`. */
export interface Phrase {
  words: string;
  path?: Path;
}

/** What the editor calls the kind of an object, a source or a monitor. */
export type KindLabel = (list: "objects" | "sources" | "monitors", entry: unknown) => string | undefined;

/** Parts of the scenario whose keys are the user's own, and may hold any character. */
const NAMED = ["monitors", "parameters", "materials"];
const FIXED = ["objects", "sources", "theory", "domain", "stop", "waveform", "units"];

const wordFor = (key: string, words: Record<string, string>) => (Object.hasOwn(words, key) ? words[key] : undefined);
const plain = (key: string) => wordFor(key, text.keys) ?? key.replaceAll("_", " ");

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
  if (!thing) return wordFor(path.join("_"), text.keys) ?? fieldName(path);
  return path.length > 2 ? `${thing}, ${fieldName(path.slice(2))}` : thing;
}

/** None for a place that is not in the scenario, such as a line of a file. */
function pathAt(place: string, scenario: JsonObject): Path | undefined {
  // A sweep's range and number are quoted as the command line takes them.
  const [option = "", range = ""] = place.split(' "');
  if (option === "number") return [option];
  if (option === "vary" && range) return ["parameters", range.split(/[="]/)[0] ?? ""];
  const owners = NAMED.flatMap((list) => Object.keys(objectAt(scenario, [list])).map((name) => [list, name] as const));
  const owner = owners.sort((a, b) => b[1].length - a[1].length).find((own) => place.startsWith(own.join(".")));
  if (owner) return [...owner, ...pathOfPlace(place.slice(owner.join(".").length))];
  const path = pathOfPlace(place);
  return FIXED.includes(String(path[0])) || /^[a-z]+$/.test(place) ? path : undefined;
}

/** The format's keywords, which are the same in every language, as the page calls them. */
const reworded = (words: string): Phrase => ({
  words: words.replace(/"\w+"|\w+_\w+/g, (word) => wordFor(word.replaceAll('"', ""), text.words) ?? word),
});

/** A message with a name in place of each path, and of the format's words that the page does not use. */
export function phrasesOf(message: string, scenario: JsonObject, kindLabel?: KindLabel): Phrase[] {
  const english = diagnosticOf(message);
  if (!english) return [reworded(said(message))];
  // Only someone who writes the JSON can get a key wrong, and needs it as it is spelled.
  if (english.code.startsWith("key_")) return [{ words: said(message) }];
  const diagnostic = inLanguage(english);
  const named = (place: string): Phrase => {
    const path = pathAt(place, scenario);
    return path ? { words: nameOf(translated(scenario), path, kindLabel), path } : reworded(said(place));
  };
  const sentence = (parts: string[]) => parts.map((part, index) => (index % 2 ? named(part) : reworded(part)));
  const [lead, place] = [said(message.slice(0, -english.message.length)), named(diagnostic.place)];
  const [colon = "", stop = "", end = ""] = marks;
  return [
    { words: lead },
    { ...place, words: place.path && !lead ? capital(place.words) : place.words },
    { words: colon },
    ...sentence(diagnostic.cause),
    { words: stop },
    ...sentence(diagnostic.cure),
    { words: end },
  ];
}
