/** Ports and loads belong on wires: they are put along the one that is clicked, and go where it goes. */
import { least, pairs, range, sum } from "d3-array";
import { getAt, type JsonObject, listAt, textAt } from "../../../document/json";
import { shifted } from "../../../document/quantity";
import { clamp, tidy } from "../../../ui/format";
import type { Point } from "../../../views/geometry/plane";
import {
  cross,
  type Cut,
  dot,
  lift,
  mainAxis,
  plus,
  unit,
  vector,
  type Vector,
  withLength,
} from "../../../views/geometry/space";
import type { Change, EntryPath } from "../../editor/core/editing";
import type { Editor } from "../../editor/core/Editor";

const LOOP_SIDES = 72;
/** A gap lies on a wire if it is off by no more than this share of its length, as for the solver. */
const ON_WIRE = 0.15;

type Ends = [Vector, Vector];

const distance = (a: Vector, b: Vector) => Math.hypot(...plus(a, b, -1));

/** A line of straight pieces, measured along its length. */
class Path {
  private readonly pieces: Ends[];
  readonly length: number;

  constructor(points: Vector[]) {
    this.pieces = pairs(points).filter((ends) => distance(...ends) > 0);
    this.length = sum(this.pieces, (ends) => distance(...ends));
  }

  at(arc: number): Vector {
    let left = clamp(arc, 0, this.length);
    for (const [from, to] of this.pieces) {
      if (left <= distance(from, to)) return plus(from, withLength(plus(to, from, -1), left));
      left -= distance(from, to);
    }
    return this.pieces.at(-1)?.[1] ?? [0, 0, 0];
  }

  /** Where along it `point` is nearest, and how near. Distances along the axis `unseen` count for next to nothing. */
  nearest(point: Vector, unseen?: number): { arc: number; gap: number } {
    const seen = (offset: Vector) => vector((axis) => offset[axis] * (axis === unseen ? 1e-3 : 1));
    let start = 0;
    const feet = this.pieces.map(([from, to]) => {
      const [way, offset] = [seen(plus(to, from, -1)), seen(plus(point, from, -1))];
      const share = clamp(dot(offset, way) / dot(way, way), 0, 1);
      start += distance(from, to);
      return { arc: start - (1 - share) * distance(from, to), gap: Math.hypot(...plus(offset, way, -share)) };
    });
    return least(feet, ({ gap }) => gap) ?? { arc: 0, gap: Infinity };
  }

  /** A stretch of `size` round `middle`, pushed in from the ends. */
  stretch(middle: number, size: number): Ends {
    const start = clamp(middle - size / 2, 0, Math.max(this.length - size, 0));
    return [this.at(start), this.at(start + size)];
  }
}

/** Undefined while an expression in it has no value. */
function vectorOf({ numbers }: Editor, entry: unknown, written: unknown): Vector | undefined {
  const parts = listAt(written, []).map((part) => numbers.of(part, "length", entry));
  return parts.length === 3 && !parts.includes(undefined) ? (parts as Vector) : undefined;
}

function pathOf(editor: Editor, entry: unknown): Path | undefined {
  const [shape, at] = [textAt(entry, ["shape"]), (key: string) => vectorOf(editor, entry, getAt(entry, [key]))];
  if (shape === "loop") {
    const [center, normal] = [at("center") ?? vector(() => 0), at("normal") ?? unit(2)];
    const radius = editor.numbers.of(getAt(entry, ["radius"]), "length", entry) ?? 0;
    const first = withLength(cross(normal, unit(mainAxis(normal) === 0 ? 1 : 0)), radius);
    const second = withLength(cross(normal, first), radius);
    const angles = range(LOOP_SIDES + 1).map((side) => (2 * Math.PI * side) / LOOP_SIDES);
    return new Path(angles.map((angle) => plus(plus(center, first, Math.cos(angle)), second, Math.sin(angle))));
  }
  if (shape !== "wire" && shape !== "cylinder") return undefined;
  const listed = listAt(entry, ["points"]).map((point) => vectorOf(editor, entry, point));
  const points = listed.length > 0 ? listed : [at("from"), at("to")];
  return points.includes(undefined) ? undefined : new Path(points as Vector[]);
}

/** As they are written, since the plan may be a moment behind. Only copies come from there. */
function allPaths(editor: Editor): Path[] {
  const objects = listAt(editor.doc.scenario.value, ["objects"]);
  const isCopied = (entry: unknown) => getAt(entry, ["repeat"]) ?? getAt(entry, ["mirror"]);
  const copies = editor.session.plan.value?.space?.bodies.filter(({ entry }) => isCopied(objects[entry])) ?? [];
  return [
    ...objects.flatMap((entry) => (isCopied(entry) ? [] : (pathOf(editor, entry) ?? []))),
    ...copies.map(({ path }) => new Path(path)),
  ];
}

/** The gap that a click or a drag in a slice makes on a wire within `reach`, if there is one. A click's is `size` long. */
export function gapOnWire(
  editor: Editor,
  cut: Cut,
  drawn: [Point, Point],
  size: number,
  reach: number,
): Ends | undefined {
  const feet = allPaths(editor).map((path) => {
    const [from, to] = drawn.map((point) => path.nearest(lift(point, cut), cut.normal));
    return { path, from: from?.arc ?? 0, to: to?.arc ?? 0, gap: Math.max(from?.gap ?? 0, to?.gap ?? 0) };
  });
  const found = least(feet, ({ gap }) => gap);
  if (!found || found.gap > reach) return undefined;
  const { path, from, to } = found;
  return from === to ? path.stretch(from, size) : [path.at(from), path.at(to)];
}

/** Where a gap goes when the wire `before` becomes `after`. `isHeld` tells whether an end is on another wire. */
function carried(ends: Ends, before: Path, after: Path, isHeld: (end: Vector) => boolean): Ends {
  const size = distance(...ends);
  const [from, to] = [before.nearest(ends[0]), before.nearest(ends[1])];
  const isOn = ({ gap }: { gap: number }) => gap <= ON_WIRE * size;
  const moved = ({ arc }: { arc: number }) => after.at((arc * after.length) / before.length);
  if (isOn(from) && isOn(to)) {
    // A wire that is only made longer or shorter leaves the gap in its place.
    const isResized = Math.abs(after.length - before.length) > 1e-9 * before.length;
    if (isResized && ends.every((end) => after.nearest(end).gap < 1e-6 * size)) return ends;
    const arcs = Math.abs(to.arc - from.arc);
    // It lies across the place where a loop closes.
    if (arcs > 2 * size) return [moved(from), moved(to)];
    const share = Math.min(from.arc, to.arc) / (before.length - arcs || 1);
    const stretch = after.stretch(share * (after.length - arcs) + arcs / 2, arcs);
    return from.arc < to.arc ? stretch : [stretch[1], stretch[0]];
  }
  const touching = [from, to].find(isOn);
  if (!touching) return ends;
  const shift = plus(moved(touching), before.at(touching.arc), -1);
  const follow = (end: Vector, own: typeof from) => (own === touching || !isHeld(end) ? plus(end, shift) : end);
  return [follow(ends[0], from), follow(ends[1], to)];
}

/** Every port and load whose ends are known. */
function gapsOf(editor: Editor, scenario: JsonObject) {
  return (["sources", "objects"] as const).flatMap((list) =>
    listAt(scenario, [list]).flatMap((entry, index) => {
      if (textAt(entry, ["type"]) !== "port" && textAt(entry, ["shape"]) !== "load") return [];
      const [from, to] = ["from", "to"].map((key) => vectorOf(editor, entry, getAt(entry, [key])));
      return from && to
        ? { path: [list, index] as EntryPath, entry: entry as JsonObject, ends: [from, to] as Ends }
        : [];
    }),
  );
}

/** Has the solver work out the expressions of wires and gaps now, since a click or a key cannot wait for that. */
export function prepareWires(editor: Editor): void {
  allPaths(editor);
  gapsOf(editor, editor.doc.scenario.value);
}

/** The ports and loads of `scenario`, as they must be after `changes` to its wires. Expressions stay. */
export function attachedTo(editor: Editor, scenario: JsonObject, changes: Change[]): Change[] {
  const paths = listAt(scenario, ["objects"]).map((entry) => pathOf(editor, entry));
  const wires = changes.flatMap(([[list, key], entry]) => {
    const [before, after] = [list === "objects" ? paths[Number(key)] : undefined, pathOf(editor, entry)];
    return before?.length && after?.length ? { before, after } : [];
  });
  if (wires.length === 0) return [];
  return gapsOf(editor, scenario).map(({ path, entry, ends }) => {
    const size = distance(...ends);
    const moves = wires.map(({ before, after }) =>
      carried(ends, before, after, (end) =>
        paths.some((other) => other && other !== before && other.nearest(end).gap <= ON_WIRE * size),
      ),
    );
    // Between two wires, each end goes with its own.
    const next = ([0, 1] as const).map(
      (end) => moves.find((move) => distance(move[end], ends[end]) > 1e-9 * size)?.[end] ?? ends[end],
    ) as Ends;
    const written = (key: string, end: 0 | 1) =>
      listAt(entry, [key]).map((part, axis) => {
        const change = plus(next[end], ends[end], -1)[axis] ?? 0;
        return Math.abs(change) > 1e-9 * size ? shifted(part, tidy(change, 8)) : part;
      });
    return [path, { ...entry, from: written("from", 0), to: written("to", 1) }];
  });
}
