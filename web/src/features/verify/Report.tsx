import { useMemo, useRef, useState } from "preact/hooks";
import text from "text:verify";
import type { CheckedNumber, Verification } from "../../solver/protocol/types";
import { Select } from "../../ui/Choice";
import { andList, formatFixed, formatNumber, withUnit } from "../../ui/format";
import { Icon } from "../../ui/Icon";
import { Message } from "../../views/panels/Message";
import { PlotView } from "../../views/plots/PlotView";
import { labelOf, writerOf } from "./format";
import { plotsOf } from "./plots";

/** The share by which the scene's own run misses the converged value. Levels, angles and values near zero have none. */
function shareMissed({ value, estimate, unit }: CheckedNumber): number | undefined {
  const share = estimate && Math.abs(value / estimate.value - 1);
  return share !== undefined && share < 1 && !["dB", "°"].includes(unit) ? share : undefined;
}

const isOutsideBar = ({ value, estimate }: CheckedNumber) =>
  !!estimate && Math.abs(value - estimate.value) > estimate.error;
const percent = (share: number) => withUnit(formatNumber(100 * share, 2), "%");

function Summary({ report }: { report: Verification }) {
  const { numbers, second, grids } = report;
  const open = numbers.filter(({ estimate }) => !estimate).length;
  const verdicts = numbers.flatMap((number) => number.second?.agrees ?? []);
  const apart = verdicts.filter((agrees) => !agrees).length;
  const compared = apart ? text.disagrees : verdicts.length > 0 ? text.agrees : text.alongside;
  const worst = Math.max(0, ...numbers.filter(isOutsideBar).map((number) => shareMissed(number) ?? 0));
  const cells = grids.map(({ cell, is_own }) => formatNumber(cell) + (is_own ? ` (${text.own})` : ""));
  return (
    <div class={open || apart ? "check-summary unconfirmed" : "check-summary"} role="status">
      <Icon name={open || apart ? "warning" : "check"} />
      <p>
        <b>
          {open ? text.someConverged(open, numbers.length) : text.allConverged(numbers.length)}{" "}
          {worst > 0 && `${text.runIsOff(percent(worst))} `}
          {second && compared(second.solver, apart)}
        </b>
        <small>{text.grids(report.solver, withUnit(andList(cells), report.length_unit))}</small>
      </p>
    </div>
  );
}

function distance(number: CheckedNumber, write: (value: number) => string): string | undefined {
  if (!number.estimate) return undefined;
  if (!isOutsideBar(number)) return text.withinBar;
  const share = shareMissed(number);
  return text.offBy(share === undefined ? write(Math.abs(number.value - number.estimate.value)) : percent(share));
}

interface RowProps {
  number: CheckedNumber;
  report: Verification;
  /** The headings of the optional columns that the table has. */
  exact?: string;
  second?: string;
  chosen: boolean;
  onChoose: () => void;
}

/** On a narrow screen the cells stack, and `data-label` names each. */
function Row({ number, report, exact, second, chosen, onChoose }: RowProps) {
  const [{ estimate, second: other }, write] = [number, writerOf(number)];
  return (
    <tr>
      <th scope="row">
        <button type="button" aria-pressed={chosen} disabled={number.values.length === 0} onClick={onChoose}>
          {labelOf(number, report)}
        </button>
      </th>
      <td data-label={text.converged} class={estimate ? "limit" : "unconfirmed"}>
        {estimate ? write(estimate.value, estimate.error) : text.notConverged}
        <small>{number.doubt}</small>
      </td>
      <td data-label={text.asRun}>
        {write(number.value)}
        <small>{distance(number, write)}</small>
      </td>
      <td data-label={text.order}>{estimate?.order === undefined ? text.noOrder : formatFixed(estimate.order, 1)}</td>
      {exact && <td data-label={exact}>{number.exact !== undefined && write(number.exact)}</td>}
      {second && (
        <td data-label={second} class={other?.agrees === false ? "unconfirmed" : undefined}>
          {other && write(other.value, other.error)}
          {other && (
            <small>
              {other.error === undefined
                ? text.notConverged
                : other.agrees !== undefined && text.agreement[`${other.agrees}`]}
            </small>
          )}
        </td>
      )}
    </tr>
  );
}

export function Report({ report }: { report: Verification }) {
  const plots = useMemo(() => plotsOf(report), [report]);
  const [wanted, choose] = useState("");
  const figure = useRef<HTMLDivElement>(null);
  const reveal = (id: string) => {
    choose(id);
    figure.current?.scrollIntoView({ block: "nearest" });
  };
  const plot = plots.find(({ id }) => id === wanted) ?? plots[0];
  const exact = report.numbers.some((number) => number.exact !== undefined) ? text.exact : undefined;
  const second =
    report.second && report.numbers.some((number) => number.second) ? text.by(report.second.solver) : undefined;
  const options = plots.map(({ id, title }) => [id, title] as const);
  return (
    <>
      <Summary report={report} />
      {[...report.warnings.map(({ message }) => message), ...report.notes].map((note) => (
        <p key={note} class="muted">
          <Message>{note}</Message>
        </p>
      ))}
      <table aria-label={text.table}>
        <thead>
          <tr>
            {[text.number, text.converged, text.asRun, text.order, exact, second].filter(Boolean).map((heading) => (
              <th key={heading} scope="col" title={heading === text.order ? text.orderHint : undefined}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {report.numbers.map((number, index) => (
            <Row
              key={index}
              {...{ number, report, exact, second }}
              chosen={plot?.id === `number:${index}`}
              onChoose={() => reveal(`number:${index}`)}
            />
          ))}
        </tbody>
      </table>
      <div ref={figure}>
        {plot && (
          <PlotView
            plot={plot}
            heading={<Select label={text.plot} value={plot.id} options={options} onChange={choose} />}
          />
        )}
      </div>
    </>
  );
}
