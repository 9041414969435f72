import { batch } from "@preact/signals";
import type { Path } from "../../document/json";
import type { MessageLinks } from "../../views/panels/Message";
import type { EntryPath } from "./core/editing";
import type { Editor } from "./core/Editor";

/** The keys of the default settings, whose forms are not loaded until they are shown. */
const PLANE_SECTIONS = ["domain", "waveform", "stop", "parameters", "theory"];

/** Leads from a message to the form of the thing that it names. */
export function messageLinksOf(editor: Editor): MessageLinks {
  const revealer = (path: Path) => {
    const { lists, settings } = editor.editing.value;
    const isEntry = path.length > 1 && String(path[0]) in lists && editor.doc.get(path.slice(0, 2)) !== undefined;
    const key = (settings?.map(({ key }) => key) ?? PLANE_SECTIONS).find((key) => key === path[0]);
    if (!isEntry && key === undefined) return undefined;
    return () =>
      batch(() => {
        editor.tab.value = "edit";
        if (key === undefined) editor.select([path.slice(0, 2) as unknown as EntryPath]);
        else editor.sectionRequest.value = { key };
      });
  };
  return {
    kindLabel: (list, entry) => editor.kindOf(list, entry)?.label,
    revealer,
    showsPaths: () => editor.tab.value === "json",
  };
}
