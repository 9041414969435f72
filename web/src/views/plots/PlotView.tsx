import { groups } from "d3-array";
import type { ComponentChildren } from "preact";
import { useContext, useMemo, useRef, useState } from "preact/hooks";
import plotStrings from "text:plot";
import { clamp } from "../../ui/format";
import { useSize } from "../../ui/hooks";
import { Menu } from "../../ui/Menu";
import { SteadyScope } from "../steady/scope";
import { readout, sampleCount, summary } from "./describe";
import { LineChart } from "./LineChart";
import { MapChart } from "./MapChart";
import { PolarChart } from "./PolarChart";
import { seriesClass } from "./scale";
import type { Plot, Series } from "./types";

/** How far a key moves the cursor, in samples. */
function cursorStep(plot: Plot, { key, shiftKey }: KeyboardEvent): number | undefined {
  const row = plot.kind === "map" ? plot.columns.length : 1;
  const step = { ArrowRight: 1, ArrowLeft: -1, ArrowUp: row, ArrowDown: -row }[key];
  return step && step * (shiftKey ? 10 : 1);
}

function Legend({ series, values }: { series: Series[]; values: string[] | undefined }) {
  const lines = groups([...series.entries()], ([index, { group }]) => group ?? index);
  return (
    <ul class="legend">
      {lines
        .toSorted(([a], [b]) => Number(typeof a === "string") - Number(typeof b === "string"))
        .map(([key, members]) =>
          members.slice(0, 1).map(([index, first]) => (
            <li key={key}>
              <svg class={seriesClass(first, index)} width={18} height={8} aria-hidden="true">
                <path d={first.dots ? "M9 3a1 1 0 1 0 .01 0" : "M0 4H18"} />
              </svg>
              <span class="legend-label">{first.group ?? first.label}</span>
              {values && <b>{members.map(([member]) => values[member]).join(" / ")}</b>}
            </li>
          )),
        )}
    </ul>
  );
}

interface PlotViewProps {
  plot: Plot;
  /** The simulated time that the animation shows. What a timed plot holds beyond it is faded. */
  now?: number;
  /** Stands in place of the plot's title. */
  heading?: ComponentChildren;
  /** Controls beside the heading. */
  children?: ComponentChildren;
}

/** Any plot with its cursor, legend, text summary and exports. */
export function PlotView({ plot, now, heading, children }: PlotViewProps) {
  const figure = useRef<HTMLElement>(null);
  const chart = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(chart);
  const [wanted, setCursor] = useState<number | undefined>(undefined);
  const count = sampleCount(plot);
  const cursor = wanted !== undefined && wanted < count ? wanted : undefined;
  const reading = cursor === undefined ? undefined : readout(plot, cursor);
  const description = useMemo(() => summary(plot), [plot]);
  const shared = { width, cursor, onCursor: setCursor };

  const steady = useContext(SteadyScope)?.view;
  const picker = steady?.pickerOn(plot.x);
  const pick = () => {
    const place = plot.kind === "line" ? plot.series[0]?.x[cursor ?? -1] : undefined;
    if (place) picker?.(place);
  };

  const moveCursor = (event: KeyboardEvent) => {
    if (event.key === "Enter") pick();
    const step = cursorStep(plot, event);
    if (step === undefined) return;
    event.preventDefault();
    const next = cursor === undefined ? 0 : cursor + step;
    setCursor(plot.kind === "polar" ? (next + count) % count : clamp(next, 0, count - 1));
  };
  const draw = () => {
    if (plot.Chart) return <plot.Chart plot={plot as never} {...shared} />;
    if (plot.kind === "line")
      return <LineChart plot={plot} now={now} mark={steady?.markOn(plot.x)} height={height} {...shared} />;
    return plot.kind === "map" ? (
      <MapChart plot={plot} {...shared} />
    ) : (
      <PolarChart plot={plot} height={height} {...shared} />
    );
  };
  const saveSvg = () => void import("./save").then(({ saveSvg }) => figure.current && saveSvg(figure.current, plot));
  const saveCsv = () => void import("./save").then(({ saveCsv }) => saveCsv(plot));

  return (
    <figure ref={figure} class={`plot ${plot.kind}`} data-plot={plot.id}>
      <div class="panel-head">
        {heading ?? <h3>{plot.title}</h3>}
        {children}
        <Menu
          icon="download"
          label={plotStrings.save(plot.title)}
          items={[
            { label: plotStrings.saveSvg, action: saveSvg },
            { label: plotStrings.saveCsv, action: saveCsv },
          ]}
        />
      </div>
      <div
        ref={chart}
        class={plot.Chart || plot.kind === "map" ? "chart" : "chart filled"}
        role="img"
        aria-label={`${description} ${plot.keyHelp ?? plotStrings.cursorHelp}`}
        tabIndex={0}
        onKeyDown={plot.keyHelp ? undefined : moveCursor}
        onClick={pick}
        onBlur={() => setCursor(undefined)}
        onPointerLeave={(event) => event.pointerType === "mouse" && setCursor(undefined)}
      >
        {width > 0 && draw()}
      </div>
      <figcaption aria-live={reading ? "polite" : "off"}>
        {reading && <span class="cursor-place">{reading.place}</span>}
        {plot.kind !== "map" && <Legend series={plot.series} values={reading?.values} />}
        {plot.caption && <p>{plot.caption}</p>}
        {plot.help && <p>{plot.help}</p>}
        {plot.note && <p class="plot-note">{plot.note}</p>}
      </figcaption>
    </figure>
  );
}
