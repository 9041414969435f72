/** What is drawn flat over the view in space: axes, sources, probes and the slices' handles. */
import { greatest, ticks } from "d3-array";
import type { Cuboid, Plan, PlannedMarker, Space } from "../../../solver/protocol/types";
import { formatNumber } from "../../../ui/format";
import { RIM } from "../../../views/field/paintSources";
import type { Pen } from "../../../views/field/pen";
import { add, arrow, cornersOf, distance, middle, type Point, subtract, times } from "../../../views/geometry/plane";
import {
  AXES,
  type Axis,
  AXIS_NAMES,
  type Cut,
  faceOf,
  lift,
  plus,
  spanOf,
  unit,
  type Vector,
} from "../../../views/geometry/space";
import { axisTitle } from "../../../views/plots/scale";
import { hasAperture, isPortType } from "../scene/markers";
import { MAX_NAMES, planeText, portLabel } from "../scene/paintSlice";
import { frameOf } from "./bodies";

/** From the scene to the canvas's pixels. */
export type Project = (point: Vector) => Point;

/** Pixels for each number along an axis. */
const TICK_ROOM = 75;
/** A plane wave's arrow, as a share of the domain's diagonal. */
const WAVE_ARROW = 0.12;

function through(lines: Point[][]): Path2D {
  const path = new Path2D();
  for (const line of lines) line.forEach((pixel, index) => path[index ? "lineTo" : "moveTo"](...pixel));
  return path;
}

function dotAt(pixel: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(...pixel, radius, 0, 2 * Math.PI);
  return path;
}

function tag(pen: Pen, text: string, [x, y]: Point, color = pen.palette.ink): void {
  const half = pen.context.measureText(text).width / 2 + 4;
  const [plate, across] = [new Path2D(), Math.min(Math.max(x, half), pen.viewport.frame.right + 8 - half)];
  plate.roundRect(across - half, y - 9, 2 * half, 18, 4);
  pen.fill(plate, pen.palette.paper, 0.85);
  pen.write(text, [across, y], "center", color);
}

/** Numbers each axis along an edge of the domain's outline: the lowest on the screen, or for z the leftmost. */
function paintAxis(pen: Pen, project: Project, domain: Cuboid, axis: Axis, unitName: string): void {
  const along = (corner: Point) => (at: number) => project(lift(corner, { normal: axis, at }));
  const outwards = (corner: Point) => (axis === 2 ? -along(corner)(0)[0] : along(corner)(0)[1]);
  const place = along(greatest(cornersOf(faceOf(domain, axis)), outwards) ?? [0, 0]);
  const [low, high] = [domain.min[axis], domain.max[axis]];
  const [run, length] = [subtract(place(high), place(low)), distance(place(low), place(high))];
  if (length < 12) return;
  const [across, away] = [times([-run[1], run[0]], 1 / length), subtract(place(0), project([0, 0, 0]))];
  const out = times(across, Math.sign(across[0] * away[0] + across[1] * away[1]) || 1);
  // The ends are left to the neighbouring axes.
  for (const value of ticks(0.9 * low, 0.9 * high, Math.max(length / TICK_ROOM, 2))) {
    pen.stroke(through([[place(value), add(place(value), times(out, 4))]]), { color: pen.palette.muted });
    pen.write(formatNumber(value), add(place(value), [19 * out[0], 13 * out[1]]));
  }
  const isCramped = axis === 2 && place(0)[0] < 80;
  const [x, y] = isCramped ? add(place(high), [-8, -14]) : add(place(0), [54 * out[0], 33 * out[1]]);
  pen.write(axisTitle(AXIS_NAMES[axis], unitName), [Math.max(x, 22), Math.min(y, pen.viewport.size.height - 8)]);
}

function paintMarker(pen: Pen, project: Project, marker: PlannedMarker, size: number, named: boolean): void {
  const { type, points, direction, polarization } = marker;
  const label = portLabel(marker.label);
  const [start = [0, 0, 0]] = points;
  const [from = [0, 0], to = from] = points.map(project);
  const bold = (lines: Point[][], color: string) => {
    pen.stroke(through(lines), { color: RIM, width: 4.5 });
    pen.stroke(through(lines), { color, width: 2.25 });
  };
  if (type === "plane_wave") {
    const reach = (way: Vector, share: number) => project(plus(start, way, share * WAVE_ARROW * size));
    bold(arrow(from, reach(direction, 1), 10), pen.palette.source);
    tag(pen, "k", add(reach(direction, 0.6), [-14, 0]));
    if (!polarization) return;
    bold(arrow(reach(polarization, -0.4), reach(polarization, 0.4), 7), pen.palette.paper);
    tag(pen, "E", reach(polarization, 0.62));
    return;
  }
  const color = type === "load" ? pen.palette.lossy : pen.palette.source;
  const corners = marker.outline?.map(project) ?? [];
  pen.fill(through([corners]), color, 0.2);
  pen.outline(through([[...corners, ...corners.slice(0, 1)]]), { color, width: 1.5 });
  if (hasAperture(type)) bold(arrow(from, project(plus(start, direction, size / 12)), 7), color);
  else if (type === "point")
    bold(arrow(project(plus(start, direction, -size / 30)), project(plus(start, direction, size / 30)), 6), color);
  else bold([[from, to]], color);
  pen.fill(dotAt(middle(from, to), 4), color);
  pen.stroke(dotAt(middle(from, to), 4), { color: RIM, width: 1.5 });
  if (isPortType(type) && named)
    tag(pen, label, add(middle(from, to), [8 + pen.context.measureText(label).width / 2, -14]));
}

/** Where a slice is taken hold of: its highest corner on the screen, or for a level one its rightmost. */
export function handleOf(project: Project, domain: Cuboid, cut: Cut): Vector {
  const merit = (corner: Vector) => (cut.normal === 2 ? project(corner)[0] : -project(corner)[1]);
  return greatest(frameOf(domain, cut), merit) ?? [0, 0, 0];
}

function paintHandle(pen: Pen, project: Project, domain: Cuboid, cut: Cut, unitName: string): void {
  const color = pen.palette.accent;
  const frame = frameOf(domain, cut).map(project);
  pen.stroke(through([[...frame, ...frame.slice(0, 1)]]), { color, width: 0.6 });
  const corner = handleOf(project, domain, cut);
  const pixel = project(corner);
  const run = subtract(project(plus(corner, unit(cut.normal), spanOf(domain)[cut.normal] / 100)), pixel);
  const arm = times(run, 17 / (Math.hypot(...run) || 1));
  pen.outline(through([...arrow(pixel, add(pixel, arm), 5), ...arrow(pixel, subtract(pixel, arm), 5)]), {
    color,
    width: 1.5,
  });
  pen.fill(dotAt(pixel, 5.5), color);
  tag(pen, planeText(cut, unitName), [pixel[0], Math.max(pixel[1] - (cut.normal === 2 ? 30 : 21), 10)], color);
}

export function paintMarks(pen: Pen, project: Project, plan: Plan, space: Space, slices: Cut[]): void {
  const { domain, markers } = space;
  for (const axis of AXES) paintAxis(pen, project, domain, axis, plan.length_unit);
  for (const slice of slices) paintHandle(pen, project, domain, slice, plan.length_unit);
  for (const { name, region } of space.monitors) {
    if (!region || Math.max(...spanOf(region)) > 0) continue;
    pen.outline(dotAt(project(region.min), 4), { color: pen.palette.ink, width: 1.25 });
    tag(pen, name, add(project(region.min), [0, -16]));
  }
  const size = Math.hypot(...spanOf(domain));
  for (const marker of markers) paintMarker(pen, project, marker, size, markers.length <= MAX_NAMES);
}
