import { useSignal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import text from "text:lesson";
import viewerStrings from "text:viewer";
import waveletStrings from "text:wavelet";
import type { JsonObject } from "../../document/json";
import { SceneDocument } from "../../document/SceneDocument";
import type { ElementFactor, Session } from "../../solver/session";
import { Button } from "../../ui/Button";
import { RunNotice } from "../../views/panels/RunNotice";
import { Sliders, slidersOf } from "../../views/panels/Sliders";
import { useRun } from "../../views/panels/useRun";
import { Stage } from "../../views/stage/Stage";
import { useByHand } from "../wavelets";
import { ArrayLayer } from "./ArrayLayer";
import { LESSON_SCENE } from "./scene";
import { Shares } from "./Shares";

/** The element factor that each step speaks of. */
const FACTOR_OF_STEP: ElementFactor[] = ["both", "none", "outward", "both"];

interface LessonProps {
  session: Session;
  /** Where the last step leads: to its scene in the editor, or to the gallery. */
  onOpen: (scenario: JsonObject) => void;
  onGallery: () => void;
}

/** The guided lesson on how four arrays and their Huygens elements add up to the pattern. */
export function Lesson({ session, onOpen, onGallery }: LessonProps) {
  const scenario = useSignal<JsonObject>(LESSON_SCENE);
  const doc = useMemo(() => new SceneDocument(scenario), [scenario]);
  const layer = useMemo(() => new ArrayLayer(session), [session]);
  const [step, setStep] = useState(0);
  useRun(session, scenario, {});
  const [page, isLast] = [text.steps[step] ?? waveletStrings.step, step === text.steps.length];
  const notice = <RunNotice session={session} doc={doc} confirmation={undefined} editable={false} />;
  const byHand = useByHand({ session, doc }, isLast, notice);

  return (
    <div class="hy viewer">
      <div class="columns stack">
        {isLast ? (
          byHand.stage
        ) : (
          <Stage session={session} doc={doc} layer={layer}>
            {notice}
          </Stage>
        )}
        <section class="side card" aria-label={text.title}>
          <div class="explore stack">
            <small class="muted">{text.title}</small>
            <div class="lesson-step" aria-live="polite">
              <h2>{text.step(step + 1, page.title)}</h2>
              <p class="description muted">{page.text}</p>
              <p class="question">
                <b>{viewerStrings.tryThis}</b> {page.task}
              </p>
            </div>
            <div class="actions">
              <Button disabled={step === 0} onClick={() => setStep(step - 1)}>
                {text.back}
              </Button>
              <Button
                primary
                onClick={() => (isLast ? onOpen({ ...scenario.peek(), title: text.title }) : setStep(step + 1))}
              >
                {isLast ? text.edit : text.next}
              </Button>
              {isLast && <Button onClick={onGallery}>{text.gallery}</Button>}
            </div>
            <Sliders session={session} doc={doc} sliders={slidersOf(scenario.value)} />
          </div>
        </section>
        {isLast ? (
          byHand.panel
        ) : (
          <Shares
            {...{ session, doc, layer }}
            factor={FACTOR_OF_STEP[step] ?? "both"}
            onFactor={(factor) => setStep(FACTOR_OF_STEP.lastIndexOf(factor))}
          />
        )}
      </div>
    </div>
  );
}
