/** The domain's fields for a graded grid. */
import label from "text:field";
import text from "text:device";
import { listAt, objectAt, setAt } from "../../../document/json";
import { tidy } from "../../../ui/format";
import { spanOf } from "../../../views/geometry/space";
import type { Field, FieldProps } from "../../editor/core/kind";
import { ChoiceRow, pair, quantity } from "../../editor/form/fields";
import { Fields } from "../../editor/form/rows";

const REFINEMENT = quantity("refinement", text.refinement, "number", { fallback: 1 });
const FINER_BOX = [
  pair("center", label.center, { axes: "xyz", fallback: 0 }),
  pair("size", label.size, { axes: "xyz" }),
  quantity("cell", label.cell, "length"),
];

function FinerBoxes({ editor, parent }: FieldProps) {
  const { doc, session } = editor;
  const path = [...parent, "refine"];
  const boxes = listAt(doc.scenario.value, path);
  const store = (next: unknown[]) => doc.set(path, next.length > 0 ? next : undefined);
  const add = () => {
    const { space, cell = [1] } = session.plan.peek() ?? {};
    const size = (space ? spanOf(space.domain) : [1, 1, 1]).map((side) => tidy(side / 8, 2));
    store([...boxes, { center: [0, 0, 0], size, cell: tidy(Math.min(...cell) / 2, 2) }]);
  };
  return (
    <>
      {boxes.map((_, index) => (
        <div key={index} class="nested">
          <Fields editor={editor} parent={[...path, index]} fields={FINER_BOX} />
          <button type="button" class="button" onClick={() => store(boxes.toSpliced(index, 1))}>
            {text.removeBox}
          </button>
        </div>
      ))}
      <button type="button" class="button" onClick={add}>
        {text.addBox}
      </button>
    </>
  );
}

function Grid({ editor, parent }: FieldProps) {
  const domain = objectAt(editor.doc.scenario.value, parent);
  const isGraded = domain.grid === "graded";
  // A uniform grid's cell would keep every graded one as small.
  const choose = (kind: string) =>
    editor.doc.set(
      parent,
      kind ? { ...setAt(domain, ["cell"], undefined), grid: kind } : setAt(domain, ["grid"], undefined),
    );
  const options = { "": text.uniform, graded: text.graded };
  return (
    <>
      <ChoiceRow label={text.grid} value={isGraded ? "graded" : ""} options={options} onChange={choose} />
      {isGraded && <REFINEMENT.Control {...{ editor, parent }} />}
      {isGraded && <FinerBoxes {...{ editor, parent }} />}
    </>
  );
}

export const gridFields: Field[] = [{ key: "grid", Control: Grid }];
