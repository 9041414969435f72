/** Makers of the inspector's common fields. */
import componentStrings from "text:component";
import fieldStrings from "text:field";
import inspectorStrings from "text:inspector";
import { getAt, type JsonObject, listAt, type Path, setAt, textAt } from "../../../document/json";
import { unitOf } from "../../../document/quantity";
import type { Dimension } from "../../../solver/session";
import { Select } from "../../../ui/Choice";
import type { Editor } from "../core/Editor";
import type { Field, FieldProps } from "../core/kind";
import { QuantityInput, type QuantityOptions, Row, TextRow, Toggle } from "./rows";

type Role = Pick<Field, "role">;

export function quantity(
  key: string,
  label: string,
  measures: Dimension | ((props: FieldProps) => Dimension),
  { role, ...options }: QuantityOptions & Role = {},
): Field {
  function Control({ editor, parent }: FieldProps) {
    const dimension = typeof measures === "string" ? measures : measures({ editor, parent });
    return (
      <Row label={label} unit={unitOf(editor.doc.scenario.value, dimension)}>
        <QuantityInput {...{ editor, label, dimension, ...options }} path={[...parent, key]} />
      </Row>
    );
  }
  return { key, role, Control };
}

export interface VectorOptions {
  optional?: boolean;
  /** What each number stands for while there are none. */
  fallback?: number;
  /** A letter for each number. Default: x and y. */
  axes?: string;
  /** Default: length. */
  dimension?: Dimension;
  /** Brings the rest of the entry into line with a changed vector. */
  adjust?: (entry: unknown) => unknown;
}

export function PairRow(props: VectorOptions & { editor: Editor; path: Path; label: string }) {
  const { editor, path, label, optional, fallback, axes = "xy", dimension = "length", adjust } = props;
  // A pair is there whole or not at all. The first number typed stands for both until the second is given.
  const store = (axis: number) => (scenario: JsonObject, value: unknown) => {
    if (value === undefined && fallback === undefined) return setAt(scenario, path, undefined);
    const other = path.at(-1) === "size" ? value : 0;
    const filled = Array.from(axes, () => other);
    const present = getAt(scenario, path) === undefined ? setAt(scenario, path, filled) : scenario;
    const [changed, parent] = [setAt(present, [...path, axis], value ?? fallback), path.slice(0, -1)];
    return adjust ? setAt(changed, parent, adjust(getAt(changed, parent))) : changed;
  };
  return (
    <Row label={label} unit={unitOf(editor.doc.scenario.value, dimension)} wide={axes.length > 2}>
      {[...axes].map((name, axis) => (
        <QuantityInput
          key={name}
          {...{ editor, optional, fallback, dimension }}
          path={[...path, axis]}
          label={`${label} ${name}`}
          store={store(axis)}
        />
      ))}
    </Row>
  );
}

/** A number for each axis. With `ifPresent` it shows only in entries that use it. */
export function pair(key: string, label: string, options: Role & VectorOptions & { ifPresent?: boolean } = {}): Field {
  function Control({ editor, parent }: FieldProps) {
    const path = [...parent, key];
    if (options.ifPresent && editor.doc.get(path) === undefined) return null;
    return <PairRow {...{ editor, path, label, ...options }} />;
  }
  return { key, role: options.role, Control };
}

const MAX_POINT_ROWS = 12;

export function points(key: string, label: string, axes?: string): Field {
  function Control({ editor, parent }: FieldProps) {
    const list = listAt(editor.doc.scenario.value, [...parent, key]);
    if (list.length > MAX_POINT_ROWS) return <p class="muted">{inspectorStrings.manyPoints(list.length)}</p>;
    return list.map((_, index) => (
      <PairRow key={index} {...{ editor, axes }} path={[...parent, key, index]} label={`${label} ${index + 1}`} />
    ));
  }
  return { key, role: "position", Control };
}

interface ChoiceRowProps {
  label: string;
  value: string;
  options: Record<string, string>;
  onChange: (value: string) => void;
}

/** A value that the list lacks is added to it, so that the form never misreports the scenario. */
export function ChoiceRow({ label, value, options, onChange }: ChoiceRowProps) {
  const all = Object.hasOwn(options, value) ? options : { ...options, [value]: value };
  return (
    <Row label={label}>
      <Select {...{ label, value, onChange }} options={Object.entries(all)} />
    </Row>
  );
}

/** The first option is the default, and is stored by leaving the key out. */
export function choice(
  key: string,
  label: string,
  listed: Record<string, string> | ((editor: Editor) => Record<string, string>),
): Field {
  function Control({ editor, parent }: FieldProps) {
    const options = typeof listed === "function" ? listed(editor) : listed;
    const [path, first = ""] = [[...parent, key], Object.keys(options)[0]];
    const value = textAt(editor.doc.scenario.value, path) || first;
    return (
      <ChoiceRow
        {...{ label, value, options }}
        onChange={(next) => editor.doc.set(path, next === first ? undefined : next)}
      />
    );
  }
  return { key, Control };
}

export const component = choice("component", fieldStrings.component, ({ doc }) =>
  doc.get(["domain", "polarization"]) === "Hz" ? componentStrings.Hz : componentStrings.Ez,
);

export function toggle(key: string, label: string, fallback: boolean): Field {
  function Control({ editor: { doc }, parent }: FieldProps) {
    const checked = Boolean(doc.get([...parent, key]) ?? fallback);
    return (
      <Toggle
        label={label}
        checked={checked}
        onChange={() => doc.set([...parent, key], checked === fallback ? !checked : undefined)}
      />
    );
  }
  return { key, Control };
}

export function text(key: string, label: string, multiline = false): Field {
  function Control({ editor: { doc }, parent }: FieldProps) {
    const path = [...parent, key];
    return (
      <TextRow
        {...{ label, multiline }}
        value={textAt(doc.scenario.value, path)}
        onCommit={(typed) => doc.set(path, typed || undefined)}
      />
    );
  }
  return { key, Control };
}
