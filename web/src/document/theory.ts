/**
 * A prediction is written for one structure. Once that is edited, the view remembers which it was, so that the page
 * can tell a changed scene from a failed prediction, also after the scene is saved or shared.
 */
import { getAt, hashOf, type JsonObject, listAt, objectAt, setAt, textAt } from "./json";

const MARK = ["view", "theory_for"];

/** A short hash of what predictions rest on. The grid and the sliders are not part of it: varying them is the lesson. */
function structureOf(scenario: JsonObject): string {
  const { background, boundaries, polarization } = objectAt(scenario, ["domain"]);
  const monitors = listAt(scenario, ["theory"]).map((each) => getAt(scenario, ["monitors", textAt(each, ["monitor"])]));
  const { objects, sources, materials } = scenario;
  return hashOf(JSON.stringify([objects, sources, materials, background, boundaries, polarization, monitors]));
}

export const theoryIsOutdated = (scenario: JsonObject) => getAt(scenario, MARK) !== undefined;

/** `next` with the mark that it needs after the change from `before`. Predictions that are rewritten are for `next`. */
export function withTheoryMark(before: JsonObject, next: JsonObject): JsonObject {
  const predictions = listAt(next, ["theory"]);
  const known = new Set(listAt(before, ["theory"]).map((each) => JSON.stringify(each)));
  const inherited = predictions.length > 0 && predictions.every((each) => known.has(JSON.stringify(each)));
  const mark = inherited && (textAt(before, MARK) || structureOf({ ...before, theory: predictions }));
  if (mark && mark !== structureOf(next)) return setAt(next, MARK, mark);
  if (!theoryIsOutdated(next)) return next;
  const view = setAt(objectAt(next, ["view"]), MARK.slice(1), undefined);
  return setAt(next, ["view"], Object.keys(view).length > 0 ? view : undefined);
}
