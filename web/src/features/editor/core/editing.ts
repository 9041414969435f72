import type { ComponentType } from "preact";
import type { JsonObject } from "../../../document/json";
import type { Plan } from "../../../solver/session";
import type { IconName } from "../../../ui/Icon";
import type { Point } from "../../../views/geometry/plane";
import type { Editor } from "./Editor";
import type { EntryShape } from "./EntryShape";
import type { Field, Kind } from "./kind";

export type ListName = "sources" | "objects" | "monitors";

/** The path of an entry. */
export type EntryPath = readonly [ListName, number | string];

/** An entry's path, and what it becomes. */
export type Change = readonly [EntryPath, JsonObject];

export interface List {
  /** The key that names an entry's kind. */
  tag: string;
  /** Each kind reads only the fields that it lists, so its own type of geometry need not be known here. */
  kinds: Record<string, Kind<never>>;
  /** Fields of every kind, before and after its own. */
  first: Field[];
  last: Field[];
}

export interface Drawing {
  /** Every point given; `from` and `to` are the first and the last. */
  points: Point[];
  from: Point;
  to: Point;
  material: unknown;
  /** Of a stroke that the grid can resolve. */
  thickness: number;
  editor: Editor;
}

export interface Tool {
  icon: IconName;
  label: string;
  list: ListName;
  /** A click; a drag from one point to another, or in a direction; a click for each corner; or a freehand stroke. */
  gesture: "place" | "span" | "aim" | "corners" | "stroke";
  /** Where a plain click puts the two ends, in wavelengths from the click. */
  ends?: [Point, Point];
  /** Whether it is in the toolbar's menu, rather than a button. */
  folded?: boolean;
  make(drawing: Drawing): JsonObject;
}

export interface Setting {
  title: string;
  /** Of the part of the scenario that holds its fields. Default: the top. */
  key?: string;
  fields: Field[];
}

/** What can be drawn and set in one kind of scene. */
export interface Editing {
  lists: Record<ListName, List>;
  tools: Tool[];
  /** The inspector's sections below the lists. Default: those of a 2D scene, which load with the inspector. */
  settings?: Setting[];
  /** The toolbar's button for shapes from a file. Default: the one that traces a picture. */
  Import?: ComponentType<{ editor: Editor; onProblem: (message: string) => void }>;
  /** Mounted for as long as these tools are in use. */
  Effects?: ComponentType<{ editor: Editor }>;
  /** The only materials that new objects can have: their names, by their keys among the presets. */
  materials?: Record<string, string>;
  /** The preset that new objects are made of until another is chosen. Default: pec. */
  firstMaterial?: string;
  /** Says how to begin. */
  invitation?: string;
  /** The entries of `scenario` that can be attached to others, as they must be after `changes`. */
  attachedTo?(editor: Editor, scenario: JsonObject, changes: Change[]): Change[];
  /** `next`, which has more entries or copies than `before`, with what must be settled for it to run. */
  settled?(before: JsonObject, next: JsonObject): JsonObject;
  /** The plan that the canvas shows, if that is not the session's own. */
  plan?(editor: Editor): Plan | undefined;
  /** An entry as the canvas sees it, if its numbers are not those of the canvas. */
  shapeOf?(entry: unknown, kind: Kind, editor: Editor): EntryShape;
}
