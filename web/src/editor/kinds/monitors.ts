import { getAt, objectAt } from "../../document/json";
import type { Point } from "../../field/geometry";
import { fieldStrings as label, kindStrings } from "../../strings/editor";
import { tidy } from "../../ui/format";
import type { Editor } from "../Editor";
import { band } from "../form/band";
import { component, pair } from "../form/fields";
import type { Kind } from "./kind";
import { box } from "./shapes";
import { position } from "./sources";

/** The frequency that the scene already uses, as it is written there, so that it follows the same slider. */
export function sceneFrequency({ doc, session }: Editor): unknown {
  const monitors = Object.values(objectAt(doc.scenario.value, ["monitors"]));
  const written = [
    doc.get(["waveform", "frequency"]),
    ...monitors.map((monitor) => getAt(monitor, ["frequencies", 0])),
  ];
  return written.find((each) => each !== undefined) ?? tidy(session.plan.value?.center_frequency ?? 1, 6);
}

const atSceneFrequency = (editor: Editor) => ({ frequencies: [sceneFrequency(editor)] });

export const probe: Kind = { label: kindStrings.probe, icon: "probe", plot: "probe", fields: [position, band] };

const asBox = ({ center = [0, 0], size }: { center?: Point; size?: Point }) => size && { center, size };

export const far_field: Kind<{ center?: Point; size?: Point }> = {
  label: kindStrings.farField,
  fields: [
    band,
    pair("size", label.boxSize, { role: "extent", optional: true }),
    pair("center", label.center, { role: "position", optional: true }),
  ],
  outline: (shape) => [asBox(shape) ?? []].flat().flatMap((placed) => box.outline?.(placed) ?? []),
  handles: (shape) => [asBox(shape) ?? []].flat().flatMap((placed) => box.handles?.(placed) ?? []),
  initial: atSceneFrequency,
};

export const field_map: Kind = {
  label: kindStrings.fieldMap,
  plot: "map",
  fields: [band, component],
  initial: atSceneFrequency,
};

export const energy: Kind = { label: kindStrings.energy, fields: [], initial: () => ({}) };

export const boundary_reflection: Kind = { label: kindStrings.boundaryReflection, fields: [], initial: () => ({}) };
