import { range, sort } from "d3-array";
import text from "text:optics";
import type { ResonancesResult } from "../../solver/protocol/types";
import { formatNumber } from "../../ui/format";
import { ascending, placesOf, placeText, spectrumPlot } from "./spectrum";
import { axisOf, curvesOf, TABLES } from "./tables";
import { amplitudeAxis, type MonitorView } from "./view";

/** The figures list only the strongest resonances. The plots have all. */
const MAX_FIGURES = 9;

export const resonancesView: MonitorView<ResonancesResult> = {
  plots(result, context) {
    const { name, plan } = context;
    const component = plan.components[0] ?? "Ez";
    const y = { ...amplitudeAxis(component), includes: [0] };
    const strengths = { id: `resonances:${name}`, title: text.resonances(name), y, stems: true, leads: true };
    const qualities = spectrumPlot(
      { id: `q:${name}`, title: text.qualities(name), y: { ...axisOf(TABLES.quality, plan), log: true }, stems: true },
      curvesOf(TABLES.quality, result),
      result,
      context,
    );
    const unsure = (values: number[]) => values.filter((_, index) => result.q_is_lower_bound[index]);
    const bounds = ascending(unsure(placesOf(result, context)), { label: text.lowerBound, y: unsure(result.q) });
    if (bounds.x.length > 0) qualities.series.push(bounds);
    return [spectrumPlot(strengths, [{ label: component, y: result.amplitude }], result, context), qualities];
  },
  figures(result, context) {
    const { q, q_is_lower_bound: isBound, amplitude } = result;
    if (q.length === 0) return [{ label: text.resonances(context.name), value: text.noResonance }];
    const strongest = sort(range(q.length), (index) => -(amplitude[index] ?? 0)).slice(0, MAX_FIGURES);
    return sort(strongest, (index) => placesOf(result, context)[index]).map((index, place) => ({
      label: text.resonance(place + 1),
      value: placeText(result, index, context),
      beside: text.quality(formatNumber(q[index] ?? 0), isBound[index] ?? false),
      hint: isBound[index] ? text.qualityHint : undefined,
    }));
  },
};
