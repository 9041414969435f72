import type { Comparison } from "../engine/session";
import { viewerStrings as text } from "../strings/viewer";
import { formatNumber, withUnit } from "../ui/format";
import { Icon } from "../ui/Icon";

function Verdict({ label, axis, expected, simulated, error, tolerance, relative, holds }: Comparison) {
  const amount = (value: number) => (relative ? withUnit(formatNumber(100 * value, 2), "%") : formatNumber(value, 2));
  const pair = text.pair(formatNumber(expected[0] ?? 0, 4), formatNumber(simulated[0] ?? 0, 4));
  return (
    <li class={holds ? "holds" : "differs"}>
      <Icon name={holds ? "check" : "warning"} />
      <div>
        {label}
        {!axis && <b>{pair}</b>}
        <small>{text.deviation(holds ? text.agrees : text.differs, amount(error), amount(tolerance))}</small>
      </div>
    </li>
  );
}

export function Theory({ comparisons }: { comparisons: Comparison[] }) {
  if (comparisons.length === 0) return null;
  return (
    <ul class="verdicts" aria-label={text.theory}>
      {comparisons.map((comparison, index) => (
        <Verdict key={index} {...comparison} />
      ))}
    </ul>
  );
}
