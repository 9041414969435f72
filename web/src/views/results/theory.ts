/** Theory's curves: over the plot that has the same simulated numbers, and as plots of their own. */
import { groups } from "d3-array";
import text from "text:plot";
import type { Comparison, Outcome, Plan } from "../../solver/protocol/types";
import type { LinePlot, Plot, Series } from "../plots/types";
import { ascending, bandAxis, reciprocal } from "./spectrum";
import type { MonitorContext, RunData } from "./view";

type WithTheory = RunData & Partial<Outcome>;

/** Amplitudes and guided powers get none: a prediction may be of the ratio of two. */
export function unitOfField(field: string, plan: Plan): string {
  if (/(direction|beamwidth|phase|_theta|_phi)$|^by_angle.*dip\.(position|width)$/.test(field)) return "°";
  if (field.endsWith("shift_per_riu")) return text.perRiu(field.startsWith("by_angle") ? "°" : plan.length_unit);
  if (field.endsWith("_db")) return "dB";
  const inSpace = plan.space !== undefined || plan.solver === "screen";
  if (/(scattering|absorption|extinction|bistatic|cross_section)$/.test(field))
    return plan.length_unit + (inSpace ? "²" : "");
  if (/(wavelengths?|dip\.(position|width))$/.test(field)) return plan.length_unit;
  if (/(resistance|reactance|impedance)$/.test(field)) return "Ω";
  if (/frequenc|^(resonances|best_match|gaps|band_tops)/.test(field)) return plan.frequency_unit;
  return field === "radiated_power" ? (inSpace ? "W" : "W/m") : "";
}

export function theoryOverlays({ theory = [] }: WithTheory, { name, frequency }: MonitorContext): Series[] {
  return theory
    .filter(({ monitor, field, axis }) => monitor === name && field === "directivity" && axis === "angle")
    .filter(({ frequency_index = 0 }) => frequency_index === frequency)
    .map(({ x, expected }) => ({ label: text.theory, x, y: expected, role: "theory" }));
}

function abscissa({ axis, monitor, x }: Comparison, { plan, result, byWavelength }: RunData) {
  if (axis !== "frequency") {
    return { axis: { label: axis === "angle" ? text.angle : text.incidence, unit: "°" }, places: x };
  }
  const band = result.monitors[monitor];
  const inverts = byWavelength.includes(monitor) && band !== undefined && "wavelengths" in band;
  return {
    axis: bandAxis({ plan, byWavelength: inverts }),
    places: inverts ? x.map((frequency) => reciprocal(band, frequency)) : x,
  };
}

/** A simulated curve and its prediction. Among others in one plot, the two share a colour. */
function pairOf(comparison: Comparison, data: RunData, color: number | undefined): Series[] {
  const { label, simulated, expected } = comparison;
  const { places } = abscissa(comparison, data);
  const [own, theory] = color === undefined ? [text.simulation, text.theory] : [label, text.beside(label, text.theory)];
  return [
    ascending(places, { label: own, y: simulated, color }),
    ascending(places, {
      label: theory,
      y: expected,
      color,
      role: "theory",
      group: color === undefined ? undefined : text.theory,
    }),
  ];
}

export function theoryPlots(data: WithTheory): LinePlot[] {
  const curves = [...(data.theory ?? []).entries()].filter(([, { axis }]) => axis);
  return groups(curves, ([index, { plot, axis }]) => (plot === undefined ? index : `${axis} ${plot}`)).flatMap(
    ([, members]) =>
      members.slice(0, 1).map(([index, first]): LinePlot => {
        const { label, field, plot } = first;
        const quantity = field.replace(/^(spectrum|by_angle|modes)\.(\d+\.)?/, "").replaceAll(/[._]/g, " ");
        return {
          kind: "line",
          id: `theory:${index}`,
          title: plot ?? label,
          leads: plot !== undefined,
          x: abscissa(first, data).axis,
          y: {
            label: plot ?? quantity,
            unit: unitOfField(field, data.plan),
            log: members.some(([, each]) => each.logarithmic),
          },
          series: members.flatMap(([, each], color) => pairOf(each, data, members.length > 1 ? color : undefined)),
        };
      }),
  );
}

/** Lays each prediction over a leading plot that shows the very numbers it is compared with, and no theory yet. */
export function withTheory(plot: Plot, predictions: LinePlot[]): Plot {
  if (!plot.leads || plot.kind === "map" || plot.series.some(({ role, group }) => role === "theory" || group))
    return plot;
  const overlays = predictions.flatMap(({ x, series: [simulated, expected], leads }) => {
    if (leads || !simulated || !expected || x.label !== plot.x.label) return [];
    const shown = plot.series.find(({ y }) => simulated.y.every((value) => y.includes(value)));
    return shown ? [{ ...expected, label: text.beside(shown.label, text.theory), group: text.theory }] : [];
  });
  return { ...plot, series: [...plot.series, ...overlays] };
}
