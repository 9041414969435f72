import boundaryStrings from "text:boundary";
import label from "text:field";
import inspectorStrings from "text:inspector";
import polarizationStrings from "text:polarization";
import { setAt } from "../../../document/json";
import { tidy } from "../../../ui/format";
import { TextField } from "../../../ui/TextField";
import { sizeOf } from "../../../views/geometry/plane";
import { sideName } from "../../../views/results/tables";
import type { Field, FieldProps } from "../core/kind";
import { sidesOf, withSide } from "../core/sides";
import { choice, ChoiceRow, pair, quantity, toggle } from "./fields";
import { material } from "./material";
import { Row } from "./rows";

/** The size once more, counted in cells. Typing a count keeps the cell and changes the size. */
function Cells({ editor: { doc, session, numbers } }: FieldProps) {
  const plan = session.plan.value;
  if (!plan) return null;
  const cell = numbers.of(doc.get(["domain", "cell"]), "length") ?? plan.cell[0] ?? 1;
  const commit =
    (axis: number) =>
    (typed: string, count = Number(typed)) => {
      if (!Number.isInteger(count) || count < 1) throw new Error(inspectorStrings.notACount);
      const fixed = setAt(doc.scenario.peek(), ["domain", "cell"], doc.get(["domain", "cell"]) ?? tidy(cell));
      doc.replace(setAt(fixed, ["domain", "size", axis], tidy(count * cell)));
    };
  return (
    <Row label={label.cells}>
      {sizeOf(plan.domain).map((length, axis) => (
        <div key={axis} class="quantity">
          <TextField
            label={`${label.cells} ${"xy"[axis]}`}
            value={String(Math.round(length / (plan.cell[axis] ?? cell)))}
            read={(typed) => numbers.evaluate(typed, "number")}
            onCommit={commit(axis)}
          />
        </div>
      ))}
    </Row>
  );
}

const sideLabel = (side: string) => label.side(sideName(side));

/** The kind of each side. One that the options lack shows as `otherwise`, if that is given. */
export function sides(options: Record<string, string>, otherwise?: string, labelOf = sideLabel): Field {
  const Control = ({ editor: { doc } }: FieldProps) =>
    Object.entries(sidesOf(doc.scenario.value)).map(([side, kind]) => (
      <ChoiceRow
        key={side}
        label={labelOf(side)}
        value={Object.hasOwn(options, kind) ? kind : (otherwise ?? kind)}
        options={options}
        onChange={(next) => doc.replace(withSide(doc.scenario.peek(), side, next))}
      />
    ));
  return { key: "boundaries", Control };
}

export const DOMAIN_FIELDS: Field[] = [
  pair("size", label.domainSize),
  quantity("cell", label.cell, "length", { optional: true }),
  { key: "cells", Control: Cells },
  sides(boundaryStrings),
  quantity("pml_layers", label.pmlLayers, "number", { fallback: 10, whole: true }),
  choice("polarization", label.polarization, polarizationStrings),
  material("background", label.background),
  toggle("smoothing", label.smoothing, true),
];
