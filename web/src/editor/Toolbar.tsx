import { useRef, useState } from "preact/hooks";
import { common } from "../strings/common";
import { toolStrings as text } from "../strings/editor";
import { Select } from "../ui/Choice";
import { chooseFile } from "../ui/download";
import { IconButton } from "../ui/Icon";
import { Menu } from "../ui/Menu";
import { additions } from "./additions";
import type { Editor } from "./Editor";
import { MATERIAL_PRESETS, materialOf, NAMED } from "./form/material";
import { type Tool, TOOLS } from "./tools";
import { traceImage } from "./traceImage";

const MORE_MATERIALS = "more";

export function Toolbar({ editor }: { editor: Editor }) {
  const { doc, tool, snapping, material } = editor;
  const bar = useRef<HTMLDivElement>(null);
  const [problem, setProblem] = useState("");

  const take = (next: Tool | undefined) => {
    tool.value = next === tool.value ? undefined : next;
    setProblem("");
    // The keys that place things belong to the canvas.
    bar.current?.closest(".stage")?.querySelector("canvas")?.focus({ preventScroll: true });
  };
  const trace = (file: File) => {
    const plan = editor.session.plan.peek();
    if (!plan) return;
    setProblem("");
    traceImage(file, plan, materialOf(material.value)).then(
      (shapes) => editor.add("objects", ...shapes),
      (error: Error) => setProblem(error.message),
    );
  };
  const buttons = (tools: Tool[]) =>
    tools.map((each) => (
      <IconButton
        key={each.label}
        icon={each.icon}
        label={text.add(each.label)}
        pressed={each === tool.value}
        onClick={() => take(each)}
      />
    ));
  const foldedTools = TOOLS.filter(({ folded }) => folded);
  const more = (["sources", "monitors"] as const).flatMap((list) => additions(editor, list, foldedTools, take));
  const materials = [
    ...Object.entries(MATERIAL_PRESETS).map(([key, { short }]) => [key, short] as const),
    ...(material.value.startsWith(NAMED) ? [[material.value, material.value.replace(NAMED, "")] as const] : []),
    [MORE_MATERIALS, text.moreMaterials] as const,
  ];
  const chooseMaterial = (key: string) => {
    if (key === MORE_MATERIALS) editor.materialRequest.value = {};
    else material.value = key;
  };
  const browsing = editor.materialRequest.value !== undefined;

  return (
    <div ref={bar} class="bar tools" role="group" aria-label={text.tools}>
      <div class="group">
        <IconButton icon="select" label={text.select} pressed={!tool.value} onClick={() => take(undefined)} />
        <span class="group-label">{text.sources}</span>
        {buttons(TOOLS.filter(({ list, folded }) => list !== "objects" && !folded))}
        <Menu icon="plus" label={text.more} items={more} />
      </div>
      <div class="group">
        <span class="group-label">{text.objects}</span>
        {buttons(TOOLS.filter(({ list }) => list === "objects"))}
        <IconButton icon="image" label={text.image} onClick={() => chooseFile("image/*", trace)} />
      </div>
      <Select
        label={text.newMaterial}
        value={browsing ? MORE_MATERIALS : material.value}
        options={materials}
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
        {tool.value ? `${tool.value.label}: ${text.gestures[tool.value.gesture]}` : problem}
      </p>
    </div>
  );
}
