/** Charts in which every mark is a design. Nothing is drawn between points that was not run. */
import { extent, pairs, range } from "d3-array";
import { clamp } from "../../ui/format";
import { Axes, BarTicks, MARGIN } from "../../views/plots/Axes";
import { COLORMAPS } from "../../views/plots/colormap";
import { makeScale, nearestIndex, pathThrough, sampleUnder, spanOf, spanOn } from "../../views/plots/scale";
import type { CursorProps, LinePlot, MapPlot } from "../../views/plots/types";
import type { Point } from "./WorkerPool";

const HEIGHT = 230;
/** Ticks such as 0.0001 are common here. */
const LEFT = MARGIN.left + 10;
const BAR = { room: 62, gap: 8, width: 10, shades: 64 };
/** The palest colours of the map would pass for a cell that is still empty. */
const PALEST = 24;

export interface Marked {
  /** The point behind each position of the cursor. */
  points: (Point | undefined)[];
  /** The design on show. */
  shown?: Point;
}

export interface PointCurve extends LinePlot, Marked {
  /** Stretches of (x, y) to join. */
  strokes: [number, number][][];
  /** Where a run gave no number. */
  gaps: number[];
}

export type PointMap = MapPlot & Marked;

const cross = (x: number, y: number) => `M${x - 3} ${y - 3}l6 6m0-6l-6 6`;
const triangle = (x: number, y: number) => `M${x} ${y - 4.5}l4.5 8h-9z`;

export function CurveChart({ plot, width, cursor, onCursor }: CursorProps & { plot: PointCurve }) {
  const { x: across = [], y: up = [] } = plot.series[0] ?? {};
  const x = makeScale(plot.x, spanOf(across), LEFT, width - MARGIN.right, 64);
  const y = makeScale(plot.y, spanOn(plot.y, up, true), HEIGHT - MARGIN.bottom, MARGIN.top, 36);
  const place = ([a, b]: readonly [number, number]) => [x.toPixel(a), clamp(y.toPixel(b), y.to, y.from)] as const;
  const pixels = across.map((each, index) => place([each, up[index] ?? 0]));
  const point = ({ offsetX, offsetY }: PointerEvent) => {
    // Height only decides between points that lie close together.
    const distances = pixels.map(([px, py]) => Math.hypot(px - offsetX, (py - offsetY) / 8));
    onCursor(nearestIndex(distances, 0));
  };
  const ring = (index: number | undefined, look: string) => {
    const [cx, cy] = pixels[index ?? -1] ?? [];
    return cx !== undefined && <circle class={look} cx={cx} cy={cy} r={6} />;
  };
  return (
    <svg width={width} height={HEIGHT} aria-hidden="true" onPointerMove={point} onPointerDown={point}>
      <Axes x={x} y={y} />
      <g class="series main">
        <path d={plot.strokes.map((stroke) => pathThrough(stroke.map(place))).join("")} />
        {pixels.map(([cx, cy], index) => (
          <circle key={index} cx={cx} cy={cy} r={pixels.length > 60 ? 1.75 : 2.75} />
        ))}
      </g>
      <path class="warned" d={pixels.map((at, i) => (plot.points[i]?.warnings[0] ? triangle(...at) : "")).join("")} />
      <path class="lacking" d={plot.gaps.map((each) => cross(x.toPixel(each), y.from)).join("")} />
      {ring(plot.shown && plot.points.indexOf(plot.shown), "shown")}
      {ring(cursor, "cursor")}
    </svg>
  );
}

/** Where the cells of two or more ascending values meet. */
function edgesOf(values: readonly number[]): number[] {
  const inner = pairs(values, (a, b) => (a + b) / 2);
  const beyond = (end: number) => 2 * (values.at(end) ?? 0) - (inner.at(end) ?? 0);
  return [beyond(0), ...inner, beyond(-1)];
}

function shade(share: number): string {
  const at = 4 * Math.round(PALEST + clamp(share, 0, 1) * (255 - PALEST));
  return `rgb(${COLORMAPS.light.sequential.subarray(at, at + 3).join(" ")})`;
}

/** Its cursor counts row by row, as the points' indices do. */
export function HeatChart({ plot, width, cursor, onCursor }: CursorProps & { plot: PointMap }) {
  const { columns, rows } = plot;
  const [across, up, values] = [edgesOf(columns), edgesOf(rows), plot.values.flat()];
  const [low, high] = spanOf(values);
  const x = makeScale(plot.x, extent(across) as [number, number], LEFT, width - BAR.room, 64);
  const y = makeScale(plot.y, extent(up) as [number, number], HEIGHT, MARGIN.top, 40);
  const z = makeScale(plot.z, [low, high], y.from, y.to, 40);
  const corners = (index: number) => {
    const [column, row] = [index % columns.length, Math.floor(index / columns.length)];
    const [left = 0, right = 0] = across.slice(column, column + 2).map(x.toPixel);
    const [bottom = 0, top = 0] = up.slice(row, row + 2).map(y.toPixel);
    return { outline: `M${left} ${bottom}H${right}V${top}H${left}z`, x: (left + right) / 2, y: (bottom + top) / 2 };
  };
  const marks = (draw: typeof cross, has: (point: Point) => boolean) =>
    plot.points.map((each) => (each && has(each) ? draw(corners(each.index).x, corners(each.index).y) : "")).join("");
  const point = (event: PointerEvent) => onCursor(sampleUnder(event, plot, x, y));
  const band = (y.from - y.to) / BAR.shades;
  return (
    <svg width={width} height={HEIGHT + MARGIN.bottom} aria-hidden="true" onPointerMove={point} onPointerDown={point}>
      <Axes x={x} y={y} />
      <g shape-rendering="crispEdges">
        {values.map(
          (value, index) =>
            !Number.isNaN(value) && (
              <path key={index} d={corners(index).outline} fill={shade((value - low) / (high - low))} />
            ),
        )}
      </g>
      <g shape-rendering="crispEdges">
        {range(BAR.shades).map((step) => (
          <path
            key={step}
            d={`M${x.to + BAR.gap} ${y.from - step * band}h${BAR.width}v${-band}h${-BAR.width}z`}
            fill={shade((step + 0.5) / BAR.shades)}
          />
        ))}
      </g>
      <BarTicks scale={z} x={x.to + BAR.gap + BAR.width + 4} />
      <path class="warned" d={marks(triangle, ({ warnings }) => warnings.length > 0)} />
      <path class="lacking" d={marks(cross, ({ index }) => Number.isNaN(values[index]))} />
      {plot.shown && <path class="halo" d={corners(plot.shown.index).outline} />}
      {plot.shown && <path class="shown" d={corners(plot.shown.index).outline} />}
      {cursor !== undefined && <path class="cursor" d={corners(cursor).outline} />}
    </svg>
  );
}
