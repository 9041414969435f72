import { max, maxIndex, sort } from "d3-array";
import plotStrings from "text:plot";
import text from "text:area";
import patternStrings from "text:pattern";
import type { CrossSections3DResult as Result } from "../../../solver/protocol/types";
import { formatNumber, formatPercent, formatShare, withUnit } from "../../../ui/format";
import type { LinePlot, Series } from "../../../views/plots/types";
import { ascending, partCurves, placesOf, placeText, spectrumPlot } from "../../../views/results/spectrum";
import { curvesOf, TABLES } from "../../../views/results/tables";
import type { Figure, MonitorContext, MonitorView } from "../../../views/results/view";
import { areaAxis, asArea } from "./format";

/** In the order of the widths in the plane, which gives them the same colours. */
const LABELS = { ...TABLES.widths.columns, ...TABLES["cross-sections"].columns };
const PARTS = Object.keys(LABELS) as (keyof typeof LABELS)[];
/** The plot marks this many resonances, and the figures list them. The result has all. */
const MAX_PEAKS = 3;
/** Below this share of the extinction, the scattering would lie flat on the axis. */
const WEAK_SHARE = 0.1;

/** The strongest resonances as a band of their own, by ascending wavelength. */
function peaksOf({ peaks }: Result) {
  const strongest = sort(peaks, ({ strength }) => -strength).slice(0, MAX_PEAKS);
  const kept = peaks.filter((peak) => strongest.includes(peak));
  return { frequencies: kept.map(({ frequency }) => frequency), wavelengths: kept.map(({ wavelength }) => wavelength) };
}

function plots(result: Result, context: MonitorContext): LinePlot[] {
  if (result.frequencies.length < 2) return [];
  const { name, plan } = context;
  const { series: mie, volume, radar_cross_section: radar } = result;
  const look = { dots: true, group: text.volume, role: "overlay" } as const;
  const byVolume = (part: string, y: number[], color: number): Series[] =>
    volume
      ? [ascending(placesOf(volume, context), { label: plotStrings.beside(part, text.volume), y, color, ...look })]
      : [];
  const y = areaAxis(TABLES["cross-sections"], plan, text.area);
  const sections = placesOf(peaksOf(result), context).map((x) => ({ x, label: formatNumber(x) }));
  const curves = partCurves(LABELS, result, mie && { method: text.mie, values: mie });
  const heading = { id: `widths:${name}`, title: text.title(name), y, leads: true, sections };
  const all = spectrumPlot(heading, curves, result, context);
  all.series.push(...PARTS.flatMap((part, color) => byVolume(LABELS[part], volume?.[part] ?? [], color)));

  const more: LinePlot[] = [];
  if ((max(result.scattering) ?? 0) < WEAK_SHARE * (max(result.extinction) ?? 0)) {
    const series = all.series.filter(({ label }) => label.startsWith(LABELS.scattering));
    more.push({ ...all, id: `scattering:${name}`, title: text.scatteringAlone(name), leads: false, series });
  }
  if (radar) {
    const y = areaAxis(TABLES.radar, plan);
    const plot = { id: `radar:${name}`, title: patternStrings.radarSweep(name), y };
    const back = spectrumPlot(plot, curvesOf(TABLES.radar, result), result, context);
    back.series.push(...byVolume(y.label, volume?.radar_cross_section ?? [], 0));
    more.push(back);
  }
  return [all, ...more];
}

/** Of a spectrum with resonances, at the highest extinction; otherwise at the frequency nearest the chosen one. */
function figures(result: Result, context: MonitorContext): Figure[] {
  const { plan } = context;
  const { series: mie, volume, radar_cross_section: radar } = result;
  const index = result.peaks.length > 0 ? maxIndex(result.extinction) : context.frequency;
  const whole = Math.abs(result.extinction[index] ?? 0);
  // Absorption is a difference of fluxes, so next to nothing of the extinction is noise. Scattering is measured by itself.
  const format = (part: (typeof PARTS)[number], values: number[]) =>
    part === "absorption"
      ? withUnit(formatShare(values[index] ?? 0, whole), `${plan.length_unit}²`)
      : asArea(values[index] ?? 0, plan);
  const peaks = peaksOf(result);
  const back = radar && asArea(radar[index] ?? 0, plan);
  return [
    { label: text.heading(context.name, placeText(result, index, context, 4)) },
    ...PARTS.map((part) => ({
      label: LABELS[part],
      value: format(part, result[part]),
      beside: mie && text.byMie(format(part, mie[part])),
    })),
    ...(back ? [{ label: text.backwards, value: back, hint: patternStrings.hints.radar }] : []),
    ...(volume ? [{ label: text.routes, value: formatPercent(volume.mismatch), hint: text.routesHint }] : []),
    ...peaks.wavelengths.map((_, peak) => ({
      label: text.resonance(peak + 1),
      value: placeText(peaks, peak, context, 4),
      hint: text.resonanceHint,
    })),
  ];
}

export const areasView: MonitorView<Result> = { plots, figures };
