import { useSignal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import type { JsonObject } from "../document/json";
import { SceneDocument } from "../document/SceneDocument";
import type { ElementFactor, Session } from "../engine/session";
import { lessonStrings as text } from "../strings/lesson";
import { viewerStrings } from "../strings/viewer";
import { Obstacle } from "../viewer/Obstacle";
import { Sliders, slidersOf } from "../viewer/Sliders";
import { Stage } from "../viewer/Stage";
import { useRun } from "../viewer/useRun";
import { ArrayLayer } from "./ArrayLayer";
import { LESSON_SCENE } from "./scene";
import { Shares } from "./Shares";

/** The element factor that each step speaks of. */
const FACTOR_OF_STEP: ElementFactor[] = ["both", "none", "outward", "both"];

/** The guided lesson on how four arrays and their Huygens elements add up to the pattern. */
export function Lesson({ session }: { session: Session }) {
  const scenario = useSignal<JsonObject>(LESSON_SCENE);
  const doc = useMemo(() => new SceneDocument(scenario), [scenario]);
  const layer = useMemo(() => new ArrayLayer(session), [session]);
  const [step, setStep] = useState(0);
  useRun(session, scenario, {});
  const page = text.steps[step];

  return (
    <div class="hy viewer">
      <div class="columns">
        <Stage session={session} doc={doc} layer={layer}>
          <Obstacle session={session} doc={doc} gate={undefined} editable={false} />
        </Stage>
        <section class="side card" aria-label={text.title}>
          <div class="explore">
            <small class="muted">{text.title}</small>
            <div class="lesson-step" aria-live="polite">
              <h2>{text.step(step + 1, page?.title ?? "")}</h2>
              <p class="description">{page?.text}</p>
              <p class="question">
                <b>{viewerStrings.tryThis}</b> {page?.task}
              </p>
            </div>
            <div class="actions">
              <button type="button" class="button" disabled={step === 0} onClick={() => setStep(step - 1)}>
                {text.back}
              </button>
              <button
                type="button"
                class="button primary"
                disabled={step === text.steps.length - 1}
                onClick={() => setStep(step + 1)}
              >
                {text.next}
              </button>
            </div>
            <Sliders session={session} doc={doc} sliders={slidersOf(scenario.value)} />
          </div>
        </section>
        <Shares
          {...{ session, doc, layer }}
          factor={FACTOR_OF_STEP[step] ?? "both"}
          onFactor={(factor) => setStep(FACTOR_OF_STEP.lastIndexOf(factor))}
        />
      </div>
    </div>
  );
}
