/** Draws the sides, the monitors and the sources over the field. */
import type { Plan, PlannedMonitor, PlannedSource } from "../engine/types";
import { sideKindStrings } from "../strings/viewer";
import { add, middle, type Point } from "./geometry";
import type { Scene } from "./layer";
import type { Pen } from "./pen";

function paintSource(pen: Pen, { points }: PlannedSource): void {
  const [first] = points;
  if (points.length === 1 && first) {
    const disc = pen.disc(first, pen.viewport.narrow ? 3.25 : 4.5);
    pen.fill(disc, pen.inks.source);
    pen.stroke(disc, { color: "#1b2330", width: 1.5 });
  } else {
    const line = pen.path([points], false);
    pen.stroke(line, { color: "#1b2330", width: 5.5 });
    pen.stroke(line, { color: pen.inks.source, width: 3 });
  }
}

function paintMonitor(pen: Pen, { name, position, region }: PlannedMonitor): void {
  if (region) pen.stroke(pen.rectangles(region), { color: pen.inks.ink, dash: [2, 4], width: 1.25 });
  if (!position) return;
  const arm = 8 / pen.viewport.scale;
  const bar = (offset: Point) => [add(position, offset), add(position, [-offset[0], -offset[1]])];
  const mark = pen.path([bar([arm, 0]), bar([0, arm])], false);
  mark.addPath(pen.disc(position, 5));
  pen.outline(mark, { color: pen.inks.ink, width: 1.25 });
  pen.label(name, position);
}

/** Veils the absorber and rules the walls. */
function paintSides(pen: Pen, { grid, domain, boundaries }: Plan): void {
  const absorber = pen.rectangles(grid, domain);
  pen.fill(absorber, pen.inks.paper, 0.45);
  pen.fill(absorber, pen.inks.muted, 0.16);
  const [[left, bottom], [right, top]] = [grid.min, grid.max];
  const sides: [Point, Point][] = [
    [
      [left, bottom],
      [left, top],
    ],
    [
      [right, bottom],
      [right, top],
    ],
    [
      [left, bottom],
      [right, bottom],
    ],
    [
      [left, top],
      [right, top],
    ],
  ];
  sides.forEach((side, index) => {
    const kind = boundaries[index] ?? "pml";
    if (kind === "pml") return;
    pen.stroke(pen.path([side], false), { color: kind === "pmc" ? pen.inks.magnetic : pen.inks.metal, width: 8 });
    pen.label(sideKindStrings[kind] ?? kind, middle(side[0], middle(side[0], middle(...side))));
  });
}

export function paintScene(pen: Pen, plan: Plan, scene: Scene): void {
  paintSides(pen, plan);
  for (const monitor of scene.monitors) paintMonitor(pen, monitor);
  for (const source of scene.sources) paintSource(pen, source);
}
