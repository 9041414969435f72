import { tickStep } from "d3-array";
import { useMemo } from "preact/hooks";
import viewerStrings from "text:viewer";
import { isObject, type JsonObject, objectAt, type Path, textAt } from "../../document/json";
import { quantityText, scopeOf, splitQuantity, storedQuantity, unitOf, valuePath, WORD } from "../../document/quantity";
import type { Dimension, Session } from "../../solver/session";
import { tidy, withUnit } from "../../ui/format";
import { useLoaded } from "../../ui/hooks";
import { translated } from "../../ui/language";
import { TextField } from "../../ui/TextField";
import type { SceneProps } from "../sceneProps";

export interface Slider {
  name: string;
  label: string;
  /** Of the value in the scenario. */
  path: Path;
  /** The unit written in the value itself, which a new value keeps. */
  ownUnit: string;
  unit: string;
  /** Value, min, max and step as written. */
  settings: unknown[];
}

/** A slider for each parameter that is not worked out from others. */
export function slidersOf(scenario: JsonObject): Slider[] {
  const parameters = objectAt(translated(scenario), ["parameters"]);
  return Object.entries(parameters).flatMap(([name, written]) => {
    const parameter = isObject(written) ? written : { value: written };
    const words = textAt(parameter, ["value"]).match(WORD) ?? [];
    if (words.some((word) => Object.hasOwn(parameters, word))) return [];
    const ownUnit = splitQuantity(parameter.value)?.unit ?? "";
    return {
      name,
      label: textAt(parameter, ["label"]) || name,
      path: valuePath(scenario, name),
      ownUnit,
      unit: ownUnit || textAt(parameter, ["unit"]),
      settings: [parameter.value, parameter.min, parameter.max, parameter.step],
    };
  });
}

/** What a setting or a typed text comes to in the slider's own unit. Rejects with the solver's refusal. */
async function measure(session: Session, scenario: JsonObject, text: string, { ownUnit, unit }: Slider) {
  const evaluate = (what: string, dimension: Dimension) => session.evaluate(scopeOf(scenario), what, dimension);
  if (ownUnit) return evaluate(`(${text}) / (1 ${ownUnit})`, "number").catch(() => evaluate(text, "number"));
  const shown = MEASURES.find((dimension) => unitOf(scenario, dimension) === unit);
  // With no unit to go by, the parameter may measure anything.
  const tries = (shown ? [shown] : MEASURES).map((dimension) => evaluate(text, dimension));
  return Promise.any(tries).catch(({ errors }: AggregateError) => Promise.reject(errors[0] as Error));
}

/** Value, min, max and step. The solver works out those that are more than a number in the slider's unit. */
function useSettings({ session, doc }: SceneProps, slider: Slider): (number | undefined)[] {
  const direct = slider.settings
    .map(splitQuantity)
    .map((each) => (each?.unit === slider.ownUnit ? each.number : undefined));
  const texts = slider.settings.map((setting, index) => (direct[index] === undefined ? quantityText(setting) : ""));
  const scenario = doc.scenario.value;
  const work = (text: string) =>
    text ? measure(session, scenario, text, slider).then(tidy, () => undefined) : Promise.resolve(undefined);
  const { value: worked } = useLoaded(
    () => (texts.some(Boolean) ? Promise.all(texts.map(work)) : undefined),
    [texts.join(), texts.some(Boolean) && scenario.parameters],
  );
  return direct.map((number, index) => number ?? worked?.[index]);
}

const MEASURES = ["number", "length", "frequency", "angle"] as const;
const STEPS = 100;

function SliderRow({ slider, session, doc }: SceneProps & { slider: Slider }) {
  const { label, unit, ownUnit } = slider;
  const [known, lowest, highest, step] = useSettings({ session, doc }, slider);
  const value = known ?? 0;
  // A range that the scenario leaves open comes from the first value, and must not move under the thumb.
  const reach = useMemo(() => 2 * Math.abs(value) || 1, [known === undefined]);
  const min = lowest ?? Math.min(value, value < 0 ? -reach : 0);
  const max = highest ?? Math.max(value, reach);
  const set = (next: number, gesture?: string) => doc.set(slider.path, ownUnit ? `${next} ${ownUnit}` : next, gesture);
  const commit = (text: string, measured = storedQuantity(text)) =>
    typeof measured === "number" ? set(tidy(measured)) : doc.set(slider.path, text || value);
  return (
    <div class="slider">
      <span class="slider-label">{label}</span>
      <TextField
        label={viewerStrings.valueOf(label)}
        value={quantityText(known ?? slider.settings[0])}
        read={(text) => measure(session, doc.scenario.peek(), text, slider)}
        onCommit={commit}
      />
      <span class="unit">{unit}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={withUnit(String(value), unit)}
        min={min}
        max={max}
        step={step ?? tickStep(min, max, STEPS)}
        value={value}
        onInput={(event) => set(tidy(event.currentTarget.valueAsNumber), `slider:${slider.name}`)}
        onChange={() => doc.endGesture()}
      />
    </div>
  );
}

export function Sliders({ sliders, ...shared }: SceneProps & { sliders: Slider[] }) {
  return (
    <div class="sliders">
      {sliders.map((slider) => (
        <SliderRow key={slider.name} slider={slider} {...shared} />
      ))}
    </div>
  );
}
