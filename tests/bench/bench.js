// Speed and memory, natively and in Chromium, beside a peer in the same run. `cargo xtask bench` builds and calls it.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { ISOLATION, serveFolder } from "../../web/scripts/server.js";
import { launchChromium } from "../browser/support/chromium.js";
import { DIST, HUYGENS } from "../browser/support/executables.js";

const USAGE = `Usage: cargo xtask bench [OPTION]... [SCENARIO]...

  --peer COMMAND  Compare with this command in place of Meep. It is given a scenario's file, and prints a result
                  whose \`run\` has cells, steps and seconds
  --no-peer       Compare with nothing
  --rounds N      Take the median of N rounds (default 3)
  --only TABLE    \`speed\`: the rate of stepping, for the scenes in tests/bench.
                  \`size\`: the time from start to result, once, for the large scenes in tests/bench/size

SCENARIOs take the place of those scenes, in the table of speed unless --only names the other.`;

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
if (options.help || !(Number(options.rounds) >= 1) || ![undefined, "speed", "size"].includes(options.only)) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}

const here = (file) => join(import.meta.dirname, file);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Runs a command that prints a result: its `run`, and the whole process's peak resident `bytes`. */
function measureProcess(...command) {
  const isMac = process.platform === "darwin";
  const words = [isMac ? "-l" : "-v", ...command];
  const { status, stdout, stderr } = spawnSync("/usr/bin/time", words, { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  const peak = Number(stderr.match(/.*maximum resident set size.*/i)[0].match(/\d+/)[0]);
  // Meep prints lines of its own around the result.
  const { run } = JSON.parse(stdout.slice(stdout.indexOf("{"), stdout.lastIndexOf("}") + 1));
  return { ...run, bytes: isMac ? peak : 1024 * peak };
}

/** Runs a scenario through huygens.js: its `run`, and with threads the `bytes` to which the Wasm memory grew. */
async function measureBrowser(page, file, threads) {
  return page.evaluate(
    async ([scenario, threads]) => {
      const { run } = await import("/huygens.js");
      window.sharedMemory = undefined;
      return { ...(await run(scenario, { threads })).run, bytes: window.sharedMemory?.buffer.byteLength };
    },
    [readFileSync(file, "utf8"), threads],
  );
}

/** The page sees the solver's memory only as it hands it to the pool. */
function watchSharedMemory() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    window.sharedMemory ??= message.ticket?.memory;
    postMessage.call(this, message);
  };
}

function contenders(page) {
  const peer = options.peer
    ? ["Peer", (file) => measureProcess("sh", "-c", `${options.peer} "$0"`, file)]
    : ["Meep", (file) => measureProcess("/usr/bin/python3", here("meep_driver.py"), file)];
  return [
    ...(options["no-peer"] ? [] : [peer]),
    ...[1, 2].map((n) => ["Native", (file) => measureProcess(HUYGENS, "run", file, "--threads", String(n))]),
    ...[1, 2].map((n) => ["Chromium", (file) => measureBrowser(page, file, n)]),
  ];
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function printHead(titles) {
  console.log();
  printRow(titles);
  printRow(titles.map(() => "---"));
}

async function reportSpeed(file, solvers) {
  // Rounds take turns, so that a slow spell of the machine falls on all alike.
  const runs = solvers.map(() => []);
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const [index, [, measure]] of solvers.entries()) runs[index].push(await measure(file));
  }
  const rates = runs.map((list) => median(list.map(({ cells, steps, seconds }) => (cells * steps) / seconds / 1e6)));
  for (const [index, [name]] of solvers.entries()) {
    const [{ threads = 1, bytes, cells }] = runs[index];
    const ratio = options["no-peer"] ? "" : `${(rates[index] / rates[0]).toFixed(1)}×`;
    const row = [
      basename(file, ".json"),
      name,
      threads,
      rates[index].toFixed(0),
      ratio,
      bytes ? (bytes / cells).toFixed(1) : "",
    ];
    printRow(row);
  }
}

async function reportSize(file, page) {
  for (const [name, measure] of [
    ["Native", () => measureProcess(HUYGENS, "run", file, "--threads", "2")],
    ["Chromium", () => measureBrowser(page, file, 2)],
  ]) {
    const began = performance.now();
    const row = [basename(file, ".json"), name];
    try {
      const { threads, cells, steps, bytes } = await measure();
      const seconds = (performance.now() - began) / 1000;
      printRow([
        ...row,
        threads,
        cells,
        steps,
        seconds.toFixed(1),
        (bytes / 1e6).toFixed(0),
        (bytes / cells).toFixed(0),
      ]);
    } catch (error) {
      // A scene may be there to show that only the command line has room for it.
      printRow([...row, error.message.split("\n").slice(0, 2).join(" ")]);
    }
  }
}

function scenes(table) {
  const wanted = options.only ?? (positionals.length > 0 ? "speed" : table);
  if (wanted !== table) return [];
  if (positionals.length > 0) return positionals;
  if (table === "size") return readdirSync(here("size")).map((name) => here(`size/${name}`));
  return ["small", "lens", "sphere", "plasmon"].map((name) => here(`${name}.json`));
}

const site = await serveFolder(DIST, { headers: ISOLATION, pages: { "/blank.html": "<!doctype html>" } });
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(`${site.origin}/blank.html`);
  await page.evaluate(watchSharedMemory);
  console.log(`\n${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}`);
  if (scenes("speed").length > 0)
    printHead(["Scene", "Solver", "Threads", "Million cell updates a second", "Over the peer", "Peak bytes a cell"]);
  for (const file of scenes("speed")) await reportSpeed(file, contenders(page));
  if (scenes("size").length > 0)
    printHead(["Scene", "Solver", "Threads", "Cells", "Steps", "Seconds to the result", "Peak MB", "Bytes a cell"]);
  for (const file of scenes("size")) await reportSize(file, page);
} finally {
  await browser.close();
  site.close();
}
