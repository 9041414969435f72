import { tickStep } from "d3-array";
import { useMemo } from "preact/hooks";
import { isObject, type JsonObject, objectAt, type Path, textAt } from "../document/json";
import { scopeOf, splitQuantity, unitOf } from "../document/quantity";
import type { SceneDocument } from "../document/SceneDocument";
import type { Session } from "../engine/session";
import { viewerStrings } from "../strings/viewer";
import { tidy, withUnit } from "../ui/format";
import { TextField } from "../ui/TextField";

export interface Slider {
  name: string;
  label: string;
  /** Of the value in the scenario. */
  path: Path;
  value: number;
  /** The unit written in the value itself, which a new value keeps. */
  ownUnit: string;
  unit: string;
  min?: number;
  max?: number;
  step?: number;
}

/** A slider for each parameter that is not worked out from others. */
export function slidersOf(scenario: JsonObject): Slider[] {
  return Object.entries(objectAt(scenario, ["parameters"])).flatMap(([name, written]) => {
    const parameter = isObject(written) ? written : { value: written };
    const value = splitQuantity(parameter.value);
    if (!value) return [];
    const [min, max, step] = [parameter.min, parameter.max, parameter.step]
      .map(splitQuantity)
      .map((limit) => (limit?.unit === value.unit ? limit.number : undefined));
    return {
      name,
      label: textAt(parameter, ["label"]) || name,
      path: isObject(written) ? ["parameters", name, "value"] : ["parameters", name],
      value: value.number,
      ownUnit: value.unit,
      unit: value.unit || textAt(parameter, ["unit"]),
      min,
      max,
      step,
    };
  });
}

const STEPS = 100;

interface SlidersProps {
  session: Session;
  doc: SceneDocument;
}

function SliderRow({ slider, session, doc }: SlidersProps & { slider: Slider }) {
  const { label, value, unit, ownUnit } = slider;
  // A range that the scenario leaves open comes from the first value, and must not move under the thumb.
  const reach = useMemo(() => 2 * Math.abs(value) || 1, []);
  const min = slider.min ?? Math.min(value, value < 0 ? -reach : 0);
  const max = slider.max ?? Math.max(value, reach);
  const set = (next: number, gesture?: string) => doc.set(slider.path, ownUnit ? `${next} ${ownUnit}` : next, gesture);
  const commit = async (text: string) => {
    const scenario = doc.scenario.peek();
    const dimension = (["length", "frequency", "angle"] as const).find((each) => unitOf(scenario, each) === unit);
    set(tidy(await session.evaluate(scopeOf(scenario), text, dimension ?? "number")));
  };
  return (
    <div class="slider">
      <span class="slider-label">{label}</span>
      <TextField label={viewerStrings.valueOf(label)} value={String(value)} onCommit={commit} />
      <span class="unit">{unit}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={withUnit(String(value), unit)}
        min={min}
        max={max}
        step={slider.step ?? tickStep(min, max, STEPS)}
        value={value}
        onInput={(event) => set(tidy(event.currentTarget.valueAsNumber), `slider:${slider.name}`)}
        onChange={() => doc.endGesture()}
      />
    </div>
  );
}

export function Sliders({ sliders, ...shared }: SlidersProps & { sliders: Slider[] }) {
  return (
    <div class="sliders">
      {sliders.map((slider) => (
        <SliderRow key={slider.name} slider={slider} {...shared} />
      ))}
    </div>
  );
}
