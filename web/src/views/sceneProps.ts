import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { SceneDocument } from "../document/SceneDocument";
import type { Session } from "../solver/session";

/** A scene, and the session that runs it. */
export interface SceneProps {
  session: Session;
  doc: SceneDocument;
}

/** What leads a student through a scene. */
export interface SceneGuide {
  /** Takes the place of the title and the sliders. */
  panel: ComponentChildren;
  /** While it is true, the scene is drawn but does not run. */
  isHeld: ReadonlySignal<boolean>;
}
