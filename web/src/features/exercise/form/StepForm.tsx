import text from "text:exerciseForm";
import { listAt, objectAt, setAt } from "../../../document/json";
import type { StepMark } from "../../../solver/session";
import { Choice, Select } from "../../../ui/Choice";
import { IconButton } from "../../../ui/Icon";
import type { Slider } from "../../../views/panels/Sliders";
import type { Entry } from "../../design/numbers";
import { amount } from "../amounts";
import { Amount, type Part, partAt, Row, Tick, toggled, Words } from "./fields";
import { ChoiceRows, NumberRows, TargetRows } from "./questions";
import { asKind, kindOf, type StepKind } from "./steps";

const QUESTIONS = { target: TargetRows, number: NumberRows, choice: ChoiceRows };

export interface Reading extends StepMark {
  unit?: string;
}

interface StepFormProps {
  part: Part;
  index: number;
  count: number;
  sliders: Slider[];
  drawn: unknown[];
  entries: Entry[];
  /** The number that a new question begins with. */
  firstNumber: string;
  /** Of the scene as it stands. */
  reading?: Reading;
  /** Without a place to go to, the step is removed. */
  onMove: (to?: number) => void;
}

function Settings({ part, sliders }: { part: Part; sliders: Slider[] }) {
  const written = objectAt(part.get(), ["set"]);
  const unset = sliders.filter(({ name }) => !Object.hasOwn(written, name));
  const drop = (name: string) =>
    part.set(["set"], Object.keys(written).length > 1 ? setAt(written, [name], undefined) : undefined);
  return (
    <Row label={text.set}>
      {Object.keys(written).map((name) => {
        const { label = name, unit } = sliders.find((slider) => slider.name === name) ?? {};
        return (
          <span key={name} class="setting level">
            {label}
            <Amount part={part} path={["set", name]} label={text.setting(label)} unit={unit} />
            <IconButton icon="close" label={text.removeSetting(label)} onClick={() => drop(name)} />
          </span>
        );
      })}
      {unset.length > 0 && (
        <Select
          key={unset.length}
          label={text.addSetting}
          value=""
          options={[["", text.addSetting], ...unset.map(({ name, label }) => [name, label] as const)]}
          onChange={(name) => part.set(["set", name], unset.find((slider) => slider.name === name)?.settings[0])}
        />
      )}
    </Row>
  );
}

export function StepForm(props: StepFormProps) {
  const { part, index, count, sliders, entries, reading, onMove } = props;
  const kind = kindOf(part.get());
  const Question = QUESTIONS[kind];
  const usual = sliders.map(({ name }) => name).filter((name) => kind === "target" && !props.drawn.includes(name));
  const free = part.get("sliders") ? listAt(part.get(), ["sliders"]) : usual;
  // A name that is no slider any more is shown too, so that it can be unticked.
  const names = [...new Set([...sliders.map(({ name }) => name), ...free.map(String)])];
  return (
    <section class="step-form stack" aria-label={text.step(index + 1)}>
      <div class="step-head flow">
        <h3>{text.step(index + 1)}</h3>
        <Choice
          label={text.kind}
          value={kind}
          options={Object.entries(text.kinds) as [StepKind, string][]}
          onChange={(to) => to !== kind && part.set([], asKind(objectAt(part.get(), []), to, props.firstNumber))}
        />
        <div class="group end">
          <IconButton icon="M5 12l5-5 5 5" label={text.up} disabled={index === 0} onClick={() => onMove(index - 1)} />
          <IconButton
            icon="M5 8l5 5 5-5"
            label={text.down}
            disabled={index === count - 1}
            onClick={() => onMove(index + 1)}
          />
          <IconButton icon="trash" label={text.remove} onClick={() => onMove()} />
        </div>
      </div>
      <Row label={text.prompt}>
        <Words part={part} path={["prompt"]} label={text.prompt} placeholder={text.promptExample} multiline />
      </Row>
      <Question part={partAt(part, kind === "target" ? "target" : "predict")} entries={entries} />
      {reading?.value !== undefined && (
        <Row label="">
          <p class="muted">
            {text.now(amount(reading.value, reading.unit))} {reading.passed && <b class="caution">{text.alreadyMet}</b>}
          </p>
        </Row>
      )}
      {(names.length > 0 || kind === "target") && (
        <Row label={kind === "target" ? text.sliders : text.slidersAfter}>
          {names.map((name) => (
            <Tick
              key={name}
              label={sliders.find((slider) => slider.name === name)?.label ?? name}
              checked={free.includes(name)}
              onChange={(isFree) => part.set(["sliders"], toggled(free, name, isFree))}
            />
          ))}
          {names.length === 0 && text.noSliders}
        </Row>
      )}
      {(sliders.length > 0 || part.get("set") !== undefined) && <Settings {...{ part, sliders }} />}
      <Row label={text.hint}>
        <Words part={part} path={["hint"]} label={text.hint} placeholder={text.hintWhen} multiline optional />
      </Row>
      <Row label={text.explanation}>
        <Words
          part={part}
          path={["explanation"]}
          label={text.explanation}
          placeholder={text.explanationWhen}
          multiline
          optional
        />
      </Row>
    </section>
  );
}
