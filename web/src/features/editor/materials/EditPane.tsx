import fieldStrings from "text:field";
import text from "text:materialEditor";
import { getAt, isObject, type JsonObject, listAt, objectAt, type Path, setAt, textAt } from "../../../document/json";
import { quantityText, shifted } from "../../../document/quantity";
import { tidy } from "../../../ui/format";
import { IconButton } from "../../../ui/Icon";
import { Menu } from "../../../ui/Menu";
import { boundsOf, centerOf, sizeOf } from "../../../views/geometry/plane";
import { Message } from "../../../views/panels/Message";
import type { Editor } from "../core/Editor";
import type { Field, FieldProps } from "../core/kind";
import { QuickFixButton } from "../fixes/QuickFixButton";
import { ChoiceRow, quantity, text as textField } from "../form/fields";
import { constantKey, Constants, constantsPath, formOf, MaterialChoice } from "../form/material";
import { Fields, TextRow } from "../form/rows";
import { Preview } from "./Preview";

const strength = quantity("strength", text.strength, "number");
const damping = quantity("damping", text.damping, "frequency");

/** Each kind of pole, and a new one that shows its nature at the scene's frequency `f`, whose unit is `unit`. */
const POLES: Record<string, { label: string; fields: Field[]; initial: (f: number, unit: string) => JsonObject }> = {
  drude: {
    label: text.poleKinds.drude,
    fields: [quantity("plasma", text.plasma, "frequency"), damping],
    initial: (f) => ({ plasma: tidy(3 * f, 2), damping: tidy(f / 20, 2) }),
  },
  lorentz: {
    label: text.poleKinds.lorentz,
    fields: [strength, quantity("resonance", text.resonance, "frequency"), damping],
    initial: (f) => ({ strength: 1, resonance: tidy(1.3 * f, 2), damping: tidy(f / 10, 2) }),
  },
  debye: {
    label: text.poleKinds.debye,
    fields: [strength, quantity("relaxation_time", text.relaxationTime, "time")],
    initial: (f, unit) => ({ strength: 2, relaxation_time: `1/(2*pi*${tidy(f, 2)} ${unit})` }),
  },
};
const KERR = quantity("kerr", text.kerr, "number", { fallback: 0 });
const SOURCE = textField("source", text.source, true);

/** The same material with its main constant under `key`. An index leaves no room for poles or a permeability. */
function givenBy(material: JsonObject, key: string): JsonObject {
  const from = constantKey(material);
  if (key === from) return material;
  const convert = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(convert);
    if (typeof value === "number") return tidy(key === "index" ? Math.sqrt(value) : value ** 2, 7);
    return key === "index" ? `sqrt(${quantityText(value)})` : `(${quantityText(value)})^2`;
  };
  return { [key]: convert(material[from] ?? 1), ...setAt(material, [from], undefined) };
}

/** A bump in the middle of the object, as a start for the user's own expression. */
function bump(editor: Editor, owner: Path, peak: number): string {
  const bounds = boundsOf(editor.shapeOf("objects", editor.doc.get(owner))?.outline.flat() ?? []);
  const [x, y] = centerOf(bounds).map((middle, axis) => quantityText(shifted("xy"[axis], -tidy(middle, 4))));
  const reach = tidy(Math.max(...sizeOf(bounds)) / 3 || editor.wavelength, 2);
  return `1 + ${tidy(peak - 1, 4) || 0.5}*exp(-((${x})^2 + (${y})^2)/${reach}^2)`;
}

function Form({ editor, parent, owner }: FieldProps & { owner: Path }) {
  const material = objectAt(editor.doc.scenario.value, parent);
  const key = constantKey(material);
  const [first = 1] = [material[key]].flat();
  const value = (formOf(material) === "graded" ? undefined : editor.numbers.of(first, "number")) ?? 1.5;
  const reshape = (form: string) => {
    const constant = { anisotropic: [value, tidy(1.1 * value, 4), value], graded: bump(editor, owner, value) }[form];
    editor.doc.set(parent, { ...setAt(material, ["rotation"], undefined), [key]: constant ?? value });
  };
  const { graded, ...everywhere } = text.forms;
  const keys = { index: fieldStrings.index, epsilon: fieldStrings.epsilon };
  return (
    <>
      {material.poles === undefined && material.mu === undefined && (
        <ChoiceRow
          label={text.givenBy}
          value={key}
          options={keys}
          onChange={(next) => editor.doc.set(parent, givenBy(material, next))}
        />
      )}
      <ChoiceRow
        label={text.form}
        value={formOf(material)}
        options={owner[0] === "objects" ? { ...everywhere, graded } : everywhere}
        onChange={reshape}
      />
    </>
  );
}

function Poles({ editor, parent }: FieldProps) {
  const { doc, session } = editor;
  const material = objectAt(doc.scenario.value, parent);
  const poles = listAt(material, ["poles"]);
  const store = (list: unknown[]) =>
    doc.set(parent, setAt(givenBy(material, "epsilon"), ["poles"], list.length > 0 ? list : undefined));
  const { center_frequency: frequency = 1, frequency_unit: unit = "Hz" } = session.plan.value ?? {};
  const items = Object.entries(POLES).map(([type, { label, initial }]) => ({
    label,
    action: () => store([...poles, { type, ...initial(frequency, unit) }]),
  }));
  return (
    <>
      <div class="panel-head">
        <h3>{text.poles}</h3>
        <Menu icon="plus" label={text.addPole} items={items} />
      </div>
      {poles.map((pole, index) => {
        const type = textAt(pole, ["type"]);
        const kind = Object.hasOwn(POLES, type) ? POLES[type] : undefined;
        const name = text.poleName(kind?.label ?? type, index + 1);
        return (
          <div key={index} class="nested" role="group" aria-label={name}>
            <div class="panel-head">
              <h4>{name}</h4>
              <IconButton icon="trash" label={text.removePole(name)} onClick={() => store(poles.toSpliced(index, 1))} />
            </div>
            <Fields editor={editor} parent={[...parent, "poles", index]} fields={kind?.fields ?? []} />
          </div>
        );
      })}
    </>
  );
}

/** The range is there whole or not at all. The first end typed stands for both until the second is given. */
function ValidRange({ editor: { doc }, parent }: FieldProps) {
  const path = [...parent, "valid"];
  const row = (end: string, label: string) => (
    <TextRow
      label={label}
      value={quantityText(doc.get([...path, end]))}
      placeholder={text.withUnit}
      onCommit={(typed) =>
        doc.set(
          path,
          typed ? { from: typed, to: typed, ...objectAt(doc.scenario.peek(), path), [end]: typed } : undefined,
        )
      }
    />
  );
  return (
    <>
      {row("from", text.validFrom)}
      {row("to", text.validTo)}
    </>
  );
}

/** Every constant of the material at `path`, beside its curves. */
export function EditPane({ editor, path }: { editor: Editor; path: Path }) {
  const scenario = editor.doc.scenario.value;
  const parent = constantsPath(scenario, path);
  const material = getAt(scenario, parent);
  const refusal = editor.session.error.value;
  return (
    <div class="material-pane">
      <div class="fields">
        <MaterialChoice {...{ editor, path }} title={fieldStrings.material} />
        {isObject(material) ? (
          <>
            <Form {...{ editor, parent }} owner={path.slice(0, -1)} />
            <Constants {...{ editor, parent }} />
            <Fields {...{ editor, parent }} fields={[KERR]} />
            <Poles {...{ editor, parent }} />
            <ValidRange {...{ editor, parent }} />
            <Fields {...{ editor, parent }} fields={[SOURCE]} />
          </>
        ) : (
          <p class="muted">{text.fixed}</p>
        )}
      </div>
      <div class="material-plots stack">
        <p class="field-error" role="alert">
          {refusal && <Message>{refusal.message}</Message>}
        </p>
        <QuickFixButton editor={editor} />
        {formOf(material) === "graded" && <p class="muted">{text.atOrigin}</p>}
        <Preview editor={editor} material={isObject(material) ? material : quantityText(material ?? "vacuum")} />
      </div>
    </div>
  );
}
