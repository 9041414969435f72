import { greatest, groups, least, sort } from "d3-array";
import { clamp } from "../../ui/format";
import { Axes, MARGIN } from "./Axes";
import { makeScale, nearestIndex, pathThrough, sampleAt, seriesClass, spanOn } from "./scale";
import type { CursorProps, LinePlot } from "./types";

/** A series with no more samples than this shows each as a dot. */
const SPARSE = 12;
/** Room beside the outermost stems, as a share of the axis. */
const STEM_RIM = 0.08;

type Pixel = [number, number];

/** Keeps each pixel column's extremes, so that a long record draws quickly and loses no peak. */
function thin(points: Pixel[], width: number): Pixel[] {
  if (points.length < 4 * width) return points;
  return groups(points, ([x]) => Math.round(x)).flatMap(([, column]) => {
    const extremes = [least(column, ([, y]) => y), greatest(column, ([, y]) => y)];
    return column.filter((point) => extremes.includes(point));
  });
}

export function LineChart(props: CursorProps & { plot: LinePlot; height: number; now?: number; mark?: number }) {
  const { plot, now, mark, width, height, cursor, onCursor } = props;
  const { series, level, sections } = plot;
  const [first, last] = spanOn(
    plot.x,
    series.flatMap((each) => each.x),
  );
  const rim = plot.stems ? (last - first) * STEM_RIM : 0;
  const xSpan = [first - rim, last + rim] as const;
  const ySpan = spanOn(plot.y, [...series.flatMap((each) => each.y), ...(level ? [level.y] : [])], true);
  const y = makeScale(plot.y, ySpan, height - MARGIN.bottom, MARGIN.top, 36);
  // A digit is about 7 pixels wide, and the title takes 22.
  const left = Math.max(MARGIN.left, ...y.ticks.map(({ text }) => 22 + 7 * text.length));
  const x = makeScale(plot.x, xSpan, left, width - MARGIN.right, 64);
  const place = (across: number, up: number): Pixel => [x.toPixel(across), clamp(y.toPixel(up), y.to, y.from)];
  const stem = (top: Pixel) => pathThrough([[top[0], y.from], top]);
  const cursorX = series[0]?.x[cursor ?? -1];
  const playhead = plot.timed && now !== undefined ? Math.max(x.toPixel(now), x.from) : x.to;
  const point = (event: PointerEvent) => onCursor(nearestIndex(series[0]?.x ?? [], x.toValue(event.offsetX)));
  return (
    <svg width={width} height={height} aria-hidden="true" onPointerMove={point} onPointerDown={point}>
      <Axes x={x} y={y} />
      {sections?.map((section) => (
        <g key={section.label}>
          <path class="rule" d={`M${x.toPixel(section.x)} ${y.from}V${y.to - 12}`} />
          <text x={x.toPixel(section.x) + 4} y={y.to - 3}>
            {section.label}
          </text>
        </g>
      ))}
      {level && (
        <g>
          <path class="rule" d={`M${x.from} ${y.toPixel(level.y)}H${x.to}`} />
          <text x={x.from + 4} y={y.toPixel(level.y) - 4}>
            {level.label}
          </text>
        </g>
      )}
      {sort(series.entries(), ([, { role }]) => (plot.leads && role === "overlay" ? 0 : 1)).map(([index, each]) => {
        const points = each.x.flatMap((across, sample) => {
          const up = each.y[sample] ?? 0;
          return plot.y.log && up <= 0 ? [] : [place(across, up)];
        });
        const marked = cursorX === undefined ? undefined : sampleAt(each, cursorX);
        const dots = [
          ...(plot.stems || each.dots || (points.length <= SPARSE && each.role !== "theory") ? points : []),
        ];
        if (cursorX !== undefined && marked !== undefined) dots.push(place(cursorX, marked));
        return (
          <g key={index} class={seriesClass(each, index)}>
            {!each.dots && <path d={plot.stems ? points.map(stem).join("") : pathThrough(thin(points, width))} />}
            {dots.map(([cx, cy], dot) => (
              <circle key={dot} cx={cx} cy={cy} r={each.dots && dot < points.length ? 2 : 3} />
            ))}
          </g>
        );
      })}
      {playhead < x.to && (
        <path class="cursor veil" d={`M${playhead} ${y.from + 1}V${y.to - 1}H${x.to + 1}V${y.from + 1}`} />
      )}
      {mark !== undefined && mark >= xSpan[0] && mark <= xSpan[1] && (
        <path class="cursor mark" d={`M${x.toPixel(mark)} ${y.from}V${y.to}m-4 -5l4 5 4 -5z`} />
      )}
      {cursorX !== undefined && <path class="cursor" d={`M${x.toPixel(cursorX)} ${y.from}V${y.to}`} />}
    </svg>
  );
}
