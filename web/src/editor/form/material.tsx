import { getAt, isObject, objectAt } from "../../document/json";
import { fieldStrings as label, materialStrings } from "../../strings/editor";
import type { Field, FieldProps } from "../kinds/kind";
import { ChoiceRow, quantity } from "./fields";
import { Fields } from "./rows";

interface Preset {
  label: string;
  short: string;
  /** What a new object is given. */
  value: unknown;
  /** For materials that are written as constants: whether these are of this kind, and their fields. */
  matches?: (constants: object) => boolean;
  fields?: Field[];
}

const losses = [
  quantity("conductivity", label.conductivity, "conductivity", { fallback: 0 }),
  quantity("magnetic_conductivity", label.magneticConductivity, "magnetic_conductivity", { fallback: 0 }),
];

/** The kinds of material. A new one is a line here. */
export const MATERIAL_PRESETS: Record<string, Preset> = {
  pec: { ...materialStrings.pec, value: "pec" },
  glass: {
    ...materialStrings.glass,
    value: { index: 1.5 },
    matches: (constants) => "index" in constants,
    fields: [quantity("index", label.index, "number"), ...losses],
  },
  medium: {
    ...materialStrings.medium,
    value: { epsilon: 4 },
    matches: () => true,
    fields: [
      quantity("epsilon", label.epsilon, "number", { fallback: 1 }),
      quantity("mu", label.mu, "number", { fallback: 1 }),
      ...losses,
    ],
  },
  pmc: { ...materialStrings.pmc, value: "pmc" },
  vacuum: { ...materialStrings.vacuum, value: "vacuum" },
};

/** Sets the scenario's own materials apart from presets of the same name. */
const NAMED = "named:";

function presetOf(material: unknown): string | undefined {
  const fits = ({ value, matches }: Preset) => (isObject(material) ? matches?.(material) : value === material);
  return Object.entries(MATERIAL_PRESETS).find(([, preset]) => fits(preset))?.[0];
}

/** A material's kind and constants. Those of a named material are edited where it is defined. */
export function material(key: string, title: string, without: string[] = []): Field {
  function Control({ editor, parent }: FieldProps) {
    const { doc } = editor;
    const path = [...parent, key];
    const written = doc.get(path) ?? "vacuum";
    const defined = objectAt(doc.scenario.value, ["materials"]);
    const name = typeof written === "string" && Object.hasOwn(defined, written) ? written : undefined;
    const options = Object.fromEntries([
      ...Object.entries(MATERIAL_PRESETS).flatMap(([id, preset]) =>
        without.includes(id) ? [] : [[id, preset.label] as const],
      ),
      ...Object.keys(defined).map((each) => [NAMED + each, each] as const),
    ]);
    const choose = (id: string) => doc.set(path, MATERIAL_PRESETS[id]?.value ?? id.replace(NAMED, ""));
    const value = name === undefined ? (presetOf(written) ?? JSON.stringify(written)) : NAMED + name;
    const constants = name === undefined ? path : ["materials", name];
    const fields = MATERIAL_PRESETS[presetOf(getAt(doc.scenario.value, constants)) ?? ""]?.fields ?? [];
    return (
      <>
        <ChoiceRow label={title} {...{ value, options }} onChange={choose} />
        <Fields editor={editor} parent={constants} fields={fields} />
      </>
    );
  }
  return { key, Control };
}
