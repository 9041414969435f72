/** Geometry in three dimensions, in the scenario's length unit. Angles are degrees. */
import type { Cuboid, Rectangle } from "../../solver/protocol/types";
import type { Point } from "./plane";

export type Vector = [number, number, number];
export type Axis = 0 | 1 | 2;

export const AXES = [0, 1, 2] as const;
export const AXIS_NAMES = ["x", "y", "z"] as const;
export const RADIANS = Math.PI / 180;

/** A plane across one axis. */
export interface Cut {
  normal: Axis;
  at: number;
}

/** By the axis across a plane: the axes along which its columns and rows run. */
export const IN_PLANE = [
  [1, 2],
  [0, 2],
  [0, 1],
] as const;
export const PLANE_NAMES = ["yz", "xz", "xy"] as const;

export const vector = (part: (axis: Axis) => number): Vector => [part(0), part(1), part(2)];
export const unit = (along: Axis) => vector((axis) => Number(axis === along));
export const plus = (a: Vector, b: Vector, factor = 1) => vector((axis) => a[axis] + factor * b[axis]);
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const withLength = (a: Vector, length: number) => plus([0, 0, 0], a, length / (Math.hypot(...a) || 1));
export const spanOf = ({ min, max }: Cuboid) => plus(max, min, -1);

/** The axis that a direction is nearest to. */
export const mainAxis = (direction: Vector) =>
  AXES.reduce((best, axis) => (Math.abs(direction[axis]) > Math.abs(direction[best]) ? axis : best));

export const flatten = (point: Vector, normal: Axis) => IN_PLANE[normal].map((axis) => point[axis]) as Point;
export const lift = (point: Point, { normal, at }: Cut) => point.toSpliced(normal, 0, at) as Vector;
export const faceOf = ({ min, max }: Cuboid, normal: Axis): Rectangle => ({
  min: flatten(min, normal),
  max: flatten(max, normal),
});

/** Turns `point` about an axis, anticlockwise as seen from its positive end. */
export function turn(point: Vector, about: Axis, degrees: number): Vector {
  const aside = cross(unit(about), point);
  const inward = cross(unit(about), aside);
  return plus(plus(point, aside, Math.sin(degrees * RADIANS)), inward, 1 - Math.cos(degrees * RADIANS));
}

/** A list of coordinates as points. */
export const pointsOf = (coordinates: readonly number[]): Vector[] =>
  Array.from({ length: coordinates.length / 3 }, (_, point) => vector((axis) => coordinates[3 * point + axis] ?? 0));

export function boxAround(points: readonly Vector[]): Cuboid {
  const end = (pick: typeof Math.min, start: number) =>
    vector((axis) => points.reduce((best, point) => pick(best, point[axis]), start));
  return { min: end(Math.min, Infinity), max: end(Math.max, -Infinity) };
}
