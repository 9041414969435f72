/** Carries a change of the scenario into its text, and leaves the comments and the layout of the rest as they are. */
import { getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import { isObject, type JsonObject, prettyJson } from "./json";
import type { Source } from "./SceneDocument";

/** Suits the JSON tab. */
export const LINE_WIDTH = 44;
const COMMENT_OR_COMMA = /\/\/.*|\/\*[^]*?\*\/|,/g;

const same = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);
const endOf = ({ offset, length }: Node) => offset + length;

function treeOf(text: string): Node | undefined {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  return errors.length === 0 && tree?.type === "object" ? tree : undefined;
}

/** The scenario in a text, without waiting for the solver, whose reader is both stricter and more lenient. */
export function readAtOnce(text: string): JsonObject | undefined {
  const tree = treeOf(text);
  return tree && (JSON.parse(JSON.stringify(getNodeValue(tree))) as JsonObject);
}

class Rewriter {
  constructor(private readonly text: string) {}

  /** The text of `node`, with whatever differs between `before` and `after` as in `after`. */
  value(node: Node, before: unknown, after: unknown): string {
    const children = node.children ?? [];
    if (same(before, after)) return this.text.slice(node.offset, endOf(node));
    if (children.length > 0 && node.type === "object" && isObject(before) && isObject(after))
      return this.object(node, children, before, after);
    if (Array.isArray(before) && Array.isArray(after) && node.type === "array" && children.length === before.length)
      return this.list(node, children, before, after);
    return this.fresh(after, node);
  }

  private object(node: Node, members: Node[], before: JsonObject, after: JsonObject): string {
    const keys = members.map(({ children }) => String(children?.[0]?.value));
    const kept = members.map(({ offset, children: [, value] = [] }, index) => {
      const key = keys[index] ?? "";
      if (!value || (Object.hasOwn(before, key) && !Object.hasOwn(after, key))) return undefined;
      return this.text.slice(offset, value.offset) + this.value(value, before[key], after[key]);
    });
    const added = Object.keys(after).filter((key) => !keys.includes(key) && !same(before[key], after[key]));
    const member = (key: string) => `${JSON.stringify(key)}: ${this.fresh(after[key], members.at(-1) ?? node)}`;
    return this.joined(node, kept, added.map(member));
  }

  /** Items that are gone are taken from where the lists first differ, so that the later ones keep their comments. */
  private list(node: Node, items: Node[], before: unknown[], after: unknown[]): string {
    if (items.length === 0) return this.fresh(after, node);
    const [gone, first] = [Math.max(before.length - after.length, 0), before.findIndex((a, at) => !same(a, after[at]))];
    const kept = items.map((item, index) => {
      if (index >= first && index < first + gone) return undefined;
      return this.value(item, before[index], after[index < first ? index : index - gone]);
    });
    const added = after.slice(before.length).map((item) => this.fresh(item, items.at(-1) ?? node));
    return this.joined(node, kept, added);
  }

  /** A list or an object with new texts for its children, undefined for those that go, and further ones at its end. */
  private joined(node: Node, kept: (string | undefined)[], added: string[]): string {
    const children = node.children ?? [];
    const gapBefore = (index: number) => {
      const [previous, next] = [children[index - 1], children[index]];
      const gap = this.text.slice(previous ? endOf(previous) : node.offset + 1, next?.offset ?? endOf(node) - 1);
      return gap.replace(COMMENT_OR_COMMA, (match) => (match === "," ? "" : match));
    };
    const last = added.length > 0 ? Infinity : kept.findLastIndex((text) => text !== undefined);
    const old = kept.map((text, index) => {
      const gap = gapBefore(index);
      return text === undefined ? (gap.trim() ? gap : "") : gap + text + (index < last ? "," : "");
    });
    const tail = gapBefore(children.length);
    const space = tail.includes("\n") ? `\n${this.indentOf(children.at(-1) ?? node)}` : " ";
    const comments = tail.trimEnd();
    const more = added.map((text) => space + text).join(",");
    return [this.text[node.offset], ...old, comments, more, tail.slice(comments.length)]
      .join("")
      .concat(this.text.charAt(endOf(node) - 1));
  }

  private indentOf({ offset }: Node): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf("\n", offset) + 1, offset))?.[0] ?? "";
  }

  private fresh(value: unknown, beside: Node): string {
    return prettyJson(value, LINE_WIDTH, this.indentOf(beside) || " ");
  }
}

/** The text with all that has changed between its base and `scenario`. Undefined if it cannot be taken apart. */
export function rewritten({ text, base }: Source, scenario: JsonObject): string | undefined {
  if (same(base, scenario)) return text;
  const tree = treeOf(text);
  return tree && text.slice(0, tree.offset) + new Rewriter(text).value(tree, base, scenario) + text.slice(endOf(tree));
}
