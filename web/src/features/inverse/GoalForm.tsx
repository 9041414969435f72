/** The goal as a weighted sum of numbers. */
import designStrings from "text:design";
import text from "text:inverse";
import type { SearchGoal } from "../../solver/protocol/types";
import { Button } from "../../ui/Button";
import { Choice, type Options } from "../../ui/Choice";
import { IconButton } from "../../ui/Icon";
import { NumberPicker } from "../design/NumberPicker";
import { type Entry, nameOf } from "../design/numbers";
import { SearchSetting, type Setting } from "../design/SearchSetting";

type Term = [weight: number, name: string];

/** As `split_sum` in crates/huygens/src/design/measure.rs reads them. */
export function termsOf(sum: string): Term[] {
  return ` + ${sum}`.split(/(?= [+-] )/).map((term) => {
    const [, weight = "1", name = term.slice(3)] =
      /^\s*(-?[\d.]+(?:e[+-]?\d+)?)\s*\*\s*(.*)$/.exec(term.slice(3)) ?? [];
    return [Number(weight) * (term[1] === "-" ? -1 : 1), name];
  });
}

function sumOf(terms: Term[]): string {
  const written = terms.map(([weight, name], at) => {
    const factor = at > 0 ? Math.abs(weight) : weight;
    return `${at === 0 ? "" : weight < 0 ? " - " : " + "}${factor === 1 ? "" : `${factor} * `}${name}`;
  });
  return written.join("");
}

interface GoalFormProps {
  goal: SearchGoal;
  entries: Entry[];
  isLocked: boolean;
  onChange: (goal: SearchGoal) => void;
}

export function GoalForm({ goal, entries, isLocked, onChange }: GoalFormProps) {
  const terms = termsOf(goal.number);
  const setTerms = (next: Term[]) => onChange({ ...goal, number: sumOf(next) });
  const [unused] = [...entries.filter(({ stem }) => !goal.number.includes(stem)), ...entries];
  const whole = (key: Setting) => (
    <SearchSetting
      setting={key}
      label={text[key]}
      placeholder={designStrings.automatic}
      value={goal[key] ?? ""}
      onChange={({ currentTarget: { value, validity } }) =>
        onChange({ ...goal, [key]: validity.valid && value ? Number(value) : key === "seed" ? 1 : undefined })
      }
    />
  );
  return (
    <fieldset class="inverse-goal stack" aria-label={designStrings.goal} disabled={isLocked}>
      <Choice
        label={designStrings.goal}
        value={goal.sense}
        options={Object.entries(designStrings.senses) as Options<SearchGoal["sense"]>}
        onChange={(sense) => onChange({ ...goal, sense })}
      />
      {terms.map(([weight, name], at) => (
        <div key={at} class="inverse-term level">
          {(terms.length > 1 || weight !== 1) && (
            <label class="inline level">
              <input
                type="number"
                step="any"
                aria-label={text.weight}
                value={weight}
                onChange={(event) => setTerms(terms.with(at, [event.currentTarget.valueAsNumber || 0, name]))}
              />
              ×
            </label>
          )}
          <NumberPicker {...{ entries, name }} onChange={(next) => setTerms(terms.with(at, [weight, next]))} />
          {terms.length > 1 && (
            <IconButton icon="trash" label={text.removeTerm} onClick={() => setTerms(terms.toSpliced(at, 1))} />
          )}
        </div>
      ))}
      <div class="design-row flow">
        {unused && (
          <Button icon="plus" onClick={() => setTerms([...terms, [1, nameOf({ entry: unused, angles: [] })]])}>
            {text.addTerm}
          </Button>
        )}
        {whole("runs")}
        {whole("seed")}
      </div>
    </fieldset>
  );
}
