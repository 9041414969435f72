// Inverse design in the page, and the simulator in a notebook's widget.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { commandLine, newPage, seriousFindings } from "./support/harness.js";
import {
  button,
  calibrate,
  downloaded,
  drag,
  enter,
  finished,
  fromMenu,
  openLab,
  PHONE,
  savedResult,
  savedScenario,
  swipe,
} from "./support/lab.js";

const ANTENNA = {
  version: 1,
  title: "Director",
  units: { length: "mm", frequency: "GHz" },
  domain: { size: [90, 70], cell: 1.5 },
  sources: [{ type: "point", position: [-22, 0] }],
  monitors: { far: { type: "far_field", frequencies: [10] } },
};
const REGION = {
  shape: "design",
  center: [2, 0],
  size: [30, 40],
  materials: ["vacuum", { epsilon: 3 }],
  min_feature: 6,
};

const stored = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("huygens.v1.inverse"))?.[0][1]);

test("a region that is drawn is optimised, and its figure is that of its polygons", async (t) => {
  const { page } = await openLab(t, ANTENNA);
  const at = await calibrate(page);
  await fromMenu(page, "More sources", "Design region");
  await drag(page, at([-10, -20]), at([20, 20]));
  await button(page, "Edit").click();
  await enter(page, "Least feature", "7");
  await finished(page);
  await button(page, "Optimise").click();
  await page.getByRole("spinbutton", { name: "Iterations" }).fill("40");
  await button(page, "Start").click();
  await button(page, "Open as a scene").waitFor({ timeout: 90_000 });
  const shown = Number(await page.locator(".best b").textContent());
  assert.deepEqual(await seriousFindings(page), []);
  assert.deepEqual([...(await downloaded(page, () => button(page, "GDSII").click())).subarray(0, 4)], [0, 6, 0, 2]);
  assert.match(String(await downloaded(page, () => button(page, "SVG").click())), /<path/);

  await button(page, "Open as a scene").click();
  const [scene, result] = [await savedScenario(page), await savedResult(page)];
  assert.ok(scene.objects.slice(1).every(({ shape }) => shape === "polygon") && scene.domain.cell < 1);
  const native = JSON.parse(commandLine(["run", "-"], scene).stdout);
  for (const { monitors } of [result, native]) assert.ok(Math.abs(monitors.far.directivity[0][0] - shown) < 2e-3);
  assert.ok(shown > 2.5, `${shown}`);
});

test("a search is stopped, painted on by touch, and goes on after a reload", async (t) => {
  const scene = { ...ANTENNA, objects: [REGION], goal: { maximize: "far.directivity@0deg" } };
  const { page } = await openLab(t, scene, { viewport: PHONE, hasTouch: true });
  await button(page, "Optimise").tap();
  await page.locator("[data-plot=inverse]").waitFor();
  await button(page, "Stop").tap();
  const before = await stored(page);
  const changedFrom = (state) =>
    page.waitForFunction((own) => !localStorage.getItem("huygens.v1.inverse").includes(own), state.pixels);

  await button(page, "Erase").tap();
  const { x, y, width, height } = await page.getByRole("application", { name: /^The design/ }).boundingBox();
  await swipe(
    page,
    [0.4, 0.5, 0.6].map((share) => [x + share * width, y + height / 2]),
  );
  await changedFrom(before.state);
  const painted = await stored(page);
  await button(page, "Undo the last stroke").tap();
  await changedFrom(painted.state);
  assert.deepEqual(await stored(page), before);

  await page.reload();
  await button(page, "Optimise").tap();
  await button(page, "Continue").tap();
  await changedFrom(before.state);
  const { history } = await stored(page);
  assert.deepEqual(history.slice(0, before.history.length), before.history);
  assert.ok(history.length > before.history.length);
});

test("a goal without a gradient is refused in the dialog", async (t) => {
  const { page } = await openLab(t, { ...ANTENNA, objects: [REGION], goal: { maximize: "far.front_to_back_db" } });
  await button(page, "Optimise").click();
  await page.getByRole("alert").getByText("this number has no gradient").waitFor();
});

test("the notebook's widget runs with no network, and tells its model of changes", async (t) => {
  const text = (path) => readFile(new URL(`../../${path}`, import.meta.url), "utf8");
  const names = JSON.parse(await text("dist/bundle.json")).slice(0, -1);
  const traits = {
    scenario: JSON.parse(await text("examples/anti-reflection.json")),
    _attributes: { autoplay: "" },
    _scripts: await Promise.all(names.map((name) => text(`dist/${name}`))),
  };
  const page = await newPage(t, { offline: true, reducedMotion: "reduce" });
  await page.evaluate(
    async ([source, traits]) => {
      const model = { get: (key) => traits[key], set: (key, value) => (traits[key] = value), on() {} };
      model.save_changes = () => (self.saved = traits.scenario);
      const widget = await import(`data:text/javascript,${encodeURIComponent(source)}`);
      widget.default.render({ model, el: document.body });
    },
    [await text("python/huygens/widget.js"), traits],
  );
  await page.getByRole("slider", { name: /^Film$/ }).fill("60");
  await page.waitForFunction(() => self.saved?.parameters.t.value === 60);
});
