/** A pattern as colours and arrows, and the mesh and walls round it. */
import { range } from "d3-array";
import type { MeshResult, Plan, Rectangle } from "../../solver/protocol/types";
import type { Pen } from "../../views/field/pen";
import type { Picture } from "../../views/field/picture";
import { add, arrow, cornersOf, type Point, sizeOf, subtract, times } from "../../views/geometry/plane";
import { interpolate, levelOf, placeAmong, sampleAt, type SampledField } from "./sampledField";

/** Samples of the colours along the longer side. */
const SAMPLES = 440;
/** Pixels between arrows. */
const PITCH = { wide: 28, narrow: 22 };
/** A field below this share of the level gets no arrow. */
const FAINT = 0.015;
/** Beyond this share of the colour scale, an arrow shows better in the colour of the paper. */
const DEEP = { signed: 0.68, unsigned: 0.55 };

/** The centres of even tiles about `pitch` wide, along one axis of a rectangle. */
function tiles({ min, max }: Rectangle, axis: 0 | 1, pitch: number): number[] {
  const count = Math.max(Math.round((max[axis] - min[axis]) / pitch), 1);
  return range(count).map((tile) => min[axis] + ((max[axis] - min[axis]) * (tile + 0.5)) / count);
}

export function pictureOf(sampled: SampledField, extent: Rectangle): Picture {
  const pitch = Math.max(...sizeOf(extent)) / SAMPLES;
  const columns = tiles(extent, 0, pitch).map((x) => placeAmong(sampled.x, x));
  const rows = tiles(extent, 1, pitch).map((y) => placeAmong(sampled.y, y));
  const values = new Float32Array(columns.length * rows.length);
  rows.forEach((row, up) =>
    values.set(
      columns.map((column) => interpolate(sampled, sampled.values, column, row)),
      up * columns.length,
    ),
  );
  const { signed, symbol, unit } = sampled;
  return {
    ...{ values, extent, signed, symbol, unit },
    quantity: "intensity",
    width: columns.length,
    height: rows.length,
    level: levelOf(sampled, sampled.values),
    arrows: new Float32Array(),
    progress: { step: 0, time: 0, fraction: 1, decay_db: 0 },
    over: true,
  };
}

/** Evenly spaced on the screen, so that zooming in shows more. The levels are those of a full arrow and colour. */
export function paintArrows(pen: Pen, sampled: SampledField, levels: { arrow: number; color: number }): void {
  const { scale, visible, narrow } = pen.viewport;
  const pitch = PITCH[narrow ? "narrow" : "wide"] / scale;
  const points = tiles(visible, 1, pitch).flatMap((y) => tiles(visible, 0, pitch).map((x): Point => [x, y]));
  const strokes = { ink: [] as Point[][], paper: [] as Point[][] };
  for (const point of points) {
    const { field, value } = sampleAt(sampled, point);
    const size = Math.hypot(...field);
    if (!(size > FAINT * levels.arrow)) continue;
    const length = 0.8 * pitch * Math.sqrt(Math.min(size / levels.arrow, 1));
    const half = times(field, length / 2 / size);
    const color = Math.abs(value) > (sampled.signed ? DEEP.signed : DEEP.unsigned) * levels.color ? "paper" : "ink";
    strokes[color].push(...arrow(subtract(point, half), add(point, half), 0.32 * length));
  }
  for (const color of ["ink", "paper"] as const)
    pen.stroke(pen.path(strokes[color], false), { color: pen.palette[color], width: 1.3 });
}

/** A rim for each conducting sheet, whose thin line would be lost in the strong field round it. */
export function paintSheetRims(pen: Pen, { objects }: Plan): void {
  const loops = objects.filter(({ material }) => material === "pec").flatMap((object) => object.loops);
  const isFlat = (loop: Point[]) => new Set(loop.map(String)).size === 2;
  pen.stroke(pen.path(loops.filter(isFlat)), { color: pen.palette.paper, width: 6 });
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
    pen.stroke(pen.path([side], false), { color: kind === "pmc" ? pen.palette.magnetic : pen.palette.metal, width: 6 });
  });
}
