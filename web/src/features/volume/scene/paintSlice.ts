import text from "text:space";
import type { Plan } from "../../../solver/protocol/types";
import { formatNumber, withUnit } from "../../../ui/format";
import type { Pen } from "../../../views/field/pen";
import { centerOf, middle, type Point } from "../../../views/geometry/plane";
import { AXIS_NAMES, type Cut, flatten, IN_PLANE } from "../../../views/geometry/space";
import { isPortType } from "./markers";
import { showsIn, slackOf } from "./slicePlan";

export const portLabel = (name: string) => (/^\d/.test(name) ? text.port(name) : name);

export const planeText = ({ normal, at }: Cut, unit: string) =>
  `${AXIS_NAMES[normal]} = ${withUnit(formatNumber(at, 4), unit)}`;

/** Ports are named only while their names do not crowd the picture. */
export const MAX_NAMES = 8;
const GRID_OPACITY = 0.35;

/** The planes of a graded grid, as they cut a slice. */
export function paintGrid(pen: Pen, { space, domain }: Plan, { normal }: Cut): void {
  const lines = IN_PLANE[normal].flatMap((axis, side) =>
    (space?.graded?.planes[axis] ?? []).map((at) => [domain.min, domain.max].map((end) => end.with(side, at) as Point)),
  );
  pen.context.save();
  pen.context.globalAlpha = GRID_OPACITY;
  pen.stroke(pen.path(lines, false), { color: pen.palette.muted, width: 0.6 });
  pen.context.restore();
}

/** What a slice shows beyond a 2D scene: its place, the planes of symmetry, ports' names, and sources beside it. */
export function paintSlice(pen: Pen, plan: Plan, cut: Cut): void {
  const { space, pictured } = plan;
  if (!space) return;
  const { palette, viewport } = pen;
  IN_PLANE[cut.normal].forEach((axis, side) => {
    const kind = space.symmetry[axis] ?? "none";
    if (kind === "none") return;
    const [from, to] = [pictured.min, pictured.max].map((end) => end.with(side, 0)) as [Point, Point];
    pen.stroke(pen.path([[from, to]], false), { color: palette.muted, dash: [9, 3, 2, 3] });
    pen.label(text.symmetry(kind.toUpperCase()), side ? middle(to, middle(to, middle(from, to))) : to);
  });
  const slack = slackOf({ ...plan, cell: [Math.max(...plan.cell)] }, cut);
  for (const marker of space.markers) {
    const [from = [0, 0], to = from] = marker.points.map((point) => flatten(point, cut.normal));
    if (showsIn(marker, cut, slack)) {
      const corners = marker.outline?.map((corner) => flatten(corner, cut.normal));
      if (corners) pen.outline(pen.path([corners]), { color: palette.source, width: 1.5 });
      if (isPortType(marker.type) && space.markers.length <= MAX_NAMES)
        pen.label(portLabel(marker.label), middle(from, to));
    } else if (marker.type === "plane_wave") {
      // Columns x and rows z are seen from −y; the other two planes from the positive side.
      const comes = marker.direction[cut.normal] > 0 !== (cut.normal === 1);
      pen.label(comes ? text.waveOut : text.waveIn, [centerOf(viewport.visible)[0], viewport.visible.min[1]]);
    } else pen.outline(pen.disc(middle(from, to), 4), { color: palette.lit, dash: [2, 2] });
  }
  pen.label(planeText(cut, plan.length_unit), [viewport.visible.min[0], viewport.visible.max[1]]);
}
