import { signal } from "@preact/signals";
import simplify from "simplify-js";
import { tidy } from "../../../ui/format";
import { arrowDirection } from "../../../views/field/input";
import type { Drag, Layer, Pointer } from "../../../views/field/layer";
import type { Pen } from "../../../views/field/pen";
import { periodShift } from "../../../views/field/periods";
import type { Viewport } from "../../../views/field/viewport";
import { add, arrow, boundsOf, centerOf, distance, type Point, subtract, times } from "../../../views/geometry/plane";
import type { Tool } from "../core/editing";
import type { Editor } from "../core/Editor";
import { materialOf } from "../core/presets";

const STROKE_CELLS = 3;
/** A stroke keeps only the points that change it by more than this share of the view, so that links stay short. */
const STROKE_TOLERANCE = 1 / 400;

/** The canvas while a tool is in hand. The arrow keys move a cross, and Enter clicks there. */
export class DrawLayer implements Layer {
  private readonly points = signal<Point[]>([]);
  private readonly cross = signal<Point | undefined>(undefined);

  constructor(
    private readonly editor: Editor,
    private readonly tool: Tool,
  ) {}

  private entry(points: Point[]) {
    const [from = [0, 0], to = from] = [points[0], points.at(-1)];
    const thickness = tidy(STROKE_CELLS * (this.editor.plan?.cell[0] ?? 1), 2);
    const material = materialOf(this.editor.material.value);
    return this.tool.make({ points, from, to, material, thickness, editor: this.editor });
  }

  private finish(points: Point[]): void {
    // What is drawn in a repetition of the period goes into the period itself.
    const { plan } = this.editor;
    const shift: Point = plan ? periodShift(plan, centerOf(boundsOf(points))) : [0, 0];
    const placed = points.map((point) => subtract(point, shift).map((each) => tidy(each, 8)) as Point);
    this.editor.add(this.tool.list, this.entry(placed));
  }

  /** What a click at `at` gives, for tools that take no corners. */
  private clicked(at: Point): Point[] {
    const { wavelength, snapPoint } = this.editor;
    return this.tool.ends?.map((end) => snapPoint(add(at, snapPoint(times(end, wavelength))))) ?? [at];
  }

  private click(at: Point, reach: number): void {
    if (this.tool.gesture !== "corners") return this.finish(this.clicked(at));
    const corners = this.points.peek();
    const closes = [corners[0], corners.at(-1)].some((corner) => corner && distance(corner, at) <= reach);
    if (!closes) this.points.value = [...corners, at];
    else if (corners.length >= 3) this.finish(corners);
  }

  private stroke(points: Point[]): Point[] {
    const tolerance = this.editor.visibleWidth * STROKE_TOLERANCE;
    const grain = 10 ** Math.floor(Math.log10(tolerance));
    const kept = simplify(
      points.map(([x, y]) => ({ x, y })),
      tolerance,
    );
    return kept.map(({ x, y }) => [tidy(Math.round(x / grain) * grain), tidy(Math.round(y / grain) * grain)]);
  }

  press(pressed: Pointer): Drag {
    const { snapPoint } = this.editor;
    const { gesture } = this.tool;
    const spans = gesture === "span" || gesture === "aim";
    const start = snapPoint(pressed.at);
    return {
      move: ({ at }) => {
        this.cross.value = snapPoint(at);
        if (spans) this.points.value = [start, snapPoint(at)];
        if (gesture === "stroke")
          this.points.value = [...(this.points.peek().length ? this.points.peek() : [pressed.at]), at];
      },
      end: ({ at, reach }, moved) => {
        if (moved && gesture === "stroke") this.finish(this.stroke(this.points.peek()));
        else if (spans && distance(start, snapPoint(at)) > 0) this.finish([start, snapPoint(at)]);
        else this.click(snapPoint(at), reach);
      },
    };
  }

  hover(pointer: Pointer | undefined): string {
    this.cross.value = pointer && this.editor.snapPoint(pointer.at);
    return "crosshair";
  }

  key(event: KeyboardEvent, { visible }: Viewport): boolean {
    const { editor } = this;
    const cross = this.cross.peek() ?? editor.snapPoint(centerOf(visible));
    const direction = arrowDirection(event);
    if (direction)
      this.cross.value = editor.snapPoint(add(cross, times(direction, editor.step * (event.shiftKey ? 10 : 1))));
    else if (event.key === "Enter" || event.key === " ") this.click(cross, editor.step / 2);
    else if (event.key === "Escape") editor.tool.value = undefined;
    else return false;
    return true;
  }

  paint(pen: Pen): void {
    const [drawn, cross] = [this.points.value, this.cross.value];
    const stroke = { color: pen.palette.accent, width: 2 };
    // Asked for even without a cross, so that the wavelength is known before a finger's first tap.
    const ghost = this.clicked(cross ?? [0, 0]);
    const points =
      this.tool.gesture === "corners" ? [...drawn, ...(cross ? [cross] : [])] : drawn.length || !cross ? drawn : ghost;
    const shape = points.length > 0 ? this.editor.shapeOf(this.tool.list, this.entry(points)) : undefined;
    const outline = shape && shape.outline.flat().length > 1 ? shape.outline : [points];
    pen.outline(pen.path(outline, shape?.closed ?? false), { ...stroke, dash: [5, 3] });
    const [tail, tip] = this.tool.gesture === "aim" ? points : [];
    if (tail && tip) pen.outline(pen.path(arrow(tail, tip, 12 / pen.viewport.scale), false), stroke);
    for (const point of this.tool.gesture === "corners" ? points : cross ? [cross] : [])
      pen.outline(pen.disc(point, 3), stroke);
  }
}
