import type { Editor } from "../../editor/Editor";
import { lookOf } from "../look";
import type { Cut } from "../space";

/** The slice in which the editor works. */
export function cutOf({ doc, session }: Editor): Cut {
  const space = session.plan.value?.space;
  return space ? lookOf(doc.scenario.value, space).cut : { normal: 2, at: 0 };
}
