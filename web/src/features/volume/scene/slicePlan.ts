/** A 3D plan as the 2D plan of one plane through it, which the canvas and the editor can work on. */
import type {
  Cuboid,
  Plan,
  PlannedMarker,
  PlannedMonitor,
  PlannedObject,
  PlannedSource,
  Space,
} from "../../../solver/protocol/types";
import { distance, type Point, times } from "../../../views/geometry/plane";
import { bar, sectionOf, silhouetteOf, thereAndBack } from "../../../views/geometry/section";
import { type Cut, faceOf, flatten, IN_PLANE, mainAxis, spanOf } from "../../../views/geometry/space";
import { extentOfMarker, hasAperture } from "./markers";

/** With more bodies than this, those beside the plane would hide those in it. */
const MAX_SILHOUETTES = 100;
/** A wave with less of its direction in the plane than this comes out of it, and gets no arrow. */
const MIN_IN_PLANE = 0.15;

/** How far from a plane a thin thing may lie and still show in it: half a cell. */
export const slackOf = ({ cell }: Plan, { normal }: Cut) => (cell[normal] ?? cell[0] ?? 0) / 2;

const meets = ({ min, max }: Cuboid, { normal, at }: Cut, slack: number) =>
  min[normal] - slack <= at && at <= max[normal] + slack;

/** Whether a source or load shows in the plane. */
export function showsIn(marker: PlannedMarker, cut: Cut, slack: number): boolean {
  if (marker.type !== "plane_wave") return meets(extentOfMarker(marker), cut, slack);
  return Math.hypot(...flatten(marker.direction, cut.normal)) >= MIN_IN_PLANE;
}

/** The bodies that the plane cuts. */
export function sectionsOf({ bodies }: Space, cut: Cut, slack: number): PlannedObject[] {
  return bodies.map((body) => ({
    entry: body.entry,
    loops: sectionOf(body, cut, slack),
    even_odd: body.path.length === 0,
    ...(body.material === "background"
      ? { material: "dielectric", index: 1 }
      : { material: body.material, index: body.index }),
  }));
}

/** Bodies beside the plane come first, as dotted outlines; loads come last. */
function objectsOf(space: Space, cut: Cut, slack: number): PlannedObject[] {
  const sections = sectionsOf(space, cut, slack);
  const beside = space.bodies.filter((body, index) => body.path.length > 0 || sections[index]?.loops.length === 0);
  const outlines = (beside.length > MAX_SILHOUETTES ? [] : beside).map((body) => ({
    entry: body.entry,
    loops: [thereAndBack(silhouetteOf(body, cut))],
    even_odd: true,
    material: "dielectric",
    index: 1,
  }));
  const loads = space.markers
    .filter((marker) => marker.type === "load" && showsIn(marker, cut, slack))
    .map(({ entry, points }) => {
      const [from = [0, 0], to = from] = points.map((point) => flatten(point, cut.normal));
      return { entry, loops: [bar(from, to, slack)], even_odd: true, material: "lossy", index: 3 };
    });
  return [...outlines, ...sections.filter(({ loops }) => loops.length > 0), ...loads];
}

function sourceOf(marker: PlannedMarker, cut: Cut, slack: number): PlannedSource {
  const { entry, type, label, region } = marker;
  const [from = [0, 0], to = from] = marker.points.map((point) => flatten(point, cut.normal));
  const source = { entry, type, component: label, amplitude: 1, phase: 0 };
  const along = flatten(marker.direction, cut.normal);
  const direction = times(along, 1 / Math.hypot(...along));
  if (hasAperture(type) && mainAxis(marker.direction) !== cut.normal) {
    const { min, max } = faceOf(extentOfMarker(marker), cut.normal);
    return { ...source, points: [min, max], direction };
  }
  if (type !== "plane_wave") return { ...source, points: distance(from, to) > slack / 100 ? [from, to] : [from] };
  return {
    ...source,
    points: [from],
    direction,
    region: region && meets(region, cut, 0) ? faceOf(region, cut.normal) : undefined,
  };
}

function monitorsOf({ monitors }: Space, cut: Cut, slack: number): PlannedMonitor[] {
  return monitors.map(({ name, type, region }) => {
    const monitor = { name, type, lines: [] as [Point, Point][] };
    if (!region || !meets(region, cut, slack)) return monitor;
    const face = faceOf(region, cut.normal);
    return Math.max(...spanOf(region)) === 0 ? { ...monitor, position: face.min } : { ...monitor, region: face };
  });
}

const last = new WeakMap<Plan, { cut: Cut; flat: Plan }>();

/** The same plan and plane give the same object, so that what is drawn from it can be kept. */
export function slicePlan(plan: Plan, space: Space, cut: Cut): Plan {
  const known = last.get(plan);
  if (known?.cut.normal === cut.normal && known.cut.at === cut.at) return known.flat;
  const [axes, slack] = [IN_PLANE[cut.normal], slackOf(plan, cut)];
  const flat: Plan = {
    ...plan,
    domain: faceOf(space.domain, cut.normal),
    grid: faceOf(space.grid, cut.normal),
    pictured: faceOf(space.grid, cut.normal),
    boundaries: axes.flatMap((axis) => plan.boundaries.slice(2 * axis, 2 * axis + 2)),
    cell: axes.map((axis) => plan.cell[axis] ?? 0),
    objects: objectsOf(space, cut, slack),
    sources: space.markers
      .filter((marker) => marker.type !== "load" && showsIn(marker, cut, slack))
      .map((marker) => sourceOf(marker, cut, slack)),
    monitors: monitorsOf(space, cut, slack),
  };
  last.set(plan, { cut, flat });
  return flat;
}
