/** Sweeps and optimisation, beside the running scene. Closing the panel ends its workers and keeps its points. */
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import viewerStrings from "text:viewer";
import text from "text:design";
import { contentOf, type SceneDocument } from "../../document/SceneDocument";
import { hasDesignRegion } from "../../document/sceneKind";
import { Choice } from "../../ui/Choice";
import { useLastDefined, useLoaded } from "../../ui/hooks";
import { IconButton } from "../../ui/Icon";
import { Style } from "../../ui/Style";
import type { SceneProps } from "../../views/sceneProps";
import css from "./design.css";
import { entriesOf } from "./numbers";
import { Refused } from "./Refused";
import { StudyController } from "./StudyController";
import { StudyView } from "./StudyView";
import { WorkerPool } from "./WorkerPool";

export type DesignMode = keyof typeof viewerStrings.design;

const studiesByDocument = new WeakMap<SceneDocument, Record<DesignMode, StudyController>>();

function studiesOf(doc: SceneDocument) {
  const studies = studiesByDocument.get(doc) ?? {
    sweep: new StudyController(doc, true),
    search: new StudyController(doc, false),
  };
  studiesByDocument.set(doc, studies);
  return studies;
}

interface DesignPanelProps extends SceneProps {
  first: DesignMode;
  onClose: () => void;
}

export function DesignPanel({ session, doc, first, onClose }: DesignPanelProps) {
  const [mode, setMode] = useState(first);
  const [study, panel] = [studiesOf(doc)[mode], useRef<HTMLElement>(null)];
  const queries = useMemo(() => new WorkerPool(), []);
  useEffect(() => () => queries.close(), []);
  useEffect(() => () => study.job.peek()?.stop(), [study]);
  useLayoutEffect(() => {
    // The panel hides the button that opened it.
    const opener = document.activeElement;
    panel.current?.focus({ preventScroll: true });
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, []);

  const { value: choices, error } = useLoaded(
    () => queries.request(doc.scenario.peek(), "choices", {}),
    [contentOf(doc.scenario.value)],
  );
  // A design that is refused must not take the plot away from which it was opened.
  const known = useLastDefined(choices);
  const entries = useMemo(
    () => entriesOf(known?.monitors ?? [], session.lastOutcome.peek()?.result),
    [JSON.stringify(known?.monitors)],
  );
  useLayoutEffect(() => known && study.prepare(known, entries), [study, known]);
  const [form, modes] = [study.form.value, Object.entries(viewerStrings.design) as [DesignMode, string][]];

  return (
    <section ref={panel} class="design card" aria-label={text.panel} tabIndex={-1}>
      <Style css={css} />
      <div class="design-head level">
        <Choice
          look="tabs"
          label={text.panel}
          value={mode}
          options={hasDesignRegion(doc.scenario.value) ? modes.slice(0, 1) : modes}
          onChange={setMode}
        />
        <IconButton icon="close" label={text.close} onClick={onClose} />
      </div>
      {known && form ? (
        <StudyView
          key={mode}
          {...{ study, form, doc, entries, queries }}
          choices={known}
          autoStart={mode === "search" && first === "search" && known.goal !== null}
        />
      ) : (
        <div class="design-body stack">
          {error instanceof Error ? <Refused error={error} /> : <p class="muted">{text.starting}</p>}
        </div>
      )}
    </section>
  );
}
