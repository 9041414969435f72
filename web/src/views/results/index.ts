/** What the page shows of a result. A new kind of monitor is a file in this folder and a line in plane.ts. */
import { signal } from "@preact/signals";
import { groups, sort } from "d3-array";
import text from "text:plot";
import { getAt, type JsonObject, objectAt } from "../../document/json";
import type { MonitorResult, Outcome } from "../../solver/protocol/types";
import { nearestIndex } from "../plots/scale";
import type { Plot, Series } from "../plots/types";
import { farFieldView } from "./farField";
import { placeText } from "./spectrum";
import { axisOf, curvesOf, TABLES } from "./tables";
import { theoryPlots, withTheory } from "./theory";
import { type MonitorContext, type MonitorView, type RunData, timePlot } from "./view";

export type MonitorViews = { [Result in MonitorResult as Result["type"]]?: MonitorView<Result> };

/** The front page needs only the first. The others load with the scenes that have them. */
export const views = signal<MonitorViews>({ far_field: farFieldView });
/** Adds views that give way to those of a solver, whichever arrives first. */
export const addDefaultViews = (more: MonitorViews) => void (views.value = { ...more, ...views.peek() });
export const addViews = (more: MonitorViews) => void (views.value = { ...views.peek(), ...more });

/** The monitors that were given wavelengths, by their own band or else by the waveform. */
export function monitorsByWavelength(scenario: JsonObject): string[] {
  const has = (...path: string[]) => getAt(scenario, path) !== undefined;
  const names = Object.keys(objectAt(scenario, ["monitors"]));
  const listed = names.filter((name) => has("monitors", name, "wavelengths"));
  const isOptical = has("waveform", "wavelength") || listed.length > 0;
  return isOptical ? names.filter((name) => !has("monitors", name, "frequencies")) : [];
}

export interface ShownMonitor extends MonitorContext {
  result: MonitorResult;
  view: MonitorView<MonitorResult>;
}

/** The monitors in the scenario's order, each at its frequency nearest to `frequency`. */
export function monitorsOf({ result, plan, byWavelength }: RunData, frequency: number): ShownMonitor[] {
  const position = (name: string) => (plan.space ?? plan).monitors.findIndex((monitor) => monitor.name === name);
  return Object.entries(result.monitors)
    .sort(([a], [b]) => position(a) - position(b))
    .map(([name, monitor]) => ({
      name,
      plan,
      byWavelength: byWavelength.includes(name),
      result: monitor,
      view: (views.value[monitor.type] ?? {}) as MonitorView<MonitorResult>,
      frequency: ("wavelengths" in monitor && nearestIndex(monitor.frequencies, frequency)) || 0,
    }));
}

export interface NamedFrequency {
  value: number;
  /** In the words of a monitor that has it. */
  text: string;
}

function choicesOf(monitor: ShownMonitor): NamedFrequency[] {
  const { result, view } = monitor;
  if (!view.perFrequency || !("wavelengths" in result)) return [];
  return result.frequencies.map((value, index) => ({ value, text: placeText(result, index, monitor) }));
}

/** The frequency at which a monitor is shown, if it shows one at a time. */
export const frequencyOf = (monitor: ShownMonitor): NamedFrequency | undefined => choicesOf(monitor)[monitor.frequency];

/** The frequencies to choose from, ascending. */
export function frequenciesOf(data: RunData): NamedFrequency[] {
  const byValue = new Map(
    monitorsOf(data, 0)
      .flatMap(choicesOf)
      .map((each) => [each.value, each]),
  );
  return sort(byValue.values(), ({ value }) => value);
}

/** Levels this far below the stop level are rounding noise, and would flatten the curve that matters. */
const SHOWN_BELOW_STOP_DB = 20;
const DEFAULT_STOP_DB = -60;

function residualPlots({ traces, plan }: RunData): Plot[] {
  if (traces.residual_db.length === 0) return [];
  const y = { ...axisOf(TABLES.residual, plan), includes: [0] };
  const series = curvesOf(TABLES.residual, traces).map((curve) => ({ ...curve, x: curve.y.map((_, at) => at + 1) }));
  return [
    { kind: "line", id: "residual", title: y.label, x: { label: text.iteration, unit: "", whole: true }, y, series },
  ];
}

function tracePlots(data: RunData): Plot[] {
  const { traces, plan, result } = data;
  if (result.superposed) return [];
  if (plan.solver !== "fdtd") return residualPlots(data);
  const table = plan.continuous ? TABLES.continuous_energy : TABLES.pulse_energy;
  const range = [(plan.stop_db ?? DEFAULT_STOP_DB) - SHOWN_BELOW_STOP_DB, 5] as const;
  const energy = curvesOf(table, traces.energy).map((curve, index): Series => ({
    ...curve,
    x: traces.energy.time,
    role: index ? "overlay" : undefined,
  }));
  const signal = curvesOf(TABLES.signal, traces).map((curve) => ({ ...curve, x: traces.signal_time }));
  return [
    {
      ...timePlot("energy", text.energy, { ...axisOf(table, plan, text.level), range }, energy),
      level: plan.stop_db === undefined ? undefined : { y: plan.stop_db, label: text.stopLevel },
    },
    timePlot("signal", TABLES.signal.columns.signal, axisOf(TABLES.signal, plan, text.current), signal),
  ];
}

/** Joins the plots that several monitors contribute to. One whose axis differs from the first's stays apart. */
function joined(plots: Plot[]): Plot[] {
  return groups(plots, ({ id }) => id).flatMap(([id, sharing]) =>
    groups(sharing, ({ x }) => x.unit).flatMap(([unit, [first, ...others]], index) => {
      if (!first || first.kind === "map") return first ?? [];
      const series = [first, ...others].flatMap((plot) => (plot.kind === "map" ? [] : plot.series));
      return { ...first, id: index ? `${id}:${unit}` : id, series };
    }),
  );
}

/** Every plot of a run: those that lead, then theory's, then the rest. */
export function plotsOf(data: RunData & Partial<Outcome>, frequency: number): Plot[] {
  const predictions = theoryPlots(data);
  const plots = joined(
    monitorsOf(data, frequency).flatMap((monitor) => monitor.view.plots?.(monitor.result, monitor) ?? []),
  );
  return [
    ...predictions.filter(({ leads }) => leads),
    ...plots.filter(({ leads }) => leads).map((plot) => withTheory(plot, predictions)),
    ...predictions.filter(({ leads }) => !leads),
    ...plots.filter(({ leads }) => !leads),
    ...tracePlots(data),
  ];
}

export function asPinned(series: Series, index: number): Series {
  return { ...series, label: text.pinned(series.label), color: series.color ?? index, role: "pinned" };
}

/** Adds the curves of the same plot of a pinned result, unless its units have changed since. */
export function withPinned(plot: Plot, pinnedPlots: Plot[]): Plot {
  const pinned = pinnedPlots.find(({ id, x, y }) => id === plot.id && x.unit === plot.x.unit && y.unit === plot.y.unit);
  if (!pinned || plot.kind === "map" || pinned.kind === "map") return plot;
  return { ...plot, series: [...plot.series, ...pinned.series.filter(({ role }) => !role).map(asPinned)] };
}
