import { isObject, type JsonObject } from "../../../document/json";
import { shifted } from "../../../document/quantity";
import type { Dimension } from "../../../solver/session";
import { tidy } from "../../../ui/format";
import {
  add,
  bearing,
  boundsOf,
  centerOf,
  distance,
  type Point,
  rotate,
  sizeOf,
  subtract,
  times,
} from "../../../views/geometry/plane";
import type { ExpressionCache } from "./ExpressionCache";
import type { Field, Geometry, Handle, Kind } from "./kind";

/** With more positions than this, handles would hide the shape: it is scaled as a whole instead. */
export const MAX_CORNER_HANDLES = 24;
export const TURN_STEP = 5;

const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length > 0 && !Array.isArray(value[0]);

const withinHalfTurn = (degrees: number) => degrees - 360 * Math.round(degrees / 360);

function dimensionOf(role: Field["role"], written: unknown): Dimension {
  if (role === "count") return "number";
  if (role === "direction") return Array.isArray(written) ? "number" : "angle";
  return role === "angle" ? "angle" : "length";
}

function mapPoints(value: unknown, change: (point: Point) => unknown): unknown {
  return isPoint(value) ? change(value) : Array.isArray(value) ? value.map((item) => mapPoints(item, change)) : value;
}

function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  return Array.isArray(value) ? value.map((item) => mapLeaves(item, change)) : change(value);
}

/** `written` changed by as much as `after` differs from `before`, number by number. Expressions stay. */
function follow(written: unknown, before: unknown, after: unknown): unknown {
  const item = (list: unknown, index: number): unknown => (Array.isArray(list) ? list[index] : undefined);
  if (Array.isArray(after)) return after.map((each, index) => follow(item(written, index), item(before, index), each));
  // A direction that was a vector becomes an angle.
  if (Array.isArray(written)) return tidy(Number(after), 8);
  const change = Number(after) - Number(before ?? 0);
  if (Math.abs(change) > 1e-9 * Math.abs(Number(after))) return shifted(written, change);
  return written ?? after;
}

/** An entry as the canvas sees it. Its methods give the entry after a change. */
export class EntryShape {
  readonly geometry: Geometry = {};
  /** False while the value of an expression is unknown. The entry can then only be moved. */
  readonly known: boolean;
  private readonly entry: JsonObject;

  constructor(
    entry: unknown,
    private readonly kind: Kind,
    numbers: ExpressionCache,
  ) {
    this.entry = isObject(entry) ? entry : {};
    let known = true;
    for (const { key, role } of kind.fields) {
      if (!role || this.entry[key] === undefined) continue;
      this.geometry[key] = mapLeaves(this.entry[key], (leaf) => {
        const number = numbers.of(leaf, dimensionOf(role, this.entry[key]), entry);
        known &&= number !== undefined;
        return number ?? 0;
      });
      const value = this.geometry[key];
      if (role === "direction" && isPoint(value)) this.geometry[key] = bearing([0, 0], value);
    }
    this.known = known;
  }

  private keys(role: Field["role"]): string[] {
    return this.kind.fields.filter((field) => field.role === role).map(({ key }) => key);
  }

  private changed(role: Field["role"], change: (value: unknown) => unknown): Geometry {
    const present = this.keys(role).filter((key) => key in this.geometry);
    return Object.fromEntries(present.map((key) => [key, change(this.geometry[key])]));
  }

  get positions(): Point[] {
    const positions: Point[] = [];
    this.changed("position", (value) => mapPoints(value, (point) => positions.push(point)));
    return positions;
  }

  /** Where a wave goes, in degrees, if the entry says so. */
  get direction(): number | undefined {
    return this.geometry.direction as number | undefined;
  }

  get center(): Point {
    return centerOf(boundsOf(this.positions));
  }

  get outline(): Point[][] {
    try {
      return this.known ? (this.kind.outline?.(this.geometry) ?? [this.positions]) : [];
    } catch {
      // An entry that is half typed in the JSON editor lacks fields. The refusal says which.
      return [];
    }
  }

  /** Whether the outline's last point joins its first. */
  get closed(): boolean {
    return this.kind.outline !== undefined;
  }

  with(changes: Geometry): JsonObject {
    const written = Object.entries(changes).map(
      ([key, after]) => [key, follow(this.entry[key], this.geometry[key], after)] as const,
    );
    return { ...this.entry, ...Object.fromEntries(written) };
  }

  moved(offset: Point): Geometry {
    return this.changed("position", (value) => mapPoints(value, (point) => add(point, offset)));
  }

  aimed(degrees: number): Geometry {
    return this.changed("direction", () => withinHalfTurn(degrees));
  }

  /** A line that must stay square turns by right angles, and by at least one. */
  turned(wanted: number): Geometry {
    const { center } = this;
    const degrees = this.kind.square ? 90 * Math.sign(wanted) * Math.ceil(Math.abs(wanted) / 90) : wanted;
    const angles = this.keys("angle").map(
      (key) => [key, withinHalfTurn(Number(this.geometry[key] ?? 0) + degrees)] as const,
    );
    const turn = (point: Point) => add(center, rotate(subtract(point, center), degrees));
    return {
      ...this.changed("position", (value) => mapPoints(value, turn)),
      ...Object.fromEntries(angles),
      ...this.aimed((this.direction ?? 0) + degrees),
    };
  }

  scaled(factor: number): Geometry {
    const { center } = this;
    const scale = (point: Point) => add(center, times(subtract(point, center), factor));
    return {
      ...this.changed("position", (value) => mapPoints(value, scale)),
      ...this.changed("extent", (value) => mapLeaves(value, (length) => Number(length) * factor)),
    };
  }

  /** Where the end at `from` goes when it is dragged to `to`: a square line keeps its lie. */
  private alongLine(from: Point, to: Point): Point {
    if (!this.kind.square) return to;
    const [width, height] = sizeOf(boundsOf(this.positions));
    return width > height ? [to[0], from[1]] : [from[0], to[1]];
  }

  /** `gap` is how far the turning handle stands off the shape. */
  handles(gap: number): Handle[] {
    const corners = this.outline.flat();
    if (corners.length < 2) return [];
    const { center, positions } = this;
    const handles = [...(this.kind.handles?.(this.geometry) ?? [])];
    const { max } = boundsOf(corners);
    if (positions.length > MAX_CORNER_HANDLES) {
      handles.push({ at: max, drag: (to) => this.scaled(distance(center, to) / distance(center, max)) });
    } else if (positions.length > 1) {
      const dragCorner = (at: Point, to: Point) =>
        this.changed("position", (value) =>
          mapPoints(value, (point) => (point === at ? this.alongLine(at, to) : point)),
        );
      handles.push(
        ...positions.map((at): Handle => ({ at, drag: (to, snap) => dragCorner(at, [snap(to[0]), snap(to[1])]) })),
      );
    }
    if (positions.length > 1 || this.keys("angle").length > 0) {
      const step = this.kind.square ? 90 : TURN_STEP;
      const drag = (to: Point) => this.turned(step * Math.round((bearing(center, to) - 90) / step));
      handles.push({ at: [center[0], max[1] + gap], drag, stalk: [center[0], max[1]] });
    }
    return handles;
  }
}
