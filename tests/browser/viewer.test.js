// The running scene: field, pattern, plots, warnings, refusals and exports.
import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { commandLine } from "./support/harness.js";
import {
  button,
  calibrate,
  canvas,
  downloaded,
  drag,
  drawnPattern,
  enter,
  figure,
  finished,
  fromMenu,
  openFile,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";
import { beam, PAIR } from "./support/scenes.js";
import { allowPrelude } from "./support/workers.js";

const picture = (page) => canvas(page).evaluate((element) => element.toDataURL());

for (const isolated of [true, false]) {
  test(`the front page is running, and draws the pattern of its result (isolated: ${isolated})`, async (t) => {
    const { page } = await openLab(t, undefined, { isolated, reducedMotion: "no-preference" });
    const threaded = isolated && availableParallelism() > 1;
    assert.match(await page.locator(".engine").textContent(), threaded ? /\d threads$/ : / 1 thread$/);
    for (let change = 0; change < 2; change++) {
      const before = await picture(page);
      await page.waitForFunction((before) => document.querySelector("canvas").toDataURL() !== before, before);
    }

    const far = (await savedResult(page)).monitors.far;
    const rim = Math.max(...(await page.locator(".ring-label").allTextContents()).map(Number));
    const drawn = await drawnPattern(page);
    assert.equal(drawn.length, 360);
    drawn.forEach(({ degrees, share }, angle) => {
      assert.ok(Math.abs(share * rim - far.directivity[0][angle]) < 1e-3 * rim, `radius at ${angle}°`);
      if (share > 0.05) assert.ok(Math.abs(((degrees - angle + 540) % 360) - 180) < 0.2, `direction at ${angle}°`);
    });
    assert.equal(await figure(page, "Main lobe").textContent(), `${far.main_lobe_direction[0].toFixed(1)}°`);

    for (const part of [canvas(page), page.locator(".figures"), page.getByRole("slider", { name: "Steering angle" })]) {
      const { y, height } = await part.boundingBox();
      assert.ok(y + height <= page.viewportSize().height, "shows without scrolling");
    }
  });
}

test("with reduced motion the wave stands still; step, skip and reset move it", async (t) => {
  const { page } = await openLab(t, PAIR);
  await button(page, "Play").waitFor();
  await button(page, "Back to the start").click();
  await page.getByText(/step 0$/).waitFor();
  const empty = await picture(page);
  await button(page, "One step").click();
  await page.getByText(/step 1$/).waitFor();
  await button(page, "Skip to the end").click();
  await page.getByText(new RegExp(`step ${(await savedResult(page)).run.steps}$`)).waitFor();
  assert.notEqual(await picture(page), empty);

  await page.getByRole("combobox", { name: "What the field shows" }).selectOption("Power flow");
  await canvas(page).hover();
  await page.getByText(/^\|S\| = .*W\/m² at/).waitFor();
});

test("a slider steers the beam, and a pinned result stays for comparison", async (t) => {
  const { page } = await openLab(t, PAIR);
  await button(page, "Pin").click();
  await page.getByRole("slider", { name: "Lag" }).fill("-90");
  const result = await savedResult(page);
  assert.equal(beam(result), "left");
  // The field is the settled one, not an empty grid. Which kind depends on whether the sources were stored by then.
  await page.getByText(result.superposed ? /^Steady field/ : new RegExp(`step ${result.run.steps}$`)).waitFor();
  const [now, pinned] = [await drawnPattern(page), await drawnPattern(page, "pinned")];
  assert.ok(now[180].share > 0.5 && now[0].share < 0.05);
  assert.ok(pinned[0].share > 0.5 && pinned[180].share < 0.05);
});

test("the ruler measures in the scene's unit, zoomed or not", async (t) => {
  const { page } = await openLab(t, PAIR);
  await button(page, "Zoom in").click();
  const at = await calibrate(page);
  await button(page, "Ruler").click();
  await drag(page, at([0, 0]), at([30, 40]));
  const [length, angle] = (await page.locator(".stage output").textContent()).match(/[\d.]+/g).map(Number);
  assert.ok(Math.abs(length - 50) < 1.5 && Math.abs(angle - 53) <= 2, `${length} mm at ${angle}°`);
});

test("a doubtful result has its warning beside the numbers, and a long run is marked as partial", async (t) => {
  const { page } = await openLab(t, { ...PAIR, stop: { max_steps: 120 } });
  const [{ message }] = (await savedResult(page)).warnings;
  await page
    .getByRole("region", { name: "Results" })
    .getByText(message.replace("stop.max_steps", "Most steps"))
    .waitFor();

  await openFile(page, JSON.stringify({ ...PAIR, stop: { steps: 400_000 } }));
  await page.getByText(/^So far/).waitFor();
  assert.ok(await button(page, "Save the result (JSON)").isDisabled());
});

test("a refusal names place, cause and cure, keeps the scene and offers to drop the monitor", async (t) => {
  const { page } = await openLab(t, PAIR);
  await button(page, "Edit").click();
  await page.getByText("Grid and walls").click();
  for (const name of ["Top side", "Bottom side"]) await page.getByRole("combobox", { name }).selectOption("pec");
  await page
    .getByRole("alert")
    .getByText(/^Far field “far”.*: .+\. .+\.$/)
    .waitFor();
  await page.getByText("Out of date").waitFor();
  await button(page, "Remove the monitor “far”").click();
  await finished(page);
  assert.deepEqual((await savedScenario(page)).sources, PAIR.sources);
});

test("every plot has a summary, a cursor and exports, in which users' text stays text", async (t) => {
  const name = "=1+1<b>";
  const monitors = {
    ...PAIR.monitors,
    [name]: { type: "probe", position: [50, 20] },
    map: { type: "field_map", frequencies: [3] },
  };
  const { page } = await openLab(t, { ...PAIR, monitors });
  const result = await savedResult(page);
  await page.getByText("More plots").click();
  const list = page.getByRole("combobox", { name: "Plot" });
  const ids = await list.locator("option").evaluateAll((options) => options.map(({ value }) => value));
  for (const id of ["signal", "energy", "arrays:far", "phase:far", `probe:${name}`, "map:map"])
    assert.ok(ids.includes(id), id);

  const tables = {};
  for (const id of ["pattern:far", "energy", `probe:${name}`, "map:map"]) {
    if (ids.includes(id)) await list.selectOption(id);
    const plot = page.locator(`[data-plot="${id}"]`);
    await plot.getByRole("img", { name: /is highest at/ }).press("ArrowRight");
    await plot.locator(".cursor-place").waitFor();
    const svg = String(await downloaded(page, () => fromMenu(plot, "Save", "Picture (SVG)")));
    const drawable = await page.evaluate(async (svg) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      return image.decode().then(() => image.width > 200);
    }, svg);
    assert.ok(drawable && !svg.includes("<b>"), id);
    const csv = String(await downloaded(page, () => fromMenu(plot, "Save", "Numbers (CSV)")));
    assert.doesNotMatch(csv, /(^|,)"?=/m);
    tables[id] = csv
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => Number(line.split(",")[1]));
  }
  assert.deepEqual(tables["pattern:far"], result.monitors.far.directivity[0]);
  assert.deepEqual(
    tables[`probe:${name}`],
    result.monitors[name].fields.Ez.map((value) => value + 0),
  );

  const png = await downloaded(page, () => fromMenu(page, "Save the field", "Picture (PNG)"));
  const sameAsCanvas = await canvas(page).evaluate(async (shown, base64) => {
    const saved = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await saved.decode();
    const [a, b] = [shown, saved].map((image) => {
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    });
    return a.length === b.length && a.every((byte, index) => byte === b[index]);
  }, png.toString("base64"));
  assert.ok(sameAsCanvas);
});

test("a slider's value and ends may be written with units or as expressions", async (t) => {
  const parameters = {
    lag: { value: "180/2", min: "-2*90", max: 180, label: "Lag" },
    gap: { value: "2,5 cm", min: "5 mm", max: "0.1 m", label: "Gap" },
    twice: "2*gap",
  };
  const { page } = await openLab(t, { ...PAIR, parameters });
  await page.locator('[aria-label=Lag][min="-180"][aria-valuetext="90"]').waitFor();
  await page.locator('[aria-label=Gap][min="0.5"][max="10"]').waitFor();
  assert.equal(await page.getByRole("slider", { name: "twice" }).count(), 0);
  await enter(page, "Value of Gap", "40mm");
  assert.equal((await savedScenario(page)).parameters.gap.value, "4 cm");
});

test("the page and the command line write the same tables", async (t) => {
  const monitors = { ...PAIR.monitors, probe: { type: "probe", position: [50, 20] } };
  const scenario = { ...PAIR, monitors, waveform: undefined, view: { overlays: ["outward", "sides"], plot: "signal" } };
  const folder = await mkdtemp(join(tmpdir(), "huygens-"));
  t.after(() => rm(folder, { recursive: true }));
  assert.equal(commandLine(["run", "-", "--out", folder], scenario).status, 0);
  const { page } = await openLab(t, scenario);
  const files = {
    "pattern:far": "far-pattern",
    "arrays:far": "far-array-amplitude",
    "probe:probe": "probe-E",
    "spectrum:probe": "probe-spectrum-E",
  };
  for (const [id, file] of Object.entries(files)) {
    if (id !== "pattern:far") await page.getByRole("combobox", { name: "Plot" }).selectOption(id);
    const saved = await downloaded(page, () => fromMenu(page.locator(`[data-plot="${id}"]`), "Save", "Numbers (CSV)"));
    const [ours, theirs] = [saved, await readFile(join(folder, `${file}.csv`))].map((table) =>
      String(table).trim().split("\n"),
    );
    assert.deepEqual([ours[0], ours.length], [theirs[0], theirs.length]);
    const [a, b] = [ours, theirs].map((lines) => lines.slice(1).join().split(",").map(Number));
    const peak = Math.max(...b.map(Math.abs));
    assert.ok(
      a.every((value, index) => Math.abs(value - b[index]) <= 1e-6 * peak),
      id,
    );
  }
});

test("a solver that cannot start shows a message, keeps the scene and runs it again on request", async (t) => {
  const { page } = await openLab(t, PAIR);
  await page.addInitScript(allowPrelude);
  await page.addInitScript(() => (window.prelude = "delete self.WebAssembly"));
  await page.reload();
  await page.getByText("The run failed. Your scene is kept").waitFor();
  assert.deepEqual(await savedScenario(page), PAIR);
  await page.evaluate(() => (window.prelude = ""));
  await button(page, "Run again").click();
  assert.equal(beam(await savedResult(page)), "right");
});

test("a result says which frequency it is for, and the last monitor to go leaves its frequency behind", async (t) => {
  const flux = { type: "flux", from: [60, -50], to: [60, 50], frequencies: [2.4, 3] };
  const far = { type: "far_field", frequencies: ["f"] };
  const parameters = { ...PAIR.parameters, f: 3 };
  const { page } = await openLab(t, { ...PAIR, parameters, waveform: undefined, monitors: { flux, far } });
  await page.getByRole("combobox", { name: "Frequency" }).selectOption("2.4");
  await figure(page, "flux: flux").getByText("at 2.4 GHz").waitFor();
  await page.getByRole("heading", { name: "Pattern at 3 GHz" }).waitFor();
  await page.getByText("“far” has no 2.4 GHz").waitFor();

  await button(page, "Edit").click();
  for (const name of [/^Flux/, /^Far field/]) {
    await button(page.locator(".inspector .entry-head"), name).click();
    await button(page, "Delete").click();
  }
  assert.deepEqual((await savedScenario(page)).waveform, { type: "pulse", frequency: "f" });
});
