/** The inspector's sections that are no list of entries. */
import label from "text:field";
import strings from "text:inspector";
import { isObject, listAt, objectAt, textAt } from "../../../document/json";
import { withoutParameter } from "../../../document/parameters";
import { quantityText } from "../../../document/quantity";
import { Button } from "../../../ui/Button";
import type { Setting } from "../core/editing";
import type { FieldProps } from "../core/kind";
import { DOMAIN_FIELDS } from "../form/domain";
import { ChoiceRow, quantity, text } from "../form/fields";
import { Fields, TextRow } from "../form/rows";
import { WAVEFORMS } from "./waveforms";

function Waveform({ editor, parent }: FieldProps) {
  const type = textAt(editor.doc.scenario.value, [...parent, "type"]);
  const kinds = Object.entries(WAVEFORMS).map(([key, kind]) => [key, kind.label] as const);
  const choose = (next: string) =>
    editor.doc.set(parent, next ? { type: next, ...WAVEFORMS[next]?.initial?.(editor) } : undefined);
  return (
    <>
      <ChoiceRow
        label={label.waveform}
        value={type}
        options={{ "": strings.automaticPulse, ...Object.fromEntries(kinds) }}
        onChange={choose}
      />
      <Fields {...{ editor, parent }} fields={WAVEFORMS[type]?.fields ?? []} />
    </>
  );
}

const SLIDER_FIELDS = [
  text("label", label.label),
  quantity("min", label.min, "number", { optional: true }),
  quantity("max", label.max, "number", { optional: true }),
  quantity("step", label.step, "number", { optional: true }),
];

function Parameters({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const parameters = Object.entries(objectAt(doc.scenario.value, parent));
  if (parameters.length === 0) return <p class="muted">{strings.noSliders}</p>;
  return (
    <>
      {parameters.map(([name, written]) => {
        const path = [...parent, name];
        const valuePath = isObject(written) ? [...path, "value"] : path;
        // A parameter may measure anything, so only the scenario as a whole can judge its value.
        const commit = (typed: string) =>
          doc.set(valuePath, typed && Number.isFinite(Number(typed)) ? Number(typed) : typed);
        return (
          <div key={name} class="nested" role="group" aria-label={name}>
            <TextRow label={name} value={quantityText(doc.get(valuePath))} onCommit={commit} />
            {isObject(written) && <Fields editor={editor} parent={path} fields={SLIDER_FIELDS} />}
            {!isObject(written) && typeof written === "number" && (
              <Button onClick={() => doc.set(path, { value: written })}>{strings.setRange}</Button>
            )}
            <Button onClick={() => doc.replace(withoutParameter(doc.scenario.peek(), name))}>{strings.remove}</Button>
          </div>
        );
      })}
    </>
  );
}

function Predictions({ editor: { doc }, parent }: FieldProps) {
  const predictions = listAt(doc.scenario.value, parent);
  if (predictions.length === 0) return <p class="muted">{strings.noTheory}</p>;
  return predictions.map((prediction, index) => (
    <div key={index} class="nested">
      {textAt(prediction, ["label"])}
      <Button onClick={() => doc.set([...parent, index], undefined)}>{strings.remove}</Button>
    </div>
  ));
}

export const SETTINGS: Setting[] = [
  {
    title: strings.about,
    fields: [
      text("title", label.title),
      text("description", label.description, true),
      text("question", label.question, true),
    ],
  },
  { title: strings.domain, key: "domain", fields: DOMAIN_FIELDS },
  { title: strings.signal, key: "waveform", fields: [{ key: "type", Control: Waveform }] },
  {
    title: strings.stop,
    key: "stop",
    fields: [
      quantity("decay_db", label.stopLevel, "decibels", { fallback: -60, excludes: ["steps"] }),
      quantity("max_steps", label.maxSteps, "steps", { optional: true, whole: true, excludes: ["steps"] }),
      quantity("steps", label.exactSteps, "steps", {
        optional: true,
        whole: true,
        excludes: ["decay_db", "max_steps"],
      }),
    ],
  },
  { title: strings.sliders, key: "parameters", fields: [{ key: "all", Control: Parameters }] },
  { title: strings.theory, key: "theory", fields: [{ key: "all", Control: Predictions }] },
];
