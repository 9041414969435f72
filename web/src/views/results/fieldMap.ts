import text from "text:sample";
import type { FieldMapResult } from "../../solver/protocol/types";
import type { MapPlot } from "../plots/types";
import { atChosen, type Band } from "./spectrum";
import { amplitudeAxis, type MonitorContext, type MonitorView, phaseAxis } from "./view";

/** The maps of a component's amplitude and phase at the chosen frequency. `id` and `title` are the first's. */
export function phasorMaps(
  { id, title, ...grid }: Omit<MapPlot, "values" | "z" | "colors">,
  field: Band & Pick<FieldMapResult, "component" | "amplitude" | "phase">,
  context: MonitorContext,
): MapPlot[] {
  const [{ component }, { name, frequency }] = [field, context];
  const [amplitude, phase] = [field.amplitude[frequency] ?? [], field.phase[frequency] ?? []];
  const phaseTitle = atChosen(text.mapPhase(name, component), field, context);
  return [
    { ...grid, id, title, values: amplitude, z: amplitudeAxis(component), colors: "sequential" },
    { ...grid, id: `phase:${name}`, title: phaseTitle, values: phase, z: phaseAxis(), colors: "cyclic" },
  ];
}

export const fieldMapView: MonitorView<FieldMapResult> = {
  perFrequency: true,
  plots(result, context) {
    const [{ component, x, y }, { name, plan }] = [result, context];
    const unit = plan.length_unit;
    const grid = { kind: "map", x: { label: "x", unit }, y: { label: "y", unit }, columns: x, rows: y } as const;
    const title = atChosen(text.amplitudeOf(name, component), result, context);
    return phasorMaps({ ...grid, id: `map:${name}`, title }, result, context);
  },
};
