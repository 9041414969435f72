/** The editor's tools and forms for 3D scenes. Its canvas is one slice, on which all works as in 2D. */
import { effect, untracked } from "@preact/signals";
import { useEffect } from "preact/hooks";
import solidStrings from "text:solid";
import volumeEditorStrings from "text:volumeEditor";
import { chooseFile } from "../../../ui/download";
import { tidy } from "../../../ui/format";
import { IconButton } from "../../../ui/Icon";
import { shapeOf } from "../../../views/geometry/section";

import type { Editing, EntryPath } from "../../editor/core/editing";
import type { Editor } from "../../editor/core/Editor";
import { mirror, repeat } from "../../editor/form/copies";
import { PLANE_EDITING } from "../../editor/kinds";
import { SETTINGS } from "../../editor/kinds/settings";
import { extentOfMarker } from "../scene/markers";
import { slackOf, slicePlan } from "../scene/slicePlan";
import { setLook, setSlice } from "../scene/viewState";
import { cutOf } from "./cut";
import { MONITORS, SOURCES } from "./entries";
import { DOMAIN_FIELDS, sourceName } from "./fields";
import { withPortsNamed } from "./ports";
import { ICONS, SOLIDS } from "./solids";
import { SolidShape } from "./SolidShape";
import { TOOLS } from "./tools";
import { attachedTo, prepareWires } from "./wires";

/** Moves the slice to an entry that lies beside it, so that what is selected can be seen and dragged. */
function bringIntoSlice(editor: Editor, [list, key]: EntryPath): void {
  const plan = editor.session.plan.peek();
  const space = plan?.space;
  if (!space || !editor.doc.get(["view", "look"])) return;
  const markers = space.markers.filter(
    ({ type }) => type !== "plane_wave" && (type === "load" ? "objects" : "sources") === list,
  );
  const extents = [
    ...(list === "objects"
      ? space.bodies.filter(({ entry }) => entry === key).map((body) => shapeOf(body).bounds)
      : []),
    ...markers.filter(({ entry }) => entry === key).map(extentOfMarker),
    ...space.monitors.flatMap(({ name, region }) => (list === "monitors" && name === key && region ? region : [])),
  ];
  const cut = cutOf(editor);
  const [{ normal, at }, slack, [first]] = [cut, slackOf(plan, cut), extents];
  if (!first || extents.some(({ min, max }) => min[normal] - slack <= at && at <= max[normal] + slack)) return;
  setSlice(editor.doc, space, normal, tidy((first.min[normal] + first.max[normal]) / 2, 6));
}

/** A tool needs a slice to draw in, and a selection must be in sight. */
function Effects({ editor }: { editor: Editor }) {
  useEffect(
    () =>
      effect(() => {
        if (editor.tool.value ?? editor.picking.value) untracked(() => setLook(editor.doc, cutOf(editor).normal));
      }),
    [editor],
  );
  useEffect(
    () =>
      effect(() => {
        const [path, ...others] = editor.selection.value;
        if (path && others.length === 0) untracked(() => bringIntoSlice(editor, path));
      }),
    [editor],
  );
  useEffect(() => effect(() => prepareWires(editor)), [editor]);
  return null;
}

const { lists } = PLANE_EDITING;

export const VOLUME_EDITING: Editing = {
  lists: {
    sources: { ...lists.sources, kinds: SOURCES, last: [repeat, mirror, sourceName] },
    objects: { ...lists.objects, kinds: SOLIDS, first: [] },
    monitors: { ...lists.monitors, kinds: MONITORS },
  },
  tools: TOOLS,
  settings: SETTINGS.map((setting) => (setting.key === "domain" ? { ...setting, fields: DOMAIN_FIELDS } : setting)),
  invitation: volumeEditorStrings.invitation,
  Import: ({ editor }) => (
    <IconButton
      icon={ICONS.mesh}
      label={solidStrings.importMesh}
      onClick={() => chooseFile(".stl", (file) => (editor.meshRequest.value = file))}
    />
  ),
  Effects,
  attachedTo,
  settled: withPortsNamed,
  plan(editor) {
    const plan = editor.session.plan.value;
    return plan?.space && slicePlan(plan, plan.space, cutOf(editor));
  },
  shapeOf: (entry, kind, editor) => new SolidShape(entry, kind, editor.numbers, cutOf(editor).normal),
};
