import { range } from "d3-array";
import label from "text:field";
import kindStrings from "text:kind";
import { add, cornersOf, distance, type Point, rotate, subtract, times } from "../../../views/geometry/plane";
import type { Handle, Kind } from "../core/kind";
import { pair, points, quantity } from "../form/fields";
import { designRegion } from "./designRegion";

interface Placed {
  center: Point;
  rotation?: number;
}

const toScene = ({ center, rotation = 0 }: Placed, local: Point) => add(center, rotate(local, rotation));
const toLocal = ({ center, rotation = 0 }: Placed, point: Point) => rotate(subtract(point, center), -rotation);

function oval(shape: Placed, [across, up]: Point): Point[] {
  return range(0, 360, 5).map((degrees) => {
    const [x, y] = rotate([1, 0], degrees);
    return toScene(shape, [x * across, y * up]);
  });
}

function radiusHandle(shape: Placed, key: string, radius: number): Handle {
  return { at: toScene(shape, [radius, 0]), drag: (to, snap) => ({ [key]: snap(distance(shape.center, to)) }) };
}

const center = pair("center", label.center, { role: "position" });
const rotation = quantity("rotation", label.rotation, "angle", { role: "angle", fallback: 0 });
export const length = (key: string, text: string) => quantity(key, text, "length", { role: "extent" });

export const box: Kind<Placed & { size: Point }> = {
  label: kindStrings.box,
  icon: "box",
  fields: [center, pair("size", label.size, { role: "extent" }), rotation],
  outline: (shape) => [
    cornersOf({ min: times(shape.size, -0.5), max: times(shape.size, 0.5) }).map((corner) => toScene(shape, corner)),
  ],
  // The opposite corner stays where it is.
  handles: (shape) =>
    cornersOf({ min: [-1, -1], max: [1, 1] }).map(([right, up]) => {
      const corner: Point = [(right * shape.size[0]) / 2, (up * shape.size[1]) / 2];
      return {
        at: toScene(shape, corner),
        drag(to, snap) {
          const [x, y] = add(toLocal(shape, to), corner);
          const diagonal: Point = [snap(x), snap(y)];
          return { size: diagonal.map(Math.abs), center: toScene(shape, subtract(times(diagonal, 0.5), corner)) };
        },
      };
    }),
};

export const circle: Kind<Placed & { radius: number }> = {
  label: kindStrings.circle,
  icon: "circle",
  fields: [center, length("radius", label.radius)],
  outline: (shape) => [oval(shape, [shape.radius, shape.radius])],
  handles: (shape) => [radiusHandle(shape, "radius", shape.radius)],
};

export const ellipse: Kind<Placed & { radii: Point }> = {
  label: kindStrings.ellipse,
  icon: "ellipse",
  fields: [center, pair("radii", label.radii, { role: "extent" }), rotation],
  outline: (shape) => [oval(shape, shape.radii)],
  handles: (shape) =>
    ([0, 1] as const).map((axis) => ({
      at: toScene(shape, axis ? [0, -shape.radii[1]] : [shape.radii[0], 0]),
      drag: (to, snap) => ({ radii: shape.radii.with(axis, snap(Math.abs(toLocal(shape, to)[axis]))) }),
    })),
};

const RING_RADII = ["outer_radius", "inner_radius"] as const;

const ring: Kind<Placed & { inner_radius: number; outer_radius: number }> = {
  label: kindStrings.ring,
  icon: "ring",
  fields: [center, length("inner_radius", label.innerRadius), length("outer_radius", label.outerRadius)],
  outline: (shape) => RING_RADII.map((key) => oval(shape, [shape[key], shape[key]])),
  handles: (shape) => RING_RADII.map((key) => radiusHandle(shape, key, shape[key])),
};

const polygon: Kind<{ points: Point[]; holes?: Point[][] }> = {
  label: kindStrings.polygon,
  icon: "polygon",
  fields: [points("points", label.corner), { key: "holes", role: "position", Control: () => null }],
  outline: (shape) => [shape.points, ...(shape.holes ?? [])],
};

export const ends = [
  pair("from", label.from, { role: "position", ifPresent: true }),
  pair("to", label.to, { role: "position", ifPresent: true }),
];

const line: Kind = {
  label: kindStrings.line,
  icon: "line",
  fields: [...ends, points("points", label.point), quantity("width", label.width, "length", { fallback: 0 })],
};

const design = designRegion(box.fields.slice(0, 2), box);

export const SHAPES: Record<string, Kind<never>> = { box, circle, ellipse, ring, polygon, line, design };
