import { max } from "d3-array";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { decibels } from "../../../ui/format";
import { pixelRatioOf } from "../../../ui/hooks";
import { AXIS_NAMES } from "../../../views/geometry/space";
import { BarTicks } from "../../../views/plots/Axes";
import { paintSamples, RAMP, through } from "../../../views/plots/colormap";
import { makeScale } from "../../../views/plots/scale";
import type { CursorProps, MapPlot } from "../../../views/plots/types";
import { DEFAULT_ORBIT, listenToOrbit, orbited } from "../scene/orbit";
import { facetsOf, frameOf, paintLobes, projection } from "./lobes";

const HEIGHT = 236;
const BAR = { room: 46, width: 9, top: 34, bottom: HEIGHT - 16 };
const DYNAMIC_RANGE_DB = 30;
/** Brighter outwards, and with no colour of either scheme's paper. */
const COLORS = through(0x3b3f9a, 0x2a78b5, 0x1fa39a, 0x6cc45f, 0xf2d43c, 0xf58a2e);

function pictureOf(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): string {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  // In software, since the pixels are read at once.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (context) paint(context);
  return canvas.toDataURL();
}

/** The directivity over theta and phi as a surface that can be turned. */
export function LobesChart({ plot, width }: CursorProps & { plot: MapPlot }) {
  const chart = useRef<SVGSVGElement>(null);
  const [orbit, setOrbit] = useState(DEFAULT_ORBIT);
  const [ratio, setRatio] = useState(pixelRatioOf(null));
  useEffect(() => setRatio(pixelRatioOf(chart.current?.parentElement ?? null)), [width]);
  useEffect(() => {
    const box = chart.current?.parentElement;
    if (box) return listenToOrbit(box, { turn: (change) => setOrbit((now) => orbited(now, change)) });
  }, []);

  const peak = useMemo(() => max(plot.values, (row) => max(row)) || 1, [plot.values]);
  const inDb = plot.scale === "db";
  const facets = useMemo(
    () => facetsOf(plot, (value) => (inDb ? Math.max(0, 1 + decibels(value / peak) / DYNAMIC_RANGE_DB) : value / peak)),
    [plot.values, inDb],
  );
  const across = Math.max(width - BAR.room, 1);
  const frame = useMemo(() => frameOf(facets), [facets]);
  const camera = { frame, orbit, radius: 0.4 * Math.min(across, HEIGHT) };
  const surface = useMemo(() => {
    return pictureOf(across * ratio, HEIGHT * ratio, (context) => {
      context.setTransform(ratio, 0, 0, ratio, (across * ratio) / 2, (HEIGHT * ratio) / 2);
      paintLobes(context, facets, camera, COLORS);
    });
  }, [facets, orbit, across, ratio]);
  const ramp = useMemo(() => pictureOf(1, 256, ({ canvas }) => paintSamples(canvas, RAMP, 0, 1, COLORS)), []);
  const span = inDb ? ([decibels(peak) - DYNAMIC_RANGE_DB, decibels(peak)] as const) : ([0, peak] as const);
  const bar = makeScale({ ...plot.z, unit: inDb ? "dBi" : "" }, span, BAR.bottom, BAR.top, 40);

  return (
    <svg ref={chart} class="lobes" width={width} height={HEIGHT} aria-hidden="true">
      <image href={surface} width={across} height={HEIGHT} />
      {frame.ends.map((end, axis) => {
        const [x, y] = projection(camera)(end);
        return (
          <text key={axis} class="ring-label" x={across / 2 + x + 5} y={Math.max(HEIGHT / 2 + y + 4, 10)}>
            {AXIS_NAMES[axis]}
          </text>
        );
      })}
      <image
        href={ramp}
        x={across + 6}
        y={BAR.top}
        width={BAR.width}
        height={BAR.bottom - BAR.top}
        preserveAspectRatio="none"
      />
      <BarTicks scale={bar} x={across + BAR.width + 10} />
      <text x={width} y={BAR.top - 14} text-anchor="end">
        {bar.title}
      </text>
    </svg>
  );
}
