import { useMemo } from "preact/hooks";
import { clamp } from "../../ui/format";
import { Axes, BarTicks, MARGIN } from "./Axes";
import { type Colormap, COLORMAPS, paintSamples, RAMP, type Samples } from "./colormap";
import { makeScale, sampleUnder, spanOf } from "./scale";
import type { CursorProps, MapPlot } from "./types";

const BAR = { room: 58, gap: 8, width: 10 };

function picture(samples: Samples, low: number, high: number, colors: Colormap): string {
  const canvas = document.createElement("canvas");
  paintSamples(canvas, samples, low, high, colors);
  return canvas.toDataURL();
}

/** Its cursor counts row by row. */
export function MapChart({ plot, width, cursor, onCursor }: CursorProps & { plot: MapPlot }) {
  const { columns, rows, values } = plot;
  const { map, bar, zSpan } = useMemo(() => {
    const samples = { values: values.flat(), width: columns.length, height: rows.length };
    const zSpan = plot.z.range ?? spanOf(samples.values);
    const level = (value: number) => (plot.z.log ? Math.log(Math.max(value, zSpan[0])) : value);
    const levels = { ...samples, values: samples.values.map(level) };
    const colors = COLORMAPS.light[plot.colors];
    return { map: picture(levels, level(zSpan[0]), level(zSpan[1]), colors), bar: picture(RAMP, 0, 1, colors), zSpan };
  }, [values, plot.z.log, plot.colors]);
  const [xSpan, ySpan] = [spanOf(columns), spanOf(rows)];
  const aspect = (xSpan[1] - xSpan[0]) / (ySpan[1] - ySpan[0]);
  const across = clamp(width - MARGIN.left - BAR.room, 1, 320 * aspect);
  const up = Math.max(across / aspect, 60);
  const x = makeScale(plot.x, xSpan, MARGIN.left, MARGIN.left + across, 64);
  const y = makeScale(plot.y, ySpan, MARGIN.top + up, MARGIN.top, 40);
  const z = makeScale(plot.z, zSpan, y.from, y.to, 40);
  const point = (event: PointerEvent) => onCursor(sampleUnder(event, plot, x, y));
  const cursorX = x.toPixel(columns[(cursor ?? 0) % columns.length] ?? 0);
  const cursorY = y.toPixel(rows[Math.floor((cursor ?? 0) / columns.length)] ?? 0);
  return (
    <svg width={width} height={y.from + MARGIN.bottom} aria-hidden="true" onPointerMove={point} onPointerDown={point}>
      <Axes x={x} y={y} />
      <image href={map} x={x.from} y={y.to} width={across} height={up} preserveAspectRatio="none" />
      {plot.marks?.(x, y)}
      <image href={bar} x={x.to + BAR.gap} y={y.to} width={BAR.width} height={up} preserveAspectRatio="none" />
      <BarTicks scale={z} x={x.to + BAR.gap + BAR.width + 4} />
      <text x={width} y={y.from + 33} text-anchor="end">
        {z.title}
      </text>
      {cursor !== undefined && <path class="cursor" d={`M${cursorX} ${y.from}V${y.to}M${x.from} ${cursorY}H${x.to}`} />}
    </svg>
  );
}
