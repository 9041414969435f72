import text from "text:viewer";
import { type JsonObject, listAt, textAt } from "../../document/json";
import { theoryIsOutdated } from "../../document/theory";
import type { Comparison, Plan } from "../../solver/session";
import { formatNumber, withUnit } from "../../ui/format";
import { Icon } from "../../ui/Icon";
import { translated } from "../../ui/language";
import { unitOfField } from "../results/theory";

function Verdict(props: Comparison & { unit: string; outdated: boolean }) {
  const { label, axis, expected, simulated, error, tolerance, relative, holds, unit, outdated } = props;
  const inUnit = (value = 0, digits = 4) => withUnit(formatNumber(value, digits), unit);
  const amount = (value: number) => (relative ? withUnit(formatNumber(100 * value, 2), "%") : inUnit(value, 2));
  const pair = text.pair(inUnit(expected[0]), inUnit(simulated[0]));
  if (outdated && !holds) {
    return (
      <li class="muted">
        <Icon name="minus" />
        <div>
          {label}
          <small>{text.changed}</small>
        </div>
      </li>
    );
  }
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

interface TheoryProps {
  comparisons: Comparison[];
  plan: Plan;
  scenario: JsonObject;
}

export function Theory({ comparisons, plan, scenario }: TheoryProps) {
  if (comparisons.length === 0) return null;
  const labelOf = ({ label }: Comparison) => {
    const index = listAt(scenario, ["theory"]).findIndex((each) => textAt(each, ["label"]) === label);
    return textAt(translated(scenario), ["theory", index, "label"]) || label;
  };
  return (
    <ul class="verdicts" aria-label={text.theory}>
      {comparisons.map((comparison, index) => (
        <Verdict
          key={index}
          {...comparison}
          label={labelOf(comparison)}
          unit={unitOfField(comparison.field, plan)}
          outdated={theoryIsOutdated(scenario)}
        />
      ))}
    </ul>
  );
}
