import { useState } from "preact/hooks";
import inspectorStrings from "text:inspector";
import text from "text:arrange";
import { IconButton, type IconName } from "../../../ui/Icon";
import { Menu } from "../../../ui/Menu";
import type { EntryPath } from "../core/editing";
import type { Editor } from "../core/Editor";
import { align, alignable, ALIGNMENTS } from "./align";
import { copy, cut, paste } from "./clipboard";

type AlignmentName = keyof typeof ALIGNMENTS;

const ICONS: Record<AlignmentName | "cut" | "paste", IconName> = {
  cut: "M6 3l7 10.5M14 3L7 13.5M5.5 13a2.2 2.2 0 1 0 .01 0M14.5 13a2.2 2.2 0 1 0 .01 0",
  paste: "M7 4H4.5v13h11V4H13M7 2.5h6v3H7zM7.5 9.5h5M7.5 13h5",
  left: "M3 3v14M6 5h11v3.5H6zM6 11.5h6V15H6z",
  center: "M10 2v16M4 5h12v3.5H4zM6.5 11.5h7V15h-7z",
  right: "M17 3v14M3 5h11v3.5H3zM8 11.5h6V15H8z",
  top: "M3 3h14M5 6h3.5v11H5zM11.5 6H15v6h-3.5z",
  middle: "M2 10h16M5 4h3.5v12H5zM11.5 6.5H15v7h-3.5z",
  bottom: "M3 17h14M5 3h3.5v11H5zM11.5 8H15v6h-3.5z",
  across: "M3 4v12M17 4v12M8 6h4v8H8z",
  up: "M4 3h12M4 17h12M6 8h8v4H6z",
};

/** What can be done with the selection. It is there with none too, to paste, and so that the list never moves. */
export function SelectionBar({ editor }: { editor: Editor }) {
  const [copied, setCopied] = useState<EntryPath[] | undefined>(undefined);
  const [selection, count, all] = [editor.selection.value, editor.selected.length, editor.allEntries];
  const [isEmpty, isAll] = [count === 0, count > 0 && count === all.length];
  const placed = count > 1 ? alignable(editor).length : 0;
  const alignments = (Object.keys(ALIGNMENTS) as AlignmentName[]).map((name) => ({
    label: text.alignments[name],
    icon: ICONS[name],
    disabled: placed < ALIGNMENTS[name].least,
    action: () => align(editor, ALIGNMENTS[name]),
  }));
  const onCopy = () => {
    copy(editor);
    setCopied(selection);
  };
  return (
    <div class="selection-bar flow" role="group" aria-label={text.selection}>
      <label class="level">
        <input
          type="checkbox"
          aria-label={text.all}
          title={text.all}
          checked={isAll}
          indeterminate={!isEmpty && !isAll}
          onChange={() => editor.select(isAll ? [] : all, true)}
        />
        <span role="status">{isEmpty ? text.all : (copied === selection ? text.copied : text.count)(count)}</span>
      </label>
      <div class="level">
        <IconButton icon={ICONS.cut} label={text.cut} disabled={isEmpty} onClick={() => cut(editor)} />
        <IconButton icon="copy" label={text.copy} disabled={isEmpty} onClick={onCopy} />
        <IconButton icon={ICONS.paste} label={text.paste} onClick={() => paste(editor)} />
        {/* One entry has the last two in its own line. */}
        {!isEmpty && !editor.sole && (
          <>
            <Menu icon={ICONS.left} label={text.align} items={alignments} />
            <IconButton icon="duplicate" label={inspectorStrings.duplicate} onClick={editor.duplicate} />
            <IconButton icon="trash" label={inspectorStrings.delete} onClick={editor.remove} />
          </>
        )}
      </div>
    </div>
  );
}
