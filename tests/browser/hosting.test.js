// dist/ on a plain static host: the service worker, use offline, and the size of the first load.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { commandLine, newPage, serveSite } from "./support/harness.js";
import { mixedScene, PAIR } from "./support/scenes.js";
import { afterFrames, watchWorkers } from "./support/workers.js";

const FIRST_LOAD_BYTES = 600_000;

async function visitor(t, { serviceWorkers = "allow", isolated = false } = {}) {
  const [site, page] = [await serveSite(t, { isolated }), await newPage(t, { serviceWorkers })];
  await page.addInitScript(watchWorkers);
  const loads = [];
  page.on("request", (request) => request.isNavigationRequest() && loads.push(request.url()));
  return { site, page, loads };
}

const waveMoves = (page) => page.waitForFunction(() => window.heard.some(({ step }) => step > 10));
const poolRuns = (page) => page.waitForFunction(() => window.heard.some(({ type }) => type === "joined"));
const workerControls = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test("without the service worker the page runs on one thread", async (t) => {
  const { site, page, loads } = await visitor(t, { serviceWorkers: "block" });
  await page.goto(site.url);
  await waveMoves(page);
  assert.deepEqual([loads.length, await page.evaluate(() => window.workers.size)], [1, 1]);
});

test("the service worker brings threads with one reload, which keeps the link's scenario", async (t) => {
  const { site, page, loads } = await visitor(t);
  const link = commandLine(["link", "-", "--base", site.url], { ...PAIR, title: "Kept over a reload" }).stdout.trim();
  await page.goto(link, { waitUntil: "commit" });
  await poolRuns(page);
  await waveMoves(page);
  assert.match(await page.title(), /Kept over a reload/);
  assert.equal(loads.length, 2);

  await page.goto(`${site.origin}/blank.html`);
  site.pages["/physics/lab/notes.html"] = "<!doctype html><title>The owner's own page</title>";
  await page.goto(`${site.url}notes.html`);
  assert.equal(await page.evaluate(() => crossOriginIsolated), false);
});

for (const [when, script, expectedLoads] of [
  [
    "in a browser that ignores its headers",
    () => Object.defineProperty(self, "crossOriginIsolated", { value: false }),
    2,
  ],
  ["once the user has begun", () => setInterval(() => dispatchEvent(new Event("wheel"))), 1],
]) {
  test(`the service worker does not keep reloading ${when}`, async (t) => {
    const { site, page, loads } = await visitor(t);
    await page.addInitScript(script);
    await page.goto(site.url, { waitUntil: "commit" });
    if (expectedLoads > 1)
      await page.waitForFunction(() => performance.getEntriesByType("navigation")[0].type === "reload");
    await workerControls(page);
    await waveMoves(page);
    await afterFrames(page, 30);
    assert.equal(loads.length, expectedLoads);
  });
}

test("after one visit everything works with the server gone", async (t) => {
  const { site, page } = await visitor(t);
  await page.goto(site.url, { waitUntil: "commit" });
  await poolRuns(page);
  site.close();

  const later = await page.context().newPage();
  await page.close();
  await later.addInitScript(watchWorkers);
  await later.goto(site.url);
  await waveMoves(later);
  await later.getByRole("button", { name: /^Share/ }).click();
  await later.getByRole("img", { name: "QR code of the link" }).waitFor();
  const [examples, threads] = await later.evaluate(async (scene) => {
    const index = await (await fetch("examples/index.json")).json();
    await Promise.all(index.flatMap(({ name }) => [fetch(`examples/${name}.json`), fetch(`examples/${name}.png`)]));
    const { run } = await import(new URL("huygens.js", location.href));
    return [index.length, (await run(scene, { threads: 2 })).run.threads];
  }, mixedScene("Ez"));
  assert.ok(examples > 0);
  assert.equal(threads, 2);
});

for (const isolated of [true, false]) {
  test(`the first load is at most 600 KB gzipped, ${isolated ? "with" : "without"} threads`, async (t) => {
    const { site, page } = await visitor(t, { serviceWorkers: "block", isolated });
    const urls = new Set();
    page.on("request", (request) => request.url().startsWith(site.origin) && urls.add(request.url()));
    await page.goto(site.url, { waitUntil: "networkidle" });
    await waveMoves(page);
    let bytes = 0;
    for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    t.diagnostic(`${bytes} bytes in ${urls.size} files`);
    assert.equal([...urls].filter((url) => url.endsWith(".wasm")).length, 1);
    assert.ok(bytes <= FIRST_LOAD_BYTES, `${bytes} bytes`);
  });
}

test("the whole page runs in a sandboxed frame, with no storage and no headers", async (t) => {
  const { site, page } = await visitor(t);
  const pages = {
    "/course.html": `<iframe sandbox="allow-scripts" width="1100" height="650" src="${site.url}"></iframe>`,
  };
  await page.goto(`${(await serveSite(t, { isolated: false, pages })).origin}/course.html`);
  const [, frame] = page.frames();
  await waveMoves(frame);
  await frame.getByText("1 thread").first().waitFor();
});
