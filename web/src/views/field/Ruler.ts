import { signal } from "@preact/signals";
import type { Session } from "../../solver/session";
import { formatNumber, withUnit } from "../../ui/format";
import { add, bearing, centerOf, distance, middle, type Point, sizeOf, times } from "../geometry/plane";
import { arrowDirection } from "./input";
import type { Drag, Layer, Pointer } from "./layer";
import type { Pen } from "./pen";
import type { Viewport } from "./viewport";

/** Measures by dragging. The arrow keys move its far end, and with Shift its near one. */
export class Ruler implements Layer {
  private readonly ends = signal<[Point, Point] | undefined>(undefined);

  constructor(private readonly session: Session) {}

  /** Length and direction; empty until something is measured. */
  get reading(): string {
    const ends = this.ends.value;
    if (!ends) return "";
    const length = withUnit(formatNumber(distance(...ends)), this.session.plan.value?.length_unit ?? "");
    return `${length}, ${Math.round(bearing(...ends) + 360) % 360}°`;
  }

  paint(pen: Pen): void {
    const ends = this.ends.value;
    if (!ends) return;
    const path = pen.path([ends], false);
    for (const end of ends) path.addPath(pen.disc(end, 3));
    pen.outline(path, { color: pen.palette.ink, width: 1.5 });
    pen.label(this.reading, middle(...ends));
  }

  press({ at: from }: Pointer): Drag {
    this.ends.value = undefined;
    return { move: ({ at }) => (this.ends.value = [from, at]) };
  }

  hover(): string {
    return "crosshair";
  }

  key(event: KeyboardEvent, { visible }: Viewport): boolean {
    const direction = arrowDirection(event);
    if (!direction) return false;
    const step = times(direction, sizeOf(visible)[0] / 100);
    const [from, to] = this.ends.value ?? [centerOf(visible), centerOf(visible)];
    this.ends.value = event.shiftKey ? [add(from, step), to] : [from, add(to, step)];
    return true;
  }
}
