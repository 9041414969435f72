/** A pattern as a surface, painted from back to front. It needs no WebGL. */
import { range, sort } from "d3-array";
import type { Point } from "../../field/geometry";
import type { Colormap } from "../../plots/colormap";
import type { MapPlot } from "../../plots/types";
import { eyeAxes, type Orbit } from "../orbit";
import { AXES, cross, dot, plus, RADIANS, unit, type Vector, withLength } from "../space";

/** More rings than this take longer to paint than a drag allows. */
const MOST_RINGS = 60;
/** The axes' length, where the main lobe's is 1. */
export const AXIS_REACH = 1.1;
const AXIS_PIECES = 12;

export interface Facet {
  corners: Vector[];
  normal: Vector;
  /** Its distance from the middle, from 0 to 1. */
  share: number;
}

/** `shareOf` gives the radius of a directivity. */
export function facetsOf({ rows, columns, values }: MapPlot, shareOf: (value: number) => number): Facet[] {
  const stride = Math.ceil((rows.length - 1) / MOST_RINGS) || 1;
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
      const corners = [corner, a, b, c];
      const share = corners.reduce((sum, each) => sum + Math.hypot(...each), 0) / 4;
      return share > 0 ? { corners, share, normal: withLength(cross(plus(b, corner, -1), plus(c, a, -1)), 1) } : [];
    }),
  );
}

/** From a point of the pattern to pixels from the middle. */
export function projection(orbit: Orbit, radius: number): (point: Vector) => Point {
  const { right, up } = eyeAxes(orbit);
  return (point) => [radius * dot(point, right), -radius * dot(point, up)];
}

/** Paints round the context's origin. */
export function paintLobes(
  context: CanvasRenderingContext2D,
  facets: Facet[],
  { orbit, radius, colors }: { orbit: Orbit; radius: number; colors: Colormap },
): void {
  const { out, right, up } = eyeAxes(orbit);
  const light = withLength(plus(plus(out, up, 0.7), right, -0.4), 1);
  const project = projection(orbit, radius);
  const faces = facets.map(({ corners, normal, share }) => {
    const start = 4 * Math.round(255 * share);
    const shade = 0.62 + 0.38 * Math.abs(dot(normal, light));
    return { corners, color: `rgb(${[...colors.subarray(start, start + 3)].map((each) => each * shade).join()})` };
  });
  const axes = AXES.flatMap((axis) =>
    range(AXIS_PIECES).map((piece) => ({
      corners: [piece, piece + 1].map((end) => withLength(unit(axis), (AXIS_REACH * end) / AXIS_PIECES)),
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
