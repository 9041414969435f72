/** The curves of a check: each monitor's on every grid, and each number against the cell size. */
import { range } from "d3-array";
import text from "text:verify";
import type { CheckedNumber, Overlay, Verification } from "../../solver/protocol/types";
import { formatNumber, withUnit } from "../../ui/format";
import type { LinePlot, Series } from "../../views/plots/types";
import { labelOf } from "./format";

/** A line of only a few points would get a marker on each, as the grids' values do. */
const LEVEL_POINTS = 40;

function overlayPlot(overlay: Overlay, index: number, report: Verification): LinePlot {
  const { monitor, curves, frequency, y_label } = overlay;
  const at = frequency && text.at(y_label, withUnit(formatNumber(frequency, 4), report.frequency_unit));
  const finest = curves.findLastIndex(({ is_second }) => !is_second);
  return {
    kind: "line",
    id: `overlay:${index}`,
    title: text.onGrids(at || y_label, monitor),
    x: { label: overlay.x_label, unit: overlay.x_unit, whole: overlay.x_unit === "" },
    y: { label: y_label, unit: overlay.y_unit },
    series: curves.map(({ label, x, y, is_second, is_points }, place): Series => {
      const role = place === finest || (is_second && is_points) ? undefined : "overlay";
      return {
        label,
        x,
        y,
        role,
        color: is_second ? 1 : place === finest ? 0 : place + 2,
        dots: is_points,
        dashed: is_second,
      };
    }),
  };
}

function convergencePlot(number: CheckedNumber, index: number, report: Verification): LinePlot {
  const { values, estimate, exact, second } = number;
  const [cells, title] = [report.grids.map(({ cell }) => cell).toReversed(), labelOf(number, report)];
  const x = range(LEVEL_POINTS + 1).map((point) => ((cells.at(-1) ?? 0) * point) / LEVEL_POINTS);
  const level = (y: number) => ({ x, y: x.map(() => y) });
  const series: Series[] = [{ label: text.onGrid, x: cells, y: values.toReversed(), color: 0 }];
  if (estimate) {
    const line = (offset: number) => ({
      label: text.limit,
      group: text.limit,
      color: 2,
      ...level(estimate.value + offset),
    });
    series.push(
      line(0),
      ...[-1, 1].map((side) => ({ ...line(side * estimate.error), role: "overlay" as const, dashed: true })),
    );
  }
  if (exact !== undefined) series.push({ label: text.exact, role: "theory", ...level(exact) });
  if (second && report.second) series.push({ label: text.by(report.second.solver), color: 1, ...level(second.value) });
  return {
    kind: "line",
    id: `number:${index}`,
    title: text.against(title),
    x: { label: text.cell, unit: report.length_unit, includes: [0] },
    y: { label: number.label, unit: number.unit },
    series,
  };
}

/** First what says most: a curve that the second solver shares, or else the first number. */
export function plotsOf(report: Verification): LinePlot[] {
  const overlays = report.overlays.map((overlay, index) => overlayPlot(overlay, index, report));
  const leads = (_: LinePlot, index: number) => report.overlays[index]?.curves.some(({ is_second }) => is_second);
  const numbers = report.numbers.flatMap((number, index) =>
    number.values.length > 0 ? [convergencePlot(number, index, report)] : [],
  );
  return [...overlays.filter(leads), ...numbers, ...overlays.filter((plot, index) => !leads(plot, index))];
}
