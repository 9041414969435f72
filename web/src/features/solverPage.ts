import type { ComponentType } from "preact";
import type { JsonObject } from "../document/json";
import type { MonitorViews } from "../views/results";
import type { StageProps } from "../views/stage/Stage";
import type { Editing } from "./editor/core/editing";

/** The part of the page for one kind of scene other than 2D FDTD. */
export interface SolverPage {
  /** How its results are shown, by their `type`. They serve every kind of scene from then on. */
  views: MonitorViews;
  /** Stands in for `Stage`, which it may wrap to give it pictures, marks and controls of its own. */
  Stage?: ComponentType<StageProps>;
  /** Its tools and forms. Only a viewer that can edit loads them. */
  editing(): Promise<Editing>;
  /** What "New" opens. */
  newScene: JsonObject;
  /** A style sheet, as text. */
  css?: string;
}
