import common from "text:common";
import { keyOf } from "../../../ui/keys";
import type { Editor } from "../core/Editor";

const CLIPBOARD_KEYS: Record<string, "copy" | "cut" | "paste"> = { c: "copy", x: "cut", v: "paste" };

/** Each waits for the one before, since two imports of a module may finish in either order. */
let lastCommand = Promise.resolve();

/** The keys that work on the field and in the list alike. Says whether it used this one. */
export function handleSelectionKey(editor: Editor, event: KeyboardEvent): boolean {
  const key = keyOf(event);
  const isCommand = event.ctrlKey || event.metaKey;
  const command = isCommand ? CLIPBOARD_KEYS[key] : undefined;
  if (isCommand && key === "a") editor.select(editor.allEntries);
  else if (command !== "paste" && editor.selected.length === 0) return false;
  else if (command)
    lastCommand = lastCommand
      .then(async () => (await import("../arrange/clipboard"))[command](editor))
      .catch(() => void (editor.problem.value = common.notLoaded));
  else if (key === "d") editor.duplicate();
  else if (key === "delete" || key === "backspace") editor.remove();
  else if (key === "escape") editor.select([]);
  else return false;
  return true;
}
