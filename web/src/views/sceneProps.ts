import type { SceneDocument } from "../document/SceneDocument";
import type { Session } from "../solver/session";

/** A scene, and the session that runs it. */
export interface SceneProps {
  session: Session;
  doc: SceneDocument;
}
