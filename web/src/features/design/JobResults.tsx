import { groups } from "d3-array";
import { useMemo, useRef, useState } from "preact/hooks";
import text from "text:design";
import type { SceneDocument } from "../../document/SceneDocument";
import type { Measure } from "../../solver/protocol/types";
import { Select } from "../../ui/Choice";
import { formatNumber, withUnit } from "../../ui/format";
import { Icon } from "../../ui/Icon";
import { said } from "../../ui/language";
import { Message } from "../../views/panels/Message";
import { PlotView } from "../../views/plots/PlotView";
import { axisTitle } from "../../views/plots/scale";
import type { CursorProps } from "../../views/plots/types";
import { CurveChart, HeatChart, type PointCurve, type PointMap } from "./charts";
import type { Job } from "./Job";
import { plotOf } from "./plots";
import type { Point } from "./WorkerPool";

interface JobResultsProps {
  job: Job;
  doc: SceneDocument;
  onOpen: (point: Point) => void;
}

const settingsOf = (job: Job, { values }: Point) =>
  job.variables.map(({ label, unit }, at) => `${label} ${withUnit(formatNumber(values[at] ?? 0, 6), unit)}`).join(", ");

const amount = (number: number | null | undefined, { unit }: Measure) =>
  typeof number === "number" ? withUnit(formatNumber(number, 4), unit) : "–";

/** Each kind of problem once, with its count and its first case. */
function Problems({ job, at, onOpen }: Omit<JobResultsProps, "doc"> & { at: number }) {
  const cases = job.points.value.flatMap((point) => {
    if (point.failure) return [{ point, kind: "", title: text.failed, message: point.failure }];
    const codes = new Map(point.warnings.map(({ code, message }) => [code, message]));
    const warned = [...codes].map(([kind, message]) => ({ point, kind, title: text.warned, message }));
    const lacking = { point, kind: " ", title: text.lacking, message: "" };
    return point.numbers[at] === null ? [...warned, lacking] : warned;
  });
  return groups(cases, ({ kind }) => kind).map(
    ([kind, [first, ...more]]) =>
      first && (
        <p key={kind} class="warning">
          <Icon name="warning" />
          <span>
            <b>{first.title(more.length + 1)}</b>{" "}
            <button type="button" class="link" onClick={() => onOpen(first.point)}>
              {settingsOf(job, first.point)}
            </button>
            {first.message ? (
              <>
                : <Message>{first.message}</Message>
              </>
            ) : (
              "."
            )}
          </span>
        </p>
      ),
  );
}

function Best({ job, best, measure, onOpen }: Omit<JobResultsProps, "doc"> & { best: Point; measure: Measure }) {
  const { start } = job;
  const bounded = job.variables.filter(({ min, max }, at) => [min, max].includes(best.values[at] ?? NaN));
  const isRunning = job.state.value === "running";
  return (
    <div class="best">
      <span class="muted">{isRunning ? text.bestSoFar : job.isStartBest ? text.bestWithin : text.best}</span>
      <span>
        <b>{amount(best.numbers[0], measure)}</b>
        {start && <span class="muted"> {text.atStart(amount(start.numbers[0], measure))}</span>}
      </span>
      <button type="button" class="link" onClick={() => onOpen(best)}>
        {settingsOf(job, best)}
      </button>
      {start && job.isStartBest && <small class="plot-note">{text.startIsBest(settingsOf(job, start))}</small>}
      {best.warnings.length > 0 && <small class="plot-note">{text.bestWarned}</small>}
      {!isRunning && bounded.length > 0 && (
        <small class="muted">{text.atBound(bounded.map(({ label }) => label).join(", "))}</small>
      )}
    </div>
  );
}

/** A job's plot, from which a click or Enter opens a design, and all that must be known to trust it. */
export function JobResults({ job, doc, onOpen }: JobResultsProps) {
  const measures = job.layout.value?.study.measures ?? [];
  const [chosen, choose] = useState("0");
  const at = Number(chosen);
  const measure = measures[at];
  const pointed = useRef<Point | undefined>(undefined);
  // The plot's view keeps the cursor to itself, and tells only the chart.
  const Chart = useMemo(
    () =>
      ({ plot, ...shared }: CursorProps & { plot: PointCurve | PointMap }) => {
        pointed.current = plot.points[shared.cursor ?? -1];
        return plot.kind === "map" ? <HeatChart plot={plot} {...shared} /> : <CurveChart plot={plot} {...shared} />;
      },
    [],
  );
  if (!measure) return null;
  const scenario = doc.scenario.value;
  const plot = plotOf(job, measure, at, job.pointOf(scenario));
  const open = ({ target }: Event) =>
    target instanceof Element && target.closest(".chart") && pointed.current && onOpen(pointed.current);
  const options = measures.flatMap(({ label, unit }, index) =>
    index === at || job.points.value.some(({ numbers }) => numbers[index] !== null)
      ? [[String(index), axisTitle(said(label), unit)] as const]
      : [],
  );
  const heading =
    options.length > 1 ? <Select label={text.plotted} value={chosen} options={options} onChange={choose} /> : undefined;
  const best = job.goal && job.best;
  const note = job.fits(scenario) ? undefined : text.outdated;
  return (
    <>
      {best && <Best {...{ job, best, measure, onOpen }} />}
      <div onClick={open} onKeyDown={(event) => event.key === "Enter" && open(event)}>
        {plot ? <PlotView plot={{ ...plot, Chart, note, help: text.clickHelp }} heading={heading} /> : heading}
      </div>
      <Problems {...{ job, at, onOpen }} />
    </>
  );
}
