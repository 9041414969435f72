import { max, range, tickStep } from "d3-array";
import { decibels, formatNumber } from "../../ui/format";
import { nearestIndex, pathThrough, sampleAt, seriesClass } from "./scale";
import type { CursorProps, PolarPlot } from "./types";

const DYNAMIC_RANGE_DB = 40;
const RIM = { across: 36, up: 20 };
const DIGIT_WIDTH = 7;
const RADIANS = Math.PI / 180;
/** Lets a peak that only rounding puts past a ring keep that ring as the rim. */
const RIM_SLACK = 0.998;

/** The rings of the grid, and the share of the radius at which a value lies. */
function radialScale({ series, scale }: PolarPlot) {
  const peak = (max(series, (each) => max(each.y)) || 1) * RIM_SLACK;
  if (scale === "linear") {
    const step = tickStep(0, peak, 3.5);
    const count = Math.ceil(peak / step);
    const top = count * step;
    const rings = range(1, count + 1).map((ring) => ring * step);
    return { rings: rings.map((ring) => ({ share: ring / top, ring })), shareOf: (value: number) => value / top };
  }
  const top = Math.ceil(decibels(peak) / 5) * 5;
  const shareOfDb = (level: number) => Math.max(0, 1 + (level - top) / DYNAMIC_RANGE_DB);
  return {
    rings: range(top, top - DYNAMIC_RANGE_DB, -10).map((ring) => ({ share: shareOfDb(ring), ring })),
    shareOf: (value: number) => shareOfDb(decibels(value)),
  };
}

export function PolarChart(props: CursorProps & { plot: PolarPlot; height: number }) {
  const { plot, width, height, cursor, onCursor } = props;
  const radius = Math.max(20, Math.min(width / 2 - RIM.across, height / 2 - RIM.up));
  const { rings, shareOf } = radialScale(plot);
  const crowded = rings.some(({ ring }) => formatNumber(ring).length * DIGIT_WIDTH > radius / rings.length);
  const labelled = rings.filter((_, index) => !crowded || (rings.length - index) % 2 === 1);
  const hand = plot.clockwise ? -1 : 1;
  const at = (degrees: number, distance: number): [number, number] => [
    distance * Math.cos(degrees * RADIANS),
    -hand * distance * Math.sin(degrees * RADIANS),
  ];
  const spoke = (degrees: number) => pathThrough([[0, 0], at(degrees, radius)]);
  const cursorAngle = plot.series[0]?.x[cursor ?? -1];
  const point = (event: PointerEvent) => {
    const degrees = Math.atan2(hand * (height / 2 - event.offsetY), event.offsetX - width / 2) / RADIANS;
    onCursor(nearestIndex(plot.series[0]?.x ?? [], (Math.round(degrees) + 360) % 360));
  };
  return (
    <svg width={width} height={height} aria-hidden="true" onPointerMove={point} onPointerDown={point}>
      <g transform={`translate(${width / 2} ${height / 2})`}>
        <circle class="grid rim" r={radius} />
        {rings.map(({ share, ring }) => (
          <circle key={ring} class="grid" r={share * radius} />
        ))}
        {range(0, 360, 30).map((degrees) => {
          const [x, y] = at(degrees, radius + 11);
          return (
            <g key={degrees}>
              <path class="grid" d={spoke(degrees)} />
              <text x={x + (8 * x) / radius} y={y + 4} text-anchor="middle">
                {degrees}°
              </text>
            </g>
          );
        })}
        {plot.series.map((each, index) => {
          const onCurve = (degrees: number, value: number) => at(degrees, shareOf(value) * radius);
          const closed = Math.abs((each.x.at(-1) ?? 0) - (each.x[0] ?? 0)) >= 355;
          const marked = cursorAngle === undefined ? undefined : sampleAt(each, cursorAngle);
          const [cx, cy] = onCurve(cursorAngle ?? 0, marked ?? 0);
          const outline = pathThrough(each.x.map((degrees, sample) => onCurve(degrees, each.y[sample] ?? 0)));
          return (
            <g key={index} class={`${seriesClass(each, index)} lobe`}>
              <path d={closed ? `${outline}Z` : outline} />
              {marked !== undefined && <circle cx={cx} cy={cy} r={3} />}
            </g>
          );
        })}
        {labelled.map(({ share, ring }) => (
          <text key={ring} class="ring-label" x={-share * radius + 3} y={-3}>
            {formatNumber(ring)}
          </text>
        ))}
        {cursorAngle !== undefined && <path class="cursor" d={spoke(cursorAngle)} />}
      </g>
    </svg>
  );
}
