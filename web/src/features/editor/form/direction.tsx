import label from "text:field";
import inspectorStrings from "text:inspector";
import { setAt } from "../../../document/json";
import { storedQuantity } from "../../../document/quantity";
import { Button } from "../../../ui/Button";
import { tidy } from "../../../ui/format";
import type { Field, FieldProps } from "../core/kind";
import { quantity } from "./fields";
import { readQuantity, TextRow } from "./rows";

const { Control: Angle } = quantity("direction", label.direction, "angle");

/** A direction that is written as a vector shows as its angle, and becomes one when it is changed. */
function Direction({ editor, parent }: FieldProps) {
  const path = [...parent, "direction"];
  if (!Array.isArray(editor.doc.get(path))) return <Angle {...{ editor, parent }} />;
  const degrees = editor.shapeOf("sources", editor.doc.get(parent))?.direction ?? 0;
  return (
    <TextRow
      unit="°"
      label={label.direction}
      value={String(tidy(degrees, 6))}
      read={(typed) => readQuantity(editor, typed, "angle", path)}
      onCommit={(typed, value) => editor.doc.set(path, storedQuantity(typed, value))}
    />
  );
}

/** A line's way is to the right of its run from `from` to `to`, unless it has a direction of its own. */
function Reverse({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const reverse = () => {
    const entry = doc.get(parent);
    const shape = editor.shapeOf("sources", entry);
    if (shape?.direction !== undefined) return doc.set(parent, shape.with(shape.aimed(shape.direction + 180)));
    const swapped = setAt(entry, ["from"], doc.get([...parent, "to"]));
    doc.set(parent, setAt(swapped, ["to"], doc.get([...parent, "from"])));
  };
  return <Button onClick={reverse}>{inspectorStrings.reverse}</Button>;
}

export const direction: Field = { key: "direction", role: "direction", Control: Direction };
export const reverse: Field = { key: "direction", role: "direction", Control: Reverse };
