/** Draws the sides, the monitors and the sources over the field. */
import sideKindStrings from "text:sideKind";
import viewerStrings from "text:viewer";
import type { Plan, PlannedMonitor } from "../../solver/protocol/types";
import { add, arrow, bearing, boundsOf, cornersOf, middle, type Point, rotate } from "../geometry/plane";
import type { Scene } from "./layer";
import { paintSource } from "./paintSources";
import type { Pen } from "./pen";
import { isPeriodic, overAllPeriods } from "./periods";

/** A monitor that counts power through its line shows which way, by an arrow of this many pixels. */
const FLOW_ARROW = 16;

function paintLine(pen: Pen, { name, type }: PlannedMonitor, line: [Point, Point], plan: Plan): void {
  const color = pen.palette.ink;
  if (type === "reflection_transmission") {
    return pen.stroke(pen.rectangles(overAllPeriods(plan, boundsOf(line))), { color, dash: [2, 6] });
  }
  const [center, pixel] = [middle(...line), 1 / pen.viewport.scale];
  const tip = add(center, rotate([FLOW_ARROW * pixel, 0], bearing(...line) - 90));
  pen.outline(pen.path([line, ...arrow(center, tip, 6 * pixel)], false), { color, width: 1.25 });
  pen.label(name, line[0][1] > line[1][1] ? line[0] : line[1]);
}

function paintMonitor(pen: Pen, monitor: PlannedMonitor, plan: Plan): void {
  const { name, position, region, lines } = monitor;
  if (region) pen.stroke(pen.rectangles(region), { color: pen.palette.ink, dash: [2, 4], width: 1.25 });
  for (const line of lines) paintLine(pen, monitor, line, plan);
  if (!position) return;
  const arm = 8 / pen.viewport.scale;
  const bar = (offset: Point) => [add(position, offset), add(position, [-offset[0], -offset[1]])];
  const mark = pen.path([bar([arm, 0]), bar([0, arm])], false);
  mark.addPath(pen.disc(position, 5));
  pen.outline(mark, { color: pen.palette.ink, width: 1.25 });
  pen.label(name, position);
}

/** Veils the absorber, rules the walls, and marks the period that is computed. */
function paintSides(pen: Pen, plan: Plan): void {
  const { palette } = pen;
  const absorber = pen.rectangles(plan.pictured, overAllPeriods(plan, plan.domain));
  pen.fill(absorber, palette.paper, 0.45);
  pen.fill(absorber, palette.muted, 0.16);
  plan.boundaries.forEach((kind, index) => {
    if (kind === "pml") return;
    const [axis, end] = [index >> 1, index % 2 ? "max" : "min"] as const;
    const periodic = isPeriodic(plan, axis);
    const bounds = periodic ? plan.grid : plan.pictured;
    const side = cornersOf(bounds).filter((corner) => corner[axis] === bounds[end][axis]);
    const { min: from, max: to } = boundsOf(side);
    const wall = { pec: palette.metal, pmc: palette.magnetic }[kind];
    const open = periodic ? { width: 1, dash: [5, 4] } : { width: 6, dash: [3, 3] };
    pen.stroke(pen.path([side], false), wall ? { color: wall, width: 8 } : { color: palette.muted, ...open });
    if (!periodic)
      pen.label(
        (sideKindStrings as Record<string, string>)[kind] ?? kind,
        middle(from, middle(from, middle(from, to))),
      );
    else if (end === "max") pen.label(viewerStrings.onePeriod, middle(to, middle(to, middle(from, to))));
  });
}

export function paintScene(pen: Pen, plan: Plan, scene: Scene): void {
  paintSides(pen, plan);
  for (const monitor of scene.monitors) paintMonitor(pen, monitor, plan);
  for (const source of scene.sources) paintSource(pen, source, plan);
}
