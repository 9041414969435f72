import { isObject, listAt } from "../../document/json";
import { quantityText, unitOf } from "../../document/quantity";
import { fieldStrings as label, inspectorStrings } from "../../strings/editor";
import { tidy } from "../../ui/format";
import { TextField } from "../../ui/TextField";
import type { Field, FieldProps } from "../kinds/kind";
import { quantity } from "./fields";
import { Fields, readQuantity, Row } from "./rows";

const MEASURES = { frequencies: "frequency", wavelengths: "length" } as const;
const COUNT = quantity("count", label.count, "number", { whole: true });
const rangeFields = (dimension: "frequency" | "length") => [
  quantity("from", label.from, dimension),
  quantity("to", label.to, dimension),
  COUNT,
];
const RANGES = { frequencies: rangeFields("frequency"), wavelengths: rangeFields("length") };
/** A new sweep's reach either side of the frequency it starts from, and its count. */
const SWEEP = { reach: 0.2, count: 21 };

/** A monitor's frequencies or wavelengths, as a list or as a sweep. */
function Band({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const key = doc.get([...parent, "wavelengths"]) === undefined ? "frequencies" : "wavelengths";
  const [path, dimension] = [[...parent, key], MEASURES[key]];
  const sweeps = isObject(doc.get(path));
  const list = listAt(doc.scenario.value, path);
  const valueAt = (index: string | number) => editor.numbers.of(doc.get([...path, index]), dimension);
  const center = editor.session.plan.value?.center_frequency ?? 1;
  const middle = sweeps ? ((valueAt("from") ?? center) + (valueAt("to") ?? center)) / 2 : (valueAt(0) ?? center);
  const sweep = {
    from: tidy(middle * (1 - SWEEP.reach), 3),
    to: tidy(middle * (1 + SWEEP.reach), 3),
    count: SWEEP.count,
  };
  // Semicolons part the items, because a comma may be a decimal one.
  const commit = async (typed: string) => {
    const items = typed.split(";").map((item) => item.trim());
    const values = await Promise.all(items.filter(Boolean).map((item) => readQuantity(editor, item, dimension, path)));
    doc.set(path, values.length > 0 ? values : undefined);
  };
  return (
    <>
      {sweeps ? (
        <Fields editor={editor} parent={path} fields={RANGES[key]} />
      ) : (
        <Row label={label[key]} unit={unitOf(doc.scenario.value, dimension)}>
          <TextField
            label={label[key]}
            value={list.map(quantityText).join("; ")}
            placeholder={inspectorStrings.listHint}
            onCommit={commit}
          />
        </Row>
      )}
      <label class="toggle">
        <input type="checkbox" checked={sweeps} onChange={() => doc.set(path, sweeps ? [tidy(middle, 4)] : sweep)} />
        {label.sweep}
      </label>
    </>
  );
}

export const band: Field = { key: "frequencies", Control: Band };
