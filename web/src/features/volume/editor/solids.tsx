/** The kinds of object in space. */
import label from "text:field";
import kindStrings from "text:kind";
import solidLabel from "text:solidField";
import text from "text:solid";
import { textAt } from "../../../document/json";
import { tidy } from "../../../ui/format";
import {
  add,
  boundsOf,
  cornersOf,
  distance,
  middle,
  type Point,
  rotate,
  subtract,
  times,
} from "../../../views/geometry/plane";
import { AXES, type Axis, dot, flatten, lift, plus, turn, unit, type Vector } from "../../../views/geometry/space";
import { MAX_CORNER_HANDLES } from "../../editor/core/EntryShape";
import type { Field, Handle, Kind } from "../../editor/core/kind";
import { pair, points, quantity } from "../../editor/form/fields";
import { material } from "../../editor/form/material";
import { designRegion } from "../../editor/kinds/designRegion";
import * as flat from "../../editor/kinds/shapes";
import { place, rotation, sheetWidth } from "./fields";
import type { InSpace } from "./SolidShape";

export const ICONS = {
  box: "M10 2.5l7 3.5v8l-7 3.5L3 14V6zM3 6l7 3.5L17 6M10 9.5v8",
  sheet: "M6.5 6H18l-4.5 8H2z",
  sphere: "M10 3a7 7 0 1 0 .01 0M3 10c1.5 3.5 12.5 3.5 14 0",
  cylinder: "M10 3a5.5 2.2 0 1 0 .01 0M4.5 5.2v9.6a5.5 2.2 0 0 0 11 0V5.2",
  cone: "M4 14.5L10 3l6 11.5a6 2.5 0 0 1-12 0",
  mesh: "M10 2.5L17.5 8l-3 9h-9l-3-9zM10 2.5V10m7.5-2L10 10 2.5 8M5.5 17L10 10l4.5 7",
  load: "M2 10h3l1.5-4 2.3 8 2.4-8 2.3 8 1.5-4h3",
  port: "M10 2v4M10 14v4M10 6a4 4 0 1 0 .01 0M8 10c1-2.5 3 2.5 4 0",
  wavePort: "M3 6l5-3v11l-5 3zM6 10h11m-3-3l3 3-3 3",
} as const;

const filling = material("material", label.material);
const center = place("center", label.center);
const radius = flat.length("radius", label.radius);
const wireRadius = (key: string) => quantity(key, solidLabel.wireRadius, "length");
const extent = (key: string, name: string) => pair(key, name, { axes: "xyz", role: "extent" });
export const ends = [place("from", label.from), place("to", label.to)];

/** A 2D kind's outline and handles, for as long as the solid stands square to the slice. */
export function sectioned<Shape>(kind: Kind<Shape>): Pick<Kind<Shape & InSpace>, "outline" | "handles"> {
  return {
    outline: (shape) => (shape.tilted ? [] : (kind.outline?.(shape) ?? [])),
    handles: (shape) => kind.handles?.(shape) ?? [],
  };
}

const box = {
  label: kindStrings.box,
  icon: ICONS.box,
  fields: [filling, center, extent("size", label.size), rotation],
  ...sectioned(flat.box),
};
const sphere = { label: text.sphere, icon: ICONS.sphere, fields: [filling, center, radius], ...sectioned(flat.circle) };
const ellipsoid = {
  label: text.ellipsoid,
  icon: "ellipse" as const,
  fields: [filling, center, extent("radii", label.radii), rotation],
  ...sectioned(flat.ellipse),
};

interface Rod {
  from: Point;
  to: Point;
}

const ring = (at: Point, size: number) => flat.circle.outline?.({ center: at, radius: size }) ?? [];
/** A unit vector across the rod. */
const asideOf = ({ from, to }: Rod): Point =>
  distance(from, to) > 0 ? rotate(times(subtract(to, from), 1 / distance(from, to)), 90) : [1, 0];

function rodOutline(rod: Rod, [first, second]: Point): Point[][] {
  const { from, to } = rod;
  if (distance(from, to) === 0) return [...ring(from, first), ...ring(to, second)];
  const side = (end: Point, offset: number) => add(end, times(asideOf(rod), offset));
  return [[side(from, first), side(to, second), side(to, -second), side(from, -first)]];
}

/** A handle beside `end`, whose distance from the axis is a radius. */
function radiusHandle(rod: Rod, end: Point, size: number, changes: (size: number) => Record<string, unknown>): Handle {
  const aside = asideOf(rod);
  const offset = (to: Point) => Math.abs((to[0] - end[0]) * aside[0] + (to[1] - end[1]) * aside[1]);
  return { at: add(end, times(aside, size)), drag: (to, snap) => changes(snap(offset(to))) };
}

const cylinder: Kind<Rod & { radius: number }> = {
  label: text.cylinder,
  icon: ICONS.cylinder,
  fields: [filling, ...ends, radius],
  outline: (rod) => rodOutline(rod, [rod.radius, rod.radius]),
  handles: (rod) => [radiusHandle(rod, middle(rod.from, rod.to), rod.radius, (size) => ({ radius: size }))],
};

const cone: Kind<Rod & { radii: Point }> = {
  label: text.cone,
  icon: ICONS.cone,
  fields: [filling, ...ends, pair("radii", label.radii, { axes: "12", role: "extent" })],
  outline: (rod) => rodOutline(rod, rod.radii),
  handles: (rod) =>
    [rod.from, rod.to].flatMap((end, index) => {
      const size = rod.radii[index];
      return size ? radiusHandle(rod, end, size, (next) => ({ radii: rod.radii.with(index, next) })) : [];
    }),
};

interface Prism extends InSpace {
  center: Point;
  points: Point[];
  holes?: Point[][];
  height: number;
}

/** A prism's own axes, and whether the slice sees its base or its side. */
function prismFrame({ whole, across, center: at }: Prism) {
  const angles = (whole.rotation ?? [0, 0, 0]) as Vector;
  const turned = (own: Axis) => AXES.reduce((way, axis) => turn(way, axis, angles[axis]), unit(own));
  const [x, y, z] = [turned(0), turned(1), turned(2)];
  const toSlice = ([u, v]: Point, w = 0) => add(at, flatten(plus(plus(plus([0, 0, 0], x, u), y, v), z, w), across));
  const offsetOf = (point: Point) => lift(subtract(point, at), { normal: across, at: 0 });
  return { x, y, z, toSlice, offsetOf, showsBase: Math.abs(z[across]) > 0.9999 };
}

const prism: Kind<Prism> = {
  label: text.prism,
  icon: "polygon",
  fields: [
    filling,
    center,
    flat.length("height", solidLabel.height),
    rotation,
    { ...points("points", label.corner), role: "extent" },
    { key: "holes", role: "extent", Control: () => null },
  ],
  outline(shape) {
    const { toSlice, showsBase } = prismFrame(shape);
    if (showsBase) return [shape.points, ...(shape.holes ?? [])].map((loop) => loop.map((point) => toSlice(point)));
    const ends = shape.points.flatMap((point) => [-0.5, 0.5].map((end) => toSlice(point, end * shape.height)));
    return [cornersOf(boundsOf(ends))];
  },
  handles(shape) {
    const { x, y, z, toSlice, offsetOf, showsBase } = prismFrame(shape);
    if (!showsBase) {
      const drag: Handle["drag"] = (to, snap) => ({ height: snap(2 * Math.abs(dot(offsetOf(to), z))) });
      return shape.height > 0 ? [{ at: toSlice([0, 0], shape.height / 2), drag }] : [];
    }
    if (shape.points.length > MAX_CORNER_HANDLES) return [];
    return shape.points.map((point, index) => ({
      at: toSlice(point),
      drag: (to, snap) => ({
        points: shape.points.with(index, [snap(dot(offsetOf(to), x)), snap(dot(offsetOf(to), y))]),
      }),
    }));
  },
};

const wire: Kind = {
  label: text.wire,
  icon: "line",
  fields: [
    place("from", label.from, true),
    place("to", label.to, true),
    points("points", label.point, "xyz"),
    wireRadius("radius"),
  ],
};

const loop: Kind<{ center: Point; radius: number }> = {
  ...flat.circle,
  label: text.loop,
  icon: "ring",
  fields: [
    center,
    radius,
    wireRadius("wire_radius"),
    pair("normal", solidLabel.normal, { axes: "xyz", dimension: "number", optional: true }),
  ],
};

const meshNote: Field = {
  key: "stl",
  Control: ({ editor, parent }) => (
    <p class="muted">{solidLabel.meshSize(Math.ceil(textAt(editor.doc.get(parent), ["stl"]).length / 1000))}</p>
  ),
};

const mesh: Kind = {
  label: text.mesh,
  icon: ICONS.mesh,
  fields: [
    filling,
    center,
    quantity("scale", solidLabel.scale, "length", { fallback: 1, role: "extent" }),
    rotation,
    meshNote,
  ],
};

const island_film: Kind = {
  label: text.islandFilm,
  icon: "array",
  fields: [
    filling,
    center,
    pair("size", label.size),
    quantity("pitch", solidLabel.pitch, "length"),
    quantity("fill", solidLabel.fill, "number"),
    quantity("seed", solidLabel.seed, "number", { whole: true, fallback: 1 }),
    quantity("grain", solidLabel.grain, "length", { optional: true }),
    quantity("height", solidLabel.height, "length", { optional: true }),
  ],
  initial: ({ session }) => {
    const { cell = [1], space } = session.plan.value ?? {};
    const pitch = tidy(cell[0] ?? 1, 3);
    const size = space?.domain.max.slice(0, 2).map((half) => tidy(Math.ceil(half / pitch) * pitch));
    return { material: "ag-rakic", center: [0, 0, 0], size, pitch, fill: 0.3 };
  },
};

const load: Kind = {
  label: text.load,
  icon: ICONS.load,
  fields: [
    ...ends,
    sheetWidth,
    quantity("resistance", solidLabel.resistance, "resistance", { fallback: 0 }),
    quantity("inductance", solidLabel.inductance, "inductance", { fallback: 0 }),
    quantity("capacitance", solidLabel.capacitance, "capacitance", { optional: true }),
  ],
};

export const SOLIDS: Record<string, Kind<never>> = {
  box,
  sphere,
  ellipsoid,
  cylinder,
  cone,
  prism,
  wire,
  loop,
  mesh,
  island_film,
  load,
  design: designRegion([center, extent("size", label.size)], sectioned(flat.box)),
};
