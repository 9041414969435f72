import label from "text:field";
import kindStrings from "text:kind";
import profileStrings from "text:profile";
import { textAt } from "../../../document/json";
import type { Dimension } from "../../../solver/session";
import type { FieldProps, Kind } from "../core/kind";
import { direction, reverse } from "../form/direction";
import { choice, component, pair, quantity } from "../form/fields";
import { ends } from "./shapes";

export const phase = quantity("phase", label.phase, "angle", { fallback: 0 });

/** A source of H is a magnetic current, which is measured in volts. */
function drive(electric: Dimension, magnetic: Dimension) {
  const dimension = ({ editor, parent }: FieldProps) => {
    const scenario = editor.doc.scenario.value;
    const driven = textAt(scenario, [...parent, "component"]) || textAt(scenario, ["domain", "polarization"]);
    return driven.startsWith("H") ? magnetic : electric;
  };
  return [quantity("amplitude", label.amplitude, dimension, { fallback: 1 }), phase, component];
}

export const position = pair("position", label.position, { role: "position" });

/** A wave's amplitude is that of its electric field. */
export const wave = [quantity("amplitude", label.amplitude, "voltage_per_length", { fallback: 1 }), phase];

export const beamShape = [
  quantity("waist", label.waist, "length", { role: "extent" }),
  quantity("focus", label.focus, "length", { fallback: 0 }),
];

export const SOURCES: Record<string, Kind> = {
  point: { label: kindStrings.pointSource, icon: "point", fields: [position, ...drive("current", "voltage")] },
  line: {
    label: kindStrings.lineSource,
    icon: "lineSource",
    fields: [
      ...ends,
      ...drive("current_per_length", "voltage_per_length"),
      choice("profile", label.profile, profileStrings),
    ],
  },
  plane_wave: { label: kindStrings.planeWave, icon: "planeWave", fields: [direction, ...wave] },
  gaussian_beam: {
    label: kindStrings.beam,
    icon: "beam",
    fields: [position, direction, ...beamShape, ...wave],
  },
  mode: {
    label: kindStrings.modeSource,
    icon: "mode",
    square: true,
    fields: [...ends, reverse, quantity("mode", label.mode, "number", { fallback: 0, whole: true }), ...wave],
  },
};
