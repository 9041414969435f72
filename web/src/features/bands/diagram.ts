/** A band diagram and its gaps. */
import text from "text:bandsResult";
import plotStrings from "text:plot";
import type { BandsResult } from "../../solver/protocol/types";
import { formatNumber, formatPercent } from "../../ui/format";
import { asFrequency } from "../../views/results/spectrum";
import type { Figure, MonitorContext, MonitorView } from "../../views/results/view";
import { BandChart, type BandPlot } from "./BandChart";

function plotOf(result: BandsResult, { name, plan }: MonitorContext): BandPlot {
  const isEz = plan.components[0] === "Ez";
  const series = result.band_tops.map((_, band) => ({
    label: text.band(band + 1),
    x: result.distances,
    y: result.frequencies.map((point) => point[band] ?? 0),
    // By polarization, so that the other one can be pinned beside it.
    color: isEz ? 2 : 5,
    group: isEz ? "Ez (TM)" : "Hz (TE)",
  }));
  return {
    ...{ kind: "line", id: `bands:${name}`, leads: true, Chart: BandChart, series, result },
    title: plan.monitors.length > 1 ? `${text.title}: ${name}` : text.title,
    x: { label: text.waveVector, unit: "2π/a" },
    y: { label: plotStrings.frequency, unit: plan.frequency_unit },
    caption: result.gaps.length > 0 ? text.shaded : undefined,
    help: text.help,
    monitor: name,
    isFirst: plan.monitors[0]?.name === name,
  };
}

function gapFigures(result: BandsResult, { plan }: MonitorContext): Figure[] {
  const { gaps, gap_ratios, band_tops, frequencies, distances } = result;
  if (frequencies.length < distances.length) return [];
  if (gaps.length === 0) return [{ label: text.gaps, value: text.none }];
  return gaps.map(({ from, to }, index) => {
    const below = band_tops.filter((top) => top <= from).length;
    return {
      label: text.gapBetween(below, below + 1),
      value: `${formatNumber(from, 4)}–${asFrequency(to, plan)}`,
      beside: formatPercent(gap_ratios[index] ?? 0),
      hint: text.ratioHint,
    };
  });
}

export const bandsView: MonitorView<BandsResult> = {
  plots: (result, context) => [plotOf(result, context)],
  figures: gapFigures,
};
