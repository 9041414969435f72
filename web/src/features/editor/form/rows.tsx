/** The parts that the inspector's fields are built from. */
import { nice } from "d3-array";
import type { RenderableProps } from "preact";
import text from "text:inspector";
import { freeKey, type JsonObject, objectAt, type Path, setAt } from "../../../document/json";
import { quantityText, splitQuantity, storedQuantity, unitOf } from "../../../document/quantity";
import type { Dimension } from "../../../solver/session";
import { formatNumber, withUnit } from "../../../ui/format";
import { IconButton } from "../../../ui/Icon";
import { language } from "../../../ui/language";
import { TextField, type TextFieldProps } from "../../../ui/TextField";
import type { Editor } from "../core/Editor";
import type { Field, FieldProps } from "../core/kind";

/** Characters that fit in half a row. */
const SHORT_TEXT = 7;

/** A `wide` row has its label above its controls. */
export function Row(props: RenderableProps<{ label: string; unit?: string; wide?: boolean }>) {
  const { label, unit, wide, children } = props;
  return (
    <div class={wide ? "row wide" : "row"}>
      <span class="row-label">
        {label} {unit && <span class="unit">({unit})</span>}
      </span>
      <div class="row-controls">{children}</div>
    </div>
  );
}

export const TextRow = <Value,>({ unit, ...field }: TextFieldProps<Value> & { unit?: string }) => (
  <Row label={field.label} unit={unit}>
    <TextField {...field} />
  </Row>
);

export function Toggle(props: { label: string; checked: boolean; onChange: () => void }) {
  return (
    <label class="toggle level">
      <input type="checkbox" checked={props.checked} onChange={props.onChange} />
      {props.label}
    </label>
  );
}

export function Fields({ fields, ...props }: FieldProps & { fields: Field[] }) {
  return fields.map(({ key, Control }) => <Control key={key} {...props} />);
}

export interface QuantityOptions {
  /** What an empty field stands for. */
  fallback?: number;
  /** Whether an empty field leaves the choice to the solver. */
  optional?: boolean;
  /** Keys beside it that settle the same thing, and so go when it is set. */
  excludes?: string[];
  /** Whether only whole numbers make sense. */
  whole?: boolean;
}

interface QuantityInputProps extends QuantityOptions {
  editor: Editor;
  path: Path;
  label: string;
  dimension: Dimension;
  /** Stores the value, if that takes more than setting `path`. */
  store?: (scenario: JsonObject, value: unknown) => JsonObject;
}

/** Has the solver work out text that is typed at `path`. */
export const readQuantity = (editor: Editor, typed: string, dimension: Dimension, path: Path) =>
  editor.numbers.evaluate(typed, dimension, editor.doc.get(path.slice(0, 2)));

/** A range for a new slider that is worth dragging through. */
function sliderRange({ editor, dimension, whole, path }: QuantityInputProps, value: number): JsonObject {
  const ends = (low: number, high: number) => {
    const [min, max] = nice(Math.min(low, high), Math.max(low, high), 10);
    return { min, max };
  };
  if (whole) return { min: Math.min(value, 1), max: Math.max(2 * value, 8), step: 1 };
  if (dimension === "angle") return { ...ends(Math.min(value, -180), Math.max(value, 180)), step: 1 };
  const coordinate = ["position", "center", "from", "to", "points"].some((key) => path.includes(key));
  if (dimension === "length" && (coordinate || value === 0)) {
    return ends(coordinate ? value - editor.wavelength : 0, value + editor.wavelength);
  }
  return value === 0 ? ends(0, 1) : ends(value / 2, value * 1.5);
}

/** A number, with a unit or an expression if the user likes. A plain one can be handed to a new slider. */
export function QuantityInput(props: QuantityInputProps) {
  const { editor, path, label, dimension, fallback, optional, excludes = [] } = props;
  const { doc } = editor;
  const written = doc.get(path);
  const store = (scenario: JsonObject, value: unknown) => {
    const conflicts = value === undefined ? [] : excludes.map((key) => [...path.slice(0, -1), key]);
    const cleared = conflicts.reduce((next, conflict) => setAt(next, conflict, undefined), scenario);
    return props.store ? props.store(cleared, value) : setAt(cleared, path, value);
  };
  const read = async (typed: string) => (typed ? readQuantity(editor, typed, dimension, path) : undefined);
  const commit = (typed: string, value?: number) => {
    if (!typed && !optional && fallback === undefined) throw new Error(text.needsNumber);
    doc.replace(store(doc.scenario.peek(), typed ? storedQuantity(typed, value) : undefined));
  };
  const addSlider = () => {
    // Text that this very click has applied is not in `written` yet.
    const [scenario, value] = [doc.scenario.peek(), doc.get(path) ?? fallback];
    if (typeof value !== "number") return;
    // A name in an expression is best typed in plain Latin letters.
    const words = (language === "en" ? label.toLowerCase() : path.findLast((key) => typeof key === "string"))?.match(
      /[a-z]+/g,
    );
    const name = freeKey(objectAt(scenario, ["parameters"]), words?.join("_") ?? "value");
    const parameter = { value, ...sliderRange(props, value), label, unit: unitOf(scenario, dimension) || undefined };
    doc.replace(store(setAt(scenario, ["parameters", name], parameter), name));
    editor.tab.value = "explore";
  };
  const worked = typeof written === "string" && !splitQuantity(written) && dimension !== "time";
  const value = worked ? editor.numbers.of(written, dimension, doc.get(path.slice(0, 2))) : undefined;
  return (
    <div
      class={quantityText(written).length > SHORT_TEXT ? "quantity long" : "quantity"}
      title={
        value === undefined ? undefined : `= ${withUnit(formatNumber(value, 5), unitOf(doc.scenario.value, dimension))}`
      }
    >
      <TextField
        label={label}
        value={quantityText(written)}
        placeholder={optional ? text.automatic : quantityText(fallback)}
        read={read}
        onCommit={commit}
      />
      {typeof (written ?? fallback) === "number" && path[0] !== "parameters" && (
        <IconButton icon="slider" label={text.addSlider(label)} onClick={addSlider} />
      )}
    </div>
  );
}
