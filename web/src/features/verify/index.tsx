/** "Check this result". Closing the dialog ends the check's workers. */
import { useEffect, useState } from "preact/hooks";
import viewerStrings from "text:viewer";
import text from "text:verify";
import { textAt } from "../../document/json";
import type { CheckStage, Verification } from "../../solver/protocol/types";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { downloadText } from "../../ui/download";
import { said } from "../../ui/language";
import { Notice } from "../../ui/Notice";
import { Style } from "../../ui/Style";
import { Message } from "../../views/panels/Message";
import { usePaused } from "../../views/panels/usePaused";
import type { ResultDialogProps } from "../../views/results/view";
import { inPageLanguage, inWavelengths } from "./format";
import { Report } from "./Report";
import css from "./verify.css";

export function CheckDialog({ session, doc, data, onClose }: ResultDialogProps) {
  const [stage, setStage] = useState<CheckStage | undefined>(undefined);
  const [outcome, setOutcome] = useState<Verification | Error | undefined>(undefined);
  usePaused(session);
  useEffect(() => {
    const closed = new AbortController();
    session
      .verify<Verification, CheckStage>(doc.scenario.peek(), { onProgress: setStage, signal: closed.signal })
      .then(setOutcome, (error: Error) => closed.signal.aborted || setOutcome(error));
    return () => closed.abort();
  }, []);
  const save = () =>
    downloadText(
      text.fileName(textAt(doc.scenario.peek(), ["title"])),
      "json",
      "application/json",
      JSON.stringify(outcome),
    );

  return (
    <Dialog title={viewerStrings.check} onClose={onClose}>
      <Style css={css} />
      <div class="check stack">
        {outcome instanceof Error ? (
          <Notice title={text.failed}>
            <Message>{outcome.message}</Message>
          </Notice>
        ) : outcome ? (
          <>
            <Report report={inWavelengths(inPageLanguage(outcome), data)} />
            <div class="check-foot level">
              <small class="muted">{text.scope}</small>
              <Button onClick={save}>{text.save}</Button>
            </div>
          </>
        ) : (
          <>
            <p>{text.intro}</p>
            <progress aria-label={text.progress} value={stage?.fraction ?? 0} />
            <div class="check-foot level">
              <span class="muted">
                {stage ? text.running(said(stage.solver), stage.counts.join(" × ")) : text.starting}
              </span>
              <Button onClick={onClose}>{text.cancel}</Button>
            </div>
          </>
        )}
      </div>
    </Dialog>
  );
}
