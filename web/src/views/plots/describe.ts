/** Plots in words: for the cursor's readout and for screen readers. */
import { maxIndex, minIndex } from "d3-array";
import plotStrings from "text:plot";
import { decibels, inDb } from "../../ui/format";
import { formatOn, sampleAt } from "./scale";
import type { CurvePlot, MapPlot, Plot } from "./types";

function formatValue(plot: CurvePlot, value: number): string {
  const inDecibels = plot.kind === "polar" && plot.scale === "db";
  return inDecibels ? inDb(decibels(value)) : formatOn(plot.y, value);
}

export function sampleCount(plot: Plot): number {
  return plot.kind === "map" ? plot.rows.length * plot.columns.length : (plot.series[0]?.x.length ?? 0);
}

function mapSample({ columns, rows, values, x, y, z }: MapPlot, index: number) {
  const [row, column] = [Math.floor(index / columns.length), index % columns.length];
  return {
    place: `${formatOn(x, columns[column] ?? 0)}, ${formatOn(y, rows[row] ?? 0)}`,
    value: formatOn(z, values[row]?.[column] ?? 0),
  };
}

/** Where the cursor is, and each series' value there. */
export function readout(plot: Plot, cursor: number): { place: string; values: string[] } {
  if (plot.kind === "map") {
    const { place, value } = mapSample(plot, cursor);
    return { place: `${place}: ${value}`, values: [] };
  }
  const x = plot.series[0]?.x[cursor] ?? 0;
  const values = plot.series.map((series) => sampleAt(series, x));
  return {
    place: formatOn(plot.x, x),
    values: values.map((value) => (value === undefined ? "" : formatValue(plot, value))),
  };
}

type Sample = ReturnType<typeof mapSample>;
const extremesOf = (label: string, high: Sample, low: Sample) =>
  plotStrings.extremes(label, high.place, high.value, low.place, low.value);

export function summary(plot: Plot): string {
  if (sampleCount(plot) === 0) return `${plot.title}. ${plotStrings.empty}`;
  if (plot.kind === "map") {
    const values = plot.values.flat();
    const extremes = extremesOf(plot.z.label, mapSample(plot, maxIndex(values)), mapSample(plot, minIndex(values)));
    return `${plot.title}. ${extremes}`;
  }
  const sentences = plot.series.map(({ label, x, y }) => {
    const sample = (index: number) => ({
      place: formatOn(plot.x, x[index] ?? 0),
      value: formatValue(plot, y[index] ?? 0),
    });
    return extremesOf(label, sample(maxIndex(y)), sample(minIndex(y)));
  });
  return [plotStrings.overview(plot.title, plot.y.label, plot.x.label), ...sentences].join(" ");
}
