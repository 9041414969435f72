import { useEffect, useMemo, useState } from "preact/hooks";
import { useLoaded } from "../ui/hooks";
import type { SceneProps } from "../views/sceneProps";
import type { Steady } from "../views/steady/scope";

/** Loads and runs the steady state's replay, if the scene has a use for it. `isOffered` is false where it cannot have. */
export function useSteady({ session, doc }: SceneProps, isOffered: boolean): [Steady | undefined, error: unknown] {
  const [isAsked, setAsked] = useState(false);
  const isPulsed = doc.get(["waveform", "type"]) !== "continuous";
  const isNeeded = isOffered && (isAsked || isPulsed || doc.get(["view", "draw"]) !== undefined);
  const { value: view, error } = useLoaded(
    () => (isNeeded ? import("../features/steady").then(({ createSteady }) => createSteady(session, doc)) : undefined),
    [isNeeded, session, doc],
  );
  useEffect(() => view?.start(), [view]);
  const steady = useMemo(() => ({ view, isPulsed, load: () => setAsked(true) }), [view, isPulsed]);
  return [isOffered ? steady : undefined, error];
}
