import { cross, extent, range, ticks } from "d3-array";
import { contours } from "d3-contour";
import type { Plan, PlannedGrading, PlannedObject, Rectangle } from "../../solver/protocol/types";
import { clamp } from "../../ui/format";
import { add, type Point, sizeOf } from "../geometry/plane";
import { Pen } from "./pen";
import { isPeriodic, periodShifts, shiftedBy } from "./periods";

/** A real metal lets a little of the field show through, as it lets a little in. */
const METAL_OPACITY = 0.72;
const CONTOURS = 7;

/** The field in a dielectric must stay visible; a higher index takes a deeper tint. */
const tint = (index: number, lossy: boolean) => clamp((index - 1) * 0.2 + (lossy ? 0.15 : 0), 0, 0.3);

export const metalNamed = (name: string) =>
  /^(au|gold)\b/i.test(name) ? "gold" : /^(cu|copper)\b/i.test(name) ? "copper" : "other";

/** Lines of equal index, with a tint that deepens at each. */
function paintGrading(pen: Pen, piece: Path2D, { region, columns, indices }: PlannedGrading, color: string): void {
  const rows = indices.length / columns;
  const [width, height] = sizeOf(region);
  const place = ([column = 0, row = 0]: number[]): Point =>
    add(region.min, [((column - 1) / columns) * width, ((row - 1) / rows) * height]);
  // Contours close along the rim of their samples, so a border of one more keeps that outside the object.
  const bordered = cross(
    range(-1, rows + 1),
    range(-1, columns + 1),
    (row, column) => indices[clamp(row, 0, rows - 1) * columns + clamp(column, 0, columns - 1)] ?? 1,
  );
  const [low = 1, high = 1] = extent(indices);
  const levels = ticks(low, high, CONTOURS).filter((level) => level > low);
  pen.context.save();
  pen.context.clip(piece, "evenodd");
  for (const { coordinates } of contours()
    .size([columns + 2, rows + 2])
    .thresholds(levels)(bordered)) {
    const above = pen.path(coordinates.flat().map((ring) => ring.map(place)));
    pen.fill(above, color, 0.3 / CONTOURS);
    pen.stroke(above, { color, width: 0.6 });
  }
  pen.context.restore();
}

function paintObject(pen: Pen, { loops, even_odd, material, index = 1, grading }: PlannedObject, name: string): void {
  const { context, palette } = pen;
  const conductor = { pec: palette.metal, pmc: palette.magnetic }[material];
  const [lossy, metal] = [material === "lossy", material === "metal"];
  const medium = lossy ? palette.lossy : material === "design" ? palette.muted : palette.dielectric;
  const color = conductor ?? (metal ? palette.metals[metalNamed(name)] : medium);
  const isGap = material === "dielectric" && index === 1 && !grading;
  const dash = material === "design" ? [7, 5] : [];
  const outline = pen.path(loops);
  const pieces = even_odd ? [outline] : loops.map((loop) => pen.path([loop]));
  pen.stroke(outline, isGap ? { color: palette.muted, dash: [1, 4] } : { color, width: conductor ? 2.5 : 2, dash });
  const opacity = conductor ? 1 : metal ? METAL_OPACITY : grading ? 0.03 : tint(index, lossy);
  for (const piece of pieces) {
    // Clearing the inside removes the objects that this one covers, and the seams between its own pieces.
    context.globalCompositeOperation = "destination-out";
    if (!conductor) pen.fill(piece, color);
    context.globalCompositeOperation = "source-over";
    pen.fill(piece, color, opacity);
    if (grading) paintGrading(pen, piece, grading, color);
  }
}

/** An edge that lies on a periodic side is none: the object goes on. It is moved out of sight by `margin`. */
function continued(object: PlannedObject, plan: Plan, margin: number): PlannedObject {
  const outwards = (value: number, axis: number) => {
    const half = (sizeOf(plan.domain)[axis] ?? 0) / 2;
    return isPeriodic(plan, axis) && Math.abs(Math.abs(value) - half) < margin / 8
      ? value + Math.sign(value) * margin
      : value;
  };
  return { ...object, loops: object.loops.map((loop) => loop.map((point) => point.map(outwards) as Point)) };
}

/** Confines the pen to `area`, on whole pixels of the screen, so that neighbouring periods leave no seam. */
function clipTo({ context, viewport }: Pen, area: Rectangle): void {
  const ratio = context.getTransform().a;
  const onScreen = (corner: Point) => viewport.toPixel(corner).map((each) => Math.round(each * ratio) / ratio) as Point;
  const [[left, bottom], [right, top]] = [onScreen(area.min), onScreen(area.max)];
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
}

/** Paints the objects on a canvas of their own, which is kept for as long as they and the view stay the same. */
export class ObjectPainter {
  private readonly buffer = document.createElement("canvas");
  private painted: unknown[] = [];

  /** `nameOf` gives the name of an entry's material, from which a metal takes its colour. */
  paint(
    { context, viewport, palette }: Pen,
    objects: readonly PlannedObject[],
    plan: Plan,
    nameOf: (entry: number) => string,
  ): void {
    const inputs = [objects, viewport.size, viewport.scale, ...viewport.visible.min, palette];
    const buffer = objects.length > 0 && this.buffer.getContext("2d");
    if (!buffer) return;
    if (inputs.some((input, index) => input !== this.painted[index])) {
      Object.assign(this.buffer, { width: context.canvas.width, height: context.canvas.height });
      buffer.setTransform(context.getTransform());
      const pen = new Pen(buffer, viewport, palette);
      const seamless = objects.map((object) => continued(object, plan, 4 / viewport.scale));
      for (const shift of periodShifts(plan, viewport.visible)) {
        buffer.save();
        clipTo(pen, shiftedBy(plan.grid, shift));
        buffer.translate(shift[0] * viewport.scale, -shift[1] * viewport.scale);
        for (const object of seamless) paintObject(pen, object, nameOf(object.entry));
        buffer.restore();
      }
      this.painted = inputs;
    }
    context.drawImage(this.buffer, 0, 0, viewport.size.width, viewport.size.height);
  }
}
