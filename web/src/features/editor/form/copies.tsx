import label from "text:field";
import mirrorStrings from "text:mirror";
import { setAt } from "../../../document/json";
import { tidy } from "../../../ui/format";
import type { Field, FieldProps } from "../core/kind";
import { axesOf } from "../core/sides";
import { ChoiceRow, pair, quantity, toggle } from "./fields";
import { Fields, Toggle } from "./rows";

const { none, ...inPlane } = mirrorStrings;
const inSpace = ["x", "y", "z", "xy", "xz", "yz", "xyz"].map(
  (axes) => [axes, label.mirrorIn([...axes].join(", "))] as const,
);

const COUNT = quantity("count", label.count, "number", { whole: true });
const STEPS = {
  xy: pair("step", label.spacing, { optional: true }),
  xyz: pair("step", label.spacing, { optional: true, axes: "xyz" }),
};
const PHASE_STEP = quantity("phase_step", label.phaseStep, "angle", { fallback: 0 });
const CENTERED = toggle("centered", label.centered, false);

function Repeat({ editor, parent }: FieldProps) {
  const path = [...parent, "repeat"];
  const written = editor.doc.get(path);
  const rows = Array.isArray(written) ? written.map((_, index) => [...path, index]) : written ? [path] : [];
  const axes = axesOf(editor.doc.scenario.value);
  const fields = [COUNT, STEPS[axes], ...(parent[0] === "sources" ? [PHASE_STEP] : []), CENTERED];
  const initial = { count: 4, step: [tidy(editor.wavelength / 2, 3), 0, 0].slice(0, axes.length), centered: true };
  return (
    <>
      <Toggle
        label={label.repeat}
        checked={rows.length > 0}
        onChange={() => editor.extend(setAt(editor.doc.scenario.peek(), path, rows.length ? undefined : initial))}
      />
      {rows.map((row) => (
        <div key={row.join()} class="nested">
          <Fields editor={editor} parent={row} fields={fields} />
        </div>
      ))}
    </>
  );
}

/** A choice of axes to mirror in. `only` leaves out the others. */
export function mirroring(key: string, title: string, only = /./): Field {
  function Control({ editor, parent }: FieldProps) {
    const { doc } = editor;
    const path = [...parent, key];
    const value = [doc.get(path) ?? []].flat().map(String).sort().join("");
    const choose = (axes: string) =>
      editor.extend(setAt(doc.scenario.peek(), path, axes.length > 1 ? [...axes] : axes || undefined));
    const listed =
      axesOf(doc.scenario.value) === "xy" ? inPlane : Object.fromEntries(inSpace.filter(([axes]) => only.test(axes)));
    return <ChoiceRow label={title} value={value} options={{ "": none, ...listed }} onChange={choose} />;
  }
  return { key, Control };
}

export const repeat: Field = { key: "repeat", Control: Repeat };
export const mirror = mirroring("mirror", label.mirror);
