/** A periodic domain is pictured several times over, so that a short period still fills the canvas. */
import { cross, range } from "d3-array";
import type { Plan, Rectangle } from "../../solver/protocol/types";
import { add, type Point, sizeOf, subtract } from "../geometry/plane";

export const isPeriodic = ({ boundaries }: Plan, axis: number) => boundaries[2 * axis] === "periodic";

export const shiftedBy = ({ min, max }: Rectangle, shift: Point): Rectangle => ({
  min: add(min, shift),
  max: add(max, shift),
});

/** The offset from the computed period to the one that holds `point`. */
export function periodShift(plan: Plan, point: Point): Point {
  const shift = (length: number, axis: number) =>
    isPeriodic(plan, axis) ? length * Math.round((point[axis] ?? 0) / length) : 0;
  return sizeOf(plan.domain).map(shift) as Point;
}

export const inFirstPeriod = (plan: Plan, point: Point) => subtract(point, periodShift(plan, point));

/** The offsets of all periods that show in `visible`. */
export function periodShifts(plan: Plan, visible: Rectangle): Point[] {
  const [low, high] = [periodShift(plan, visible.min), periodShift(plan, visible.max)];
  const along = (axis: 0 | 1) => {
    const length = sizeOf(plan.domain)[axis];
    return range(low[axis], high[axis] + length / 2, length);
  };
  return cross(along(0), along(1));
}

/** `rectangle`, stretched over all pictured periods. */
export function overAllPeriods(plan: Plan, rectangle: Rectangle): Rectangle {
  const corner = (end: "min" | "max") =>
    rectangle[end].map((own, axis) => (isPeriodic(plan, axis) ? plan.pictured[end][axis] : own)) as Point;
  return { min: corner("min"), max: corner("max") };
}
