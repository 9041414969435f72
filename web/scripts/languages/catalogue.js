// Reads the catalogues. locales/README.md describes them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@fluent/syntax";
import { catalogueText } from "./scenes.js";

export const LOCALES = join(import.meta.dirname, "../../locales");
const MESSAGES = join(LOCALES, "../../crates/model/messages");
/** Their messages never reach the page's user. */
const UNTRANSLATED = ["cli.ftl", "superposition.ftl"];

const ftlFiles = (folder) => (existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".ftl")) : []);
const read = (folder, names = ftlFiles(folder)) => names.sort().map((name) => readFileSync(join(folder, name), "utf8"));

export const TRANSLATIONS = readdirSync(LOCALES).filter((name) => /^[a-z]{2}$/.test(name) && name !== "en");

/** The messages of some files by their ids, and what is wrong with the files. */
export function catalogueOf(texts) {
  const [messages, faults] = [new Map(), []];
  for (const entry of texts.flatMap((text) => parse(text, { withSpans: false }).body)) {
    if (entry.type === "Junk") faults.push(`${entry.annotations[0]?.message}: ${entry.content.trim().slice(0, 80)}`);
    else if (entry.type === "Term") faults.push(`-${entry.id.name}: terms are not supported`);
    else if (entry.type !== "Message") continue;
    else if (messages.has(entry.id.name)) faults.push(`${entry.id.name}: given twice`);
    else messages.set(entry.id.name, entry);
  }
  return { messages, faults };
}

export const englishPage = () => catalogueOf(read(join(LOCALES, "en")));

/** The English of each part. */
export function english() {
  const files = ftlFiles(MESSAGES).filter((name) => !UNTRANSLATED.includes(name));
  return { page: englishPage(), solver: catalogueOf(read(MESSAGES, files)), scenes: catalogueOf([catalogueText()]) };
}

/** All that a language has. Ids are unique over the parts, so which file holds a message does not matter. */
export function translation(language) {
  return catalogueOf([...read(join(LOCALES, language)), ...read(join(LOCALES, language, "solver"))]);
}

/** Each node of a syntax tree, outermost first. */
export function* nodesOf(node) {
  if (node?.type) yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === "object") yield* nodesOf(child);
}
