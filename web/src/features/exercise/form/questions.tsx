/** The rows that each kind of step has for itself. */
import { useId } from "preact/hooks";
import { Fragment } from "preact";
import text from "text:exerciseForm";
import { listAt, objectAt, textAt } from "../../../document/json";
import { Button } from "../../../ui/Button";
import { Select } from "../../../ui/Choice";
import { IconButton } from "../../../ui/Icon";
import { NumberPicker } from "../../design/NumberPicker";
import { type Entry, partsOf } from "../../design/numbers";
import { Amount, type Part, Row, Words } from "./fields";
import { AIM_KEYS, type AimKind, aimKindOf, withAim } from "./steps";

interface QuestionProps {
  /** The step's `target` or `predict`. */
  part: Part;
  entries: Entry[];
}

const unitOf = ({ part, entries }: QuestionProps) => partsOf(textAt(part.get(), ["number"]), entries)?.entry.unit;

function NumberRow({ part, entries }: QuestionProps) {
  const name = textAt(part.get(), ["number"]);
  return (
    <Row label={text.number}>
      <NumberPicker entries={entries} name={name} onChange={(chosen) => part.set(["number"], chosen)} />
    </Row>
  );
}

export function TargetRows(props: QuestionProps) {
  const { part } = props;
  const kind = aimKindOf(part.get());
  return (
    <>
      <NumberRow {...props} />
      <Row label={text.aim}>
        <Select
          label={text.aim}
          value={kind}
          options={Object.entries(text.aims) as [AimKind, string][]}
          onChange={(chosen) => part.set([], withAim(objectAt(part.get(), []), chosen))}
        />
        {AIM_KEYS[kind].map((key, at) => (
          <Fragment key={key}>
            {at > 0 && (kind === "near" ? "±" : text.and)}
            <Amount
              part={part}
              path={[key]}
              label={text.fields[key]}
              placeholder={text.fields[key]}
              unit={unitOf(props)}
            />
          </Fragment>
        ))}
      </Row>
    </>
  );
}

export function NumberRows(props: QuestionProps) {
  const { part } = props;
  const key = part.get("within_percent") === undefined ? "within" : "within_percent";
  return (
    <>
      <NumberRow {...props} />
      <Row label={text.within}>
        <Amount part={part} path={[key]} label={text.fields[key]} />
        <Select
          label={text.toleranceUnit}
          value={key}
          options={[
            ["within_percent", text.percent],
            ["within", unitOf(props) || text.absolute],
          ]}
          onChange={(chosen) => part.set([], { number: part.get("number"), [chosen]: part.get(key) })}
        />
      </Row>
    </>
  );
}

export function ChoiceRows({ part }: QuestionProps) {
  const [choices, answer] = [listAt(part.get(), ["choices"]), part.get("answer")];
  const group = useId();
  const remove = (index: number) => {
    const isAfter = typeof answer === "number" && answer > index + 1;
    // Without the right one, the author must tick another.
    const kept = answer === index + 1 ? {} : { answer: isAfter ? answer - 1 : answer };
    part.set([], { choices: choices.filter((_, at) => at !== index), ...kept });
  };
  return (
    <Row label={text.choices}>
      {choices.map((_, index) => (
        <div key={index} class="choice-row level">
          <input
            type="radio"
            name={group}
            aria-label={text.isRight(index + 1)}
            checked={answer === index + 1}
            onChange={() => part.set(["answer"], index + 1)}
          />
          <Words part={part} path={["choices", index]} label={text.choice(index + 1)} />
          <IconButton
            icon="close"
            label={text.removeChoice(index + 1)}
            disabled={choices.length <= 2}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      <Button icon="plus" quiet onClick={() => part.set(["choices"], [...listAt(part.get(), ["choices"]), ""])}>
        {text.addChoice}
      </Button>
      <span class="muted">{text.tickRight}</span>
    </Row>
  );
}
