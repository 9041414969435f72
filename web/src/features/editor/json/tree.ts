/** Finding one's way in the JSON editor's text, which may be half typed. */
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { SyntaxNode } from "@lezer/common";
import type { Path } from "../../../document/json";

const VALUES = new Set(["Object", "Array", "String", "Number", "True", "False", "Null"]);

export const textOf = (state: EditorState, node: SyntaxNode | null | undefined) =>
  node ? state.sliceDoc(node.from, node.to).replaceAll('"', "") : "";

/** The members of an object or the items of an array, each with its key and value. */
export function membersOf(state: EditorState, node: SyntaxNode) {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  if (node.name !== "Object") {
    return children.filter(({ name }) => VALUES.has(name)).map((value, key) => ({ key, node: value, value }));
  }
  return children
    .filter(({ name }) => name === "Property")
    .map((property) => ({
      key: textOf(state, property.firstChild),
      node: property,
      value: property.lastChild ?? property,
    }));
}

export function rootOf(state: EditorState): SyntaxNode | null {
  return (ensureSyntaxTree(state, state.doc.length) ?? syntaxTree(state)).topNode.firstChild;
}

/** The text at `path`, or at as much of the path as exists. Of something long, only its first line. */
export function rangeAt(state: EditorState, path: Path): { from: number; to: number } {
  let [found, value] = [rootOf(state), rootOf(state)];
  for (const key of path) {
    const member = value && membersOf(state, value).find((each) => each.key === key);
    if (!member) break;
    [found, value] = [member.node, member.value];
  }
  const from = found?.from ?? 0;
  return { from, to: Math.min(found?.to ?? 0, state.doc.lineAt(from).to) };
}
