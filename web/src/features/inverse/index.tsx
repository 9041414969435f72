/** Inverse design. Closing the dialog ends its worker, and keeps the design. */
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import designStrings from "text:design";
import text from "text:inverse";
import { type JsonObject, setAt } from "../../document/json";
import { contentOf } from "../../document/SceneDocument";
import type { SearchGoal } from "../../solver/protocol/types";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useLoaded } from "../../ui/hooks";
import { said } from "../../ui/language";
import { Style } from "../../ui/Style";
import { usePaused } from "../../views/panels/usePaused";
import { PlotView } from "../../views/plots/PlotView";
import type { LinePlot } from "../../views/plots/types";
import type { SceneProps } from "../../views/sceneProps";
import designCss from "../design/design.css";
import { type Entry, entriesOf, nameOf } from "../design/numbers";
import { Refused } from "../design/Refused";
import { defaultSense } from "../design/StudyController";
import { type Choices, WorkerPool } from "../design/WorkerPool";
import { Canvases } from "./Canvases";
import { Finished } from "./Finished";
import { GoalForm } from "./GoalForm";
import css from "./inverse.css";
import { Search, type Standing } from "./Search";

/** On a smaller grid, waking threads for each short run costs more than they gain. */
const CELLS_FOR_THREADS = 120_000;

interface InverseProps extends SceneProps {
  onOpen: (scenario: JsonObject) => void;
  onClose: () => void;
}

function plotOf({ history, expected, measure }: Standing): LinePlot {
  const label = said(measure.label);
  return {
    kind: "line",
    id: "inverse",
    title: label,
    x: { label: text.iteration, unit: "", range: [0, Math.max(expected, history.length, 10)], whole: true },
    y: { label: designStrings.goal, unit: measure.unit, includes: [0] },
    series: [{ label: text.onSearchGrid, x: history.map((_, at) => at + 1), y: history }],
  };
}

function Controls({ search, onStart }: { search: Search; onStart: () => void }) {
  const [isRunning, checked] = [search.isRunning.value, search.checked.value];
  const [count, total] = [search.standing.value?.history.length ?? 0, search.standing.value?.expected];
  const isBlank = search.isBlank && search.strokes.value.length === 0;
  const [isAsking, setAsking] = useState(false);
  const clear = ({ detail }: MouseEvent) => {
    if (detail > 1) return;
    if (isAsking) search.clear();
    setAsking(!isAsking);
  };
  return (
    <div class="design-row flow">
      <Button
        primary={!isRunning && !search.outcome.value}
        disabled={search.outcome.value !== undefined && count === total}
        icon={isRunning ? "pause" : "play"}
        // The second click of a double one would undo the first.
        onClick={({ detail }) => detail < 2 && (isRunning ? search.stop() : onStart())}
      >
        {isRunning ? designStrings.stop : count > 0 ? designStrings.resume : designStrings.start}
      </Button>
      {isRunning && <progress aria-label={text.iteration} value={checked ?? (total ? count / total : 0)} />}
      {isRunning && (
        <span class="muted">
          {checked !== undefined ? text.checking : total ? text.counted(count, total) : designStrings.starting}
        </span>
      )}
      {!isRunning && !isBlank && !search.outcome.value && (
        <Button icon="finish" title={text.finishHint} onClick={() => void search.request("finish")}>
          {text.finish}
        </Button>
      )}
      {!isRunning && !isBlank && (
        <Button icon="reset" quiet={!isAsking} onClick={clear} onBlur={() => setAsking(false)}>
          {isAsking ? text.confirmClear : text.clear}
        </Button>
      )}
    </div>
  );
}

interface WorkspaceProps extends InverseProps {
  entries: Entry[];
  first: SearchGoal;
  /** Whether a blank region's search starts by itself. */
  autoStart: boolean;
}

function Workspace({ session, doc, onOpen, entries, first, autoStart }: WorkspaceProps) {
  const [goal, setGoal] = useState(first);
  const scene = contentOf(setAt(doc.scenario.value, ["goal"], undefined));
  const threads = (session.plan.peek()?.cost.cells ?? 0) > CELLS_FOR_THREADS ? undefined : 1;
  const search = useMemo(() => new Search(scene, goal, threads), [scene, goal]);
  // At once: the click on Start that commits a typed goal must come after this, or this would end its search.
  useLayoutEffect(() => {
    void (autoStart && goal === first && search.isBlank ? search.request("search") : search.reopen());
    return () => search.stop();
  }, [search]);
  const [standing, outcome, error] = [search.standing.value, search.outcome.value, search.error.value];
  // Only a goal that the solver has taken is saved with the scene.
  const isTaken = standing !== undefined && !search.isBlank;
  useEffect(() => void (isTaken && doc.set(["goal"], { [goal.sense]: goal.number })), [search, isTaken]);
  const plot = useMemo(() => standing && plotOf(standing), [standing]);

  return (
    <div class="inverse">
      <div class="inverse-top stack">
        <Controls search={search} onStart={() => void search.request("search")} />
        {error && <Refused error={error} />}
      </div>
      <Canvases {...{ session, search }} />
      {plot?.series[0]?.x.length ? <PlotView plot={plot} /> : <p class="muted">{text.intro}</p>}
      <div class="stack">
        {outcome && standing && <Finished {...{ outcome, onOpen }} measure={standing.measure} />}
        <GoalForm {...{ goal, entries }} isLocked={search.isRunning.value} onChange={setGoal} />
      </div>
    </div>
  );
}

function firstGoal({ goal }: Choices, [entry]: Entry[]): SearchGoal | undefined {
  const number = goal?.number ?? (entry && nameOf({ entry, angles: [] }));
  return number === undefined ? undefined : { sense: defaultSense(number), seed: 1, ...goal, number, vary: [] };
}

export function InverseDialog(props: InverseProps) {
  const { session, doc, onClose } = props;
  usePaused(session);
  const { value: form, error } = useLoaded(async () => {
    const queries = new WorkerPool();
    const choices = await queries.request(doc.scenario.peek(), "choices", {}).finally(() => queries.close());
    const entries = entriesOf(choices.monitors);
    return { entries, first: firstGoal(choices, entries), autoStart: choices.goal !== null };
  }, []);

  return (
    <Dialog wide title={text.title} onClose={onClose}>
      <Style css={designCss + css} />
      {form?.first ? (
        <Workspace {...props} {...form} first={form.first} />
      ) : error instanceof Error ? (
        <Refused error={error} />
      ) : (
        <p class="muted">{form ? text.needsMonitor : designStrings.starting}</p>
      )}
    </Dialog>
  );
}
