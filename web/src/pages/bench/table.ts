import { median } from "d3-array";
import text from "text:bench";
import type { Adapter } from "../../solver/protocol/adapter";
import { formatFixed } from "../../ui/format";
import { CAPABILITIES, type Column, columnsFor, ROUNDS, type Sample, SCENES } from "./measure";

export interface Cell {
  rate: string;
  /** The spread, and whatever fell short of what was asked. */
  note: string;
}

const rateText = (millions: number) => formatFixed(millions, millions < 10 ? 1 : 0);

export const headingOf = (column: Column) => (column === "gpu" ? text.card : text.threads(column));

function cellOf(samples: Sample[], column: Column): Cell | undefined {
  const rates = samples.map(({ rate }) => rate);
  const middle = median(rates);
  if (middle === undefined) return undefined;
  const threads = Math.min(...samples.map((sample) => sample.threads));
  const notes = [
    rates.length > 1 && text.range(rateText(Math.min(...rates)), rateText(Math.max(...rates))),
    rates.length < ROUNDS && text.runs(rates.length, ROUNDS),
    column === "gpu"
      ? samples.some(({ backend }) => backend !== "gpu") && text.fellBack
      : threads < column && text.used(threads),
  ];
  return { rate: rateText(middle), note: notes.filter(Boolean).join(", ") };
}

/** A row for each scene, with a cell for each column that has been measured. */
export function rowsOf(samples: Sample[], columns: Column[]) {
  return SCENES.map(({ name, scenario }) => {
    const own = (column: Column) => samples.filter((sample) => sample.scene === name && sample.column === column);
    return { name, title: scenario.title, cells: columns.map((column) => cellOf(own(column), column)) };
  });
}

export const facts = (adapter?: Adapter) =>
  [
    [text.cores, String(CAPABILITIES.cores)],
    [text.isolation, CAPABILITIES.isolated ? text.yes : text.no],
    [text.threadsOffered, CAPABILITIES.isolated ? text.upTo(CAPABILITIES.cores) : text.notIsolated],
    [text.card, adapter?.isSoftware ? text.softwareCard(adapter.name) : (adapter?.name ?? text.noCard)],
    [text.browser, navigator.userAgent],
  ] as const;

export function markdownOf(samples: Sample[], adapter?: Adapter): string {
  const columns = columnsFor(adapter);
  const written = (cell?: Cell) => (cell?.note ? `${cell.rate} (${cell.note})` : (cell?.rate ?? ""));
  const head = [text.unit, ...columns.map(headingOf)];
  const rows = rowsOf(samples, columns).map(({ name, cells }) => [name, ...cells.map(written)]);
  const table = [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  return [...table, "", ...facts(adapter).map(([name, value]) => `- ${name}: ${value}`), ""].join("\n");
}
