import type { Frame } from "../../solver/protocol/types";
import type { Point } from "../geometry/plane";
import type { Vector } from "../geometry/space";
import type { Pen } from "./pen";
import { quantitySymbol } from "./quantities";

/** A frame, or values of any other kind that are shown like one. */
export interface Picture extends Frame {
  /** What the values are, if not the frame's quantity. */
  symbol?: string;
  /** What is drawn over it at this instant. */
  overlay?: {
    /** In space, `project` takes a point to its pixel. */
    paint(pen: Pen, project?: (point: Vector) => Point): void;
    paintLegend(pen: Pen): void;
  };
}

export const symbolOf = ({ symbol, quantity }: Picture) => symbol ?? quantitySymbol(quantity);
