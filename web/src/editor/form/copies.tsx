import { fieldStrings as label, mirrorStrings } from "../../strings/editor";
import { tidy } from "../../ui/format";
import type { Field, FieldProps } from "../kinds/kind";
import { ChoiceRow, pair, quantity, toggle } from "./fields";
import { Fields } from "./rows";

const ROW = [
  quantity("count", label.count, "number", { whole: true }),
  pair("step", label.spacing, { optional: true }),
];
const PHASE_STEP = quantity("phase_step", label.phaseStep, "angle", { fallback: 0 });
const CENTERED = toggle("centered", label.centered, false);

function Repeat({ editor, parent }: FieldProps) {
  const path = [...parent, "repeat"];
  const written = editor.doc.get(path);
  const rows = Array.isArray(written) ? written.map((_, index) => [...path, index]) : written ? [path] : [];
  const fields = [...ROW, ...(parent[0] === "sources" ? [PHASE_STEP] : []), CENTERED];
  const initial = { count: 4, step: [tidy(editor.wavelength / 2, 3), 0], centered: true };
  return (
    <>
      <label class="toggle">
        <input
          type="checkbox"
          checked={rows.length > 0}
          onChange={() => editor.doc.set(path, rows.length ? undefined : initial)}
        />
        {label.repeat}
      </label>
      {rows.map((row) => (
        <div key={row.join()} class="nested">
          <Fields editor={editor} parent={row} fields={fields} />
        </div>
      ))}
    </>
  );
}

function Mirror({ editor: { doc }, parent }: FieldProps) {
  const path = [...parent, "mirror"];
  const value = [doc.get(path) ?? []].flat().map(String).sort().join("");
  const choose = (axes: string) => doc.set(path, axes.length > 1 ? [...axes] : axes || undefined);
  return <ChoiceRow label={label.mirror} value={value} options={mirrorStrings} onChange={choose} />;
}

export const repeat: Field = { key: "repeat", Control: Repeat };
export const mirror: Field = { key: "mirror", Control: Mirror };
