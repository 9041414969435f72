/** The outlines in which a plane cuts a body. */
import { sort } from "d3-array";
import type { Cuboid, PlannedBody } from "../../solver/protocol/types";
import { add, distance, type Point, rotate, subtract, times } from "./plane";
import { boxAround, type Cut, flatten, plus, pointsOf, spanOf, type Vector } from "./space";

type Segment = [Point, Point];

/** Ends closer than this share of a body's size are one. Its corners are single-precision numbers. */
const GRAIN = 1e-5;

const known = new WeakMap<PlannedBody, { corners: Vector[]; bounds: Cuboid }>();

/** The corners of a body's triangles, or a wire's path, and the box round them. */
export function shapeOf(body: PlannedBody): { corners: Vector[]; bounds: Cuboid } {
  const corners = known.get(body)?.corners ?? (body.path.length > 0 ? body.path : pointsOf(body.triangles));
  const shape = known.get(body) ?? { corners, bounds: boxAround(corners) };
  known.set(body, shape);
  return shape;
}

function* edgesByTriangle(corners: Vector[]): Generator<[Vector, Vector][]> {
  for (let first = 0; first < corners.length; first += 3) {
    const [a, b, c] = corners.slice(first, first + 3) as [Vector, Vector, Vector];
    yield [
      [a, b],
      [b, c],
      [c, a],
    ];
  }
}

/** Where an edge passes through the plane. Two triangles that share the edge get the very same point. */
function crossing(ends: [Vector, Vector], { normal, at }: Cut): Point[] {
  const [low, high] = ends[0][normal] < ends[1][normal] ? ends : [ends[1], ends[0]];
  if (low[normal] > at || high[normal] <= at) return [];
  return [flatten(plus(low, plus(high, low, -1), (at - low[normal]) / (high[normal] - low[normal])), normal)];
}

function segmentsOf(corners: Vector[], cut: Cut): Segment[] {
  const segments: Segment[] = [];
  for (const edges of edgesByTriangle(corners)) {
    const [from, to] = edges.flatMap((edge) => crossing(edge, cut));
    if (from && to) segments.push([from, to]);
  }
  return segments;
}

/** Joins segments end to end. A segment that comes twice lies inside, and is dropped. */
function loopsOf(segments: Segment[], grain: number): Point[][] {
  const keyOf = (point: Point) => point.map((each) => Math.round(each / grain)).join();
  const places = new Map<string, { point: Point; neighbours: Set<string> }>();
  const toggle = (point: Point, other: string) => {
    const place = places.get(keyOf(point)) ?? { point, neighbours: new Set() };
    places.set(keyOf(point), place);
    if (!place.neighbours.delete(other)) place.neighbours.add(other);
  };
  for (const [from, to] of segments) {
    toggle(from, keyOf(to));
    toggle(to, keyOf(from));
  }
  const loops: Point[][] = [];
  for (const [start, { neighbours }] of places) {
    while (neighbours.size > 0) {
      const loop: Point[] = [];
      for (let key: string | undefined = start; key !== undefined;) {
        const place = places.get(key);
        const [next]: Iterable<string> = place?.neighbours ?? [];
        if (!place || next === undefined) break;
        loop.push(place.point);
        place.neighbours.delete(next);
        places.get(next)?.neighbours.delete(key);
        key = next;
      }
      loops.push(loop);
    }
  }
  return loops;
}

/** A line as a loop without area. */
export const thereAndBack = (line: Point[]) => [...line, ...line.toReversed()];

export function disc(center: Point, radius: number): Point[] {
  return Array.from({ length: 16 }, (_, step) => add(center, rotate([radius, 0], step * 22.5)));
}

/** A stroke of some width as a rectangle, or as a disc if it is seen end on. */
export function bar(from: Point, to: Point, radius: number): Point[] {
  const length = distance(from, to);
  if (length <= radius) return disc(from, radius);
  const aside = rotate(times(subtract(to, from), radius / length), 90);
  return [add(from, aside), add(to, aside), subtract(to, aside), subtract(from, aside)];
}

function wireSection({ path, radius }: PlannedBody, cut: Cut, slack: number): Point[][] {
  const inPlane = (point: Vector) => Math.abs(point[cut.normal] - cut.at) <= Math.max(radius, slack);
  // A thin wire's end would otherwise be too small to see.
  const dot = (point: Point) => disc(point, Math.max(radius, slack / 2));
  return path.slice(1).flatMap((to, index) => {
    const from = path[index] ?? to;
    if (inPlane(from) && inPlane(to)) return [bar(flatten(from, cut.normal), flatten(to, cut.normal), radius)];
    const touching = [from, to].filter(inPlane).map((end) => flatten(end, cut.normal));
    return (touching.length > 0 ? touching : crossing([from, to], cut)).map(dot);
  });
}

/** Loops, to be filled by the even-odd rule but for a wire's. A sheet or a wire within `slack` lies in the plane. */
export function sectionOf(body: PlannedBody, cut: Cut, slack: number): Point[][] {
  if (body.path.length > 0) return wireSection(body, cut, slack);
  const { corners, bounds } = shapeOf(body);
  const [low, high] = [bounds.min[cut.normal], bounds.max[cut.normal]];
  const grain = GRAIN * Math.min(Math.max(...spanOf(bounds)), 1000 * slack);
  if (high - low <= grain) {
    if (Math.abs(low - cut.at) > slack) return [];
    const flat = (edge: Vector[]) => edge.map((end) => flatten(end, cut.normal)) as Segment;
    return loopsOf([...edgesByTriangle(corners)].flat().map(flat), grain);
  }
  if (cut.at < low - grain || cut.at > high + grain) return [];
  // A plane on the body's own face is taken just inside.
  const segments = segmentsOf(corners, { ...cut, at: Math.min(Math.max(cut.at, low + grain), high - grain) });
  return body.sheet ? segments : loopsOf(segments, grain);
}

/** The convex hull, by Andrew's monotone chain. */
function hullOf(points: Point[]): Point[] {
  const turnsLeft = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  const half = (sorted: Point[]) => {
    const chain: Point[] = [];
    for (const point of sorted) {
      while (chain.length > 1 && !turnsLeft(chain.at(-2) ?? point, chain.at(-1) ?? point, point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = sort(
    points,
    ([x]) => x,
    ([, y]) => y,
  );
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** A body's outline as seen along the plane's normal: an open line. */
export function silhouetteOf(body: PlannedBody, { normal }: Cut): Point[] {
  const points = shapeOf(body).corners.map((corner) => flatten(corner, normal));
  if (body.path.length > 0) return points;
  const hull = hullOf(points);
  return [...hull, ...hull.slice(0, 1)];
}
