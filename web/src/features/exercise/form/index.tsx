/** The lecturer's form. It writes into the scene itself, so an exercise is saved, undone and shared as any edit is. */
import type { Signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import common from "text:common";
import text from "text:exerciseForm";
import { getAt, type JsonObject, listAt, setAt } from "../../../document/json";
import { contentOf, documentOf } from "../../../document/SceneDocument";
import { Classroom } from "../../../solver/client/Classroom";
import type { Session } from "../../../solver/session";
import { Button } from "../../../ui/Button";
import { Dialog } from "../../../ui/Dialog";
import { tidy } from "../../../ui/format";
import { useLastDefined, useLoaded } from "../../../ui/hooks";
import { said } from "../../../ui/language";
import { Style } from "../../../ui/Style";
import { TextField } from "../../../ui/TextField";
import { slidersOf } from "../../../views/panels/Sliders";
import { entriesOf, nameOf } from "../../design/numbers";
import { WorkerPool } from "../../design/WorkerPool";
import { Draws } from "./Draws";
import { type Part, partAt, Row } from "./fields";
import css from "./form.css";
import { readingsOf, refusalText } from "./review";
import { StepForm } from "./StepForm";
import { asKind } from "./steps";

const STEPS = ["exercise", "steps"];
const PASS_MARK = ["exercise", "pass_mark"];

interface ExerciseDialogProps {
  scenario: Signal<JsonObject>;
  session: Session;
  onClose: () => void;
  onDialog: (name: "ShareDialog" | "EmbedDialog" | "ExportDialog") => void;
}

function PassMark({ scenario }: { scenario: Part }) {
  const written = scenario.get(...PASS_MARK);
  const commit = (typed: string) => {
    const percent = Number(typed.replace("%", "").replace(",", "."));
    if (!(percent >= 0 && percent <= 100)) throw new Error(text.passMarkRange);
    scenario.set(PASS_MARK, typed ? tidy(percent / 100) : undefined);
  };
  const value = typeof written === "number" ? String(tidy(100 * written)) : "";
  return (
    <Row label={text.passMark}>
      <span class="amount flow">
        <TextField label={text.passMark} value={value} onCommit={commit} />
      </span>
      <span class="muted">{text.passMarkWhy}</span>
    </Row>
  );
}

export function ExerciseDialog({ scenario: open, session, onClose, onDialog }: ExerciseDialogProps) {
  const doc = documentOf(open);
  const [classroom, queries] = useMemo(() => [new Classroom(), new WorkerPool()] as const, []);
  useEffect(() => () => [classroom, queries].forEach((worker) => worker.close()), []);
  const [written, content] = [open.value, contentOf(open.value)];
  const scene = setAt(written, ["exercise"], undefined);
  const result = useLastDefined(session.lastOutcome.value?.result);
  const choices = useLoaded(() => queries.request(scene, "choices", {}), [contentOf(scene)]);
  const monitors = useLastDefined(choices.value?.monitors);
  const entries = useMemo(() => entriesOf(monitors ?? [], result), [monitors]);
  const firstNumber = entries[0] ? nameOf({ entry: entries[0], angles: [] }) : "";
  const newStep = () => asKind({}, entries.length > 0 ? "target" : "choice", firstNumber);

  // The first step is written only once it is touched, so that a look at the form changes nothing.
  const shown = () => (open.peek().exercise ? open.peek() : setAt(open.peek(), STEPS, [newStep()]));
  const scenario: Part = {
    get: (...path) => getAt(shown(), path),
    set: (path, value) => doc.replace(setAt(shown(), path, value)),
  };
  const steps = listAt(shown(), STEPS);
  const move = (from: number, to?: number) => {
    const all = [...listAt(shown(), STEPS)];
    const moved = all.splice(from, 1);
    if (to !== undefined) all.splice(to, 0, ...moved);
    if (all.length > 0) scenario.set(STEPS, all);
    else doc.set(["exercise"], undefined);
  };

  const review = () =>
    classroom.request(written, "tasks", {}).then(
      () => ({ content, refusal: undefined }),
      (error: unknown) => ({ content, refusal: refusalText(error, written) }),
    );
  const { value: reviewed } = useLoaded(review, [content]);
  const { value: readings } = useLoaded(
    () => result && readingsOf(classroom, shown(), result),
    [content, result, firstNumber],
  );
  const refusal = written.exercise ? reviewed?.refusal : undefined;
  /** A click commits the field that was being typed in, so the exercise is checked once more. */
  const whenSound = (action: () => unknown) => () =>
    void classroom.request(open.peek(), "tasks", {}).then(action, () => undefined);
  const tryIt = async () => (location.hash = await session.encodeLink(open.peek()));

  const [sliders, drawn] = [slidersOf(written), listAt(written, ["exercise", "draw"])];
  const status = !written.exercise ? text.unwritten : reviewed?.content === content ? text.ready : text.checking;
  return (
    <Dialog title={text.title} onClose={onClose}>
      <Style css={css} />
      {monitors ? (
        <div class="exercise-form stack">
          <p class="muted">{text.intro}</p>
          {steps.map((_, index) => (
            <StepForm
              key={index}
              part={partAt(scenario, ...STEPS, index)}
              count={steps.length}
              reading={readings?.[index]}
              onMove={(to) => move(index, to)}
              {...{ index, sliders, drawn, entries, firstNumber }}
            />
          ))}
          <div>
            <Button icon="plus" onClick={() => scenario.set(STEPS, [...listAt(shown(), STEPS), newStep()])}>
              {text.add}
            </Button>
          </div>
          <Draws {...{ scenario, sliders }} />
          <PassMark scenario={scenario} />
          <div class="form-foot stack">
            <p class={refusal ? "field-error" : "muted"} role="status">
              {refusal ?? status}
            </p>
            <div class="actions">
              <Button primary onClick={whenSound(() => tryIt().then(onClose))}>
                {text.tryIt}
              </Button>
              <Button onClick={whenSound(() => onDialog("ShareDialog"))}>{text.share}</Button>
              <Button onClick={whenSound(() => onDialog("EmbedDialog"))}>{text.embed}</Button>
              <Button onClick={whenSound(() => onDialog("ExportDialog"))}>{text.export}</Button>
            </div>
          </div>
        </div>
      ) : choices.error instanceof Error ? (
        <p role="alert">{said(choices.error.message)}</p>
      ) : (
        <p>{common.loading}</p>
      )}
    </Dialog>
  );
}
