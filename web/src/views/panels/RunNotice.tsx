import type { ComponentChildren } from "preact";
import common from "text:common";
import text from "text:viewer";
import { saveScenario } from "../../document/file";
import { textAt } from "../../document/json";
import { monitorAt, withoutMonitor } from "../../document/monitors";
import { Button } from "../../ui/Button";
import { fileName } from "../../ui/download";
import { duration } from "../../ui/duration";
import { formatSi } from "../../ui/format";
import { Notice } from "../../ui/Notice";
import type { SceneProps } from "../sceneProps";
import { Message } from "./Message";
import type { Confirmation } from "./useRun";

interface RunNoticeProps extends SceneProps {
  confirmation: Confirmation | undefined;
  editable: boolean;
  /** Whether the viewer lacks a play button, and so needs another way to start. */
  offersRun?: boolean;
  /** A further button for a refusal. */
  quickFix?: ComponentChildren;
}

/** Why nothing is running, and the ways on. */
export function RunNotice({ session, doc, confirmation, editable, offersRun, quickFix }: RunNoticeProps) {
  const undo = doc.canUndo.value && <Button onClick={() => doc.undo()}>{common.undo}</Button>;
  const isHeld = session.suspended.value && !session.playing.value;
  const release = () => isHeld && (session.playing.value = true);
  if (confirmation) {
    const { cells, expected_steps: steps, bytes } = confirmation.plan.cost;
    const seconds = session.expectedSeconds(confirmation.plan);
    const open = () => {
      confirmation.open();
      release();
    };
    const run = (
      <>
        <Button primary onClick={open}>
          {text.runAnyway}
        </Button>
        {undo}
      </>
    );
    return (
      <Notice tone="info" title={text.heavy} actions={run}>
        {text.cost(cells, steps, formatSi(bytes, "B"), seconds === undefined ? "" : duration(seconds))}
      </Notice>
    );
  }
  const error = session.error.value;
  if (!error) {
    if (!offersRun || !isHeld || session.outcome.value) return null;
    const run = (
      <Button primary onClick={release}>
        {text.run}
      </Button>
    );
    return <Notice tone="info" title={text.ready} actions={run} />;
  }
  const refused = error.kind === "refused";
  const monitor = editable ? monitorAt(doc.scenario.value, error.place ?? "") : undefined;
  const { cell } = error;
  const title = textAt(doc.scenario.value, ["title"]);
  const actions = (
    <>
      {quickFix}
      {cell && (
        <Button primary onClick={() => doc.set(["domain", "cell"], cell)}>
          {text.useCell(cell)}
        </Button>
      )}
      {cell && <Button onClick={() => saveScenario(doc.scenario.peek())}>{text.saveScenario}</Button>}
      {monitor !== undefined && (
        <Button onClick={() => doc.replace(withoutMonitor(doc.scenario.peek(), monitor))}>
          {text.removeMonitor(monitor)}
        </Button>
      )}
      {!refused && <Button onClick={() => session.start(doc.scenario.peek())}>{text.retry}</Button>}
      {undo}
    </>
  );
  return (
    <Notice title={refused ? text.refused : text.failed} actions={actions}>
      <Message>{error.message}</Message>
      {cell && ` ${text.onCommandLine}`}
      {cell && <code class="command">huygens run {fileName(title, "json")} --out results</code>}
    </Notice>
  );
}
