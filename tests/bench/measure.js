// Single measurements. Each gives a result's `run`, with the `wall` seconds from start to result and the peak `bytes`.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { ISOLATION, serveFolder } from "../../web/scripts/server.js";
import { launchChromium } from "../browser/support/chromium.js";
import { DIST, HUYGENS } from "../browser/support/executables.js";

async function timed(measure) {
  const began = performance.now();
  return { ...(await measure()), wall: (performance.now() - began) / 1000 };
}

/** Runs a command that prints a result. The bytes are its largest process's peak resident size. */
export const inProcess = (...command) =>
  timed(async () => {
    const isMac = process.platform === "darwin";
    const words = [isMac ? "-l" : "-v", ...command];
    const { stdout, stderr } = await promisify(execFile)("/usr/bin/time", words, { maxBuffer: 2 ** 28 });
    const peak = Number(stderr.match(/.*maximum resident set size.*/i)[0].match(/\d+/)[0]);
    // Peers print lines of their own around the result.
    const { run } = JSON.parse(stdout.split("\n").find((line) => line.startsWith("{")));
    return { ...run, bytes: isMac ? peak : 1024 * peak };
  });

export const native = (file, threads = 1) => inProcess(HUYGENS, "run", file, "--threads", String(threads));

export const onCard = (file) => inProcess(HUYGENS, "run", file, "--backend", "gpu");

export const onRanks = (file, ranks) =>
  inProcess("mpirun", "--allow-run-as-root", "-n", String(ranks), HUYGENS, "run", file, "--threads", "1");

/** Runs in the page. It sees the solver's memory as that is handed to the pool, and the full-speed run's start and end. */
function watchWorkers() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    window.sharedMemory = message.init?.memory ?? window.sharedMemory;
    if (message.method === "runFull") {
      // A timer, because asking for frames would make the page draw more of them.
      const [reports, ticks, tickMs] = [[], [], 20];
      setInterval(() => ticks.push(performance.now()), tickMs);
      this.addEventListener("message", ({ data }) => {
        if (data.type === "progress") reports.push(performance.now());
        if (data.id !== message.id || !data.value) return;
        const pause = Math.max(...ticks.slice(1).map((now, index) => now - ticks[index])) - tickMs;
        window.raced = { ...data.value.result.run, seconds: (reports.at(-1) - reports[0]) / 1000, pause };
      });
    }
    postMessage.call(this, message, ...rest);
  };
}

function openWith(scenario) {
  localStorage.setItem("huygens.v1.work.bench", JSON.stringify({ saved: Date.now(), scenario }));
  history.replaceState({ work: "bench" }, "");
}

/** Only a heavy scene asks first. Looking for its button by role would take a share of a core. */
function runUntilRaced() {
  [...document.querySelectorAll("button")].find((button) => button.textContent === "Run it")?.click();
  return window.raced;
}

/** A Chromium with the site, which can run as many scenes at once as it is asked to. */
export async function openBrowser() {
  const site = await serveFolder(DIST, { headers: ISOLATION, pages: { "/blank.html": "<!doctype html>" } });
  // Chromium on Linux keeps WebGPU behind these, and without a card then emulates one.
  const browser = await launchChromium(["--enable-unsafe-webgpu", "--enable-features=Vulkan"]);
  const inPage = async (work) => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    page.setDefaultTimeout(600_000);
    await page.addInitScript(watchWorkers);
    return work(page).finally(() => page.close());
  };
  return {
    version: browser.version(),

    /** Through huygens.js. The bytes are those to which the Wasm memory grew, which shows only with threads. */
    run: (file, threads = 1, backend = "cpu") =>
      inPage(async (page) => {
        await page.goto(`${site.origin}/blank.html`);
        const run = async ([scenario, options]) => {
          const { run } = await import("/huygens.js");
          return { ...(await run(scenario, options)).run, bytes: window.sharedMemory?.buffer.byteLength };
        };
        return timed(() => page.evaluate(run, [readFileSync(file, "utf8"), { threads, backend }]));
      }),

    /** In the page, with the field drawn. The seconds are from the first step to the last; `pause` is the page's longest stall, ms. */
    watch: (file) =>
      inPage(async (page) => {
        await page.addInitScript(openWith, JSON.parse(readFileSync(file, "utf8")));
        await page.goto(`${site.url}?backend=cpu`);
        return (await page.waitForFunction(runUntilRaced, null, { polling: 250 })).jsonValue();
      }),

    close: () => browser.close().finally(site.close),
  };
}
