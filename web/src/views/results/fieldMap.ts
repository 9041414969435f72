import type { FieldMapResult } from "../../solver/protocol/types";
import { plotStrings as text } from "../../ui/strings/plots";
import { atChosen } from "./spectrum";
import { amplitudeAxis, type MonitorView, PHASE_AXIS } from "./view";

export const fieldMapView: MonitorView<FieldMapResult> = {
  perFrequency: true,
  plots(result, context) {
    const [{ component, x, y, amplitude, phase }, { name, plan, frequency }] = [result, context];
    const unit = plan.length_unit;
    const grid = { kind: "map", x: { label: "x", unit }, y: { label: "y", unit }, columns: x, rows: y } as const;
    return [
      {
        ...grid,
        id: `map:${name}`,
        title: atChosen(text.amplitudeOf(name, component), result, context),
        values: amplitude[frequency] ?? [],
        z: amplitudeAxis(component),
        colors: "sequential",
      },
      {
        ...grid,
        id: `phase:${name}`,
        title: atChosen(text.mapPhase(name, component), result, context),
        values: phase[frequency] ?? [],
        z: PHASE_AXIS,
        colors: "cyclic",
      },
    ];
  },
};
