/** The crystal over its mode. */
import type { BandsResult, Plan } from "../../solver/protocol/types";
import { ObjectPainter } from "../../views/field/ObjectPainter";
import { PALETTES, Pen } from "../../views/field/pen";
import { add, type Point, times } from "../../views/geometry/plane";

type Vectors = BandsResult["lattice_vectors"];

/** A mode fills the picture with strong colours, on which only ink shows. */
const INKED = new Map(Object.values(PALETTES).map((palette) => [palette, { ...palette, dielectric: palette.ink }]));
/** An index near 1 gives an outline without a tint. One of exactly 1 would be dotted, and holes are what matters here. */
const CLEAR = 1.001;

/** Outlines the objects of every period. */
export function crystalPainter(): (pen: Pen, plan: Plan) => void {
  const painter = new ObjectPainter();
  let last: { plan: Plan; objects: Plan["objects"] } | undefined;
  return ({ context, viewport, palette }, plan) => {
    if (last?.plan !== plan) last = { plan, objects: plan.objects.map((object) => ({ ...object, index: CLEAR })) };
    painter.paint(new Pen(context, viewport, INKED.get(palette) ?? palette), last.objects, plan, () => "");
  };
}

/** The corners of the Wigner–Seitz cell round the origin: a rectangle, or a hexagon. */
function unitCell([first, second]: Vectors): Point[] {
  const [x, y] = [first[0] / 2, second[1]];
  const upper: Point[] =
    second[0] === 0
      ? [
          [x, y / 2],
          [-x, y / 2],
        ]
      : [times(add(first, second), 1 / 3), [0, (2 * y) / 3], [-x, y / 3]];
  return [...upper, ...upper.map((corner) => times(corner, -1))];
}

export function paintUnitCell(pen: Pen, vectors: Vectors): void {
  pen.outline(pen.path([unitCell(vectors)]), { color: pen.palette.ink, dash: [5, 4] });
}
