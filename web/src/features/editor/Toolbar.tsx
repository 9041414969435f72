import { useRef } from "preact/hooks";
import common from "text:common";
import text from "text:tool";
import { Select } from "../../ui/Choice";
import { chooseFile } from "../../ui/download";
import { IconButton } from "../../ui/Icon";
import { Menu } from "../../ui/Menu";
import { additions } from "./additions";
import type { Tool } from "./core/editing";
import type { Editor } from "./core/Editor";
import { MATERIAL_PRESETS, materialOf, NAMED } from "./core/presets";

const MORE_MATERIALS = "more";
const PICK_ICON = "M3 6V3h3M9 3h2M14 3h3v3M3 9v2M3 14v3h3M9.5 9.5l3 8 1.4-3.6 3.6-1.4z";

function TraceButton({ editor, onProblem }: { editor: Editor; onProblem: (message: string) => void }) {
  const trace = (file: File) => {
    const { plan } = editor;
    if (!plan) return;
    onProblem("");
    import("./traceImage")
      .then(({ traceImage }) => traceImage(file, plan, materialOf(editor.material.value)))
      .then(
        (shapes) => editor.add("objects", ...shapes),
        (error: Error) => onProblem(error.message),
      );
  };
  return <IconButton icon="image" label={text.image} onClick={() => chooseFile("image/*", trace)} />;
}

export function Toolbar({ editor }: { editor: Editor }) {
  const { doc, tool, picking, snapping, material } = editor;
  const { tools, Import = TraceButton } = editor.editing.value;
  const bar = useRef<HTMLDivElement>(null);
  const setProblem = (message: string) => void (editor.problem.value = message);

  const take = (next: Tool | undefined, picks = false) => {
    picking.value = picks;
    tool.value = next === tool.value ? undefined : next;
    setProblem("");
    // The keys that place things belong to the canvas.
    bar.current?.closest(".stage")?.querySelector("canvas")?.focus({ preventScroll: true });
  };
  const buttons = (shown: Tool[]) =>
    shown.map((each) => (
      <IconButton
        key={each.label}
        icon={each.icon}
        label={text.add(each.label)}
        pressed={each === tool.value}
        onClick={() => take(each)}
      />
    ));
  const foldedTools = tools.filter(({ folded }) => folded);
  const moreObjects = additions(editor, "objects", foldedTools, take);
  const more = [
    ...(["sources", "monitors"] as const).flatMap((list) => additions(editor, list, foldedTools, take)),
    // A single one is not worth the room for a menu of its own.
    ...(moreObjects.length === 1 ? moreObjects : []),
  ];
  const all = (["sources", "objects", "monitors"] as const).flatMap((list) => additions(editor, list, tools, take));
  const picks = picking.value && !tool.value;
  const materials = [
    ...Object.entries(MATERIAL_PRESETS).map(([key, { short }]) => [key, short] as const),
    ...(material.value.startsWith(NAMED) ? [[material.value, material.value.replace(NAMED, "")] as const] : []),
    [MORE_MATERIALS, text.moreMaterials] as const,
  ];
  const chooseMaterial = (key: string) => {
    if (key === MORE_MATERIALS) editor.materialRequest.value = {};
    else editor.chooseMaterial(key);
  };
  const browsing = editor.materialRequest.value !== undefined;

  return (
    <div ref={bar} class="bar tools" role="group" aria-label={text.tools}>
      <div class="group">
        <IconButton icon="select" label={text.select} pressed={!tool.value && !picks} onClick={() => take(undefined)} />
        <IconButton icon={PICK_ICON} label={text.pick} pressed={picks} onClick={() => take(undefined, !picks)} />
        <div class="tool-row">
          <span class="group-label muted">{text.sources}</span>
          {buttons(tools.filter(({ list, folded }) => list !== "objects" && !folded))}
          <Menu icon="plus" label={text.more} items={more} />
        </div>
      </div>
      <div class="group">
        <div class="tool-row">
          <span class="group-label muted">{text.objects}</span>
          {buttons(tools.filter(({ list, folded }) => list === "objects" && !folded))}
        </div>
        {/* A narrow bar has this in place of its rows of tools. */}
        <div class={tool.value ? "tool-menu taken" : "tool-menu"}>
          <Menu icon={tool.value?.icon ?? "plus"} label={text.draw} items={all} />
        </div>
        <Import editor={editor} onProblem={setProblem} />
        <div class="tool-row">
          {moreObjects.length > 1 && <Menu icon="plus" label={text.moreObjects} items={moreObjects} />}
        </div>
      </div>
      <Select
        label={text.newMaterial}
        value={browsing ? MORE_MATERIALS : material.value}
        options={editor.editing.value.materials ? Object.entries(editor.editing.value.materials) : materials}
        onChange={chooseMaterial}
      />
      <div class="group end">
        <IconButton
          icon="snap"
          label={text.snap}
          pressed={snapping.value}
          onClick={() => (snapping.value = !snapping.value)}
        />
        <IconButton icon="undo" label={common.undo} disabled={!doc.canUndo.value} onClick={() => doc.undo()} />
        <IconButton icon="redo" label={common.redo} disabled={!doc.canRedo.value} onClick={() => doc.redo()} />
      </div>
      <p class="hint" role="status">
        {tool.value
          ? `${tool.value.label}: ${text.gestures[tool.value.gesture]}`
          : editor.problem.value || (picks && editor.selected.length === 0 && text.pickHint)}
      </p>
    </div>
  );
}
