/** What the page shows of a result. A new kind of monitor is a file in this folder and a line in `VIEWS`. */
import type { Live, MonitorResult, Plan } from "../engine/types";
import { nearestIndex } from "../plots/scale";
import type { Plot, Series } from "../plots/types";
import { plotStrings as text } from "../strings/plots";
import { boundaryReflectionView } from "./boundaryReflection";
import { farFieldView } from "./farField";
import { fieldMapView } from "./fieldMap";
import { probeView } from "./probe";
import { type MonitorContext, type MonitorView, timePlot } from "./view";

const VIEWS: { [Result in MonitorResult as Result["type"]]: MonitorView<Result> } = {
  far_field: farFieldView,
  probe: probeView,
  field_map: fieldMapView,
  boundary_reflection: boundaryReflectionView,
  // Every run has its energy plotted, with or without this monitor.
  energy: {},
};

/** A run's numbers, with the plan that gives their units. */
export interface Reading extends Live {
  plan: Plan;
}

export interface ShownMonitor extends MonitorContext {
  result: MonitorResult;
  view: MonitorView<MonitorResult>;
}

/** The monitors in the scenario's order, each at its frequency nearest to `frequency`. */
export function monitorsOf({ result, plan }: Reading, frequency: number): ShownMonitor[] {
  const position = (name: string) => plan.monitors.findIndex((monitor) => monitor.name === name);
  return Object.entries(result.monitors)
    .sort(([a], [b]) => position(a) - position(b))
    .map(([name, monitor]) => ({
      name,
      plan,
      result: monitor,
      view: VIEWS[monitor.type] as MonitorView<MonitorResult>,
      frequency: ("frequencies" in monitor && nearestIndex(monitor.frequencies, frequency)) || 0,
    }));
}

/** The frequencies to choose from, ascending. */
export function frequenciesOf(reading: Reading): number[] {
  const lists = monitorsOf(reading, 0).map(({ result, view }) =>
    view.perFrequency && "frequencies" in result ? result.frequencies : [],
  );
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

/** Levels this far below the stop level are rounding noise, and would flatten the curve that matters. */
const SHOWN_BELOW_STOP_DB = 20;
const DEFAULT_STOP_DB = -60;

function tracePlots({ traces, plan }: Reading): Plot[] {
  const { time, energy_db, decay_db } = traces.energy;
  const floor = (plan.stop_db ?? DEFAULT_STOP_DB) - SHOWN_BELOW_STOP_DB;
  return [
    {
      ...timePlot("energy", text.energy, { label: text.level, unit: "dB", range: [floor, 5] }, [
        { label: text.energyLevel, x: time, y: energy_db },
        { label: plan.continuous ? text.settling : text.decay, x: time, y: decay_db, role: "overlay" },
      ]),
      level: plan.stop_db === undefined ? undefined : { y: plan.stop_db, label: text.stopLevel },
    },
    timePlot("signal", text.signal, { label: text.current, unit: "" }, [
      { label: text.signal, x: traces.signal_time, y: traces.signal },
    ]),
  ];
}

export function plotsOf(reading: Reading, frequency: number): Plot[] {
  const monitors = monitorsOf(reading, frequency);
  return [
    ...monitors.flatMap((monitor) => monitor.view.plots?.(monitor.result, monitor) ?? []),
    ...tracePlots(reading),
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
