import type { ComponentChildren } from "preact";
import { prettyJson, textAt } from "../document/json";
import { monitorAt, withoutMonitor } from "../document/monitors";
import type { SceneDocument } from "../document/SceneDocument";
import type { Session } from "../engine/session";
import { common } from "../strings/common";
import { viewerStrings as text } from "../strings/viewer";
import { Button } from "../ui/Button";
import { downloadText, fileName } from "../ui/download";
import { formatSi } from "../ui/format";
import { Notice } from "../ui/Notice";
import type { Gate } from "./useRun";

interface ObstacleProps {
  session: Session;
  doc: SceneDocument;
  gate: Gate | undefined;
  editable: boolean;
  /** A further button for a refusal. */
  remedy?: ComponentChildren;
}

/** Why nothing is running, and the ways on. */
export function Obstacle({ session, doc, gate, editable, remedy }: ObstacleProps) {
  const undo = doc.canUndo.value && <Button onClick={() => doc.undo()}>{common.undo}</Button>;
  if (gate) {
    const { cells, expected_steps: steps, bytes } = gate.plan.cost;
    const run = (
      <>
        <Button primary onClick={gate.open}>
          {text.runAnyway}
        </Button>
        {undo}
      </>
    );
    return (
      <Notice tone="info" title={text.heavy} actions={run}>
        {text.cost(cells, steps, formatSi(bytes, "B"), session.expectedSeconds(gate.plan))}
      </Notice>
    );
  }
  const error = session.error.value;
  if (!error) return null;
  const refused = error.kind === "refused";
  const monitor = editable ? monitorAt(doc.scenario.value, error.place ?? "") : undefined;
  const place = error.place && error.message.startsWith(`${error.place}:`) ? error.place : "";
  const { cell } = error;
  const title = textAt(doc.scenario.value, ["title"]);
  const save = () => downloadText(title, "json", "application/json", `${prettyJson(doc.scenario.peek())}\n`);
  const actions = (
    <>
      {remedy}
      {cell && (
        <Button primary onClick={() => doc.set(["domain", "cell"], cell)}>
          {text.useCell(cell)}
        </Button>
      )}
      {cell && <Button onClick={save}>{text.saveScenario}</Button>}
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
      {place && <code>{place}</code>}
      {error.message.slice(place.length)}
      {cell && ` ${text.onCommandLine}`}
      {cell && <code class="command">huygens run {fileName(title, "json")} --out results</code>}
    </Notice>
  );
}
