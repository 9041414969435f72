export type Options<T extends string> = readonly (readonly [value: T, label: string])[];

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: Options<T>;
  onChange: (value: T) => void;
}

/** A row of buttons of which one is chosen. */
export function Choice<T extends string>(props: ChoiceProps<T> & { look?: "segments" | "tabs" | "chips" }) {
  return (
    <fieldset class={props.look ?? "segments"} aria-label={props.label}>
      {props.options.map(([value, label]) => (
        <button type="button" key={value} aria-pressed={value === props.value} onClick={() => props.onChange(value)}>
          {label}
        </button>
      ))}
    </fieldset>
  );
}

/** The same choice as a drop-down list. */
export function Select<T extends string>({ label, value, options, onChange }: ChoiceProps<T>) {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
