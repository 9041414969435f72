import type { PlannedObject } from "../engine/types";
import { clamp } from "../ui/format";
import { Pen } from "./pen";

function paintObject(pen: Pen, { loops, even_odd, material, index = 1 }: PlannedObject): void {
  const { context, inks } = pen;
  const conductor = { pec: inks.metal, pmc: inks.magnetic }[material];
  const lossy = material === "lossy";
  const color = conductor ?? (lossy ? inks.lossy : inks.dielectric);
  const isGap = !conductor && !lossy && index === 1;
  const outline = pen.path(loops);
  const pieces = even_odd ? [outline] : loops.map((loop) => pen.path([loop]));
  pen.stroke(outline, isGap ? { color: inks.muted, dash: [1, 4] } : { color, width: conductor ? 2.5 : 2 });
  // Clearing the inside removes the objects that this one covers, and the seams between its own pieces.
  // The field in a dielectric must stay visible; a higher index takes a deeper tint.
  const opacity = conductor ? 1 : clamp((index - 1) * 0.2 + (lossy ? 0.15 : 0), 0, 0.3);
  for (const piece of pieces) {
    context.globalCompositeOperation = "destination-out";
    if (!conductor) pen.fill(piece, color);
    context.globalCompositeOperation = "source-over";
    pen.fill(piece, color, opacity);
  }
}

/** Paints the objects on a sheet of their own, which is kept for as long as they and the view stay the same. */
export class ObjectPainter {
  private readonly sheet = document.createElement("canvas");
  private painted: unknown[] = [];

  paint({ context, viewport, inks }: Pen, objects: readonly PlannedObject[]): void {
    const inputs = [objects, viewport.size, viewport.scale, ...viewport.visible.min, inks];
    const sheet = objects.length > 0 && this.sheet.getContext("2d");
    if (!sheet) return;
    if (inputs.some((input, index) => input !== this.painted[index])) {
      Object.assign(this.sheet, { width: context.canvas.width, height: context.canvas.height });
      sheet.setTransform(context.getTransform());
      for (const object of objects) paintObject(new Pen(sheet, viewport, inks), object);
      this.painted = inputs;
    }
    context.drawImage(this.sheet, 0, 0, viewport.size.width, viewport.size.height);
  }
}
