// The English of the gallery and the course is in their scenarios. This makes a catalogue of it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLES, sceneEntries } from "../examples.js";

/** A text's id ends in a hash of it, so a text that changes has lost its translations. */
const idOf = (text) => `scene-${createHash("sha256").update(text).digest("hex").slice(0, 6)}`;

/** Where a scenario has words for its reader. */
const PROSE =
  /^(title|description|question|topics\.\d+|(parameters|theory)\.[^.]+\.label|exercise\.steps\.\d+\.(prompt|hint|explanation|predict\.choices\.\d+))$/;

export function* textsOf(value, path = []) {
  if (typeof value === "object") for (const key in value) yield* textsOf(value[key], [...path, key]);
  else if (PROSE.test(path.join(".")) && /\p{L}{2}/u.test(value)) yield { path, text: value, id: idOf(value) };
}

/** Each scene's name and texts. */
export const sceneTexts = () =>
  sceneEntries().map(({ name, file }) => ({
    name,
    texts: [...textsOf(JSON.parse(readFileSync(join(EXAMPLES, file), "utf8")))],
  }));

/** In Fluent, with each text once. An exercise's `{name}` is a variable. */
export function catalogueText(scenes = sceneTexts()) {
  const known = new Set();
  const line = ({ id, text }) =>
    known.has(id) ? [] : (known.add(id), `${id} = ${text.replace(/\{(\w+)\}/g, "{ $$$1 }")}`);
  return scenes.map(({ name, texts }) => [`## ${name}`, "", ...texts.flatMap(line), ""].join("\n")).join("\n");
}
