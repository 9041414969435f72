import deviceStrings from "text:device";
import label from "text:field";
import kindStrings from "text:kind";
import type { Point } from "../../../views/geometry/plane";
import type { Kind } from "../core/kind";
import { angles, atSceneFrequency, band, overSceneBand } from "../form/band";
import { reverse } from "../form/direction";
import { component, pair, quantity, toggle } from "../form/fields";
import { box, ends } from "./shapes";
import { position } from "./sources";

const asBox = ({ center = [0, 0], size }: { center?: Point; size?: Point }) => size && { center, size };

const far_field: Kind<{ center?: Point; size?: Point }> = {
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

export const MONITORS = {
  far_field,
  cross_sections: {
    label: kindStrings.crossSections,
    name: "widths",
    plot: "widths",
    fields: [band],
    initial: overSceneBand,
  },
  reflection_transmission: {
    label: kindStrings.reflectionTransmission,
    name: "stack",
    plot: "shares",
    fields: [band, angles, toggle("sensitivity", label.sensitivity, false)],
    initial: overSceneBand,
  },
  probe: { label: kindStrings.probe, icon: "probe", plot: "probe", fields: [position, band] },
  flux: { label: kindStrings.flux, icon: "flux", plot: "flux", fields: [...ends, reverse, band] },
  mode: {
    label: kindStrings.modeMonitor,
    icon: "mode",
    plot: "s",
    square: true,
    fields: [...ends, reverse, quantity("count", label.modeCount, "number", { fallback: 1, whole: true }), band],
  },
  emission: { label: deviceStrings.purcell, plot: "purcell", fields: [band], initial: overSceneBand },
  resonances: { label: kindStrings.resonances, icon: "resonance", plot: "resonances", fields: [position, band] },
  field_map: { label: kindStrings.fieldMap, plot: "map", fields: [band, component], initial: atSceneFrequency },
  energy: { label: kindStrings.energy, fields: [], initial: () => ({}) },
  boundary_reflection: { label: kindStrings.boundaryReflection, fields: [], initial: () => ({}) },
} satisfies Record<string, Kind<never>>;
