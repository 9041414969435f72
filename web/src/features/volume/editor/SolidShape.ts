import { isObject, type JsonObject } from "../../../document/json";
import { shifted } from "../../../document/quantity";
import { tidy } from "../../../ui/format";
import { bearing, distance, type Point } from "../../../views/geometry/plane";
import { type Axis, flatten, IN_PLANE, turn, type Vector } from "../../../views/geometry/space";
import { EntryShape } from "../../editor/core/EntryShape";
import type { ExpressionCache } from "../../editor/core/ExpressionCache";
import type { Geometry, Handle, Kind } from "../../editor/core/kind";

/** What a kind's outline and handles may read besides its fields in the plane. */
export interface InSpace {
  /** The axis across the slice. */
  across: Axis;
  /** The same fields with all three numbers. */
  whole: Geometry;
  /** Whether it is turned about an axis that lies in the slice. Its fields in the plane then do not describe it. */
  tilted: boolean;
}

const isTriple = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length === 3 && !Array.isArray(value[0]);

/** Each triple in `value` without its number across the slice. */
function projected(value: unknown, normal: Axis): unknown {
  if (isTriple(value)) return value.toSpliced(normal, 1);
  return Array.isArray(value) ? value.map((item) => projected(item, normal)) : value;
}

/** The reverse: `flat` with the numbers that it lost from `whole`. */
function restored(flat: unknown, whole: unknown, normal: Axis): unknown {
  if (!Array.isArray(flat) || !Array.isArray(whole)) return flat;
  return isTriple(whole)
    ? flat.toSpliced(normal, 0, whole[normal])
    : flat.map((item, index) => restored(item, whole[index], normal));
}

/** The slice with columns x and rows z is seen from −y, so its turns count the other way. */
const handOf = (normal: Axis) => (normal === 1 ? -1 : 1);

/** The entry with a lone angle as three, and with the centre that a prism or a film has by default. */
function spelledOut(entry: unknown): JsonObject {
  const full = isObject(entry) ? { ...entry } : {};
  if (full.rotation !== undefined && !Array.isArray(full.rotation)) full.rotation = [0, 0, full.rotation];
  if (full.shape === "prism" || full.shape === "island_film") full.center ??= [0, 0, 0];
  return full;
}

/** An entry in space as a slice sees it. What is changed there leaves the third coordinate as it is written. */
export class SolidShape extends EntryShape {
  private readonly written: JsonObject;
  private readonly tilted: boolean;
  private readonly vectorOf: (key: string) => Vector;

  constructor(
    entry: unknown,
    kind: Kind,
    numbers: ExpressionCache,
    private readonly normal: Axis,
  ) {
    const written = spelledOut(entry);
    const whole = new EntryShape(written, kind, numbers).geometry;
    const vectorOf = (key: string) =>
      [written[key]].flat().map((part) => numbers.of(part, "number", entry) ?? 0) as Vector;
    const rotation = (isTriple(whole.rotation) ? whole.rotation : [0, 0, 0]) as Vector;
    const flat = { ...written };
    for (const { key, role } of kind.fields) {
      if (written[key] === undefined) continue;
      if (role === "angle") flat[key] = handOf(normal) * rotation[normal];
      else if (role === "direction") flat[key] = bearing([0, 0], flatten(vectorOf(key), normal));
      else if (role) flat[key] = projected(written[key], normal);
    }
    super(flat, kind, numbers);
    [this.written, this.vectorOf] = [written, vectorOf];
    this.tilted = IN_PLANE[normal].some((axis) => rotation[axis] % 360 !== 0);
    Object.assign(this.geometry, { across: normal, whole, tilted: this.tilted } satisfies InSpace);
  }

  override with(changes: Geometry): JsonObject {
    const [flat, next, { normal, written }] = [super.with(changes), { ...this.written }, this];
    const turnOf = (key: string) => handOf(normal) * (Number(changes[key]) - Number(this.geometry[key] ?? 0));
    for (const key of Object.keys(changes)) {
      if (key === "rotation") {
        const angles = isTriple(written.rotation) ? written.rotation : [0, 0, 0];
        next.rotation = angles.with(normal, shifted(angles[normal], turnOf(key)));
      } else if (key === "direction") {
        // A wave's E turns with it, to stay at right angles.
        for (const each of ["direction", "polarization"].filter((name) => isTriple(written[name]))) {
          next[each] = turn(this.vectorOf(each), normal, turnOf(key)).map((part) => tidy(Number(part.toFixed(6))));
        }
      } else next[key] = restored(flat[key], written[key], normal);
    }
    return next;
  }

  override turned(degrees: number): Geometry {
    return this.tilted ? {} : super.turned(degrees);
  }

  override handles(gap: number): Handle[] {
    const [first = [0, 0] as Point, ...others] = this.positions;
    // Where a rod is short or seen end on, the handles at its ends would take the press that should move it.
    const isShort = others.length > 0 && others.every((point) => distance(point, first) < gap);
    const isEnd = (at: Point) => this.positions.some((point) => distance(point, at) === 0);
    return super.handles(gap).filter(({ at, stalk }) => (stalk ? !this.tilted && !isShort : !(isShort && isEnd(at))));
  }
}
