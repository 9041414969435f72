import type { Cut } from "../../../views/geometry/space";
import type { Editor } from "../../editor/core/Editor";
import { viewStateOf } from "../scene/viewState";

/** The slice in which the editor works. */
export function cutOf({ doc, session }: Editor): Cut {
  const space = session.plan.value?.space;
  return space ? viewStateOf(doc.scenario.value, space).cut : { normal: 2, at: 0 };
}
