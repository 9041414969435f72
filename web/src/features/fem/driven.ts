/** The numbers of a field that a current drives. */
import type { ProbeResult, VectorMapResult } from "../../solver/protocol/types";
import { formatFixed, formatSi } from "../../ui/format";
import { probeView as inTime } from "../../views/results/probe";
import { atChosen, spectrumPlot } from "../../views/results/spectrum";
import { fieldUnit, type MonitorView, POWER_AXIS } from "../../views/results/view";
import { resultStrings as text } from "./strings";

export const vectorMapView: MonitorView<VectorMapResult> = {
  perFrequency: true,
  plots(result, context) {
    if (result.frequencies.length < 2) return [];
    const energies = [
      { label: text.electric, y: result.electric_energy },
      { label: text.magnetic, y: result.magnetic_energy },
    ];
    const y = { label: text.energy, unit: "J/m", si: true, includes: [0] };
    const power = { id: `absorbed:${context.name}`, title: text.absorbed, y: POWER_AXIS };
    return [
      spectrumPlot({ id: `stored:${context.name}`, title: text.energy, y, leads: true }, energies, result, context),
      spectrumPlot(power, [{ label: text.absorbed, y: result.absorbed_power }], result, context),
    ];
  },
  figures(result, context) {
    if (result.frequencies.length === 0) return [];
    const at = (values: number[], unit: string) => formatSi(values[context.frequency] ?? 0, unit);
    return [
      { label: atChosen(context.name, result, context) },
      { label: text.electric, value: at(result.electric_energy, "J/m") },
      { label: text.magnetic, value: at(result.magnetic_energy, "J/m") },
      { label: text.absorbed, value: at(result.absorbed_power, "W/m") },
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
    return Object.entries(result.spectrum).map(
      ([
        component,
        {
          amplitude: [size = 0],
          phase: [angle = 0],
        },
      ]) => ({
        label: atChosen(text.atProbe(component, context.name), result, context),
        value: formatSi(size > NOISE * largest ? size : 0, fieldUnit(component)),
        beside: size > NOISE * largest ? `${formatFixed(angle, 1)}°` : undefined,
      }),
    );
  },
};
