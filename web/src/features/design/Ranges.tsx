import text from "text:design";
import type { Variable } from "../../solver/protocol/types";
import { axisTitle } from "../../views/plots/scale";

const FIELDS = ["from", "to", "count"] as const;

/** A parameter to vary, as typed. What is empty is the slider's own. */
export interface Range extends Record<(typeof FIELDS)[number], string> {
  name: string;
  /** A scenario's list of values, which stands until the row is edited. */
  list?: string;
}

export function rangeFrom(written: string): Range {
  const [name = "", values = ""] = written.split("=").map((part) => part.trim());
  const [from = "", to = "", count = ""] = values.includes(":") ? values.split(":") : [];
  return { name, from, to, count, list: from ? undefined : values };
}

/** As `--vary` takes it. */
export function rangeText({ name, from, to, count, list }: Range, sliders: Variable[]): string {
  if (!(from || to || count)) return list ? `${name}=${list}` : name;
  const slider = sliders.find((each) => each.name === name);
  const end = (typed: string, own?: number) => typed || `${own}${slider?.suffix}`;
  return `${name}=${end(from, slider?.min)}:${end(to, slider?.max)}${count && `:${count}`}`;
}

interface RangesProps {
  sliders: Variable[];
  ranges: Range[];
  /** A sweep has counts, and two parameters at most. */
  isSweep: boolean;
  onChange: (ranges: Range[]) => void;
}

export function Ranges({ sliders, ranges, isSweep, onChange }: RangesProps) {
  const fields = FIELDS.slice(0, isSweep ? 3 : 2);
  const names = new Set([...sliders, ...ranges].map(({ name }) => name));
  const row = (name: string) => {
    const [slider, range] = [sliders.find((each) => each.name === name), ranges.find((each) => each.name === name)];
    const label = slider?.label ?? name;
    const own = { from: slider?.min, to: slider?.max, count: text.automatic };
    const toggle = () =>
      onChange(range ? ranges.filter((each) => each !== range) : [...ranges, rangeFrom(name)].slice(isSweep ? -2 : 0));
    const edit = (field: string, typed: string) =>
      onChange(ranges.map((each) => (each === range ? { ...each, [field]: typed, list: undefined } : each)));
    return (
      <tr key={name}>
        <th scope="row">
          <label class="inline level">
            <input type="checkbox" checked={range !== undefined} onChange={toggle} />
            {axisTitle(label, slider?.unit ?? "")}
          </label>
        </th>
        {fields.map((field) => (
          <td key={field}>
            <input
              type="text"
              aria-label={`${label}: ${text.fields[field]}`}
              disabled={!range}
              placeholder={range?.list || String(own[field] ?? "")}
              value={range?.[field] ?? ""}
              onInput={(event) => edit(field, event.currentTarget.value)}
            />
          </td>
        ))}
      </tr>
    );
  };
  return (
    <table class="ranges">
      <thead>
        <tr>
          <th scope="col">{isSweep ? text.varyTwo : text.vary}</th>
          {fields.map((field) => (
            <th key={field} scope="col">
              {text.fields[field]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{[...names].map(row)}</tbody>
    </table>
  );
}
