import type { Plan } from "../../solver/protocol/types";
import type { Point } from "../geometry/plane";
import type { Pen } from "./pen";
import type { Viewport } from "./viewport";

/** The things of a plan that are drawn over the field. */
export type Scene = Pick<Plan, "objects" | "sources" | "monitors">;

export interface Pointer {
  at: Point;
  /** How near a thing must be to count as hit, in the scene's unit. Wider for a finger. */
  reach: number;
  event: PointerEvent;
}

export interface Drag {
  move(pointer: Pointer): void;
  /** `moved` is false for a click. */
  end?(pointer: Pointer, moved: boolean): void;
}

/** Something that draws on the field and may take its input: the editor, the ruler, the lesson. */
export interface Layer {
  /** Runs again whenever a signal that it reads changes. */
  paint(pen: Pen): void;
  /** Takes the press, or leaves it to pan the view. */
  press?(pointer: Pointer): Drag | undefined;
  /** Gives the CSS cursor. */
  hover?(pointer: Pointer | undefined): string | undefined;
  /** Says whether it used the key. */
  key?(event: KeyboardEvent, viewport: Viewport): boolean;
  /** A scene to draw in place of the plan's. */
  scene?(): Scene | undefined;
}
