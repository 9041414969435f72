/** Theory's curves: over the pattern where they share its scale, and otherwise as plots of their own. */
import type { Comparison, Outcome, Plan } from "../engine/types";
import type { Plot, Series } from "../plots/types";
import { plotStrings as text } from "../strings/plots";
import type { Reading } from ".";
import type { MonitorContext } from "./view";

type WithTheory = Reading & Partial<Outcome>;

const theorySeries = ({ x, expected }: Comparison): Series => ({ label: text.theory, x, y: expected, role: "theory" });

/** Amplitudes get none: a prediction may be of the ratio of two. */
export function unitOfField(field: string, plan: Plan): string {
  if (/(direction|beamwidth|phase)$/.test(field)) return "°";
  if (field.endsWith("_db")) return "dB";
  return { frequencies: plan.frequency_unit, radiated_power: "W/m" }[field] ?? "";
}

export function theoryOverlays({ theory = [] }: WithTheory, { name, frequency }: MonitorContext): Series[] {
  return theory
    .filter(({ monitor, field, axis }) => monitor === name && field === "directivity" && axis === "angle")
    .filter(({ frequency_index = 0 }) => frequency_index === frequency)
    .map(theorySeries);
}

export function theoryPlots({ theory = [], plan }: WithTheory): Plot[] {
  return theory.flatMap((comparison, index): Plot[] => {
    const { axis, label, field, x, simulated } = comparison;
    if (!axis) return [];
    return [
      {
        kind: "line",
        id: `theory:${index}`,
        title: label,
        x: axis === "angle" ? { label: text.angle, unit: "°" } : { label: text.frequency, unit: plan.frequency_unit },
        y: { label: field.replace("spectrum.", "").replaceAll(/[._]/g, " "), unit: unitOfField(field, plan) },
        series: [{ label: text.simulation, x, y: simulated }, theorySeries(comparison)],
      },
    ];
  });
}
