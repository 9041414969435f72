import text from "text:steady";
import type { StrokeMark, Strokes } from "../../solver/protocol/types";
import { formatSi } from "../../ui/format";
import type { Palette, Pen } from "../../views/field/pen";
import { arrow, distance, type Point } from "../../views/geometry/plane";
import { type Axis, flatten, type Vector } from "../../views/geometry/space";

/** Pixels. */
const HEAD = 6;
const LEGEND = { wide: { row: 18, sample: 16, inset: 6 }, narrow: { row: 12, sample: 8, inset: 3 } };

interface Look {
  color: (palette: Palette) => string;
  width: number;
  dash?: number[];
  /** Whether it needs a rim to show on any field. Lines do without, or they would hide it. */
  rimmed?: boolean;
  /** Of its scale. */
  unit?: string;
}

const isDark = ({ paper }: Palette) => paper !== "#ffffff";
const current = (palette: Palette) => (isDark(palette) ? "#f3b3ff" : "#7a1fa2");
const LINES: Look = { color: ({ ink }) => ink, width: 1.1 };
const LOOKS: Record<StrokeMark, Look> = {
  electric_lines: LINES,
  magnetic_lines: LINES,
  poynting: { color: (palette) => (isDark(palette) ? "#7ff0b0" : "#0a6c3c"), width: 1.5, rimmed: true, unit: "W/m²" },
  wire_envelope: { color: current, width: 1, dash: [3, 3] },
  wire_current: { color: current, width: 1.8, rimmed: true, unit: "A" },
  surface_current: { color: current, width: 1.5, rimmed: true, unit: "A/m" },
};

/** A path in pixels, with all that a canvas or an SVG file needs to draw it. */
export interface Painted {
  d: string;
  color: string;
  width: number;
  dash?: number[];
  rim?: string;
}

function pathOf({ lines, arrows }: Strokes, project: (point: Vector) => Point): string {
  const ends = (all: Float32Array, at: number) =>
    [at, at + 3].map((from) => project([all[from] ?? 0, all[from + 1] ?? 0, all[from + 2] ?? 0])) as [Point, Point];
  const written = ([x, y]: Point) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
  let [d, last] = ["", ""];
  const draw = ([first = "", ...rest]: string[]) => {
    d += `${first === last ? "" : `M${first}`}L${rest.join("L")}`;
    last = rest.at(-1) ?? "";
  };
  for (let at = 0; at < lines.length; at += 6) draw(ends(lines, at).map(written));
  for (let at = 0; at < arrows.length; at += 6) {
    const [from, to] = ends(arrows, at);
    const length = distance(from, to);
    if (length > 1) for (const line of arrow(from, to, Math.min(HEAD, 0.55 * length))) draw(line.map(written));
  }
  return d;
}

/** Draws one instant's overlays, with their legend. */
export class StrokePainter {
  /** What it last drew, and the rectangle that this was cut to. */
  painted: Painted[] = [];
  clip?: Pen["viewport"]["frame"];
  /** Leaves the strokes off the canvas, but not their legend. */
  isMuted = false;

  constructor(
    private readonly all: Strokes[],
    /** Of the plane that a flat picture shows. */
    private readonly normal: number,
  ) {}

  paint(pen: Pen, project?: (point: Vector) => Point): void {
    const { palette, viewport, context } = pen;
    const place = project ?? ((point: Vector) => viewport.toPixel(flatten(point, this.normal as Axis)));
    this.clip = project ? undefined : viewport.frame;
    this.painted = this.all.map((strokes) => {
      const { color, width, dash, rimmed } = LOOKS[strokes.mark];
      return { d: pathOf(strokes, place), color: color(palette), width, dash, rim: rimmed ? palette.paper : undefined };
    });
    context.save();
    for (const { d, rim, ...stroke } of this.isMuted ? [] : this.painted) {
      const path = new Path2D(d);
      context.lineCap = stroke.dash ? "butt" : "round";
      context.globalAlpha = 0.7;
      if (rim) pen.stroke(path, { color: rim, width: stroke.width + 1.8 });
      context.globalAlpha = 1;
      pen.stroke(path, stroke);
    }
    context.restore();
  }

  /** In the lower right corner of a flat field, or in the upper left of the view in space. */
  paintLegend(pen: Pen): void {
    const { context, viewport, palette } = pen;
    const { legend }: { legend: Partial<Record<StrokeMark, string | ((most: string) => string)>> } = text;
    const named = this.all.flatMap(({ mark, scale, lines, arrows }): [string, Look][] => {
      const words = legend[mark];
      const label = typeof words === "function" ? words(formatSi(scale, LOOKS[mark].unit ?? "")) : words;
      return label && (scale > 0 || lines.length + arrows.length > 0) ? [[label, LOOKS[mark]]] : [];
    });
    const rows = [...new Map(named)];
    if (rows.length === 0) return;
    context.save();
    const { row, sample, inset } = LEGEND[viewport.narrow ? "narrow" : "wide"];
    if (viewport.narrow) context.font = context.font.replace(/^\d+/, "10");
    const width = sample + 3 * inset + Math.max(...rows.map(([label]) => context.measureText(label).width));
    const { clip } = this;
    const [left, top] = clip
      ? [Math.max(clip.right - 2 - width, clip.left + 2), clip.bottom - 2 - rows.length * row]
      : [inset, viewport.narrow ? viewport.frame.top : inset];
    const plate = new Path2D();
    plate.roundRect(left, top, width, rows.length * row, 4);
    pen.fill(plate, palette.paper, 0.88);
    rows.forEach(([label, look], index) => {
      const y = top + (index + 0.5) * row;
      pen.stroke(new Path2D(`M${left + inset} ${y}h${sample}`), { color: look.color(palette), width: look.width });
      pen.write(label, [left + sample + 2 * inset, y], "left", palette.ink);
    });
    context.restore();
  }
}
