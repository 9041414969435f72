import { leastIndex, max } from "d3-array";
import { useContext, useState } from "preact/hooks";
import text from "text:bandsResult";
import { textAt } from "../../document/json";
import type { BandsResult } from "../../solver/protocol/types";
import { clamp, formatPercent } from "../../ui/format";
import { MessageScope } from "../../views/panels/Message";
import { Axes, BarTicks, MARGIN } from "../../views/plots/Axes";
import { formatOn, makeScale, nearestIndex, pathThrough, seriesClass } from "../../views/plots/scale";
import type { CursorProps, LinePlot } from "../../views/plots/types";
import { chosenMode, type ChosenMode, cornerName, pointName } from "./choice";

export interface BandPlot extends LinePlot {
  monitor: string;
  result: BandsResult;
  /** Whether the stage shows this monitor's mode unless the view names another. */
  isFirst: boolean;
}

/** Pixels for the axis of normalised frequency. */
const RIGHT = 50;
/** A gap that is lower than this many pixels has no room for its label. */
const LABELLED_GAP = 13;
/** Points closer than this many pixels get no dots. */
const DOT_PITCH = 7;

/** The bands over shaded gaps. A click chooses the mode that the stage shows. */
export function BandChart({ plot, width, cursor }: CursorProps & { plot: BandPlot }) {
  const { monitor, result, series } = plot;
  const { distances, frequencies, lattice_frequency } = result;
  const { doc } = useContext(MessageScope);
  const [hovered, setHovered] = useState<ChosenMode | undefined>(undefined);
  const height = clamp(0.85 * width, 260, 420);
  const top = 1.04 * (max(series.flatMap((each) => each.y)) || lattice_frequency);
  const y = makeScale(plot.y, [0, top], height - MARGIN.bottom, MARGIN.top, 44);
  const normalised = makeScale({ label: "ωa/2πc", unit: "" }, [0, top / lattice_frequency], y.from, y.to, 44);
  const left = Math.max(MARGIN.left, ...y.ticks.map((tick) => 22 + 7 * tick.text.length));
  const x = makeScale(plot.x, [0, max(series.flatMap((each) => each.x)) || 1], left, width - RIGHT, Infinity);
  const place = ({ point, band }: ChosenMode) => {
    const frequency = frequencies[point]?.[band];
    return frequency === undefined ? undefined : { cx: x.toPixel(distances[point] ?? 0), cy: y.toPixel(frequency) };
  };

  const scenario = doc?.scenario.value ?? {};
  const named = textAt(scenario, ["view", "monitor"]);
  const shown = (named ? named === monitor : plot.isFirst) ? chosenMode(scenario, result) : undefined;
  const under = ({ offsetX, offsetY }: MouseEvent): ChosenMode => {
    const point = nearestIndex(distances, x.toValue(offsetX)) ?? 0;
    const misses = (frequencies[point] ?? []).map((frequency) => Math.abs(y.toPixel(frequency) - offsetY));
    const band = Math.max(leastIndex(misses, (miss) => miss) ?? 0, 0);
    // Where bands meet, a further click goes on to the next of them.
    const meeting = [...misses.keys()].filter((other) => (misses[other] ?? 0) < (misses[band] ?? 0) + 1.5);
    const last = shown?.point === point ? meeting.indexOf(shown.band) : -1;
    return { point, band: meeting[(last + 1) % meeting.length] ?? band };
  };
  const hover = (event: PointerEvent) => setHovered(event.pointerType === "mouse" ? under(event) : undefined);
  const choose = (event: MouseEvent) => {
    const choice = { ...under(event), monitor: plot.isFirst ? undefined : monitor };
    for (const [key, value] of Object.entries(choice)) doc?.setView(key, value);
    // On a phone the mode is out of sight by now.
    (event.target as Element).closest(".viewer")?.querySelector(".stage")?.scrollIntoView({ block: "nearest" });
  };
  const chosen = shown && place(shown);
  const ring = hovered && place(hovered);
  const hasDots = x.to - x.from > DOT_PITCH * distances.length;

  return (
    <svg
      class="band-diagram"
      {...{ width, height }}
      aria-hidden="true"
      onPointerMove={hover}
      onPointerLeave={() => setHovered(undefined)}
      onClick={choose}
    >
      {result.gaps.map(({ from, to }, index) => {
        const [upper, lower] = [y.toPixel(to), y.toPixel(from)];
        return (
          <g key={index}>
            <rect class="gap" x={x.from} y={upper} width={x.to - x.from} height={lower - upper} />
            {lower - upper > LABELLED_GAP && (
              <text x={x.from + 5} y={(upper + lower) / 2 + 4}>
                {formatPercent(result.gap_ratios[index] ?? 0)}
              </text>
            )}
          </g>
        );
      })}
      <Axes x={{ ...x, ticks: [], title: plot.x.label }} y={y} />
      <BarTicks scale={normalised} x={x.to + 6} />
      <text transform={`translate(${width - 4} ${(y.from + y.to) / 2}) rotate(-90)`} text-anchor="middle">
        {normalised.title}
      </text>
      {result.corners.map(({ name, point }) => (
        <g key={point}>
          <path class="grid rim" d={`M${x.toPixel(distances[point] ?? 0)} ${y.from}V${y.to}`} />
          <text class="corner" x={x.toPixel(distances[point] ?? 0)} y={y.from + 17} text-anchor="middle">
            {cornerName(name)}
          </text>
        </g>
      ))}
      {series.map((each, index) => {
        const points = each.y.map((up, point) => [x.toPixel(each.x[point] ?? 0), y.toPixel(up)] as const);
        return (
          <g key={index} class={seriesClass(each, index)}>
            <path d={pathThrough(points)} />
            {hasDots && !each.role && points.map(([cx, cy], point) => <circle key={point} {...{ cx, cy }} r={1.8} />)}
          </g>
        );
      })}
      {cursor !== undefined && <path class="cursor" d={`M${x.toPixel(distances[cursor] ?? 0)} ${y.from}V${y.to}`} />}
      {ring && <circle class="cursor" {...ring} r={7} />}
      {ring && (
        <text x={x.from} y={y.to - 3}>
          {`${text.band(hovered.band + 1)}, ${pointName(result, hovered.point)}: ${formatOn(plot.y, y.toValue(ring.cy))}`}
        </text>
      )}
      {chosen && <circle class="chosen" {...chosen} r={4.5} />}
    </svg>
  );
}
