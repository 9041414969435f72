/** Plane geometry in the scenario's length unit, with y up. Angles are degrees. */
import { extent } from "d3-array";
import type { Rectangle } from "../../solver/protocol/types";

export type Point = [number, number];

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const middle = (a: Point, b: Point): Point => times(add(a, b), 0.5);
export const distance = (a: Point, b: Point) => Math.hypot(...subtract(a, b));
export const bearing = (from: Point, to: Point) => (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
export const sizeOf = ({ min, max }: Rectangle) => subtract(max, min);
export const centerOf = ({ min, max }: Rectangle) => middle(min, max);

export function rotate([x, y]: Point, degrees: number): Point {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export function boundsOf(points: readonly Point[]): Rectangle {
  const [left = 0, right = 0] = extent(points, ([x]) => x);
  const [bottom = 0, top = 0] = extent(points, ([, y]) => y);
  return { min: [left, bottom], max: [right, top] };
}

/** Anticlockwise from the lower left. */
export function cornersOf({ min, max }: Rectangle): Point[] {
  return [min, [max[0], min[1]], max, [min[0], max[1]]];
}

export function contains({ min, max }: Rectangle, [x, y]: Point): boolean {
  return x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1];
}

function edgesOf(loop: readonly Point[]): [Point, Point][] {
  return loop.map((point, index) => [point, loop[(index + 1) % loop.length] ?? point]);
}

export function distanceToLoop(loop: readonly Point[], point: Point): number {
  return edgesOf(loop).reduce((nearest, [from, to]) => {
    const [edge, offset] = [subtract(to, from), subtract(point, from)];
    const along = (edge[0] * offset[0] + edge[1] * offset[1]) / (edge[0] ** 2 + edge[1] ** 2) || 0;
    return Math.min(nearest, distance(offset, times(edge, Math.min(Math.max(along, 0), 1))));
  }, Infinity);
}

export function encloses(loop: readonly Point[], [x, y]: Point): boolean {
  const crossed = edgesOf(loop).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]),
  );
  return crossed.length % 2 === 1;
}

/** The shaft and the head of an arrow, whose barbs are `barb` long. */
export function arrow(tail: Point, tip: Point, barb: number): Point[][] {
  const end = (degrees: number) => add(tip, rotate([barb, 0], bearing(tail, tip) + degrees));
  return [
    [tail, tip],
    [end(150), tip, end(-150)],
  ];
}
