import type { MenuItem } from "../../ui/Menu";
import type { ListName, Tool } from "./core/editing";
import type { Editor } from "./core/Editor";

/** The ways to add to a list: `tools`, which `take` puts in hand, and the kinds that need no drawing. */
export function additions(editor: Editor, list: ListName, tools: Tool[], take: (tool: Tool) => void): MenuItem[] {
  const { tag, kinds } = editor.editing.value.lists[list];
  const drawn = tools
    .filter((tool) => tool.list === list)
    .map((tool) => ({ label: tool.label, icon: tool.icon, action: () => take(tool) }));
  const listed = Object.entries(kinds)
    .filter(([, kind]) => "initial" in kind)
    .map(([name, kind]) => ({
      label: kind.label,
      icon: kind.icon ?? "fit",
      action: () => editor.add(list, { [tag]: name, ...kind.initial?.(editor) }),
    }));
  return [...drawn, ...listed];
}
