import viewerStrings from "text:viewer";
import type { Plan, PlannedSource } from "../../solver/protocol/types";
import { add, arrow, boundsOf, centerOf, type Point, rotate, sizeOf, subtract, times } from "../geometry/plane";
import type { Pen } from "./pen";
import { isPeriodic, overAllPeriods } from "./periods";

export const RIM = "#1b2330";
/** The length of a wave's arrow, in pixels. */
export const WAVE_ARROW = 40;
/** A plane wave's arrow begins this far out from the middle, as a share of the way to the domain's edge. */
const PLANE_WAVE_REACH = 0.9;

/**
 * Where a source's arrow begins. A plane wave's lies on the ray through the middle; between periodic sides, it lies
 * at the side through which the wave comes in.
 */
export function tailOf({ type, points, direction = [1, 0] }: PlannedSource, plan: Plan): Point {
  if (type !== "plane_wave") return centerOf(boundsOf(points));
  const ray = direction.map((part, axis) => (isPeriodic(plan, axis) ? 0 : part)) as Point;
  const [width, height] = sizeOf(plan.domain);
  const toEdge = Math.min(width / Math.abs(ray[0]), height / Math.abs(ray[1])) / 2;
  return Number.isFinite(toEdge) ? times(ray, -PLANE_WAVE_REACH * toEdge) : [0, 0];
}

/** The lines by which a source is drawn and picked up. `pixel` is a pixel's size in the scene. */
export function strokesOf(source: PlannedSource, plan: Plan, pixel: number): Point[][] {
  const { type, points, direction } = source;
  if (!direction) return [points];
  const [tail, along] = [tailOf(source, plan), times(direction, WAVE_ARROW * pixel)];
  const front = (share: number) => {
    const [center, aside] = [add(tail, times(along, share)), rotate(times(along, 0.4), 90)];
    return [subtract(center, aside), add(center, aside)];
  };
  const fronts = type === "plane_wave" ? [0, 0.22, 0.44].map(front) : [points];
  return [...fronts, ...arrow(tail, add(tail, along), 10 * pixel)];
}

export function paintSource(pen: Pen, source: PlannedSource, plan: Plan): void {
  const { points, direction, region } = source;
  const [first] = points;
  if (!direction && points.length === 1 && first) {
    const disc = pen.disc(first, pen.viewport.narrow ? 3.25 : 4.5);
    pen.fill(disc, pen.palette.source);
    pen.stroke(disc, { color: RIM, width: 1.5 });
    return;
  }
  if (region) {
    const lit = overAllPeriods(plan, region);
    pen.stroke(pen.rectangles(lit), { color: pen.palette.lit, width: 1.25, dash: [7, 4] });
    pen.label(viewerStrings.totalField, [lit.min[0], lit.min[1]]);
  }
  const lines = pen.path(strokesOf(source, plan, 1 / pen.viewport.scale), false);
  const width = direction ? 2.25 : 3;
  pen.stroke(lines, { color: RIM, width: width + 2.5 });
  pen.stroke(lines, { color: pen.palette.source, width });
}
