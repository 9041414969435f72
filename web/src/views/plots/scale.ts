import { extent, leastIndex, nice, range, ticks } from "d3-array";
import { formatNumber, formatSi, prefixFor, withUnit } from "../../ui/format";
import type { Axis, MapPlot, Scale, Series } from "./types";

export function axisTitle(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label;
}

export function formatOn(axis: Axis, value: number): string {
  if (Number.isNaN(value)) return "–";
  return axis.si ? formatSi(value, axis.unit) : withUnit(formatNumber(value, 4), axis.unit);
}

/** Decades; or 1, 2 and 5 of each, or plain steps, where those would be too few. */
function logTicks(low: number, high: number, count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const decades = Math.log10(high / low);
  if (decades < 0.7) return ticks(low, high, count);
  const multiples = 3 * decades <= count + 2 ? [1, 2, 5] : [1];
  return range(first, last + 1, Math.ceil(decades / count))
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((value) => value >= low * 0.999 && value <= high * 1.001);
}

function logScale(axis: Axis, [low, high]: [number, number], from: number, to: number, count: number): Scale {
  const toPixel = (value: number) => from + (Math.log(Math.max(value, low) / low) / Math.log(high / low)) * (to - from);
  return {
    from,
    to,
    toPixel,
    toValue: (pixel) => low * (high / low) ** ((pixel - from) / (to - from)),
    // No one prefix suits several decades, so each tick takes its own.
    ticks: logTicks(low, high, count).map((value) => ({
      pixel: toPixel(value),
      text: axis.si ? formatSi(value, axis.unit) : formatNumber(value, 6),
    })),
    title: axisTitle(axis.label, axis.si ? "" : axis.unit),
  };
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
  const count = Math.max(3, Math.abs(to - from) / spacing);
  if (axis.log) return logScale(axis, [low, high], from, to, count);
  const { prefix, factor } = prefixFor(axis.si ? Math.max(Math.abs(low), Math.abs(high)) : 1);
  const toPixel = (value: number) => from + ((value - low) / (high - low)) * (to - from);
  return {
    from,
    to,
    toPixel,
    toValue: (pixel) => low + ((pixel - from) / (to - from)) * (high - low),
    ticks: ticks(low / factor, high / factor, count)
      .filter((value) => !axis.whole || Number.isInteger(value))
      .map((value) => ({
        pixel: toPixel(value * factor),
        text: formatNumber(value, 6),
      })),
    title: axisTitle(axis.label, prefix + axis.unit),
  };
}

/** A share of the range, less than a pixel: a reflectance of 1.001 must not stretch its axis to 1.2. */
const ROUNDING_SLACK = 0.004;

/** The range of `values`, never empty. */
export function spanOf(values: readonly number[], rounded = false): [number, number] {
  const [low = 0, high = 0] = extent(values);
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= size * 1e-4) return size === 0 ? [-1, 1] : [low - size / 10, high + size / 10];
  const slack = (high - low) * ROUNDING_SLACK;
  return rounded ? nice(low + slack, high - slack, 5) : [low, high];
}

/** The range that `axis` takes by default for `values`. */
export function spanOn(axis: Axis, values: readonly number[], rounded = false): [number, number] {
  const { includes = [], floor = -Infinity } = axis;
  const all = [...values, ...includes].map((value) => Math.max(value, floor));
  if (!axis.log) return spanOf(all, rounded);
  const [low = 1, high = 1] = extent(all.filter((value) => value > 0));
  if (!rounded && high > low) return [low, high];
  return [10 ** (Math.ceil(Math.log10(low)) - 1), 10 ** (Math.floor(Math.log10(high)) + 1)];
}

export function nearestIndex(values: readonly number[], target: number): number | undefined {
  const index = leastIndex(values, (value) => Math.abs(value - target));
  return index === undefined || index < 0 ? undefined : index;
}

/** The index, row by row, of the map's sample under the pointer. */
export const sampleUnder = ({ offsetX, offsetY }: PointerEvent, { columns, rows }: MapPlot, x: Scale, y: Scale) =>
  (nearestIndex(rows, y.toValue(offsetY)) ?? 0) * columns.length + (nearestIndex(columns, x.toValue(offsetX)) ?? 0);

/** The series' sample nearest to `x`; none beyond its ends. */
export function sampleAt(series: Series, x: number): number | undefined {
  const [low = Infinity, high = -Infinity] = extent(series.x);
  return x < low || x > high ? undefined : series.y[nearestIndex(series.x, x) ?? -1];
}

const PALETTE_SIZE = 6;

export function seriesClass(series: Series, index: number): string {
  return `series color-${(series.color ?? index) % PALETTE_SIZE} ${series.role ?? "main"}${series.dashed ? " dashed" : ""}`;
}

export function pathThrough(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y], index) => `${index ? "L" : "M"}${x.toFixed(2)} ${y.toFixed(2)}`).join("");
}
