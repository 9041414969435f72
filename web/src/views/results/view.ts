import type { ComponentChildren } from "preact";
import plotStrings from "text:plot";
import type { Live, Plan } from "../../solver/session";
import type { Axis, LinePlot, Plot, Series } from "../plots/types";
import type { SceneProps } from "../sceneProps";
import type { Measure } from "./spectrum";
import { headingOf, TABLES } from "./tables";

/** A run's numbers, with the plan that gives their units. */
export interface RunData extends Live {
  plan: Plan;
  /** The monitors whose band goes by wavelength. */
  byWavelength: readonly string[];
}

export interface ResultDialogProps extends SceneProps {
  /** The finished run of the scenario as it stood when the button was pressed. */
  data: RunData;
  onClose: () => void;
}

export interface MonitorContext extends Measure {
  /** The monitor's key in the scenario. */
  name: string;
  /** Index of the chosen one of the monitor's frequencies. */
  frequency: number;
}

/** A headline number. */
export interface Figure {
  label: string;
  /** Without one, the label heads the figures that follow. */
  value?: string;
  /** A second line: what theory gives, or the same in other terms. */
  beside?: string;
  hint?: string;
}

export interface PanelProps<Result> extends SceneProps {
  result: Result;
  context: MonitorContext;
  /** The same monitor in the pinned result. */
  pinned?: { result: Result; frequency: number };
}

/** How one kind of monitor's result is shown. */
export interface MonitorView<Result> {
  /** Plots of several monitors that have the same id are drawn as one. */
  plots?: (result: Result, context: MonitorContext) => Plot[];
  figures?: (result: Result, context: MonitorContext) => Figure[];
  /** What neither a plot nor a figure can show, such as a table. It stands below the figures. */
  Panel?: (props: PanelProps<Result>) => ComponentChildren;
  /** Whether it shows one frequency at a time. */
  perFrequency?: boolean;
}

export const phaseAxis = (): Axis => ({ ...headingOf(TABLES.phase, "phase"), range: [-180, 180] });

export const shareAxis = (): Axis => ({ label: plotStrings.ofPower, unit: "", includes: [0, 1] });
export function powerAxis({ space }: Plan): Axis {
  return { ...headingOf(TABLES["flux-power"], "power"), ...(space && { unit: "W" }), si: true, includes: [0] };
}

export const fieldUnit = (component: string) => (component.startsWith("E") ? "V/m" : "A/m");

export const amplitudeAxis = (component: string): Axis => ({
  label: TABLES.amplitude.columns.amplitude,
  unit: fieldUnit(component),
  si: true,
});

export function timePlot(id: string, title: string, y: Axis, series: Series[]): LinePlot {
  return { kind: "line", timed: true, id, title, x: { label: plotStrings.time, unit: "s", si: true }, y, series };
}
