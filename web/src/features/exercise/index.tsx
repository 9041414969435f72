/** The student's side of an exercise. It loads with the first one. */
import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import common from "text:common";
import text from "text:exercise";
import type { JsonObject } from "../../document/json";
import type { Session } from "../../solver/session";
import { useLoaded } from "../../ui/hooks";
import { said } from "../../ui/language";
import { Notice } from "../../ui/Notice";
import type { SceneGuide } from "../../views/sceneProps";
import { siteUrl } from "../share/link";
import { Attempt } from "./Attempt";
import { Guide, type GuideProps } from "./Guide";

export { Attempt, type AttemptOptions } from "./Attempt";

export const guideOf = (props: GuideProps): SceneGuide => ({
  panel: <Guide {...props} />,
  isHeld: props.attempt.isHeld,
});

interface ExerciseProps {
  original: JsonObject;
  session: Session;
  /** Makes the viewer. */
  view: (props: { scenario: Signal<JsonObject>; guide: SceneGuide }) => ComponentChildren;
}

/** An exercise that fills the page. */
export function Exercise({ original, session, view }: ExerciseProps) {
  const begun = useMemo(() => Attempt.begin(original, session), [original]);
  useEffect(() => () => void begun.then((attempt) => attempt.close()).catch(() => undefined), [begun]);
  const { value: attempt, error } = useLoaded(() => begun, [begun]);
  if (error instanceof Error) return <Notice title={text.refused}>{said(error.message)}</Notice>;
  if (!attempt) return <p class="muted empty">{common.loading}</p>;
  return <>{view({ scenario: attempt.scene, guide: guideOf({ attempt, page: siteUrl("./") }) })}</>;
}
