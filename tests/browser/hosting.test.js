// dist/ on a plain static host: the service worker, use offline, and the size of the first load.
import assert from "node:assert/strict";
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { DIST } from "./support/executables.js";
import { commandLine, newPage, serveSite } from "./support/harness.js";
import { button, fromMenu, heading } from "./support/lab.js";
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

test("work that is begun before the service worker is ready survives the reload that brings threads", async (t) => {
  const { site, page } = await visitor(t);
  // Holds the service worker back, as a slow line does.
  await page.addInitScript(() => {
    const { register } = ServiceWorkerContainer.prototype;
    const allowed = new Promise((resolve) => (window.allow = resolve));
    ServiceWorkerContainer.prototype.register = (url) =>
      allowed.then(() => register.call(navigator.serviceWorker, url));
  });
  await page.goto(site.url);
  await fromMenu(page, "New", "2D scene");
  await heading(page, "My 2D scene");
  await page.getByRole("slider", { name: "Frequency" }).fill("2.5");
  await page.evaluate(() => window.allow());
  await workerControls(page);
  await page.reload();
  await heading(page, "My 2D scene");
  assert.equal(await page.evaluate(() => crossOriginIsolated), true);
  assert.equal(await page.getByRole("slider", { name: "Frequency" }).inputValue(), "2.5");
});

test("an open tab keeps its own release until it is closed", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "huygens-"));
  t.after(() => rm(folder, { recursive: true }));
  await cp(DIST, folder, { recursive: true });
  const [site, page] = [
    await serveSite(t, { folder }),
    await newPage(t, { serviceWorkers: "allow", reducedMotion: "reduce" }),
  ];
  await page.goto(site.url);
  await workerControls(page);

  // In the next release every file with a digest in its name has another.
  const renamed = (text) =>
    text.replace(
      /-[A-Z0-9]{7}([A-Z0-9]\.(js|wasm))/g,
      (name, end) => `${name.slice(0, 1)}NEWER${name.slice(6, 8)}${end}`,
    );
  for (const name of (await readdir(folder)).filter((name) => /\.(js|html|wasm)$/.test(name))) {
    const content = await readFile(join(folder, name));
    await rm(join(folder, name));
    const text = () => renamed(String(content)).replace(/digest:"\w+"/, 'digest:"newer"');
    await writeFile(join(folder, renamed(name)), name.endsWith(".wasm") ? content : text());
  }
  const later = await page.context().newPage();
  const replaced = page.evaluate(
    () => new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = () => resolve())),
  );
  await later.goto(site.url);
  await replaced;
  const modules = [];
  page.on("response", (response) => /full.*wasm/.test(response.url()) && modules.push(response.url()));
  await button(page, "Gallery").click();
  await page.getByRole("searchbox").fill("rectangular guide");
  await page.getByRole("dialog").getByRole("link").first().click();
  await page.getByText("One mode travels").waitFor();
  assert.ok(modules.length > 0 && modules.every((url) => !url.includes("NEWER")), `${modules}`);

  await Promise.all([page.close(), later.goto(`${site.origin}/blank.html`)]);
  const count = () => later.evaluate(async () => (await caches.keys()).length);
  for (let visit = 0; visit < 10 && (await count()) > 1; visit++) await later.goto(`${site.url}bench.html`);
  assert.equal(await count(), 1);
});

test("no style sheet needs light-dark() or nesting", async () => {
  const scripts = (await readdir(DIST)).filter((name) => name.endsWith(".js"));
  const all = (await Promise.all(scripts.map((name) => readFile(join(DIST, name), "utf8")))).join("");
  assert.ok(all.includes(".menu-items button:hover{"), "the nested rules are written out");
  assert.ok(!all.includes("light-dark("));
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
