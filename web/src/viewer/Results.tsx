import type { ComponentType } from "preact";
import { useMemo, useState } from "preact/hooks";
import plotStrings from "text:plot";
import text from "text:viewer";
import { getAt, type JsonObject, textAt } from "../document/json";
import { quantityText } from "../document/quantity";
import type { PresentedPlotProps } from "../features/present";
import type { Session } from "../solver/session";
import { Select } from "../ui/Choice";
import { downloadText } from "../ui/download";
import { commaList, withUnit } from "../ui/format";
import { Icon, IconButton } from "../ui/Icon";
import { Details, FoldedDetails } from "../views/panels/Details";
import { Figures } from "../views/panels/Figures";
import { Warnings } from "../views/panels/Warnings";
import { Pattern } from "../views/panels/Pattern";
import { slidersOf } from "../views/panels/Sliders";
import { Theory } from "../views/panels/Theory";
import { type Shown, useShown } from "../views/panels/useRun";
import { nearestIndex } from "../views/plots/scale";
import {
  frequenciesOf,
  frequencyOf,
  monitorsOf,
  type NamedFrequency,
  plotsOf,
  type ShownMonitor,
  views,
  withPinned,
} from "../views/results";
import { theoryOverlays } from "../views/results/theory";
import type { RunData } from "../views/results/view";
import type { SceneProps } from "../views/sceneProps";
import { ResultActions } from "./ResultActions";

function Status({ session, status }: { session: Session; status: Shown["status"] }) {
  if (status !== "soFar") return <span class={`badge ${status}`}>{text.status[status]}</span>;
  if (session.suspended.value) return <span class="badge final">{text.notRunning}</span>;
  const [fraction, passes] = [session.progress.value?.fraction ?? 0, session.plan.value?.cost.passes ?? 1];
  return (
    <span class="badge soFar" style={{ "--done": `${100 * fraction}%` }}>
      {passes > 1
        ? text.passes(Math.min(Math.floor(fraction * passes) + 1, passes), passes)
        : text.soFar(Math.floor(100 * fraction))}
    </span>
  );
}

const figuresOf = (monitor: ShownMonitor | undefined) => monitor?.view.figures?.(monitor.result, monitor) ?? [];

/** Says so where a monitor, or its pinned result, is not at the frequency that the list above names. */
function OtherFrequencies(props: { monitor: ShownMonitor; pinned?: ShownMonitor; wanted?: NamedFrequency }) {
  const { monitor, pinned, wanted } = props;
  const [own, before] = [frequencyOf(monitor), pinned && frequencyOf(pinned)];
  if (!own || !wanted) return null;
  return (
    <>
      {own.value !== wanted.value && <p class="plot-note">{text.nearest(monitor.name, wanted.text, own.text)}</p>}
      {before && before.value !== own.value && <p class="plot-note">{text.pinnedAt(before.text)}</p>}
    </>
  );
}

/** A result that is kept for comparison, and the scene that gave it. */
type Pinned = RunData & { scenario: JsonObject };

/** Says where the sliders stood that have moved since the result was pinned. */
function PinnedSettings({ pinned, scenario }: { pinned: Pinned; scenario: JsonObject }) {
  const moved = slidersOf(pinned.scenario)
    .filter(({ path, settings: [value] }) => getAt(scenario, path) !== value)
    .map(
      ({ label, settings: [value], unit, ownUnit }) => `${label} ${withUnit(quantityText(value), ownUnit ? "" : unit)}`,
    );
  return moved.length > 0 ? <small class="muted">{text.pinnedWith(commaList(moved))}</small> : null;
}

interface ResultsProps extends SceneProps {
  pattern: boolean;
  plots: boolean;
  /** Stands in place of all plots and figures. */
  Alone?: ComponentType<PresentedPlotProps>;
}

interface RunResultsProps extends ResultsProps {
  shown: Shown;
  pinned: Pinned | undefined;
  setPinned: (data: Pinned | undefined) => void;
}

function RunResults({ session, doc, shown, pattern, plots, Alone, pinned, setPinned }: RunResultsProps) {
  const { data, status } = shown;
  const frequencies = frequenciesOf(data);
  const wanted = doc.get(["view", "frequency"]);
  const values = frequencies.map(({ value }) => value);
  const index = nearestIndex(values, typeof wanted === "number" ? wanted : data.plan.center_frequency) ?? 0;
  const frequency = values[index] ?? (typeof wanted === "number" ? wanted : data.plan.center_frequency);
  const pinnedMonitors = pinned ? monitorsOf(pinned, frequency) : [];
  const allPlots = useMemo(() => {
    const pinnedPlots = pinned ? plotsOf(pinned, frequency) : [];
    return plotsOf(data, frequency).map((plot) => withPinned(plot, pinnedPlots));
  }, [data, pinned, frequency, views.value]);
  const title = `${textAt(doc.scenario.value, ["title"])} ${text.result}`;
  const save = () => downloadText(title, "json", "application/json", JSON.stringify(data.result));
  const [final, tailError] = [status === "final", data.result.run.tail_error];
  const hasPattern = pattern && Object.values(data.result.monitors).some(({ type }) => type === "far_field");
  const main = !hasPattern && (
    <Details session={session} doc={doc} plots={plots ? allPlots : allPlots.filter(({ leads }) => leads)} />
  );
  // Where the result is a few numbers, those come before a plot against time.
  const [firstPlot] = allPlots;
  const mainFirst = !(firstPlot?.kind === "line" && firstPlot.timed);

  return (
    <>
      <div class="panel-head results-head">
        <Status session={session} status={status} />
        {frequencies.length === 1 && <span class="muted">{frequencies[0]?.text}</span>}
        {frequencies.length > 1 && (
          <Select
            label={plotStrings.frequency}
            value={String(frequency)}
            options={frequencies.map((each) => [String(each.value), each.text])}
            onChange={(chosen) => doc.setView("frequency", Number(chosen))}
          />
        )}
        <button
          type="button"
          class="button quiet end"
          title={text.pinHint}
          aria-pressed={pinned !== undefined}
          disabled={!pinned && !final}
          onClick={() => setPinned(pinned ? undefined : { ...data, scenario: doc.scenario.peek() })}
        >
          <Icon name="pin" />
          {text.pin}
        </button>
        <IconButton icon="file" label={text.saveResult} disabled={!final} onClick={save} />
      </div>
      {/* A run in progress has not decayed yet, which is no fault: only the plan's warnings count until it ends. */}
      <Warnings warnings={status === "soFar" ? data.plan.warnings : data.result.warnings} />
      <div class={`numbers ${status}`}>
        {tailError !== undefined && (
          <small class="muted">{text.tailFitted(Math.max(Math.ceil(1e4 * tailError), 1) / 100)}</small>
        )}
        {Alone ? (
          <Alone {...{ session, doc, data, frequency, pinnedMonitors }} plots={allPlots} />
        ) : (
          <>
            {mainFirst && main}
            {pattern &&
              monitorsOf(data, frequency).map((monitor, _, all) => {
                const before = pinnedMonitors.find(({ name, view }) => name === monitor.name && view === monitor.view);
                const { name, result, view } = monitor;
                const ambiguous = result.type === "far_field" && all.filter((other) => other.view === view).length > 1;
                return (
                  <div key={name} class="monitor">
                    {ambiguous && <h3>{name}</h3>}
                    <OtherFrequencies monitor={monitor} pinned={before} wanted={frequencies[index]} />
                    {result.type === "far_field" && (
                      <Pattern
                        {...{ session, doc, monitor, result }}
                        pinned={before}
                        theory={theoryOverlays(data, monitor)}
                      />
                    )}
                    <Figures figures={figuresOf(monitor)} pinned={figuresOf(before)} />
                    {view.Panel && <view.Panel {...{ session, doc, result }} context={monitor} pinned={before} />}
                  </div>
                );
              })}
            <Theory comparisons={data.theory ?? []} plan={data.plan} scenario={doc.scenario.value} />
            {!mainFirst && main}
            {plots && !hasPattern && <Details session={session} doc={doc} plots={allPlots} slot={1} />}
            {plots && data.plan.space && <Details session={session} doc={doc} plots={allPlots} slot={2} />}
            {plots && hasPattern && <FoldedDetails session={session} doc={doc} plots={allPlots} />}
          </>
        )}
      </div>
      {pinned && <PinnedSettings pinned={pinned} scenario={doc.scenario.value} />}
      <ResultActions {...{ session, doc, data, final }} />
    </>
  );
}

/** All that the run reports. `pattern` and `plots` choose the two halves. */
export function Results(props: ResultsProps) {
  const shown = useShown(props.session, props.doc.scenario);
  // Kept here, to outlast a time without any result.
  const [pinned, setPinned] = useState<Pinned | undefined>(undefined);
  return (
    <section class="results card" aria-label={text.results} data-status={shown?.status}>
      {shown ? <RunResults {...props} {...{ shown, pinned, setPinned }} /> : <p class="muted empty">{text.noResult}</p>}
    </section>
  );
}
