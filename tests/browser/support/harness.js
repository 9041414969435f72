// Servers and browser pages for tests of dist/. Each closes with the test that opened it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { after } from "node:test";
import { ISOLATION, serveFolder } from "../../../web/scripts/server.js";
import { launchChromium } from "./chromium.js";
import { DIST, HUYGENS, require } from "./executables.js";

export { ISOLATION, SHARING } from "../../../web/scripts/server.js";

/** For a test file to add to, before its first page. */
export const CHROMIUM_FLAGS = [];

let browser;
after(async () => (await browser)?.close());

/**
 * Serves dist/ from a sub-path of a new origin: `{ url, origin, pages, close }`.
 * `pages` maps absolute paths to further files' text; /blank.html is always there.
 */
export async function serveSite(t, { isolated = true, headers = {}, pages = {}, folder = DIST } = {}) {
  const site = await serveFolder(folder, {
    base: "/physics/lab/",
    headers: { ...(isolated && ISOLATION), ...headers },
    pages: { "/blank.html": "<!doctype html><title>Blank</title>", ...pages },
  });
  t.after(site.close);
  return site;
}

/**
 * A page in a fresh profile. The options are those of Playwright's `newContext`; service workers are off unless
 * `serviceWorkers` is "allow". An uncaught error, or a request that leaves this machine, fails the test.
 */
export async function newPage(t, options = {}) {
  browser ??= launchChromium(CHROMIUM_FLAGS);
  const context = await (await browser).newContext({ serviceWorkers: "block", ...options });
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && !["127.0.0.1", "localhost"].includes(hostname)) faults.push(request.url());
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, [], "uncaught errors and third-party requests");
  });
  return context.newPage();
}

/** Opens `path` of a newly served site in a fresh profile: `{ page, site }`. */
export async function openSite(t, { path = "", isolated, headers, pages, ...options } = {}) {
  const [site, page] = [await serveSite(t, { isolated, headers, pages }), await newPage(t, options)];
  await page.goto(new URL(path, site.url).href);
  return { page, site };
}

/** Runs the command line with a scenario on standard input: `{ status, stdout, stderr }`. */
export function commandLine(words, scenario) {
  const run = spawnSync(HUYGENS, words, { input: JSON.stringify(scenario), encoding: "utf8", maxBuffer: 2 ** 28 });
  if (run.error) throw run.error;
  return run;
}

/** axe-core's serious and critical findings on the page as it stands. */
export async function seriousFindings(page) {
  await page.evaluate(await readFile(require.resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
}
