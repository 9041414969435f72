import type { ComponentChildren } from "preact";
import { monitorAt, withoutMonitor } from "../document/monitors";
import type { SceneDocument } from "../document/SceneDocument";
import type { Session } from "../engine/session";
import { common } from "../strings/common";
import { viewerStrings as text } from "../strings/viewer";
import { Button } from "../ui/Button";
import { formatSi } from "../ui/format";
import { Notice } from "../ui/Notice";
import type { Gate } from "./useRun";

/** Cell updates a second that one thread of a modest laptop manages. */
const TYPICAL_SPEED = 3e8;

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
  if (gate) {
    const { cells, expected_steps: steps, bytes } = gate.cost;
    const run = (
      <Button primary onClick={gate.open}>
        {text.runAnyway}
      </Button>
    );
    return (
      <Notice tone="info" title={text.heavy} actions={run}>
        {text.cost(cells, steps, formatSi(bytes, "B"), (cells * steps) / TYPICAL_SPEED)}
      </Notice>
    );
  }
  const error = session.error.value;
  if (!error) return null;
  const refused = error.kind === "refused";
  const monitor = editable ? monitorAt(doc.scenario.value, error.place ?? "") : undefined;
  const place = error.place && error.message.startsWith(`${error.place}:`) ? error.place : "";
  const actions = (
    <>
      {remedy}
      {monitor !== undefined && (
        <Button onClick={() => doc.replace(withoutMonitor(doc.scenario.peek(), monitor))}>
          {text.removeMonitor(monitor)}
        </Button>
      )}
      {!refused && <Button onClick={() => session.start(doc.scenario.peek())}>{text.retry}</Button>}
      {doc.canUndo.value && <Button onClick={() => doc.undo()}>{common.undo}</Button>}
    </>
  );
  return (
    <Notice title={refused ? text.refused : text.failed} actions={actions}>
      {place && <code>{place}</code>}
      {error.message.slice(place.length)}
    </Notice>
  );
}
