// Speed and memory, natively and in Chromium, beside a peer in the same run. `cargo xtask bench` builds and calls it.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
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

Without a SCENARIO it runs the scenes in tests/bench.`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: "string" },
    "no-peer": { type: "boolean" },
    rounds: { type: "string", default: "3" },
    help: { type: "boolean" },
  },
});
if (options.help || !(Number(options.rounds) >= 1)) {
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

async function report(file, solvers) {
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
    console.log(`| ${row.join(" | ")} |`);
  }
}

const site = await serveFolder(DIST, { headers: ISOLATION, pages: { "/blank.html": "<!doctype html>" } });
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(`${site.origin}/blank.html`);
  await page.evaluate(watchSharedMemory);
  console.log(`\n${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}\n`);
  console.log("| Scene | Solver | Threads | Million cell updates a second | Over the peer | Peak bytes a cell |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  const files = positionals.length > 0 ? positionals : [here("small.json"), here("lens.json")];
  for (const file of files) await report(file, contenders(page));
} finally {
  await browser.close();
  site.close();
}
