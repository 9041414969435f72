/** A map of the current as the stage's picture: its size in colour, and its direction at one instant as arrows. */
import { mean, quantile, range, sum } from "d3-array";
import type { CurrentMapResult, PlaneCurrent, Progress } from "../../solver/protocol/types";
import type { Picture } from "../../views/field/picture";
import type { Point } from "../../views/geometry/plane";
import { RADIANS } from "../../views/geometry/space";

/** Arrows along the longer side. */
const ARROWS = 16;
/** The current is singular along edges, which would otherwise take the whole colour scale. */
const UNSATURATED = 0.97;

/** Jx and Jy at each sample, at the instant when the current as a whole is strongest. */
function instantOf({ jx, jy }: PlaneCurrent, frequency: number): (sample: number) => Point {
  const parts = [jx, jy].map(({ amplitude, phase }) => ({
    sizes: amplitude[frequency]?.flat() ?? [],
    angles: phase[frequency]?.flat().map((degrees) => degrees * RADIANS) ?? [],
  }));
  const moment = (wave: (angle: number) => number) =>
    sum(parts, ({ sizes, angles }) => sum(sizes, (size, sample) => size * size * wave(2 * (angles[sample] ?? 0))));
  const turn = Math.atan2(moment(Math.sin), moment(Math.cos)) / 2;
  return (sample) =>
    parts.map(({ sizes, angles }) => (sizes[sample] ?? 0) * Math.cos((angles[sample] ?? 0) - turn)) as Point;
}

/**
 * A cell that the outline cuts is partly empty, and its mean is low. Such cells, and the empty ones next to them, are
 * raised to the mean of their neighbours on the metal, so that the picture reaches the outline at which it is cut off.
 */
function reachingOutline(rows: number[][]): number[][] {
  return rows.map((row, y) =>
    row.map((own, x) => {
      const around = [row[x - 1], row[x + 1], rows[y - 1]?.[x], rows[y + 1]?.[x]].filter((value) => value);
      return own && around.length === 4 ? own : Math.max(own, mean(around) ?? 0);
    }),
  );
}

export function currentPicture(
  { x, y, planes }: CurrentMapResult,
  place: { plane: number; frequency: number; cell: number },
  progress: Progress,
): Picture | undefined {
  const plane = planes[place.plane];
  if (!plane) return undefined;
  const values = Float32Array.from(reachingOutline(plane.magnitude[place.frequency] ?? []).flat());
  const [first, second] = x.length > y.length ? x : y;
  const half = (first === undefined || second === undefined ? place.cell : second - first) / 2;
  const step = Math.ceil(Math.max(x.length, y.length) / ARROWS);
  const picked = ({ length }: number[]) => range(Math.floor(((length - 1) % step) / 2), length, step);
  const instant = instantOf(plane, place.frequency);
  const arrows = picked(y).flatMap((row) =>
    picked(x).flatMap((column) => [x[column] ?? 0, y[row] ?? 0, ...instant(row * x.length + column)]),
  );
  return {
    quantity: "power_flow",
    symbol: "|J|",
    unit: "A/m",
    width: x.length,
    height: y.length,
    extent: { min: [(x[0] ?? 0) - half, (y[0] ?? 0) - half], max: [(x.at(-1) ?? 0) + half, (y.at(-1) ?? 0) + half] },
    values,
    signed: false,
    level: quantile(values.filter(Boolean), UNSATURATED) ?? 0,
    arrows: Float32Array.from(arrows),
    progress,
    over: true,
  };
}
