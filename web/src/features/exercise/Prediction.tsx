import { useId, useState } from "preact/hooks";
import text from "text:exercise";
import { scopeOf } from "../../document/quantity";
import { Button } from "../../ui/Button";
import { formatNumber, withUnit } from "../../ui/format";
import { said } from "../../ui/language";
import { amount } from "./amounts";
import type { Attempt, Posed } from "./Attempt";
import { Verdict } from "./Verdict";

export interface StepProps {
  attempt: Attempt;
  posed: Posed;
}

/** Not a form, which a sandboxed frame may not submit. */
function Commit({ isReady, onCommit }: { isReady: boolean; onCommit: () => void }) {
  return (
    <>
      <p class="muted small">{text.predictFirst}</p>
      <Button primary disabled={!isReady} onClick={onCommit}>
        {text.predict}
      </Button>
    </>
  );
}

export function ChoicePrediction(props: StepProps & { choices: string[]; answer: number }) {
  const { attempt, posed, choices, answer } = props;
  const { answers, marks } = attempt.progress.value;
  const [made, mark] = [answers[posed.index]?.[0], marks[posed.index]];
  const [chosen, setChosen] = useState(0);
  const group = useId();
  const toneOf = (number: number) => (!mark ? "" : number === answer ? "passed" : number === made ? "failed" : "");
  return (
    <>
      <fieldset class="choices stack" aria-label={text.prediction} disabled={made !== undefined}>
        {choices.map((choice, index) => (
          <label key={index} class={`level ${toneOf(index + 1)}`}>
            <input
              type="radio"
              name={group}
              checked={(made ?? chosen) === index + 1}
              onChange={() => setChosen(index + 1)}
            />
            <span>
              {choice} {mark?.passed === false && index + 1 === answer && <b>({text.rightChoice})</b>}
            </span>
          </label>
        ))}
      </fieldset>
      {made === undefined && <Commit isReady={chosen > 0} onCommit={() => attempt.predict(posed.index, chosen)} />}
      {mark && <Verdict tone={mark.passed ? "passed" : "failed"} title={mark.passed ? text.right : text.wrong} />}
    </>
  );
}

export function NumberPrediction({
  attempt,
  posed,
  within,
  percent,
}: StepProps & { within: number; percent: boolean }) {
  const { answers, marks } = attempt.progress.value;
  const [made, mark] = [answers[posed.index]?.[0], marks[posed.index]];
  const [label, unit] = [posed.measure && said(posed.measure.label), posed.measure?.unit ?? ""];
  const [typed, setTyped] = useState("");
  const [isUnread, setUnread] = useState(false);
  const tolerance = text.tolerance(percent ? withUnit(formatNumber(within, 6), "%") : amount(within, unit));
  if (typeof made === "number") {
    const [tone, title] = mark?.passed ? (["passed", text.right] as const) : (["failed", text.wrong] as const);
    const value = mark?.value === undefined ? undefined : amount(mark.value, unit);
    return (
      <Verdict tone={mark ? tone : "open"} title={mark ? title : text.running} {...{ label, value }}>
        {text.predicted(amount(made, unit))} {tolerance}
      </Verdict>
    );
  }

  const commit = () => {
    const bare = unit && typed.trim().endsWith(unit) ? typed.trim().slice(0, -unit.length) : typed;
    // "9,735" is ambiguous to the solver, but not in a language that writes its decimals so.
    const hasDecimalComma = formatNumber(1.5).includes(",") && /^[^,(]*\d,\d[^,]*$/.test(bare);
    attempt.session.evaluate(scopeOf({}), hasDecimalComma ? bare.replace(",", ".") : bare, "number").then(
      (value) => attempt.predict(posed.index, value),
      () => setUnread(true),
    );
  };
  return (
    <>
      <label class="prediction level">
        <span>{text.prediction}</span>
        <input
          type="text"
          autocomplete="off"
          aria-label={text.prediction}
          aria-invalid={isUnread}
          value={typed}
          onInput={(event) => {
            setTyped(event.currentTarget.value);
            setUnread(false);
          }}
          onKeyDown={({ key }) => key === "Enter" && commit()}
        />
        <span class="unit">{unit}</span>
      </label>
      <p class={isUnread ? "field-error" : "muted small"} role={isUnread ? "alert" : undefined}>
        {isUnread ? text.notANumber : tolerance}
      </p>
      <Commit isReady={typed.trim() !== ""} onCommit={commit} />
    </>
  );
}
