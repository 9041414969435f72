import { signal } from "@preact/signals";
import { least, max } from "d3-array";
import type { ArrayResult, Session } from "../../solver/session";
import type { Layer, Pointer } from "../../views/field/layer";
import type { Pen } from "../../views/field/pen";
import { add, distance, type Point, rotate } from "../../views/geometry/plane";
import { FIRST_SIDE_COLOR } from "../../views/results/farField";
import { MONITOR } from "./scene";

/** In units of the pointer's reach: this near it picks an element, and this near a whole side. */
const NEAR = { element: 1.5, side: 8 };
/** Pixels. */
const LOBE_RADIUS = 56;
const DOT_SPACING = 9;

/** One side, or one element of it. */
export interface Part {
  array: number;
  element?: number;
}

/** Draws the four arrays on the field, and lets the pointer pick from them. */
export class ArrayLayer implements Layer {
  readonly part = signal<Part | undefined>(undefined);
  /** The picked part's power pattern. */
  readonly lobe = signal<number[] | undefined>(undefined);

  constructor(private readonly session: Session) {}

  get arrays(): ArrayResult[] {
    const result = this.session.lastOutcome.value?.result.monitors[MONITOR];
    return result?.type === "far_field" ? result.arrays : [];
  }

  hover(pointer: Pointer | undefined): string | undefined {
    if (!pointer) return undefined;
    const elements = this.arrays.flatMap(({ positions }, array) =>
      positions.map((position, element) => ({
        array,
        element,
        reaches: distance(position, pointer.at) / pointer.reach,
      })),
    );
    const nearest = least(elements, ({ reaches }) => reaches);
    const picked = nearest && nearest.reaches <= NEAR.side ? nearest : undefined;
    const part = picked && {
      array: picked.array,
      element: picked.reaches <= NEAR.element ? picked.element : undefined,
    };
    if (JSON.stringify(part) !== JSON.stringify(this.part.peek())) this.part.value = part;
    return part && "pointer";
  }

  press(pointer: Pointer) {
    return this.hover(pointer) ? { move: (moved: Pointer) => void this.hover(moved) } : undefined;
  }

  paint(pen: Pen): void {
    const [part, lobe] = [this.part.value, this.lobe.value];
    this.arrays.forEach(({ positions, e }, index) => {
      const color = pen.palette.series[FIRST_SIDE_COLOR + index] ?? pen.palette.ink;
      const [first = [0, 0], second = first] = positions;
      const stride = Math.ceil(DOT_SPACING / (distance(first, second) * pen.viewport.scale));
      const picked = part?.array === index;
      pen.outline(pen.path([positions], false), { color, width: picked && part.element === undefined ? 5 : 1.5 });
      // A dot's size shows its element's amplitude. Not all would fit.
      const peak = max(this.arrays, (array) => max(array.e.amplitude[0] ?? [])) || 1;
      positions.forEach((position, element) => {
        if (element % stride === 0)
          pen.fill(pen.disc(position, 1.5 + (2.5 * (e.amplitude[0]?.[element] ?? 0)) / peak), color);
      });
      const center = picked ? positions[part.element ?? positions.length >> 1] : undefined;
      if (center && lobe) this.paintLobe(pen, center, lobe, color);
    });
  }

  private paintLobe(pen: Pen, center: Point, lobe: number[], color: string): void {
    const gain = LOBE_RADIUS / pen.viewport.scale / (max(lobe) || 1);
    const path = pen.path([lobe.map((value, degrees) => add(center, rotate([value * gain, 0], degrees)))]);
    pen.fill(path, pen.palette.paper, 0.7);
    pen.outline(path, { color, width: 2 });
    pen.fill(pen.disc(center, 5), color);
  }
}
