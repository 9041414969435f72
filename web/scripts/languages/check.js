// Holds a translation against the English.
import { serializeExpression } from "@fluent/syntax";
import { nodesOf } from "./catalogue.js";

const FUNCTIONS = ["NUMBER", "LOWER", "PATH"];
const PLURALS = ["zero", "one", "two", "few", "many", "other"];

const ofType = (pattern, type) => [...nodesOf(pattern)].filter((node) => node.type === type);
const keyOf = ({ key }) => key.name ?? key.value;
const listed = (items) => [...new Set(items)].sort().join(", ") || "none";

/** The variables and paths that a text shows, and the choices that it makes on anything but a plural. */
function placeholdersOf(pattern) {
  const shown = ofType(pattern, "Placeable").filter(({ expression }) => expression.type !== "SelectExpression");
  const variables = shown.flatMap((each) => ofType(each, "VariableReference")).map(({ id }) => `$${id.name}`);
  const paths = ofType(pattern, "FunctionReference").filter(({ id }) => id.name === "PATH");
  const choices = ofType(pattern, "SelectExpression")
    .filter(({ variants }) => variants.some(({ key }) => key.name && !PLURALS.includes(key.name)))
    .map(({ selector, variants }) => `${serializeExpression(selector)} -> ${variants.map(keyOf).sort().join("/")}`);
  return listed([...variables, ...paths.map(serializeExpression), ...choices]);
}

/** Of whole numbers up to 200, which leaves out the forms for fractions and millions. */
function pluralForms(language) {
  const rules = new Intl.PluralRules(language);
  return new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
}

function* faultsOfText(source, own, language, takesNumbers) {
  const [wanted, found] = [source, own].map(placeholdersOf);
  if (wanted !== found) yield `its placeholders are ${found}, and in English ${wanted}`;
  for (const { id } of ofType(own, "FunctionReference")) if (!FUNCTIONS.includes(id.name)) yield `no ${id.name}()`;
  if (ofType(own, "MessageReference").length + ofType(own, "TermReference").length > 0) yield "it refers to a message";
  if (own?.elements.some(({ value }) => value?.includes("\n"))) yield "its text has a line break";
  const variables = ofType(source, "VariableReference").map(({ id }) => id.name);
  for (const { selector, variants } of ofType(own, "SelectExpression")) {
    if (!variables.includes(selector.id?.name)) yield `it chooses by ${serializeExpression(selector)}, which it lacks`;
    const keys = variants.map(keyOf);
    const missing = [...pluralForms(language)].filter((form) => !keys.includes(form));
    if (keys.includes("one") && missing.length > 1) yield `its plural lacks ${missing.join(" and ")}`;
  }
  if (!takesNumbers && ofType(own, "SelectExpression").length > 0) yield "a scene's text makes no choices";
}

const textsOf = ({ value, attributes }) =>
  new Map([["", value], ...attributes.map(({ id, value }) => [`.${id.name}`, value])]);

/** What is missing, left over or different in `own`, the catalogue of `language`. One line for each fault. */
export function faultsOf(english, own, language) {
  const sources = new Map(Object.values(english).flatMap(({ messages }) => [...messages]));
  const faults = [...Object.values(english), own].flatMap((catalogue) => catalogue.faults);
  for (const id of own.messages.keys()) if (!sources.has(id)) faults.push(`${id}: English has no such message`);
  for (const [id, source] of sources) {
    if (!own.messages.has(id)) {
      faults.push(`${id}: missing (${ofType(source.value, "TextElement")[0]?.value.slice(0, 60) ?? ""})`);
      continue;
    }
    const [wanted, found] = [source, own.messages.get(id)].map(textsOf);
    for (const name of new Set([...wanted.keys(), ...found.keys()])) {
      const lines =
        wanted.get(name) && found.get(name)
          ? faultsOfText(wanted.get(name), found.get(name), language, !english.scenes.messages.has(id))
          : [wanted.get(name) ? "missing" : "English has no such text"];
      for (const line of lines) faults.push(`${id}${name}: ${line}`);
    }
  }
  return faults;
}
