/** The numbers of a field that a current drives. */
import text from "text:femResult";
import type { ProbeResult, VectorMapResult } from "../../solver/protocol/types";
import { formatFixed, formatSi } from "../../ui/format";
import { probeView as inTime } from "../../views/results/probe";
import { atChosen, type Curve, spectrumPlot } from "../../views/results/spectrum";
import { axisOf, curvesOf, TABLES } from "../../views/results/tables";
import { fieldUnit, type MonitorView, powerAxis } from "../../views/results/view";

export const vectorMapView: MonitorView<VectorMapResult> = {
  perFrequency: true,
  plots(result, context) {
    if (result.frequencies.length < 2) return [];
    const { name, plan } = context;
    const energy = { ...axisOf(TABLES.energy, plan, text.energy), si: true, includes: [0] };
    const stored = { id: `stored:${name}`, title: text.energy, y: energy, leads: true };
    const absorbed = { id: `absorbed:${name}`, title: TABLES.power.columns.absorbed_power, y: powerAxis(context.plan) };
    return [
      spectrumPlot(stored, curvesOf(TABLES.energy, result), result, context),
      spectrumPlot(absorbed, curvesOf(TABLES.power, result), result, context),
    ];
  },
  figures(result, context) {
    if (result.frequencies.length === 0) return [];
    const at = (unit: string) => (curve: Curve) => ({
      label: curve.label,
      value: formatSi(curve.y[context.frequency] ?? 0, unit),
    });
    return [
      { label: atChosen(context.name, result, context) },
      ...curvesOf(TABLES.energy, result).map(at(TABLES.energy.unit)),
      ...curvesOf(TABLES.power, result).map(at(TABLES.power.unit)),
    ];
  },
};

/** Below this share of a probe's whole E, a component is the rounding of a zero. */
const NOISE = 1e-9;

/** A probe of edge elements has a spectrum and no record in time. In other scenes it stays as it was. */
export const probeView: MonitorView<ProbeResult> = {
  plots(result, context) {
    if (context.plan.solver !== "fem") return inTime.plots?.(result, context) ?? [];
    const fields = Object.fromEntries(Object.keys(result.spectrum).map((component) => [component, []]));
    const plots = result.frequencies.length > 1 ? (inTime.plots?.({ ...result, fields }, context) ?? []) : [];
    return plots.filter((plot) => !(plot.kind === "line" && plot.timed));
  },
  figures(result, context) {
    if (context.plan.solver !== "fem") return inTime.figures?.(result, context) ?? [];
    if (result.frequencies.length !== 1) return [];
    const largest = Math.max(...Object.values(result.spectrum).map(({ amplitude: [size = 0] }) => size));
    return Object.entries(result.spectrum).map(([component, { amplitude, phase }]) => {
      const size = (amplitude[0] ?? 0) > NOISE * largest ? (amplitude[0] ?? 0) : 0;
      const label = atChosen(text.atProbe(component, context.name), result, context);
      const beside = size ? `${formatFixed(phase[0] ?? 0, 1)}°` : undefined;
      return { label, value: formatSi(size, fieldUnit(component)), beside };
    });
  },
};
