/** Fields that are known at the crossings of unevenly spaced columns and rows. */
import { bisectRight } from "d3-array";
import { clamp } from "../../ui/format";
import type { Point } from "../../views/geometry/plane";

export type Rows = readonly (readonly number[])[];

/** What the stage draws: a value for the colours, and E for the arrows. */
export interface SampledField {
  x: readonly number[];
  y: readonly number[];
  values: Rows;
  ex: Rows;
  ey: Rows;
  /** Zero in conductors, and only there. */
  size: Rows;
  signed: boolean;
  symbol: string;
  unit: string;
}

/** The sample below a coordinate, and the share of the way to the next. */
export type Place = readonly [below: number, share: number];

export function placeAmong(places: readonly number[], at: number): Place {
  const below = clamp(bisectRight(places, at) - 1, 0, places.length - 2);
  const [low = 0, high = 1] = [places[below], places[below + 1]];
  return [below, clamp((at - low) / (high - low), 0, 1)];
}

/** Leaves out the samples in conductors, which would otherwise draw a dark rim along each. */
export function interpolate({ size }: SampledField, rows: Rows, [column, u]: Place, [row, v]: Place): number {
  let [sum, total] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const [right, up] = [corner & 1, corner >> 1];
    if (!size[row + up]?.[column + right]) continue;
    const weight = (right ? u : 1 - u) * (up ? v : 1 - v) + 1e-9;
    sum += weight * (rows[row + up]?.[column + right] ?? 0);
    total += weight;
  }
  return total && sum / total;
}

/** E at a point, and the value of the colours there. */
export function sampleAt(sampled: SampledField, [x, y]: Point): { field: Point; value: number } {
  const at = (rows: Rows) => interpolate(sampled, rows, placeAmong(sampled.x, x), placeAmong(sampled.y, y));
  return { field: [at(sampled.ex), at(sampled.ey)], value: at(sampled.values) };
}

export const combined = (a: Rows, b: Rows, of: (a: number, b: number) => number): Rows =>
  a.map((row, y) => row.map((value, x) => of(value, b[y]?.[x] ?? 0)));

/** The colours and arrows reach their full size where this share of the area is stronger still. */
const CLIPPED = 0.005;

/** A level that the singular field at a corner does not set. */
export function levelOf({ x, y }: Pick<SampledField, "x" | "y">, rows: Rows): number {
  const width = (places: readonly number[], index: number) =>
    (places[index + 1] ?? places[index] ?? 0) - (places[index - 1] ?? places[index] ?? 0);
  const samples = rows
    .flatMap((row, up) => row.map((value, right) => ({ size: Math.abs(value), area: width(x, right) * width(y, up) })))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  let left = CLIPPED * samples.reduce((sum, { area }) => sum + area, 0);
  const [peak, level] = [samples[0]?.size ?? 0, samples.find(({ area }) => (left -= area) < 0)?.size ?? 0];
  return level > 0.9 * peak ? peak : level;
}
