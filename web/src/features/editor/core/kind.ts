import type { ComponentType } from "preact";
import type { JsonObject, Path } from "../../../document/json";
import type { IconName } from "../../../ui/Icon";
import type { Point } from "../../../views/geometry/plane";
import type { Editor } from "./Editor";

export interface FieldProps {
  editor: Editor;
  /** Of the object that holds the field. */
  parent: Path;
}

/** One row of the inspector. */
export interface Field {
  key: string;
  Control: ComponentType<FieldProps>;
  /** How the canvas treats its numbers: positions move, turn and scale; extents scale; an angle or a direction turns; a count stays. */
  role?: "position" | "extent" | "angle" | "direction" | "count";
}

/** An entry's fields that have a role, as numbers. */
export type Geometry = Record<string, unknown>;

export interface Handle {
  at: Point;
  /** The fields that change when it is dragged to `to`. `snap` rounds a length. */
  drag(to: Point, snap: (length: number) => number): Geometry;
  /** If it turns the entry: where its stalk begins. It is then drawn as a disc. */
  stalk?: Point;
}

/** All that the editor knows of one kind of object, source, monitor or waveform. */
export interface Kind<Shape = Geometry> {
  label: string;
  icon?: IconName;
  fields: Field[];
  /** Whether it goes without the fields that its list gives every kind. */
  hasOwnFieldsOnly?: boolean;
  /** Its lines on the canvas. Default: its positions in order. */
  outline?(shape: Shape): Point[][];
  /** Beyond those that every kind gets: one for each of several positions, and one to turn it. */
  handles?(shape: Shape): Handle[];
  /** Whether its line must lie along x or y. */
  square?: boolean;
  /** Of a monitor whose type is long: the name of a new one. */
  name?: string;
  /** Of a monitor: how the id of its main plot begins. */
  plot?: string;
  /** The keys of a new one, for kinds that are chosen from a list rather than drawn. */
  initial?(editor: Editor): JsonObject;
}
