import type { ComponentType } from "preact";
import type { JsonObject } from "../document/json";
import type { Plan } from "../engine/session";
import type { Editor } from "./Editor";
import type { EntryShape } from "./EntryShape";
import { SETTINGS, type Setting } from "./form/settings";
import { type EntryPath, type List, type ListName, LISTS } from "./kinds";
import type { Kind } from "./kinds/kind";
import { type Tool, TOOLS } from "./tools";

/** What can be drawn and set in one kind of scene. */
export interface Editing {
  lists: Record<ListName, List>;
  tools: Tool[];
  /** The inspector's sections below the lists. */
  settings: Setting[];
  /** The toolbar's button for shapes from a file. Default: the one that traces a picture. */
  Import?: ComponentType<{ editor: Editor; onProblem: (message: string) => void }>;
  /** Mounted for as long as these tools are in use. */
  Companion?: ComponentType<{ editor: Editor }>;
  /** The only materials that new objects can have: their names, by their keys among the presets. */
  materials?: Record<string, string>;
  /** Says how to begin. */
  invitation?: string;
  /** The entries that are attached to the one at `path` in `scenario`, as they must be once that has become `entry`. */
  followersOf?(editor: Editor, scenario: JsonObject, path: EntryPath, entry: JsonObject): [EntryPath, unknown][];
  /** The plan that the canvas shows, if that is not the session's own. */
  plan?(editor: Editor): Plan | undefined;
  /** An entry as the canvas sees it, if its numbers are not those of the canvas. */
  shapeOf?(entry: unknown, kind: Kind, editor: Editor): EntryShape;
}

export const PLANE_EDITING: Editing = { lists: LISTS, tools: TOOLS, settings: SETTINGS };
