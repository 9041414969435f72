import label from "text:field";
import inspectorStrings from "text:inspector";
import { getAt, isObject, type JsonObject, objectAt, type Path } from "../../../document/json";
import { quantityText, WORD } from "../../../document/quantity";
import { Button } from "../../../ui/Button";
import type { Editor } from "../core/Editor";
import type { Field, FieldProps } from "../core/kind";
import { MATERIAL_PRESETS, materialOf, NAMED } from "../core/presets";
import { ChoiceRow, quantity } from "./fields";
import { Fields, QuantityInput, Row, TextRow } from "./rows";

/** Which of the two keys gives a material's main constant. */
export const constantKey = (material: unknown) => (getAt(material, ["index"]) === undefined ? "epsilon" : "index");

export function formOf(material: unknown): "uniform" | "anisotropic" | "graded" {
  const constant = getAt(material, [constantKey(material)]);
  if (Array.isArray(constant)) return "anisotropic";
  const words: string[] = quantityText(constant).match(WORD) ?? [];
  return words.some((word) => ["x", "y", "z"].includes(word)) ? "graded" : "uniform";
}

/** Where the constants of the material at `path` are: there, or where the scenario defines its name. */
export function constantsPath(scenario: JsonObject, path: Path): Path {
  const written = getAt(scenario, path);
  return typeof written === "string" && getAt(scenario, ["materials", written]) ? ["materials", written] : path;
}

const ROTATION = quantity("rotation", label.axesRotation, "angle", { fallback: 0 });
const MU = quantity("mu", label.mu, "number", { fallback: 1 });
const LOSSES = [
  quantity("conductivity", label.conductivity, "conductivity", { fallback: 0 }),
  quantity("magnetic_conductivity", label.magneticConductivity, "magnetic_conductivity", { fallback: 0 }),
];
const LOSS_TANGENT = [
  quantity("loss_tangent", label.lossTangent, "number"),
  quantity("at", label.lossTangentAt, "frequency"),
];

/** The index or the permittivity in whichever form it has, and the constants that go with it. */
export function Constants({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const material = doc.get(parent);
  if (!isObject(material)) return null;
  const key = constantKey(material);
  const form = formOf(material);
  const [path, title] = [[...parent, key], material.poles ? label.epsilonAbove : label[key]];
  const number = (at: Path, name: string, fallback?: number) => (
    <Row key={name} label={name}>
      <QuantityInput {...{ editor, fallback }} path={at} label={name} dimension="number" />
    </Row>
  );
  return (
    <>
      {form === "uniform" && number(path, title, key === "epsilon" ? 1 : undefined)}
      {form === "anisotropic" && [..."xyz"].map((axis, index) => number([...path, index], label.along(title, axis)))}
      {form === "graded" && (
        // Only the scene as a whole can judge the expression, since it must hold all over the object.
        <TextRow
          multiline
          label={label.graded(title)}
          value={quantityText(material[key])}
          onCommit={(typed) => doc.set(path, typed || 1)}
        />
      )}
      <Fields
        {...{ editor, parent }}
        fields={[
          ...(form === "anisotropic" ? [ROTATION] : []),
          ...(key === "epsilon" ? [MU] : []),
          ...LOSSES,
          ...("loss_tangent" in material ? LOSS_TANGENT : []),
        ]}
      />
    </>
  );
}

function idOf(material: unknown): string {
  if (isObject(material)) return "index" in material ? "glass" : "medium";
  const name = quantityText(material);
  return MATERIAL_PRESETS[name]?.value === name ? name : NAMED + name;
}

/** The list from which a material is chosen. */
export function MaterialChoice({ editor: { doc }, path, title }: { editor: Editor; path: Path; title: string }) {
  const written = doc.get(path) ?? "vacuum";
  const value = idOf(written);
  const names = [...Object.keys(objectAt(doc.scenario.value, ["materials"])).map((name) => NAMED + name), value];
  const presets = Object.entries(MATERIAL_PRESETS).filter(([id]) => path[0] !== "domain" || !/^p[em]c$/.test(id));
  const options = Object.fromEntries([
    ...presets.map(([id, preset]) => [id, preset.label] as const),
    ...names.filter((id) => id.startsWith(NAMED)).map((id) => [id, id.replace(NAMED, "")] as const),
  ]);
  return <ChoiceRow label={title} {...{ value, options }} onChange={(id) => doc.set(path, materialOf(id))} />;
}

/** A material's kind and constants. Those of a named material are edited where it is defined. */
export function material(key: string | number, title: string): Field {
  function Control({ editor, parent }: FieldProps) {
    const path = [...parent, key];
    const constants = constantsPath(editor.doc.scenario.value, path);
    const [poles, kerr] = [editor.doc.get([...constants, "poles"]), editor.doc.get([...constants, "kerr"])];
    const count = Array.isArray(poles) ? poles.length : 0;
    const more = count > 0 || kerr ? inspectorStrings.alsoHas(count, Boolean(kerr)) : "";
    return (
      <>
        <MaterialChoice {...{ editor, path, title }} />
        <Constants editor={editor} parent={constants} />
        {more && <p class="muted">{more}</p>}
        <Button onClick={() => (editor.materialRequest.value = { path })}>{inspectorStrings.editMaterial}</Button>
      </>
    );
  }
  return { key: String(key), Control };
}
