import { max, range } from "d3-array";
import plotStrings from "text:plot";
import { decibels } from "../../ui/format";
import { axisTitle } from "./scale";
import type { Axis, CurvePlot, MapPlot, Plot } from "./types";

interface Column {
  title: string;
  values: readonly number[];
}

/** Titles hold users' text: an apostrophe keeps a spreadsheet from running one as a formula. */
function quote(typeset: string): string {
  const title = typeset.replaceAll("\u00a0", " ").replaceAll("−", "-");
  const text = /^\s*[=+\-@]|^[\t\r]/.test(title) ? `'${title}` : title;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const column = ({ label, unit }: Axis, values: readonly number[]): Column => ({
  title: axisTitle(label, unit),
  values,
});

/** A plot that is shown in dB has linear values, which get their levels beside them. */
function valueColumns(plot: Plot, axis: Axis, values: readonly number[]): Column[] {
  const levels = { title: plotStrings.inDecibels(axis.label, axis.unit), values: values.map(decibels) };
  return [column(axis, values), ...("scale" in plot && plot.scale === "db" ? [levels] : [])];
}

/** A series brings an x column of its own only if its x differs from that of the series before. */
function curveColumns(plot: CurvePlot): Column[] {
  const { series, x, y } = plot;
  return series.flatMap((each, index) => [
    ...(String(each.x) === String(series[index - 1]?.x) ? [] : [column(x, each.x)]),
    ...valueColumns(plot, { ...y, label: each.label }, each.y),
  ]);
}

function mapColumns(plot: MapPlot): Column[] {
  const { columns, rows, values, x, y, z } = plot;
  const everyX = rows.flatMap(() => columns);
  const everyY = rows.flatMap((row) => columns.map(() => row));
  return [column(x, everyX), column(y, everyY), ...valueColumns(plot, z, values.flat())];
}

/** The plot's numbers at full precision, without SI prefixes. */
export function plotCsv(plot: Plot): string {
  const columns = plot.kind === "map" ? mapColumns(plot) : curveColumns(plot);
  const rows = range(max(columns, ({ values }) => values.length) ?? 0).map((row) =>
    columns.map(({ values }) => (Number.isNaN(values[row]) ? "" : (values[row] ?? ""))),
  );
  return [columns.map(({ title }) => quote(title)), ...rows].map((cells) => `${cells.join(",")}\n`).join("");
}
