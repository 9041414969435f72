/** Sweeps and optimisation, beside the running scene. Closing the panel ends its workers and keeps its points. */
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { contentOf, type SceneDocument } from "../../document/SceneDocument";
import type { Session } from "../../solver/session";
import { Choice } from "../../ui/Choice";
import { useLoaded } from "../../ui/hooks";
import { IconButton } from "../../ui/Icon";
import { Notice } from "../../ui/Notice";
import { viewerStrings } from "../../ui/strings/viewer";
import { Style } from "../../ui/Style";
import { Message } from "../../views/panels/Message";
import css from "./design.css";
import { entriesOf } from "./numbers";
import { text } from "./strings";
import { Desk } from "./StudyController";
import { DeskView } from "./StudyView";
import { Crew } from "./WorkerPool";

export type DesignMode = keyof typeof viewerStrings.design;

const kept = new WeakMap<SceneDocument, Record<DesignMode, Desk>>();

function desksOf(doc: SceneDocument) {
  const desks = kept.get(doc) ?? { sweep: new Desk(doc, true), search: new Desk(doc, false) };
  kept.set(doc, desks);
  return desks;
}

interface DesignPanelProps {
  session: Session;
  doc: SceneDocument;
  first: DesignMode;
  onClose: () => void;
}

export function DesignPanel({ session, doc, first, onClose }: DesignPanelProps) {
  const [mode, setMode] = useState(first);
  const [desk, panel] = [desksOf(doc)[mode], useRef<HTMLElement>(null)];
  const adviser = useMemo(() => new Crew(), []);
  useEffect(() => () => adviser.close(), []);
  useEffect(() => () => desk.job.peek()?.stop(), [desk]);
  useLayoutEffect(() => {
    // The panel hides the button that opened it.
    const opener = document.activeElement;
    panel.current?.focus({ preventScroll: true });
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, []);

  const { value: choices, error } = useLoaded(
    () => adviser.ask(doc.scenario.peek(), "choices", {}),
    [contentOf(doc.scenario.value)],
  );
  // A design that is refused must not take the plot away from which it was opened.
  const accepted = useRef(choices);
  const known = (accepted.current = choices ?? accepted.current);
  const entries = useMemo(
    () => entriesOf(known?.monitors ?? [], session.lastOutcome.peek()?.result),
    [JSON.stringify(known?.monitors)],
  );
  useLayoutEffect(() => known && desk.prepare(known, entries), [desk, known]);
  const form = desk.form.value;

  return (
    <section ref={panel} class="design card" aria-label={text.panel} tabIndex={-1}>
      <Style css={css} />
      <div class="design-head">
        <Choice
          look="tabs"
          label={text.panel}
          value={mode}
          options={Object.entries(viewerStrings.design) as [DesignMode, string][]}
          onChange={setMode}
        />
        <IconButton icon="close" label={text.close} onClick={onClose} />
      </div>
      {known && form ? (
        <DeskView
          key={mode}
          {...{ desk, form, doc, entries, adviser }}
          choices={known}
          eager={mode === "search" && first === "search" && known.goal !== null}
        />
      ) : (
        <div class="design-body">
          {error instanceof Error ? (
            <Notice title={text.refused}>
              <Message>{error.message}</Message>
            </Notice>
          ) : (
            <p class="muted">{text.starting}</p>
          )}
        </div>
      )}
    </section>
  );
}
