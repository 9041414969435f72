import { signal } from "@preact/signals";
import type { BrushStroke } from "../../solver/protocol/types";
import { add, centerOf, type Point, times } from "../../views/geometry/plane";
import { arrowDirection } from "../../views/field/input";
import type { Drag, Layer, Pointer } from "../../views/field/layer";
import type { Pen } from "../../views/field/pen";
import type { Viewport } from "../../views/field/viewport";
import type { Search } from "./Search";

export type BrushMode = "look" | "add" | "erase";

/** Paints on a design by pointer or keys, and shows the strokes that the solver has yet to take in. */
export class Brush implements Layer {
  readonly mode = signal<BrushMode>("look");
  /** In least features. */
  readonly width = signal(2);
  private readonly cursor = signal<Point | undefined>(undefined);
  private readonly path = signal<Point[]>([]);
  search?: Search;

  private stroke(points: Point[]): BrushStroke {
    const diameter = this.width.value * (this.search?.standing.value?.picture.min_feature ?? 0);
    return { points, diameter, is_solid: this.mode.value === "add" };
  }

  private lay(points: Point[]): void {
    this.search?.paint([...this.search.strokes.peek(), this.stroke(points)]);
  }

  press({ at }: Pointer): Drag | undefined {
    if (this.mode.peek() === "look") return undefined;
    this.search?.stop();
    [this.path.value, this.cursor.value] = [[at], undefined];
    return {
      move: (pointer) => (this.path.value = [...this.path.peek(), pointer.at]),
      end: () => {
        this.lay(this.path.peek());
        this.path.value = [];
      },
    };
  }

  hover(pointer: Pointer | undefined): string | undefined {
    this.cursor.value = pointer?.at;
    return this.mode.peek() === "look" ? undefined : "crosshair";
  }

  key(event: KeyboardEvent, viewport: Viewport): boolean {
    if (this.mode.peek() === "look") return false;
    const [at, direction] = [this.cursor.peek() ?? centerOf(viewport.visible), arrowDirection(event)];
    if (direction) this.cursor.value = add(at, times(direction, this.stroke([]).diameter / 2));
    else if (event.key === "Enter" || event.key === " ") this.lay([at]);
    else return false;
    return true;
  }

  paint(pen: Pen): void {
    const [{ context, palette, viewport }, { search }] = [pen, this];
    const region = search?.standing.value?.picture.region;
    if (!region) return;
    context.save();
    context.clip(pen.rectangles(viewport.visible));
    const cursor = this.mode.value !== "look" && this.cursor.value;
    if (cursor)
      pen.outline(pen.disc(cursor, (this.stroke([]).diameter * viewport.scale) / 2), { color: palette.accent });
    context.clip(pen.rectangles(region));
    for (const own of [...search.strokes.value.slice(search.shownStrokes.value), this.stroke(this.path.value)]) {
      const color = own.is_solid ? palette.metal : palette.paper;
      context.lineCap = context.lineJoin = "round";
      pen.stroke(pen.path([own.points], false), { color, width: own.diameter * viewport.scale });
      for (const end of own.points.slice(0, 1)) pen.fill(pen.disc(end, (own.diameter * viewport.scale) / 2), color);
    }
    context.restore();
  }
}
