/** Lines the selection up in the plane of the canvas. */
import { max, min } from "d3-array";
import { boundsOf, type Point } from "../../../views/geometry/plane";
import type { Change } from "../core/editing";
import { type Editor, samePath } from "../core/Editor";

/** A thing's lowest and highest coordinate along one axis. */
type Span = [number, number];

export interface Alignment {
  axis: 0 | 1;
  /** The fewest things for which it means something. */
  least: number;
  /** How far each thing moves. */
  shifts: (spans: Span[]) => number[];
}

/** Brings the point at `share` of each span to that of them all together. */
const lineUp = (axis: 0 | 1, share: number): Alignment => ({
  axis,
  least: 2,
  shifts(spans) {
    const at = ([low, high]: Span) => low + share * (high - low);
    const target = at([min(spans.flat()) ?? 0, max(spans.flat()) ?? 0]);
    return spans.map((span) => target - at(span));
  },
});

/** Equal steps from centre to centre, as an array wants. The outermost two stay. */
const spread = (axis: 0 | 1): Alignment => ({
  axis,
  least: 3,
  shifts(spans) {
    const centers = spans.map(([low, high]) => (low + high) / 2);
    const [first, last] = [min(centers) ?? 0, max(centers) ?? 0];
    const order = [...centers.keys()].sort((a, b) => (centers[a] ?? 0) - (centers[b] ?? 0));
    return centers.map(
      (center, index) => first + (order.indexOf(index) * (last - first)) / (spans.length - 1) - center,
    );
  },
});

export const ALIGNMENTS = {
  left: lineUp(0, 0),
  center: lineUp(0, 0.5),
  right: lineUp(0, 1),
  top: lineUp(1, 1),
  middle: lineUp(1, 0.5),
  bottom: lineUp(1, 0),
  across: spread(0),
  up: spread(1),
};

/**
 * The selected things that have a place of their own. A port on a selected wire has none: it goes where that goes.
 * None while the value of a position is unknown.
 */
export function alignable(editor: Editor) {
  const placed = editor.selectedShapes.filter(({ shape }) => shape.positions.length > 0);
  if (placed.some(({ shape }) => !shape.known)) return [];
  const nudged = placed.map(({ path, shape }): Change => [path, shape.with(shape.moved(editor.copyOffset))]);
  const attached = editor.editing.value.attachedTo?.(editor, editor.doc.scenario.value, nudged) ?? [];
  const carried = attached.filter(([path, entry]) => JSON.stringify(entry) !== JSON.stringify(editor.doc.get(path)));
  return placed.filter(({ path }) => !carried.some(([other]) => samePath(path, other)));
}

export function align(editor: Editor, { axis, shifts }: Alignment): void {
  const things = alignable(editor);
  const bounds = things.map(({ shape }) => boundsOf([...shape.outline.flat(), ...shape.positions]));
  const moves = shifts(bounds.map((each) => [each.min[axis], each.max[axis]]));
  editor.reshape(
    things.map(({ path, shape }, index) => {
      const offset: Point = [0, 0];
      offset[axis] = moves[index] ?? 0;
      return [path, shape.with(shape.moved(offset))];
    }),
  );
}
