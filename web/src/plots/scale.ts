import { extent, leastIndex, nice, ticks } from "d3-array";
import { formatNumber, formatSi, prefixFor, withUnit } from "../ui/format";
import type { Axis, Series } from "./types";

export interface Scale {
  toPixel: (value: number) => number;
  toValue: (pixel: number) => number;
  from: number;
  to: number;
  ticks: { pixel: number; text: string }[];
  title: string;
}

export function axisTitle(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label;
}

export function formatOn(axis: Axis, value: number): string {
  return axis.si ? formatSi(value, axis.unit) : withUnit(formatNumber(value, 4), axis.unit);
}

/** Lays `axis` from pixel `from` to pixel `to`, with a tick about every `spacing` pixels. */
export function makeScale(
  axis: Axis,
  span: readonly [number, number],
  from: number,
  to: number,
  spacing: number,
): Scale {
  const [low, high] = axis.range ?? span;
  const { prefix, factor } = prefixFor(axis.si ? Math.max(Math.abs(low), Math.abs(high)) : 1);
  const toPixel = (value: number) => from + ((value - low) / (high - low)) * (to - from);
  return {
    from,
    to,
    toPixel,
    toValue: (pixel) => low + ((pixel - from) / (to - from)) * (high - low),
    ticks: ticks(low / factor, high / factor, Math.max(3, Math.abs(to - from) / spacing)).map((value) => ({
      pixel: toPixel(value * factor),
      text: formatNumber(value, 6),
    })),
    title: axisTitle(axis.label, prefix + axis.unit),
  };
}

/** The range of `values`, never empty. */
export function spanOf(values: readonly number[], rounded = false): [number, number] {
  const [low = 0, high = 0] = extent(values);
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= size * 1e-4) return size === 0 ? [-1, 1] : [low - size / 10, high + size / 10];
  return rounded ? nice(low, high, 5) : [low, high];
}

export function nearestIndex(values: readonly number[], target: number): number | undefined {
  const index = leastIndex(values, (value) => Math.abs(value - target));
  return index === undefined || index < 0 ? undefined : index;
}

/** The series' sample nearest to `x`; none beyond its ends. */
export function sampleAt(series: Series, x: number): number | undefined {
  const [low = Infinity, high = -Infinity] = extent(series.x);
  return x < low || x > high ? undefined : series.y[nearestIndex(series.x, x) ?? -1];
}

const PALETTE_SIZE = 6;

export function seriesClass(series: Series, index: number): string {
  return `series color-${(series.color ?? index) % PALETTE_SIZE} ${series.role ?? "main"}`;
}

export function pathThrough(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y], index) => `${index ? "L" : "M"}${x.toFixed(2)} ${y.toFixed(2)}`).join("");
}
