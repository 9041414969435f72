// Speed and memory, natively and in Chromium, beside peers in the same run. `cargo xtask bench` builds and calls it.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inProcess, openBrowser } from "./measure.js";
import { TABLES } from "./tables.js";

const USAGE = `Usage: cargo xtask bench [OPTION]... [SCENARIO]...

  --peer COMMAND  Compare with this command in place of Meep. It is given a scenario's file, and prints a result
                  whose \`run\` has cells, steps and seconds
  --no-peer       Compare with nothing
  --rounds N      Take the median of N rounds (default 3)
  --only TABLES   Some of these, with commas between them:
                    speed    the rate of stepping on one thread, beside the peer's
                    threads  two threads beside two separate runs
                    gpu      the graphics card beside the processor
                    counts   a step's dispatches and bytes on a graphics card, which need none
                    scale    with ten times the cells
                    decay    with a field that has died away
                    live     with the field drawn in the page
                    answer   the time from start to result, beside the peer's
                    openems  beside openEMS
                    limits   beside the machine's arithmetic and memory
                    cache    the bandwidth of two cores, by the memory that each passes through
                    ranks    two MPI ranks beside two separate runs
                    size     the time and memory of large runs

Rates are million cell updates a second. SCENARIOs take the place of a table's own scenes: those of \`speed\`, unless
--only names others.`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: "string" },
    "no-peer": { type: "boolean" },
    rounds: { type: "string", default: "3" },
    only: { type: "string" },
    help: { type: "boolean" },
  },
});
const usual = Object.keys(TABLES).filter((name) => name !== "openems" || !(options.peer ?? options["no-peer"]));
const wanted = options.only?.split(",") ?? (positionals.length > 0 ? ["speed"] : usual);
if (options.help || !(Number(options.rounds) >= 1) || !wanted.every((name) => Object.hasOwn(TABLES, name))) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}

const peer = options.peer
  ? (file) => inProcess("sh", "-c", `${options.peer} "$0"`, file)
  : (file) => inProcess("/usr/bin/python3", join(import.meta.dirname, "meep_driver.py"), file);
const bench = {
  rounds: Number(options.rounds),
  peer: options["no-peer"] ? undefined : peer,
  peerName: options.peer || options["no-peer"] ? "Peer" : "Meep",
  browser: await openBrowser(),
  scratch: mkdtempSync(join(tmpdir(), "huygens-bench-")),
};
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
try {
  console.log(`\n${cpus()[0].model}, ${cpus().length} cores, Chromium ${bench.browser.version}`);
  for (const name of wanted) {
    const rows = TABLES[name](bench, positionals.length > 0 ? positionals : undefined);
    const { value: titles } = await rows.next();
    console.log(`\n${name}\n`);
    [titles, titles.map(() => "---")].forEach(printRow);
    for await (const row of rows) printRow(row);
  }
} finally {
  await bench.browser.close();
  rmSync(bench.scratch, { recursive: true });
}
