import { useMemo } from "preact/hooks";
import text from "text:exercise";
import { SceneDocument } from "../../document/SceneDocument";
import type { Aim } from "../../solver/session";
import { unbroken } from "../../ui/format";
import { said } from "../../ui/language";
import { Sliders, slidersOf } from "../../views/panels/Sliders";
import { aimText, amountBeside } from "./amounts";
import { ChoicePrediction, NumberPrediction, type StepProps } from "./Prediction";
import { isDone } from "./progress";
import { Verdict } from "./Verdict";

function TargetVerdict({ attempt, posed: { index, measure }, aim }: StepProps & { aim: Aim }) {
  const { answers, marks } = attempt.progress.value;
  const reading = attempt.reading.value;
  const isStale = !reading || (answers[index] && !marks[index]);
  const isMet = !isStale && reading.passed;
  const pending = attempt.session.suspended.value || attempt.session.error.value ? text.waiting : text.running;
  const missed = reading?.value === undefined && attempt.session.outcome.value ? text.noNumber : text.notMet;
  return (
    <>
      <Verdict
        tone={isMet ? "passed" : "open"}
        title={isStale ? pending : isMet ? text.met : missed}
        label={measure && said(measure.label)}
        value={reading?.value === undefined ? undefined : amountBeside(reading.value, aim, measure?.unit)}
      >
        {text.target(aimText(aim, measure?.unit))}
      </Verdict>
      {!isStale && !isMet && attempt.solutions.has(index) && (
        <button type="button" class="link" onClick={() => attempt.returnToSolution(index)}>
          {text.returnToSolution}
        </button>
      )}
    </>
  );
}

/** One step: its prompt, what answers it, and how it stands. Its texts are never anything but text. */
export function StepView(props: StepProps) {
  const { attempt, posed } = props;
  const { prompt, hint, explanation, question } = posed.step;
  // Its own, so that undo cannot reach back into another step.
  const doc = useMemo(() => new SceneDocument(attempt.scene), [attempt]);
  const free = slidersOf(attempt.scene.value).filter(({ name }) => posed.step.sliders.includes(name));
  const sliders = <Sliders session={attempt.session} doc={doc} sliders={attempt.isHeld.value ? [] : free} />;
  const done = isDone(attempt.progress.value, attempt.outline, posed.index);
  return (
    <>
      <p class="prompt">{unbroken(prompt)}</p>
      {question.kind === "choice" && <ChoicePrediction {...props} {...question} />}
      {question.kind === "number" && <NumberPrediction {...props} {...question} />}
      {sliders}
      {question.kind === "target" && <TargetVerdict {...props} aim={question.aim} />}
      {done && explanation && <p class="explanation">{unbroken(explanation)}</p>}
      {hint && !done && (
        <details class="exercise-hint">
          <summary>{text.hint}</summary>
          <p>{unbroken(hint)}</p>
        </details>
      )}
    </>
  );
}
