import type { Frame } from "../../solver/protocol/types";
import { quantitySymbol } from "./quantities";

/** A frame, or values of any other kind that are shown like one. */
export interface Picture extends Frame {
  /** What the values are, if not the frame's quantity. */
  symbol?: string;
}

export const symbolOf = ({ symbol, quantity }: Picture) => symbol ?? quantitySymbol(quantity);
