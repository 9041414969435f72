/** The editor's tools and forms for screens, which are drawn from above. */
import { effect, untracked } from "@preact/signals";
import { useEffect } from "preact/hooks";
import label from "text:field";
import text from "text:screenEditor";
import { textAt } from "../../document/json";
import type { Editing, Setting, Tool } from "../editor/core/editing";
import type { Editor } from "../editor/core/Editor";
import type { FieldProps, Kind } from "../editor/core/kind";
import { angles, atSceneFrequency, band } from "../editor/form/band";
import { ChoiceRow, quantity } from "../editor/form/fields";
import { PLANE_EDITING } from "../editor/kinds";
import { MONITORS as IN_PLANE } from "../editor/kinds/monitors";
import { SETTINGS } from "../editor/kinds/settings";
import { SHAPE_TOOLS } from "../editor/kinds/tools";
import { MONITORS as IN_SPACE, SOURCES } from "../volume/editor/entries";
import { LAYERS } from "./layers";
import { PATTERN_TOOLS, PATTERNS } from "./patterns";
import { viewStateOf } from "./viewState";

const { lists } = PLANE_EDITING;

function Material({ editor: { doc }, parent }: FieldProps) {
  const path = [...parent, "material"];
  const value = textAt(doc.scenario.value, path) || "vacuum";
  return (
    <ChoiceRow label={label.material} value={value} options={text.materials} onChange={(next) => doc.set(path, next)} />
  );
}

/** Draws metal or a hole on the plane that is shown. A line without a width would have no area. */
function onPlane(tool: Tool): Tool {
  const make: Tool["make"] = (drawing) => {
    const { doc, session } = drawing.editor;
    const plan = session.plan.peek();
    const z = plan?.screens?.planes[viewStateOf(doc.scenario.peek(), plan).plane];
    const entry = tool.make({ ...drawing, material: drawing.material === "vacuum" ? "vacuum" : "pec" });
    return { ...entry, ...(entry.shape === "line" && { width: drawing.thickness }), ...(z ? { z } : {}) };
  };
  return { ...tool, make };
}

/** A tool needs the view from above. */
function Effects({ editor: { tool, picking, doc } }: { editor: Editor }) {
  const lookDown = () => doc.get(["view", "look"]) !== undefined && doc.setView("look", "xy");
  useEffect(() => effect(() => void ((tool.value ?? picking.value) && untracked(lookDown))), [doc]);
  return null;
}

const extended = (kind: Kind<never> | undefined, own: Partial<Kind<never>>) => ({ ...kind, ...own }) as Kind<never>;

const MONITORS: Record<string, Kind<never>> = {
  cross_sections: { ...IN_PLANE.cross_sections, name: "areas", plot: "areas", fields: [band, angles] },
  current_map: { label: text.currentMap, name: "current", plot: "current", fields: [band], initial: atSceneFrequency },
  far_field: extended(IN_SPACE.far_field, { fields: [band] }),
  field_map: extended(IN_SPACE.field_map, {
    initial: (editor) => ({ normal: "y", at: 0, ...atSceneFrequency(editor) }),
  }),
};

const planeWave = extended(SOURCES.plane_wave, {
  // Its direction has a z, so the canvas must not turn it.
  fields: SOURCES.plane_wave?.fields.map(({ key, Control }) => ({ key, Control })),
  initial: () => ({ direction: [0, 0, -1], polarization: "p" }),
});

const ITERATIONS: Setting = {
  title: text.solver,
  key: "stop",
  fields: [
    quantity("decay_db", text.accuracy, "decibels", { fallback: -60 }),
    quantity("max_steps", text.mostIterations, "steps", { optional: true, whole: true }),
  ],
};

function forScreens(setting: Setting): Setting[] {
  if (setting.key === "waveform") return [];
  if (setting.key === "stop") return [ITERATIONS];
  if (setting.key !== "domain") return [setting];
  const fields = setting.fields.filter(({ key }) => ["size", "cell", "background"].includes(key));
  return [{ ...setting, fields }, LAYERS];
}

export const SCREEN_EDITING: Editing = {
  lists: {
    sources: { ...lists.sources, kinds: { plane_wave: planeWave }, last: [] },
    objects: {
      ...lists.objects,
      kinds: { ...lists.objects.kinds, ...PATTERNS },
      first: [{ key: "material", Control: Material }, quantity("z", text.height, "length", { fallback: 0 })],
    },
    monitors: { ...lists.monitors, kinds: MONITORS },
  },
  tools: [...SHAPE_TOOLS, ...PATTERN_TOOLS].map(onPlane),
  settings: SETTINGS.flatMap(forScreens),
  materials: text.materials,
  invitation: text.invitation,
  Effects,
};
