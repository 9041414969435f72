import { objectAt } from "../document/json";
import { withoutMonitor } from "../document/monitors";
import type { SceneDocument } from "../document/SceneDocument";
import type { HuygensError, Session } from "../engine/session";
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
}

/** The name of the monitor that a refusal points at. Names may hold dots, so the place cannot just be split. */
function refusedMonitor({ place = "" }: HuygensError, doc: SceneDocument): string | undefined {
  const names = Object.keys(objectAt(doc.scenario.value, ["monitors"]));
  return (
    names.find((name) => place === `monitors.${name}`) ?? names.find((name) => place.startsWith(`monitors.${name}.`))
  );
}

/** Why nothing is running, and the ways on. */
export function Obstacle({ session, doc, gate, editable }: ObstacleProps) {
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
  const monitor = editable ? refusedMonitor(error, doc) : undefined;
  const place = error.place && error.message.startsWith(`${error.place}:`) ? error.place : "";
  const actions = (
    <>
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
