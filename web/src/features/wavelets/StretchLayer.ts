import { leastIndex, range } from "d3-array";
import type { Drag, Layer, Pointer } from "../../views/field/layer";
import type { Pen } from "../../views/field/pen";
import { distance, type Point } from "../../views/geometry/plane";
import { type Wavelets, wrapped } from "./Wavelets";

/** A press takes hold of the box within so many times the pointer's reach. */
const NEAR = 3;
/** The palette's colour for the stretch, here and in the pattern. */
export const STRETCH_COLOR = 3;
/** Pixels. */
const DOT_SPACING = 9;

/** Draws the chosen elements on the field, and lets the pointer choose them. */
export class StretchLayer implements Layer {
  constructor(private readonly wavelets: Wavelets) {}

  private get positions(): Point[] {
    return this.wavelets.box.value?.far.arrays.flatMap(({ positions }) => positions) ?? [];
  }

  private nearest({ at }: Pointer): number {
    return leastIndex(this.positions, (position) => distance(position, at)) ?? 0;
  }

  hover(pointer: Pointer | undefined): string | undefined {
    const position = pointer && this.positions[this.nearest(pointer)];
    return position && distance(position, pointer.at) <= NEAR * pointer.reach ? "crosshair" : undefined;
  }

  press(pointer: Pointer): Drag | undefined {
    if (!this.hover(pointer)) return undefined;
    const [start, total] = [this.nearest(pointer), this.positions.length];
    // Counted on past the last element, so that a drag can go all the way round.
    let end = start;
    const choose = () => this.wavelets.choose((start + end) / 2, Math.abs(end - start) + 1);
    choose();
    return {
      move: (moved) => {
        end += wrapped(this.nearest(moved) - end + (total >> 1), total) - (total >> 1);
        choose();
      },
    };
  }

  paint(pen: Pen): void {
    const [{ first, count }, { positions }] = [this.wavelets.stretch.value, this];
    const [a, b] = positions;
    if (!a || !b) return;
    const [color, gap] = [pen.palette.series[STRETCH_COLOR] ?? pen.palette.ink, distance(a, b)];
    const chosen = range(first, first + count).map((index) => positions[index % positions.length] ?? a);
    // Where the box stands on a wall, it is open.
    const pieces = chosen.flatMap((to, index) => [[chosen[index - 1] ?? to, to]]);
    const joined = pieces.filter(([from = a, to = a]) => distance(from, to) < 2 * gap);
    const stride = Math.ceil(DOT_SPACING / (gap * pen.viewport.scale));
    const dots = new Path2D();
    for (const position of chosen.filter((_, index) => index % stride === 0)) dots.addPath(pen.disc(position, 2.6));
    const ends = new Path2D();
    for (const end of count < positions.length ? [chosen[0], chosen.at(-1)] : []) ends.addPath(pen.disc(end ?? a, 4.5));
    pen.context.save();
    pen.context.clip(pen.rectangles(pen.viewport.visible));
    pen.outline(pen.path(joined, false), { color, width: 2 });
    pen.fill(dots, color, 1, "nonzero");
    pen.stroke(ends, { color: pen.palette.paper, width: 3 });
    pen.fill(ends, color, 1, "nonzero");
    pen.context.restore();
  }
}
