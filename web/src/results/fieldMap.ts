import type { FieldMapResult } from "../engine/types";
import { plotStrings as text } from "../strings/plots";
import { amplitudeAxis, type MonitorView, PHASE_AXIS } from "./view";

export const fieldMapView: MonitorView<FieldMapResult> = {
  perFrequency: true,
  plots({ component, x, y, amplitude, phase }, { name, plan, frequency }) {
    const unit = plan.length_unit;
    const grid = { kind: "map", x: { label: "x", unit }, y: { label: "y", unit }, columns: x, rows: y } as const;
    return [
      {
        ...grid,
        id: `map:${name}`,
        title: text.amplitudeOf(name, component),
        values: amplitude[frequency] ?? [],
        z: amplitudeAxis(component),
        colors: "sequential",
      },
      {
        ...grid,
        id: `phase:${name}`,
        title: text.mapPhase(name, component),
        values: phase[frequency] ?? [],
        z: PHASE_AXIS,
        colors: "cyclic",
      },
    ];
  },
};
