import type { Plan } from "../engine/types";
import type { Axis, LinePlot, Plot, Series } from "../plots/types";
import { plotStrings } from "../strings/plots";

export interface MonitorContext {
  /** The monitor's key in the scenario. */
  name: string;
  plan: Plan;
  /** Index of the chosen one of the monitor's frequencies. */
  frequency: number;
}

/** A headline number. */
export interface Figure {
  label: string;
  value: string;
  hint?: string;
}

/** How one kind of monitor's result is shown. */
export interface MonitorView<Result> {
  plots?: (result: Result, context: MonitorContext) => Plot[];
  figures?: (result: Result, context: MonitorContext) => Figure[];
  /** Whether it shows one frequency at a time. */
  perFrequency?: boolean;
}

export const PHASE_AXIS: Axis = { label: plotStrings.phase, unit: "°", range: [-180, 180] };

export const fieldUnit = (component: string) => (component.startsWith("E") ? "V/m" : "A/m");

export const amplitudeAxis = (component: string): Axis => ({
  label: plotStrings.amplitude,
  unit: fieldUnit(component),
  si: true,
});

export function timePlot(id: string, title: string, y: Axis, series: Series[]): LinePlot {
  return { kind: "line", timed: true, id, title, x: { label: plotStrings.time, unit: "s", si: true }, y, series };
}

/** Results keep frequencies in the order asked for; a curve needs them ascending. */
export function spectrumPlot(id: string, title: string, y: Axis, series: Series[], plan: Plan): LinePlot {
  const ascending = series.map((each) => {
    const samples = each.x.map((x, index) => ({ x, y: each.y[index] ?? 0 })).sort((a, b) => a.x - b.x);
    return { ...each, x: samples.map(({ x }) => x), y: samples.map(({ y }) => y) };
  });
  return {
    kind: "line",
    id,
    title,
    x: { label: plotStrings.frequency, unit: plan.frequency_unit },
    y,
    series: ascending,
  };
}
