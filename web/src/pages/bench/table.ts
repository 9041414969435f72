import { median } from "d3-array";
import text from "text:bench";
import { formatFixed } from "../../ui/format";
import { CAPABILITIES, COLUMNS, ROUNDS, type Sample, SCENES } from "./measure";

export interface Cell {
  rate: string;
  /** The spread, and whatever fell short of what was asked. */
  note: string;
}

const rateText = (millions: number) => formatFixed(millions, millions < 10 ? 1 : 0);

function cellOf(samples: Sample[], column: number): Cell | undefined {
  const rates = samples.map(({ rate }) => rate);
  const middle = median(rates);
  if (middle === undefined) return undefined;
  const threads = Math.min(...samples.map((sample) => sample.threads));
  const notes = [
    rates.length > 1 && text.range(rateText(Math.min(...rates)), rateText(Math.max(...rates))),
    rates.length < ROUNDS && text.runs(rates.length, ROUNDS),
    threads < column && text.used(threads),
  ];
  return { rate: rateText(middle), note: notes.filter(Boolean).join(", ") };
}

/** A row for each scene, with a cell for each count of threads that has been measured. */
export function rowsOf(samples: Sample[]) {
  return SCENES.map(({ name, scenario }) => {
    const own = (column: number) => samples.filter((sample) => sample.scene === name && sample.column === column);
    return { name, title: scenario.title, cells: COLUMNS.map((column) => cellOf(own(column), column)) };
  });
}

export const facts = () =>
  [
    [text.cores, String(CAPABILITIES.cores)],
    [text.isolation, CAPABILITIES.isolated ? text.yes : text.no],
    [text.threadsOffered, CAPABILITIES.isolated ? text.upTo(CAPABILITIES.cores) : text.notIsolated],
    [text.browser, navigator.userAgent],
  ] as const;

export function markdownOf(samples: Sample[]): string {
  const written = (cell?: Cell) => (cell?.note ? `${cell.rate} (${cell.note})` : (cell?.rate ?? ""));
  const head = [text.unit, ...COLUMNS.map(text.threads)];
  const rows = rowsOf(samples).map(({ name, cells }) => [name, ...cells.map(written)]);
  const table = [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  return [...table, "", ...facts().map(([name, value]) => `- ${name}: ${value}`), ""].join("\n");
}
