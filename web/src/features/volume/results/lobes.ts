/** A pattern as a surface, painted from back to front. It needs no WebGL. */
import { range, sort } from "d3-array";
import type { Point } from "../../../views/geometry/plane";
import {
  AXES,
  type Axis,
  boxAround,
  cross,
  dot,
  plus,
  RADIANS,
  unit,
  type Vector,
  withLength,
} from "../../../views/geometry/space";
import type { Colormap } from "../../../views/plots/colormap";
import type { MapPlot } from "../../../views/plots/types";
import { cameraAxes, type Orbit } from "../scene/orbit";

/** More rings than this take longer to paint than a drag allows. */
const MAX_RINGS = 60;
/** In radii of the ball that holds the pattern: how far from its middle the axes end, and their least length. */
const AXIS_REACH = { usual: 1.12, least: 0.4 };
const AXIS_PIECES = 12;
/** The most that the radius may change within a facet of one colour. */
const COLOR_STEP = 0.04;

export interface Facet {
  corners: Vector[];
  normal: Vector;
  /** Its distance from the middle, from 0 to 1. */
  share: number;
}

/** A quadrilateral, cut into strips where its distance from the middle, and so its colour, changes quickly. */
function stripsOf(quad: [Vector, Vector, Vector, Vector]): Facet[] {
  const [a, b, c, d] = quad;
  const rise = (from: Vector, to: Vector) => Math.abs(Math.hypot(...from) - Math.hypot(...to));
  const [start, end, otherEnd, otherStart] = rise(a, b) > rise(a, d) ? quad : [a, d, c, b];
  const count = Math.ceil(rise(start, end) / COLOR_STEP) || 1;
  const between = (from: Vector, to: Vector, strip: number) => plus(from, plus(to, from, -1), strip / count);
  const normal = withLength(cross(plus(c, a, -1), plus(d, b, -1)), 1);
  return range(count).flatMap((strip) => {
    const corners = [
      between(start, end, strip),
      between(start, end, strip + 1),
      between(otherStart, otherEnd, strip + 1),
      between(otherStart, otherEnd, strip),
    ];
    const share = corners.reduce((sum, each) => sum + Math.hypot(...each), 0) / 4;
    return share > 0 ? { corners, share, normal } : [];
  });
}

/** `shareOf` gives the radius of a directivity. */
export function facetsOf({ rows, columns, values }: MapPlot, shareOf: (value: number) => number): Facet[] {
  const stride = Math.ceil((rows.length - 1) / MAX_RINGS) || 1;
  const rings = [...range(0, rows.length - 1, stride), rows.length - 1].map((row) =>
    [...range(0, columns.length, stride), 0].map((column) => {
      const [theta, phi] = [(rows[row] ?? 0) * RADIANS, (columns[column] ?? 0) * RADIANS];
      const way: Vector = [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
      return withLength(way, shareOf(values[row]?.[column] ?? 0));
    }),
  );
  return rings.slice(1).flatMap((ring, row) =>
    ring.slice(1).flatMap((corner, column) => {
      const above = rings[row] ?? ring;
      const [a = corner, b = corner, c = corner] = [above[column + 1], above[column], ring[column]];
      return stripsOf([corner, a, b, c]);
    }),
  );
}

/** A ball that holds the pattern and its origin, however they are turned, and the ends of the three axes. */
export function frameOf(facets: Facet[]) {
  const corners = [[0, 0, 0] as Vector, ...facets.flatMap((facet) => facet.corners)];
  const { min, max } = boxAround(corners);
  const center = plus(min, plus(max, min, -1), 0.5);
  const size = corners.reduce((most, corner) => Math.max(most, Math.hypot(...plus(corner, center, -1))), 0) || 1;
  const reach = (axis: Axis) =>
    center[axis] + Math.sqrt((AXIS_REACH.usual * size) ** 2 - dot(center, center) + center[axis] ** 2);
  return {
    center,
    size,
    ends: AXES.map((axis) => withLength(unit(axis), Math.max(reach(axis), AXIS_REACH.least * size))),
  };
}

export interface Camera {
  frame: ReturnType<typeof frameOf>;
  orbit: Orbit;
  /** Of the ball, in pixels. */
  radius: number;
}

/** From a point of the pattern to pixels from the middle. */
export function projection({ frame: { center, size }, orbit, radius }: Camera): (point: Vector) => Point {
  const { right, up } = cameraAxes(orbit);
  return (point) =>
    [right, plus([0, 0, 0], up, -1)].map((way) => (dot(plus(point, center, -1), way) * radius) / size) as Point;
}

/** Paints round the context's origin. */
export function paintLobes(context: CanvasRenderingContext2D, facets: Facet[], camera: Camera, colors: Colormap): void {
  const { out, right, up } = cameraAxes(camera.orbit);
  const light = withLength(plus(plus(out, up, 0.7), right, -0.4), 1);
  const project = projection(camera);
  const faces = facets.map(({ corners, normal, share }) => {
    const start = 4 * Math.round(255 * share);
    const shade = 0.62 + 0.38 * Math.abs(dot(normal, light));
    return { corners, color: `rgb(${[...colors.subarray(start, start + 3)].map((each) => each * shade).join()})` };
  });
  const axes = camera.frame.ends.flatMap((tip) =>
    range(AXIS_PIECES).map((piece) => ({
      corners: [piece, piece + 1].map((end) => plus([0, 0, 0], tip, end / AXIS_PIECES)),
      color: "#7d8896",
    })),
  );
  const depthOf = ({ corners }: { corners: Vector[] }) =>
    corners.reduce((sum, corner) => sum + dot(corner, out), 0) / corners.length;
  context.lineJoin = "round";
  for (const { corners, color } of sort([...faces, ...axes], depthOf)) {
    context.beginPath();
    for (const corner of corners) context.lineTo(...project(corner));
    context.closePath();
    context.fillStyle = context.strokeStyle = color;
    context.fill();
    // The stroke closes the hairline between neighbours.
    context.stroke();
  }
}
