/** Completion of keys and words, from the scenario's JSON Schema. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { EditorState } from "@codemirror/state";
import type { SyntaxNode } from "@lezer/common";
import { getAt, isObject, type JsonObject, listAt, objectAt, textAt } from "../../../document/json";
import schema from "../../../solver/generated/scenario.schema.json";
import { membersOf, rootOf, textOf } from "./tree";

/** A schema with all that it refers to and all its alternatives. */
function alternatives(part: unknown): JsonObject[] {
  if (!isObject(part)) return [];
  const reference = textAt(part, ["$ref"]);
  const nested = ["anyOf", "oneOf", "allOf"].flatMap((key) => listAt(part, [key]));
  return [part, ...[...nested, reference && getAt(schema, reference.split("/").slice(1))].flatMap(alternatives)];
}

const wordsOf = (part: JsonObject) =>
  [part.const, ...listAt(part, ["enum"]), ...listAt(part, ["examples"])].filter((word) => typeof word === "string");

/** Drops the alternatives that the object's `type` or `shape` rules out. */
function fitting(parts: JsonObject[], state: EditorState, node: SyntaxNode): JsonObject[] {
  const tag = membersOf(state, node).find(({ key }) => key === "type" || key === "shape");
  const kept = parts.filter((part) => {
    const words = tag ? alternatives(getAt(part, ["properties", tag.key])).flatMap(wordsOf) : [];
    return words.length === 0 || words.includes(textOf(state, tag?.value));
  });
  return kept.some((part) => "properties" in part) ? kept : parts;
}

function memberSchemas(parts: JsonObject[], key: string | number): JsonObject[] {
  const of = (part: JsonObject) =>
    typeof key === "number" ? part.items : (getAt(part, ["properties", key]) ?? part.additionalProperties);
  return parts.map(of).flatMap(alternatives);
}

export function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const word = context.matchBefore(/"[\w$+-]*|\w*/);
  let node = rootOf(state);
  if (!word || !node || (word.text === "" && !context.explicit)) return null;
  // Down to the innermost object or array round the cursor.
  let parts = alternatives(schema);
  for (;;) {
    const inner: ReturnType<typeof membersOf>[number] | undefined = membersOf(state, node).find(
      ({ value }) => /Object|Array/.test(value.name) && value.from < pos && pos < value.to,
    );
    if (!inner) break;
    [parts, node] = [memberSchemas(fitting(parts, state, node), inner.key), inner.value];
  }
  const key = /"([^"]*)"\s*:\s*$/.exec(state.sliceDoc(Math.max(0, word.from - 100), word.from))?.[1];
  const options = new Map<string, Completion>();
  if (key !== undefined || node.name === "Array") {
    const among = key === "type" || key === "shape" ? parts : fitting(parts, state, node);
    for (const each of memberSchemas(among, key ?? 0).flatMap(wordsOf)) options.set(each, { label: `"${each}"` });
  } else {
    for (const [name, part] of fitting(parts, state, node).flatMap((each) =>
      Object.entries(objectAt(each, ["properties"])),
    )) {
      options.set(name, { label: `"${name}"`, apply: `"${name}": `, info: textAt(part, ["description"]) || undefined });
    }
    for (const member of membersOf(state, node)) if (member.node.from !== word.from) options.delete(String(member.key));
  }
  const closingQuote = word.text.startsWith('"') && state.sliceDoc(pos, pos + 1) === '"';
  const typed = word.text.replace('"', "").toLowerCase();
  const matching = [...options].filter(([name]) => name.toLowerCase().includes(typed)).map(([, option]) => option);
  return { from: word.from, to: pos + Number(closingQuote), options: matching, filter: false };
}
