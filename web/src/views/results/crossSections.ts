import { max } from "d3-array";
import text from "text:optics";
import plotStrings from "text:plot";
import type { CrossSectionsResult } from "../../solver/protocol/types";
import { formatShare, withUnit } from "../../ui/format";
import type { Plot } from "../plots/types";
import { atChosen, partCurves, spectrumPlot } from "./spectrum";
import { axisOf, TABLES } from "./tables";
import type { MonitorView } from "./view";

const PARTS = TABLES.widths.columns;

export const crossSectionsView: MonitorView<CrossSectionsResult> = {
  perFrequency: true,
  plots(result, context) {
    const { name, frequency } = context;
    const y = { ...axisOf(TABLES.widths, context.plan, text.width), includes: [0] };
    const plots: Plot[] = [];
    if (result.frequencies.length > 1) {
      const curves = partCurves(PARTS, result, result.series && { method: text.series, values: result.series });
      plots.push(
        spectrumPlot({ id: `widths:${name}`, title: text.widths(name), y, leads: true }, curves, result, context),
      );
    }
    const pattern = result.bistatic?.[frequency];
    if (pattern) {
      plots.push({
        kind: "polar",
        id: `bistatic:${name}`,
        title: atChosen(text.bistatic(name), result, context),
        leads: true,
        x: { label: plotStrings.angle, unit: "°" },
        y,
        series: [{ label: text.bistaticWidth, x: result.angles, y: pattern }],
        scale: "linear",
      });
    }
    return plots;
  },
  figures(result, context) {
    const { name, plan, frequency } = context;
    const parts = Object.keys(PARTS) as (keyof typeof PARTS)[];
    const whole = max(parts, (part) => Math.abs(result[part][frequency] ?? 0)) ?? 0;
    const format = (values: number[]) => withUnit(formatShare(values[frequency] ?? 0, whole), plan.length_unit);
    const figures = parts.map((part) => ({
      label: PARTS[part],
      value: format(result[part]),
      beside: result.series && text.predicted(text.series, format(result.series[part])),
      hint: text.widthHint,
    }));
    return [{ label: atChosen(text.widths(name), result, context) }, ...figures];
  },
};
