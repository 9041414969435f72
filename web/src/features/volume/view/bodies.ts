/** The bodies, the walls and the domain's edges as meshes. */
import { groups, range } from "d3-array";
import {
  BufferGeometry,
  DoubleSide,
  EdgesGeometry,
  Float32BufferAttribute,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
  type Plane,
} from "three";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import type { Cuboid, Plan, PlannedBody, Space } from "../../../solver/protocol/types";
import { clamp } from "../../../ui/format";
import { metalNamed } from "../../../views/field/ObjectPainter";
import type { Palette } from "../../../views/field/pen";
import { cornersOf } from "../../../views/geometry/plane";
import { shapeOf } from "../../../views/geometry/section";
import {
  AXES,
  cross,
  type Cut,
  faceOf,
  lift,
  mainAxis,
  plus,
  spanOf,
  unit,
  vector,
  type Vector,
  withLength,
} from "../../../views/geometry/space";

/** Faces that meet at more than this many degrees show an edge. */
const CREASE = 35;
/** Beyond this many corners a surface is drawn faceted and without edges, which would take long to find. */
const MAX_SMOOTHED = 60_000;
const TUBE_SIDES = 10;
/** The least radius of a wire on the screen, as a share of the domain's diagonal. */
const THINNEST = 1 / 420;

interface Appearance {
  color: string;
  opacity: number;
  /** The colour of its edges, if they are drawn. */
  edges?: string;
}

export interface SceneryOptions {
  palette: Palette;
  /** Drawing units in one length unit. */
  scale: number;
  /** The domain's faces. Bodies are cut off there. */
  clipping: Plane[];
  materialOf: (entry: number) => string;
}

/** Sheets and blocks of a perfect conductor let the field behind them show, as in a horn or under a patch. */
function appearanceOf({ material, path, entry }: PlannedBody, { palette, materialOf }: SceneryOptions): Appearance {
  if (path.length > 0) return { color: palette.metals.copper, opacity: 1 };
  if (material === "metal") {
    const metal = metalNamed(materialOf(entry));
    return { color: metal === "other" ? "#b4bcc8" : palette.metals[metal], opacity: 1 };
  }
  if (material === "pec") return { color: palette.metals.other, opacity: 0.33, edges: palette.metal };
  if (material === "pmc") return { color: palette.magnetic, opacity: 0.33, edges: palette.magnetic };
  if (material === "background") return { color: palette.muted, opacity: 0, edges: palette.muted };
  const color = material === "lossy" ? palette.lossy : palette.dielectric;
  return { color, opacity: 0.13, edges: color };
}

const twoTriangles = ([a, b, c, d]: Vector[]) => [a, b, c, a, c, d] as Vector[];

function tube(from: Vector, to: Vector, radius: number): Vector[] {
  const along = plus(to, from, -1);
  const first = withLength(cross(along, unit(mainAxis(along) === 0 ? 1 : 0)), radius);
  const second = withLength(cross(along, first), radius);
  const rim = (end: Vector, side: number) => {
    const angle = (2 * Math.PI * side) / TUBE_SIDES;
    return plus(plus(end, first, Math.cos(angle)), second, Math.sin(angle));
  };
  return range(TUBE_SIDES).flatMap((side) =>
    twoTriangles([rim(from, side), rim(from, side + 1), rim(to, side + 1), rim(to, side)]),
  );
}

function surfaceOf(body: PlannedBody, domain: Cuboid): Vector[] {
  const { corners, bounds } = shapeOf(body);
  if (body.path.length > 0) {
    const radius = Math.max(body.radius, THINNEST * Math.hypot(...spanOf(domain)));
    return corners.slice(1).flatMap((to, index) => tube(corners[index] ?? to, to, radius));
  }
  // An upright box that leaves the domain, such as a substrate, gets faces there rather than being cut open.
  const isBox = corners.every((corner) =>
    AXES.every((axis) => corner[axis] === bounds.min[axis] || corner[axis] === bounds.max[axis]),
  );
  return isBox
    ? corners.map((corner) => vector((axis) => clamp(corner[axis], domain.min[axis], domain.max[axis])))
    : corners;
}

export function geometryOf(corners: Vector[], scale: number): BufferGeometry {
  const coordinates = new Float32BufferAttribute(new Float32Array(3 * corners.length), 3);
  corners.forEach(([x, y, z], index) => coordinates.setXYZ(index, x * scale, y * scale, z * scale));
  return new BufferGeometry().setAttribute("position", coordinates);
}

function meshesOf(
  corners: Vector[],
  { color, opacity, edges }: Appearance,
  { scale, clipping }: SceneryOptions,
): Object3D[] {
  const faceted = corners.length > MAX_SMOOTHED;
  const plain = geometryOf(corners, scale);
  const shared = { color, clippingPlanes: clipping };
  const transparent = opacity < 1;
  const material = new MeshLambertMaterial({
    ...shared,
    opacity,
    transparent,
    depthWrite: !transparent,
    side: DoubleSide,
    flatShading: faceted,
  });
  const mesh = new Mesh(faceted ? plain : toCreasedNormals(plain, (CREASE * Math.PI) / 180), material);
  // Before the slices, so that a strong field shows undimmed, under a patch for one.
  mesh.renderOrder = -1;
  if (!edges || faceted) return [mesh];
  return [mesh, new LineSegments(new EdgesGeometry(plain, CREASE), new LineBasicMaterial({ ...shared, color: edges }))];
}

/** The corners of the domain's section in a plane, in order. */
export const frameOf = (domain: Cuboid, cut: Cut) =>
  cornersOf(faceOf(domain, cut.normal)).map((corner) => lift(corner, cut));

export function sceneryOf(plan: Plan, { bodies, domain }: Space, options: SceneryOptions): Object3D[] {
  const { palette, scale } = options;
  const sides = AXES.flatMap((normal) =>
    [domain.min, domain.max].map((end) => frameOf(domain, { normal, at: end[normal] })),
  );
  const isClosed = plan.boundaries.filter((kind) => kind === "pec" || kind === "pmc").length > 2;
  const walls = sides.flatMap((side, index) => {
    const color = { pec: palette.metals.other, pmc: palette.magnetic }[plan.boundaries[index] ?? ""];
    return color ? meshesOf(twoTriangles(side), { color, opacity: isClosed ? 0.08 : 0.3, edges: color }, options) : [];
  });
  const outline = sides.flatMap((side) => side.flatMap((corner, index) => [corner, side[(index + 1) % 4] ?? corner]));
  const edges = new LineBasicMaterial({ color: palette.muted, transparent: true, opacity: 0.25, depthWrite: false });
  // One mesh for each appearance, since a scene may have thousands of bodies.
  const solids = groups(bodies, (body) => JSON.stringify(appearanceOf(body, options))).flatMap(([appearance, alike]) =>
    meshesOf(
      alike.flatMap((body) => surfaceOf(body, domain)),
      JSON.parse(appearance) as Appearance,
      options,
    ),
  );
  return [...walls, ...solids, new LineSegments(geometryOf(outline, scale), edges)];
}
