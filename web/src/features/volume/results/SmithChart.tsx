import { leastIndex, range } from "d3-array";
import { formatNumber } from "../../../ui/format";
import { distance, type Point } from "../../../views/geometry/plane";
import { formatOn, pathThrough, seriesClass } from "../../../views/plots/scale";
import type { CursorProps, LinePlot } from "../../../views/plots/types";

/** Its series come in pairs: resistance, then reactance. */
export interface SmithPlot extends LinePlot {
  /** The impedance at the centre, Ω. */
  reference: number;
}

const HEIGHT = 270;
const RIM = 19;
/** The lines of the grid, as shares of the reference impedance. */
const GRID = [0.2, 0.5, 1, 2, 5];

/** The reflection coefficient (z − 1)/(z + 1) of a normalized impedance. */
function reflection(r: number, x: number): Point {
  const size = (r + 1) ** 2 + x ** 2;
  return [(r ** 2 + x ** 2 - 1) / size, (2 * x) / size];
}

export function SmithChart({ plot, width, cursor, onCursor }: CursorProps & { plot: SmithPlot }) {
  const radius = Math.max(Math.min(width / 2 - 2 * RIM, HEIGHT / 2 - RIM), 20);
  const at = (r: number, x: number, beyond = 0): Point => {
    const [real, imaginary] = reflection(r, x);
    return [width / 2 + (radius + beyond) * real, HEIGHT / 2 - (radius + beyond) * imaginary];
  };
  const loci = range(0, plot.series.length - 1, 2).flatMap((index) => {
    const [resistance, reactance] = plot.series.slice(index);
    if (!resistance || !reactance) return [];
    const points = resistance.y.map((r, sample) => at(r / plot.reference, (reactance.y[sample] ?? 0) / plot.reference));
    return { points, look: seriesClass(resistance, 0) };
  });
  const points = loci[0]?.points ?? [];
  const point = ({ offsetX, offsetY }: PointerEvent) =>
    onCursor(leastIndex(points, (each) => distance(each, [offsetX, offsetY])));
  const [marked, open] = [points[cursor ?? -1], [width / 2 + radius, HEIGHT / 2]];
  return (
    <svg width={width} height={HEIGHT} aria-hidden="true" onPointerMove={point} onPointerDown={point}>
      <circle class="grid rim" cx={width / 2} cy={HEIGHT / 2} r={radius} />
      <path class="grid rim" d={`M${at(0, 0).join()}L${open.join()}`} />
      {GRID.map((r) => (
        <g key={r}>
          <circle
            class={r === 1 ? "grid rim" : "grid"}
            cx={width / 2 + (radius * r) / (1 + r)}
            cy={HEIGHT / 2}
            r={radius / (1 + r)}
          />
          <text x={at(r, 0)[0] + 2} y={HEIGHT / 2 + 12}>
            {formatNumber(r)}
          </text>
        </g>
      ))}
      {GRID.flatMap((x) => [x, -x]).map((x) => {
        const [[across, down], bend] = [at(0, x, 12), radius / Math.abs(x)];
        return (
          <g key={x}>
            <path class="grid" d={`M${at(0, x).join()}A${bend} ${bend} 0 0 ${Number(x < 0)} ${open.join()}`} />
            <text x={across + (across - width / 2) / 16} y={down + 4} text-anchor="middle">
              {x < 0 ? "−" : "+"}j{Math.abs(x)}
            </text>
          </g>
        );
      })}
      {loci.map(({ points, look }, index) => (
        <g key={index} class={look}>
          <path d={pathThrough(points)} />
          {points[0] && <circle cx={points[0][0]} cy={points[0][1]} r={3} />}
        </g>
      ))}
      {[...new Set([0, points.length - 1])].map((end) => {
        // Beside the curve's end, and away from its middle.
        const [[x = 0, y = 0] = [], [, level = 0] = []] = [points[end], points[points.length >> 1]];
        return (
          <text
            key={end}
            class="ring-label"
            x={Math.min(x, width / 2 + radius - 22)}
            y={y + (y > level ? 17 : -10)}
            text-anchor="middle"
          >
            {formatOn(plot.x, plot.series[0]?.x[end] ?? 0)}
          </text>
        );
      })}
      {marked && <circle class="cursor" cx={marked[0]} cy={marked[1]} r={6} />}
    </svg>
  );
}
