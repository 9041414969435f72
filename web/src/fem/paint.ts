/** A pattern as colours and arrows, and the mesh and walls round it. */
import { range } from "d3-array";
import type { MeshResult, Plan, Rectangle } from "../engine/types";
import { add, arrow, cornersOf, type Point, sizeOf, subtract, times } from "../field/geometry";
import type { Pen } from "../field/pen";
import type { Picture } from "../field/picture";
import { electricAt, interpolate, levelOf, type Pattern, placeAmong } from "./graded";

/** Samples of the colours along the longer side. */
const SAMPLES = 440;
/** Pixels between arrows. */
const PITCH = { wide: 28, narrow: 22 };
/** A field below this share of the level gets no arrow. */
const FAINT = 0.03;

/** The centres of even tiles about `pitch` wide, along one axis of a rectangle. */
function tiles({ min, max }: Rectangle, axis: 0 | 1, pitch: number): number[] {
  const count = Math.max(Math.round((max[axis] - min[axis]) / pitch), 1);
  return range(count).map((tile) => min[axis] + ((max[axis] - min[axis]) * (tile + 0.5)) / count);
}

export function pictureOf(pattern: Pattern, extent: Rectangle): Picture {
  const pitch = Math.max(...sizeOf(extent)) / SAMPLES;
  const columns = tiles(extent, 0, pitch).map((x) => placeAmong(pattern.x, x));
  const rows = tiles(extent, 1, pitch).map((y) => placeAmong(pattern.y, y));
  const values = new Float32Array(columns.length * rows.length);
  rows.forEach((row, up) =>
    values.set(
      columns.map((column) => interpolate(pattern, pattern.values, column, row)),
      up * columns.length,
    ),
  );
  const { signed, symbol, unit } = pattern;
  return {
    ...{ values, extent, signed, symbol, unit },
    quantity: "intensity",
    width: columns.length,
    height: rows.length,
    level: levelOf(pattern, pattern.values),
    arrows: new Float32Array(),
    progress: { step: 0, time: 0, fraction: 1, decay_db: 0 },
    over: true,
  };
}

/** Evenly spaced on the screen, so that zooming in shows more. `level` is the field of a full arrow. */
export function paintArrows(pen: Pen, pattern: Pattern, level: number): void {
  const { scale, visible, narrow } = pen.viewport;
  const pitch = PITCH[narrow ? "narrow" : "wide"] / scale;
  const points = tiles(visible, 1, pitch).flatMap((y) => tiles(visible, 0, pitch).map((x): Point => [x, y]));
  const strokes = points.flatMap((point) => {
    const field = electricAt(pattern, point);
    const size = Math.hypot(...field);
    if (!(size > FAINT * level)) return [];
    const length = 0.8 * pitch * Math.sqrt(Math.min(size / level, 1));
    const half = times(field, length / 2 / size);
    return arrow(subtract(point, half), add(point, half), 0.32 * length);
  });
  const path = pen.path(strokes, false);
  pen.context.globalAlpha = 0.6;
  pen.stroke(path, { color: pen.inks.paper, width: 3 });
  pen.context.globalAlpha = 1;
  pen.stroke(path, { color: pen.inks.ink, width: 1.1 });
}

export function paintMesh(pen: Pen, { x, y, cuts }: MeshResult, { min, max }: Rectangle): void {
  const line = (x0: number, y0: number, x1: number, y1: number): Point[] => [
    [x0, y0],
    [x1, y1],
  ];
  const lines = [
    ...x.map((at) => line(at, min[1], at, max[1])),
    ...y.map((at) => line(min[0], at, max[0], at)),
    ...cuts.map((cut) => line(...cut)),
  ];
  // A middle grey shows on both ends of the colour scale.
  pen.stroke(pen.path(lines, false), { color: "#8b95a5", width: 0.6 });
}

export function paintWalls(pen: Pen, { boundaries, domain }: Plan): void {
  boundaries.forEach((kind, index) => {
    const [axis, end] = [index >> 1, index % 2 ? "max" : "min"] as const;
    const side = cornersOf(domain).filter((corner) => corner[axis] === domain[end][axis]);
    pen.stroke(pen.path([side], false), { color: kind === "pmc" ? pen.inks.magnetic : pen.inks.metal, width: 6 });
  });
}
