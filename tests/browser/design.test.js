// Sweeps and optimisation in the page, without isolation.
import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { commandLine, seriousFindings } from "./support/harness.js";
import { button, downloaded, field, openLab, savedResult, savedScenario } from "./support/lab.js";

const FILM = JSON.parse(await readFile(new URL("../../examples/anti-reflection.json", import.meta.url), "utf8"));

const panel = (page) => page.getByRole("region", { name: "Sweep or optimise" });
const ended = (page, words) => panel(page).getByRole("status").getByText(words).waitFor({ timeout: 90_000 });
const rows = (csv) =>
  String(csv)
    .trim()
    .split("\n")
    .map((row) => row.split(","));

test("a sweep has the command line's numbers, outlasts a failed point, and opens a design", async (t) => {
  const { page } = await openLab(t, FILM);
  await page.evaluate(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
  await button(page, "Sweep").click();
  for (const [name, value] of Object.entries({ From: "-50", To: "150", Points: "3" })) {
    await field(page, `Film: ${name}`).fill(value);
  }
  let workers = 0;
  page.on("worker", () => workers++);
  await button(page, "Start").click();
  await ended(page, "3 runs done");
  assert.equal(workers, 3);
  await panel(page).getByText("1 run failed").waitFor();

  const out = await mkdtemp(join(tmpdir(), "huygens-"));
  t.after(() => rm(out, { recursive: true }));
  const [native, own] = [
    commandLine(["sweep", "-", "--vary", "t=-50:150:3", "--out", out], FILM).stdout,
    await downloaded(page, () => button(page, "CSV").click()),
  ].map(rows);
  assert.deepEqual(own[0].slice(0, 2), native[0].slice(0, 2));
  assert.match(own[1].at(-1), /is negative/);
  for (const row of [2, 3]) assert.ok(Math.abs(own[row][1] - native[row][1]) < 1e-5, `${own[row]}`);

  await panel(page).locator(".chart").focus();
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.equal((await savedScenario(page)).parameters.t.value, 50);
  assert.equal((await savedResult(page)).monitors.glass.reflectance[15], Number(own[2][1]));

  await field(page, "Film: From").fill("thin");
  await button(page, "Start").click();
  await panel(page).getByRole("alert").getByText('"thin" is not a parameter').waitFor();
  await ended(page, "3 runs done");

  await field(page, "Film: From").fill("50");
  await page.getByRole("checkbox", { name: "Film’s index" }).check();
  await field(page, "Film’s index: Points").fill("2");
  await button(page, "Start").click();
  await ended(page, "6 runs done");
  const map = panel(page).locator(".chart svg");
  await map.click({ position: { x: (await map.boundingBox()).width - 80, y: 40 } });
  const { t: thickness, n } = (await savedScenario(page)).parameters;
  assert.deepEqual([thickness.value, n.value], [150, 2]);
  assert.deepEqual(await seriousFindings(page), []);
});

test("a sweep over a phase is superposed, and agrees with direct runs", async (t) => {
  const pair = {
    version: 1,
    title: "A pair",
    units: { length: "mm", frequency: "GHz" },
    parameters: { shift: { value: 0, min: -90, max: 90, step: 10 } },
    domain: { size: [200, 200], cell: 5 },
    sources: [0, "shift"].map((phase, at) => ({ type: "point", position: [25 * at, 0], phase })),
    monitors: { far: { type: "far_field", frequencies: [3] } },
  };
  const { page } = await openLab(t, pair);
  await page.evaluate(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await button(page, "Sweep").click();
  await button(page, "Start").click();
  await ended(page, "19 points done, superposed from 2 runs");
  const own = rows(await downloaded(page, () => button(page, "CSV").click()));
  const out = await mkdtemp(join(tmpdir(), "huygens-"));
  t.after(() => rm(out, { recursive: true }));
  const direct = rows(commandLine(["sweep", "-", "--vary", "shift=-90,20", "--direct", "--out", out], pair).stdout);
  assert.deepEqual(own[0].slice(0, 2), direct[0].slice(0, 2));
  for (const [shift, value] of direct.slice(1)) {
    assert.ok(Math.abs(own.find(([at]) => at === shift)[1] / value - 1) < 2e-3, `${own}`);
  }
});

test("one click finds the quarter-wave coating, and undo takes it back", async (t) => {
  const { page } = await openLab(t, FILM);
  await button(page, "Optimise").click();
  await panel(page).getByText("Best so far", { exact: true }).waitFor();
  await button(page, "Stop").click();
  await page.getByRole("spinbutton", { name: "Most runs" }).fill("100");
  await button(page, "Continue").click();
  await ended(page, "All 100 runs used");
  const { t: thickness, n } = (await savedScenario(page)).parameters;
  const index = Math.sqrt(1.52);
  assert.ok(Math.abs(thickness.value - 550 / 4 / index) < 2 && Math.abs(n.value - index) < 0.01, `${thickness.value}`);
  assert.ok((await savedResult(page)).monitors.glass.reflectance[15] < 1e-4);

  await button(page, "Back to the sliders").click();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  assert.deepEqual((await savedScenario(page)).parameters, FILM.parameters);
});

test("a search whose bounds leave the design out reports its true start, and keeps it if it is better", async (t) => {
  const parameters = { t: { ...FILM.parameters.t, value: 112 }, n: { ...FILM.parameters.n, value: 1.23 } };
  const goal = { ...FILM.goal, vary: ["t=150,160"] };
  const { page } = await openLab(t, { ...FILM, parameters: { ...FILM.parameters, ...parameters }, goal });
  const own = (await savedResult(page)).monitors.glass.reflectance[15];
  await button(page, "Optimise").click();
  await ended(page, "Settled");
  await panel(page).getByText("None has bettered it").waitFor();
  const [, start] = /from (\S+) at the start/.exec(await panel(page).locator(".best").textContent());
  assert.ok(Math.abs(start.replace("−", "-") / own - 1) < 1e-3, `${start} for ${own}`);
  assert.equal((await savedScenario(page)).parameters.t.value, 112);
});
