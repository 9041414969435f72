import type { ComponentChildren } from "preact";
import type { Path } from "../../../document/json";
import { quantityText, storedQuantity } from "../../../document/quantity";
import { TextField } from "../../../ui/TextField";

/** A part of the scenario that a form changes. `undefined` removes a key. */
export interface Part {
  get(...path: Path): unknown;
  set(path: Path, value: unknown): void;
}

export const partAt = (whole: Part, ...stem: Path): Part => ({
  get: (...path) => whole.get(...stem, ...path),
  set: (path, value) => whole.set([...stem, ...path], value),
});

export function Row({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <div class="exercise-row">
      <span class="muted">{label}</span>
      <div class="flow">{children}</div>
    </div>
  );
}

interface FieldProps {
  part: Part;
  path: Path;
  label: string;
}

/** An optional text that is emptied is left out. */
export function Words(props: FieldProps & { placeholder?: string; multiline?: boolean; optional?: boolean }) {
  const { part, path, optional, ...shown } = props;
  const onCommit = (typed: string) => part.set(path, typed || (optional ? undefined : ""));
  return <TextField {...shown} value={quantityText(part.get(...path))} onCommit={onCommit} />;
}

/** A number or an expression. The exercise's own check judges it. */
export function Amount({ part, path, unit, ...shown }: FieldProps & { unit?: string; placeholder?: string }) {
  const onCommit = (typed: string) => part.set(path, typed ? storedQuantity(typed) : "");
  return (
    <span class="amount level">
      <TextField {...shown} value={quantityText(part.get(...path))} onCommit={onCommit} />
      {unit && <span class="unit">{unit}</span>}
    </span>
  );
}

export function Tick(props: { label: string; checked: boolean; onChange: (checked: boolean) => void }) {
  return (
    <label class="tick level">
      <input type="checkbox" checked={props.checked} onChange={() => props.onChange(!props.checked)} />
      {props.label}
    </label>
  );
}

/** `names` with or without one of them. */
export const toggled = (names: unknown[], name: string, isIn: boolean) => [
  ...names.filter((other) => other !== name),
  ...(isIn ? [name] : []),
];
