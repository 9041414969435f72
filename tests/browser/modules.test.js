// The solvers that load on demand: in `run`, in the Session, in a sandboxed frame and offline.
import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { englishTexts } from "../../web/scripts/languages/modules.js";
import { bundleText, solver } from "../../web/scripts/plugins.js";
import { DIST, TARGET } from "./support/executables.js";
import { commandLine, newPage, openSite, serveSite } from "./support/harness.js";
import { beam, PAIR, physics } from "./support/scenes.js";
import { afterFrames } from "./support/workers.js";

const BASE = { version: 1, units: { length: "mm", frequency: "GHz" } };
const BEAD = {
  ...BASE,
  domain: { size: [150, 150, 150], cell: 5, pml_layers: 6 },
  objects: [{ shape: "sphere", center: [11, 3, -2], radius: 24, material: { epsilon: 3, conductivity: 0.02 } }],
  sources: [{ type: "point", position: [-41, 6, 2], component: "Ez" }],
  monitors: { probe: { type: "probe", position: [50, -8, 13] } },
  waveform: { type: "gaussian", delay: "30 steps" },
  stop: { steps: 128 },
};
const GUIDE = {
  ...BASE,
  solver: "fem",
  domain: { size: [20, 10], cell: 2 },
  monitors: { modes: { type: "modes", count: 2 } },
};
const TE10_GHZ = 299.792458 / 40;

const solverFiles = () =>
  performance.getEntriesByType("resource").flatMap(({ name }) => /(core|full)[^/]*\.wasm/.exec(name)?.[1] ?? []);
const runIn = (page, scenario, options) =>
  page.evaluate(
    async ([scenario, options]) => (await import("/physics/lab/huygens.js")).run(scenario, options),
    [scenario, options],
  );
const assertCutoff = ({ monitors }) => assert.ok(Math.abs(monitors.modes.cutoff_frequencies[0] / TE10_GHZ - 1) < 0.01);

test("a 3D run fetches the full module alone, and gives the same bits on any threads and the native ones", async (t) => {
  const { page } = await openSite(t, { path: "/blank.html" });
  const two = await runIn(page, BEAD, { threads: 2 });
  assert.deepEqual([two.run.threads, await page.evaluate(solverFiles)], [2, ["full"]]);
  assert.deepEqual(
    physics(await runIn(page, `// With a comment\n${JSON.stringify(BEAD)}`, { threads: 1 })),
    physics(two),
  );

  const [ours, native] = [two, JSON.parse(commandLine(["run", "-"], BEAD).stdout)].map(
    ({ monitors }) => monitors.probe.fields.Ez,
  );
  const peak = Math.max(...native.map(Math.abs));
  assert.ok(peak > 0 && native.every((value, i) => Math.abs(value - ours[i]) < 1e-5 * peak));
});

test("a 2D scene with cut cells or real metal moves to the full module, and periodic flat layers do not", async (t) => {
  const lossy = { epsilon: 3, conductivity: 0.2 };
  const scene = (object) => ({
    ...BASE,
    domain: { size: [40, 40], cell: 1, polarization: "Hz", boundaries: { y: "periodic" } },
    objects: [{ center: [0.3, 0.2], ...object }],
    sources: [{ type: "point", position: [-15, 3] }],
    monitors: { probe: { type: "probe", position: [14, -2], frequencies: [8] } },
  });
  for (const [object, files] of [
    [{ shape: "box", size: [6.3, 900], material: lossy }, ["core"]],
    [{ shape: "circle", radius: 7, material: lossy }, ["core", "full"]],
    [{ shape: "circle", radius: 7, material: "copper" }, ["core", "full"]],
  ]) {
    const { page } = await openSite(t, { path: "/blank.html" });
    const results = [await runIn(page, scene(object)), JSON.parse(commandLine(["run", "-"], scene(object)).stdout)];
    const [ours, native] = results.map(({ monitors }) => monitors.probe.spectrum.Hz.amplitude[0]);
    assert.ok(Math.abs(ours / native - 1) < 1e-4);
    assert.deepEqual(await page.evaluate(solverFiles), files);
  }
});

test("the session moves between solvers, pictures slices of a rushing run, and outlives a failed download", async (t) => {
  const full = (await readdir(DIST)).find((name) => /^full-.*\.wasm$/.test(name));
  const plugins = [
    englishTexts,
    solver({ wasm: join(TARGET, "wasm/bindings"), inline: true, full: `"/physics/lab/${full}"` }),
  ];
  const script = await bundleText("src/solver/session/index.ts", { format: "esm", plugins });
  const { page } = await openSite(t, { path: "/blank.html", pages: { "/session.js": script } });
  await page.evaluate(async () => void (window.session = new (await import("/session.js")).Session()));
  const start = (scenario) => page.evaluate((scenario) => window.session.start(scenario), scenario);
  const until = async (condition, value) => (await page.waitForFunction(condition, value)).jsonValue();
  const result = () => until(() => window.session.outcome.value?.result);

  await page.route(`**/${full}`, (route) => route.abort(), { times: 1 });
  await start(GUIDE);
  assert.match(await until(() => window.session.error.value?.message), /could not be loaded/);
  await start(PAIR);
  assert.equal(beam(await result()), "right");
  await start(GUIDE);
  assertCutoff(await result());

  const slices = [0, 2].map((normal) => ({ normal, at: 10 }));
  await page.evaluate((slices) => void (window.session.slices.value = slices), slices);
  await start({ ...BEAD, stop: { steps: 1_000_000 } });
  await until(() => window.session.plan.value.space && window.session.frame.value?.progress.step > 60);
  assert.deepEqual(await page.evaluate(() => window.session.frames.value.map(({ slice }) => slice)), slices);
  assert.ok((await until(() => window.session.secondsLeft.value)) > 1);

  // Once the race has heard of the pause, only `step` moves the run.
  await page.evaluate(() => window.session.step());
  await until(() => window.session.secondsLeft.value === undefined);
  const stepNow = () => page.evaluate(() => window.session.step().then(() => window.session.frame.value.progress.step));
  const halted = await stepNow();
  await afterFrames(page, 10);
  assert.equal(await stepNow(), halted + 1);
  await page.evaluate(() => void (window.session.playing.value = true));
  await until((halted) => window.session.frame.value.progress.step > halted + 30, halted);

  await start(BEAD);
  const files = await page.evaluate(
    async ([scene, result]) => (await window.session.exportFiles(scene, result, "probe")).map(({ name }) => name),
    [BEAD, await result()],
  );
  assert.ok(files.some((name) => name.endsWith(".csv")));
  await start({ ...BEAD, domain: { ...BEAD.domain, cell: 0.05 } });
  assert.match(await until(() => window.session.error.value?.cell), /^[\d.]+ \S?m$/);
});

test("a sandboxed frame loads the full module as a script", async (t) => {
  const [site, page] = [await serveSite(t, { isolated: false }), await newPage(t)];
  const link = commandLine(["link", "-", "--base", `${site.url}embed.html?autoplay`], GUIDE).stdout.trim();
  const listen = `addEventListener("message", ({ data }) => (window.result ??= data.result))`;
  site.pages["/course.html"] = `<script>${listen}</script><iframe sandbox="allow-scripts" src="${link}"></iframe>`;
  await page.goto(`${site.origin}/course.html`);
  assertCutoff(await (await page.waitForFunction(() => window.result)).jsonValue());
});

test("after a visit that never used them, the further solvers work with the server gone", async (t) => {
  const [site, page] = [await serveSite(t), await newPage(t, { serviceWorkers: "allow" })];
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.close();
  assertCutoff(await runIn(page, GUIDE));
});
