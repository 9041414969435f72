import type { InputHTMLAttributes } from "preact";

const BOUNDS = { runs: { min: 1, max: 100_000 }, seed: { min: 0, max: 2 ** 32 - 1 } };

export type Setting = keyof typeof BOUNDS;

type SearchSettingProps = { setting: Setting; label: string } & Pick<
  InputHTMLAttributes<HTMLInputElement>,
  "value" | "placeholder" | "onInput" | "onChange"
>;

/** The most runs, or the seed. */
export function SearchSetting({ setting, label, ...attributes }: SearchSettingProps) {
  return (
    <label class="inline level">
      {label}
      <input type="number" {...BOUNDS[setting]} {...attributes} />
    </label>
  );
}
