/** The editor's tools and forms for a guide's cross-section. */
import boundaryStrings from "text:boundary";
import label from "text:field";
import text from "text:femEditor";
import stageStrings from "text:femStage";
import { tidy } from "../../ui/format";
import type { Editing, Setting } from "../editor/core/editing";
import type { Field, Kind } from "../editor/core/kind";
import { atSceneFrequency, band } from "../editor/form/band";
import { sides } from "../editor/form/domain";
import { choice, quantity, text as textField } from "../editor/form/fields";
import { PLANE_EDITING } from "../editor/kinds";
import { MONITORS as IN_TIME } from "../editor/kinds/monitors";
import { SETTINGS } from "../editor/kinds/settings";
import { monitor, SHAPE_TOOLS } from "../editor/kinds/tools";

const { lists } = PLANE_EDITING;

function domainField(field: Field): Field[] {
  if (field.key === "boundaries") return [sides({ pec: boundaryStrings.pec, pmc: boundaryStrings.pmc }, "pec")];
  return ["size", "cell", "background"].includes(field.key) ? [field] : [];
}

function forGuides(setting: Setting): Setting[] {
  if (setting.key === "waveform" || setting.key === "stop") return [];
  return [setting.key === "domain" ? { ...setting, fields: setting.fields.flatMap(domainField) } : setting];
}

const current: Kind = {
  label: text.current,
  fields: [
    ...["x", "y"].map((axis) => textField(axis, text.currentAlong(axis))),
    quantity("amplitude", text.factor, "number", { fallback: 1 }),
    quantity("phase", label.phase, "angle", { fallback: 0 }),
  ],
  // Half a wave across the guide, which suits its first mode.
  initial: ({ session }) => ({ y: `cos(${tidy(90 / (session.plan.value?.domain.max[0] ?? 1), 4)}*x)` }),
};

const MONITORS: Record<string, Kind> = {
  modes: {
    label: text.modes,
    plot: "dispersion",
    fields: [quantity("count", text.count, "number", { whole: true }), band],
    initial: () => ({ count: 6 }),
  },
  field_map: {
    ...IN_TIME.field_map,
    plot: "stored",
    fields: [band, choice("component", label.component, { "": stageStrings.amplitude, Ex: "Ex", Ey: "Ey", Hz: "Hz" })],
  },
  probe: { ...IN_TIME.probe, plot: "spectrum" },
};

export const GUIDE_EDITING: Editing = {
  lists: {
    ...lists,
    sources: { ...lists.sources, kinds: { current }, last: [] },
    monitors: { ...lists.monitors, kinds: MONITORS },
  },
  tools: [
    monitor("probe", "place", ({ to, editor }) => ({ position: to, ...atSceneFrequency(editor) })),
    ...SHAPE_TOOLS,
  ],
  settings: SETTINGS.flatMap(forGuides),
  invitation: text.invitation,
};
