/** The inspector's section for what lies under the screens. */
import fieldStrings from "text:field";
import inspectorStrings from "text:inspector";
import text from "text:screenEditor";
import { listAt } from "../../document/json";
import { Button } from "../../ui/Button";
import { tidy } from "../../ui/format";
import type { Setting } from "../editor/core/editing";
import type { FieldProps } from "../editor/core/kind";
import { ChoiceRow, quantity } from "../editor/form/fields";
import { material } from "../editor/form/material";
import { Fields } from "../editor/form/rows";

const NEW_MEDIUM = { epsilon: 4 };
/** A new layer's thickness, in wavelengths. */
const NEW_THICKNESS = 0.05;

const LAYER_FIELDS = [quantity("thickness", text.thickness, "length"), material("material", fieldStrings.material)];
const HALF_SPACE_FIELDS = [material("substrate", text.halfSpace)];

function Layers({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const path = [...parent, "layers"];
  const layers = listAt(doc.scenario.value, path);
  const add = () =>
    doc.set(path, [...layers, { material: NEW_MEDIUM, thickness: tidy(NEW_THICKNESS * editor.wavelength, 2) }]);
  const remove = (index: number) => doc.set(layers.length > 1 ? [...path, index] : path, undefined);
  return (
    <>
      {layers.map((_, index) => (
        <div key={index} class="nested" role="group" aria-label={text.layer(index + 1)}>
          <strong>{text.layer(index + 1)}</strong>
          <Fields editor={editor} parent={[...path, index]} fields={LAYER_FIELDS} />
          <Button onClick={() => remove(index)}>{inspectorStrings.remove}</Button>
        </div>
      ))}
      <Button onClick={add}>{text.addLayer}</Button>
    </>
  );
}

function Substrate({ editor, parent }: FieldProps) {
  const path = [...parent, "substrate"];
  const written = editor.doc.get(path);
  const value = written === undefined ? "none" : written === "pec" || written === "pmc" ? written : "medium";
  const choose = (next: string) =>
    editor.doc.set(path, next === "none" ? undefined : next === "medium" ? NEW_MEDIUM : next);
  return (
    <>
      <ChoiceRow label={text.substrate} value={value} options={text.substrates} onChange={choose} />
      {value === "medium" && <Fields {...{ editor, parent }} fields={HALF_SPACE_FIELDS} />}
    </>
  );
}

export const LAYERS: Setting = {
  title: text.layers,
  key: "domain",
  fields: [
    { key: "layers", Control: Layers },
    { key: "substrate", Control: Substrate },
  ],
};
