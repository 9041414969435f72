import type { Rectangle } from "../../solver/protocol/types";
import { cornersOf, type Point } from "../geometry/plane";
import type { Viewport } from "./viewport";

/** The canvas cannot use the style sheet's variables; these match them. */
export const PALETTES = {
  light: {
    paper: "#ffffff",
    ink: "#1b2330",
    muted: "#566173",
    accent: "#0a6c74",
    metal: "#39424f",
    metals: { gold: "#b8860b", copper: "#b4602f", other: "#7d8896" },
    lit: "#a86b00",
    magnetic: "#7a4fb0",
    dielectric: "#1f8a70",
    lossy: "#8a6a2f",
    source: "#ffc53d",
    series: ["#0a6c74", "#c2560c", "#2f6fd0", "#a3379b", "#7d7400", "#c42f4b"],
  },
  dark: {
    paper: "#191e27",
    ink: "#e8ecf2",
    muted: "#a3adbd",
    accent: "#5ad1d1",
    metal: "#c5ccd8",
    metals: { gold: "#d9a935", copper: "#dd8a58", other: "#98a3b3" },
    lit: "#ffc53d",
    magnetic: "#c2a2f0",
    dielectric: "#62d6b4",
    lossy: "#d9b877",
    source: "#ffc53d",
    series: ["#5ad1d1", "#ffa45c", "#82b4ff", "#ec93e4", "#d6cc55", "#ff8598"],
  },
};

export type Palette = typeof PALETTES.light;

interface Stroke {
  color: string;
  width?: number;
  dash?: number[];
}

/** Draws in scene coordinates, with widths and text in pixels. */
export class Pen {
  private readonly labelBoxes: { x: number; y: number; half: number }[] = [];

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly viewport: Viewport,
    readonly palette: Palette,
  ) {}

  path(lines: readonly (readonly Point[])[], closed = true): Path2D {
    const path = new Path2D();
    for (const line of lines) {
      line.forEach((point, index) => path[index ? "lineTo" : "moveTo"](...this.viewport.toPixel(point)));
      if (closed) path.closePath();
    }
    return path;
  }

  rectangles(...rectangles: Rectangle[]): Path2D {
    return this.path(rectangles.map(cornersOf));
  }

  disc(center: Point, pixels: number): Path2D {
    const path = new Path2D();
    path.arc(...this.viewport.toPixel(center), pixels, 0, 2 * Math.PI);
    return path;
  }

  stroke(path: Path2D, { color, width = 1, dash = [] }: Stroke): void {
    Object.assign(this.context, { strokeStyle: color, lineWidth: width, lineJoin: "round" });
    this.context.setLineDash(dash);
    this.context.stroke(path);
    this.context.setLineDash([]);
  }

  /** A stroke with a rim in the paper's colour, which shows on any field. */
  outline(path: Path2D, stroke: Stroke): void {
    this.stroke(path, { color: this.palette.paper, width: (stroke.width ?? 1) + 2 });
    this.stroke(path, stroke);
  }

  fill(path: Path2D, color: string, opacity = 1, rule: CanvasFillRule = "evenodd"): void {
    Object.assign(this.context, { fillStyle: color, globalAlpha: opacity });
    this.context.fill(path, rule);
    this.context.globalAlpha = 1;
  }

  /** Text at a pixel. */
  write(text: string, [x, y]: Point, align: CanvasTextAlign = "center", color = this.palette.muted): void {
    Object.assign(this.context, { fillStyle: color, textAlign: align, textBaseline: "middle" });
    this.context.fillText(text, Math.round(x), Math.round(y));
  }

  /** Text in a box above a point of the scene, or below it if there is no room. */
  label(text: string, at: Point): void {
    const { left, right, top } = this.viewport.frame;
    const half = this.context.measureText(text).width / 2 + 5;
    const [pixelX, pixelY] = this.viewport.toPixel(at);
    const x = Math.min(Math.max(pixelX, left + half), right - half);
    const taken = this.labelBoxes.some(
      (other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - pixelY + 19) < 18,
    );
    const y = taken || pixelY - 28 < top ? pixelY + 19 : pixelY - 19;
    this.labelBoxes.push({ x, y, half });
    const labelBox = new Path2D();
    labelBox.roundRect(x - half, y - 9, 2 * half, 18, 4);
    this.fill(labelBox, this.palette.paper, 0.85);
    this.write(text, [x, y], "center", this.palette.ink);
  }
}
