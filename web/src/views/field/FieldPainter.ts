import type { Frame, Plan } from "../../solver/protocol/types";
import { add, arrow, type Point, subtract, times } from "../geometry/plane";
import { type Colormap, COLORMAPS, paintSamples, RAMP } from "../plots/colormap";
import { axisTitle, makeScale } from "../plots/scale";
import type { Pen } from "./pen";
import { symbolOf } from "./picture";

/** How much of the colour scale's end is left after one more frame. Falling slowly keeps it from flickering. */
const LEVEL_DECAY = 0.99;
/** The scale follows a fading pulse down to this share of its peak amplitude, and then lets it fade. */
const LEVEL_FLOOR = 0.1;
const ARROW_PIXELS = 22;

/** Paints frames, holding the colour scale steady from one to the next. */
export class FieldPainter {
  private readonly samples = document.createElement("canvas");
  private readonly ramp = document.createElement("canvas");
  private last: Frame | undefined;
  private plan: Plan | undefined;
  private colors: Colormap | undefined;
  private level = 0;
  private peak = 0;

  private follow(frame: Frame, plan: Plan): void {
    const { last } = this;
    const goesOn = plan === this.plan && last?.quantity === frame.quantity && frame.progress.step >= last.progress.step;
    // Pictures without a time axis do not follow from one another, and a steady state brings its own scale.
    if (!goesOn || plan.solver !== "fdtd" || frame.frequency || last.frequency) this.level = this.peak = 0;
    this.plan = plan;
    const power = frame.signed ? 1 : 2;
    this.peak = Math.max(this.peak, frame.level);
    this.level = Math.max(frame.level, this.level * LEVEL_DECAY ** power, this.peak * LEVEL_FLOOR ** power);
  }

  private range({ signed }: Frame): [number, number] {
    const level = this.level || 1;
    return [signed ? -level : 0, level];
  }

  /** Moves the colour scale on to `frame`. `changed` says whether it has to be painted anew. */
  scaleFor(frame: Frame, plan: Plan, dark: boolean) {
    const colors = COLORMAPS[dark ? "dark" : "light"][frame.signed ? "diverging" : "sequential"];
    const changed = frame !== this.last || colors !== this.colors;
    if (frame !== this.last) this.follow(frame, plan);
    if (colors !== this.colors) paintSamples(this.ramp, RAMP, 0, 1, colors);
    [this.last, this.colors] = [frame, colors];
    return { colors, range: this.range(frame), changed };
  }

  paintField(pen: Pen, frame: Frame, plan: Plan, dark: boolean): void {
    const { colors, range, changed } = this.scaleFor(frame, plan, dark);
    if (changed) paintSamples(this.samples, frame, ...range, colors);
    const [left, bottom] = pen.viewport.toPixel(frame.extent.min);
    const [right, top] = pen.viewport.toPixel(frame.extent.max);
    pen.context.drawImage(this.samples, left, top, right - left, bottom - top);
    this.paintArrows(pen, frame.arrows);
  }

  private paintArrows(pen: Pen, arrows: Float32Array): void {
    const strokes: Point[][] = [];
    for (let index = 0; index < arrows.length; index += 4) {
      const [x = 0, y = 0, flowX = 0, flowY = 0] = arrows.subarray(index, index + 4);
      const flow = Math.hypot(flowX, flowY);
      const length = Math.sqrt(Math.min(flow / this.level, 1));
      if (!(length > 0.2)) continue;
      const half = times([flowX / flow, flowY / flow], (length * ARROW_PIXELS) / 2 / pen.viewport.scale);
      strokes.push(...arrow(subtract([x, y], half), add([x, y], half), 0.7 * Math.hypot(...half)));
    }
    pen.outline(pen.path(strokes, false), { color: pen.palette.ink });
  }

  paintColorBar(pen: Pen, frame: Frame): void {
    const { context, viewport } = pen;
    const { left, right, top, bottom } = viewport.frame;
    const axis = {
      label: symbolOf(frame),
      unit: frame.unit,
      si: !/^[^/]*²|\)²/.test(frame.unit),
    };
    if (viewport.narrow) {
      // Over a slim field the bar and its title reach out to both sides.
      const spill = Math.max(0, 230 - (right - left)) / 2;
      const [from, to] = [left - spill, right + spill];
      const scale = makeScale(axis, this.range(frame), Math.max(from + 110, to - 170), to - 14, 60);
      context.save();
      context.translate(scale.to, top - 14);
      context.rotate(Math.PI / 2);
      context.drawImage(this.ramp, 0, 0, 7, scale.to - scale.from);
      context.restore();
      for (const { pixel, text } of scale.ticks) pen.write(text, [pixel, top - 23]);
      pen.write(scale.title, [from, top - 12], "left");
    } else {
      const scale = makeScale(axis, this.range(frame), bottom, top, 70);
      context.drawImage(this.ramp, right + 10, top, 9, bottom - top);
      for (const { pixel, text } of scale.ticks) pen.write(text, [right + 23, pixel], "left");
      pen.write(scale.title, [right + 52, top - 14], "right");
    }
  }
}

export function paintAxes(pen: Pen, unit: string, [across, up]: string): void {
  const { context, viewport } = pen;
  const { left, right, top, bottom } = viewport.frame;
  const { min, max } = viewport.visible;
  const marks = new Path2D();
  marks.rect(left, top, right - left, bottom - top);
  for (const { pixel, text } of makeScale({ label: "", unit }, [min[0], max[0]], left, right, 80).ticks) {
    marks.rect(pixel, bottom, 0, 4);
    pen.write(text, [pixel, bottom + 13]);
  }
  for (const { pixel, text } of makeScale({ label: "", unit }, [min[1], max[1]], bottom, top, 70).ticks) {
    marks.rect(left - 4, pixel, 4, 0);
    pen.write(text, [left - 7, pixel], "right");
  }
  pen.stroke(marks, { color: pen.palette.muted, width: 0.5 });
  pen.write(axisTitle(viewport.narrow ? `${across}, ${up}` : `${across}`, unit), [(left + right) / 2, bottom + 29]);
  if (viewport.narrow) return;
  context.save();
  context.translate(left - 46, (top + bottom) / 2);
  context.rotate(-Math.PI / 2);
  pen.write(axisTitle(`${up}`, unit), [0, 0]);
  context.restore();
}
