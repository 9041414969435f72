// Waves, periodic sides and the monitors that measure power: drawn, edited and plotted.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  calibrate,
  canvas,
  downloaded,
  drag,
  figure,
  finished,
  fromMenu,
  numberIn,
  openFile,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";
import { CAVITY, GUIDE, ROD, SLAB } from "./support/optics.js";
import { PAIR } from "./support/scenes.js";

const MORE = "More sources and monitors";
const select = (page, name) => page.getByRole("combobox", { name, exact: true });
const mainPlot = (page) => page.locator(".results .plot").first();

/** The main plot's CSV, as columns by their headings. */
async function table(page) {
  const text = String(await downloaded(page, () => fromMenu(mainPlot(page), "Save", "Numbers (CSV)")));
  const [headings, ...rows] = text.trim().split("\n");
  const cells = rows.map((row) => row.split(",").map(Number));
  const titles = headings.match(/"[^"]*"|[^,]+/g).map((title) => title.replaceAll('"', ""));
  return Object.fromEntries(titles.map((title, index) => [title, cells.map((row) => row[index])]));
}

test("cross sections are the main plot, against wavelength and beside the series", async (t) => {
  const { page } = await openLab(t, ROD);
  const { rod } = (await savedResult(page)).monitors;
  const columns = await table(page);
  assert.deepEqual(columns["Wavelength (nm)"], rod.wavelengths);
  assert.deepEqual(columns["Scattering (nm)"], rod.scattering);
  assert.deepEqual(columns["Scattering, series (nm)"], rod.series.scattering);
  assert.match(String(await downloaded(page, () => fromMenu(mainPlot(page), "Save", "Picture (SVG)"))), />Series</);

  await select(page, "Frequency").selectOption({ index: 0 });
  await figure(page, "Scattering")
    .getByText(`${rod.scattering.at(-1).toFixed(1).replace(".0", "")}\u00a0nm`)
    .first()
    .waitFor();
  assert.equal(await page.locator(".polar").getAttribute("data-plot"), "bistatic:rod");
});

test("a small absorption keeps its digits", async (t) => {
  const objects = [{ ...ROD.objects[0], material: { epsilon: 4, conductivity: 60 } }];
  const { page } = await openLab(t, { ...ROD, objects });
  const { rod } = (await savedResult(page)).monitors;
  await select(page, "Frequency").selectOption({ index: 0 });
  const absorption = rod.absorption.at(-1);
  assert.ok(absorption < rod.extinction.at(-1) / 100);
  await figure(page, "Absorption")
    .getByText(`${Number(absorption.toPrecision(3))}\u00a0nm`)
    .first()
    .waitFor();
});

test("a slab's dip stands beside the transfer matrices', and its thin period fills the canvas", async (t) => {
  const { page } = await openLab(t, SLAB);
  const columns = await table(page);
  columns.Reflectance.forEach((value, index) => {
    assert.ok(Math.abs(value - columns["Reflectance, transfer matrices"][index]) < 0.01);
  });
  assert.ok(Math.abs((await numberIn(figure(page, "Dip"))) - 600) < 3);

  // Far above the one period that is computed, there is a field and the slab can be picked.
  const at = await calibrate(page);
  await page.mouse.click(...at([0, 170]));
  await page.locator(".readout", { hasText: /at \(\S+, 1[67]\d\)/ }).waitFor();
  await page.locator(".entry.selected", { hasText: "Box" }).waitFor();
});

test("a sweep of angles shows its progress and its curve growing", async (t) => {
  const { page } = await openLab(t);
  const slab = { type: "reflection_transmission", wavelengths: [600], angles: { from: 0, to: 70, count: 300 } };
  await openFile(page, JSON.stringify({ ...SLAB, monitors: { slab }, stop: { steps: 20_000 } }));
  await button(page, "Run it").click();
  const curve = page.locator('[data-status=soFar] [data-plot="angles:slab"] .chart .series path').first();
  const points = async () => (await curve.getAttribute("d")).split("L").length;
  const first = await points();
  while ((await points()) <= first) await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.match(await page.locator(".badge").textContent(), /^Run \d+ of 301$/);
});

test("a guide's S-parameters, flux and index are plotted; a cavity's resonances are listed", async (t) => {
  const { page } = await openLab(t, GUIDE);
  assert.ok((await table(page))["out forward"].every((share) => Math.abs(share - 1) < 0.02));
  assert.ok(Math.abs((await numberIn(figure(page, "line: flux"))) - 100) < 3);
  await select(page, "Plot").selectOption("mode-index");
  assert.ok((await table(page)).out.every((index) => index > 1.6 && index < 1.9));

  await openFile(page, JSON.stringify(CAVITY));
  await page.getByRole("heading", { name: "Cavity" }).waitFor();
  await finished(page);
  assert.equal(await mainPlot(page).getAttribute("data-plot"), "resonances:ring");
  assert.ok(Math.abs((await numberIn(figure(page, "Resonance 1"))) - 2.498) < 0.01);
});

test("a pulse's spectrum in a Kerr medium is labelled as raw", async (t) => {
  const objects = [{ ...SLAB.objects[0], material: { index: 2, kerr: 1e-3 } }];
  const monitors = { eye: { type: "probe", position: [250, 0], wavelengths: [500, 600, 700] } };
  const { page } = await openLab(t, { ...SLAB, objects, monitors, view: { plot: "spectrum:eye" } });
  assert.ok("Ez (V/m/Hz)" in (await table(page)));
  await mainPlot(page).getByText("The scene is nonlinear").waitFor();
});

test("a plane wave and a beam are drawn and aimed, and lines for modes stay square", async (t) => {
  const { page } = await openLab(t, ROD);
  const at = await calibrate(page);
  await drag(page, at([-390, 0]), at([-250, 250]));
  assert.deepEqual((await savedScenario(page)).sources, [{ type: "plane_wave", direction: -45 }]);
  const { bistatic } = (await savedResult(page)).monitors.rod;
  assert.equal(bistatic[0].indexOf(Math.max(...bistatic[0])), 315, "the rod scatters forwards");

  await fromMenu(page, MORE, "Gaussian beam");
  await drag(page, at([-300, -200]), at([-200, -100]));
  await canvas(page).press("r");
  await fromMenu(page, MORE, "Modes and S-parameters");
  await drag(page, at([300, 200]), at([320, -200]));
  await canvas(page).press("r");
  const { sources, monitors } = await savedScenario(page);
  assert.deepEqual(sources[1], { type: "gaussian_beam", position: [-300, -200], direction: 60, waist: 350 });
  assert.deepEqual(monitors.mode, {
    type: "mode",
    from: [500, 0],
    to: [100, 0],
    wavelengths: ROD.monitors.rod.wavelengths,
  });
});

for (const [monitor, remedy, type] of [
  ["Cross sections", "Replace the sources by a plane wave", "cross_sections"],
  ["Reflectance and transmittance", /make the sides periodic and remove “far”/, "reflection_transmission"],
  ["Resonances", "Use a pulse", "resonances"],
]) {
  test(`a new ${type} monitor that does not fit the scene runs after one click`, async (t) => {
    const { page } = await openLab(t, PAIR);
    await fromMenu(page, MORE, monitor);
    if (type === "resonances") await canvas(page).press("Enter");
    await button(page, remedy).click();
    assert.ok(Object.values((await savedResult(page)).monitors).some((result) => result.type === type));
  });
}

test("sides become periodic in pairs, and smoothing can be switched off", async (t) => {
  const { page } = await openLab(t, {
    ...ROD,
    monitors: { eye: { type: "probe", position: [300, 0], wavelengths: [600] } },
  });
  const domain = async () => (await savedScenario(page)).domain;
  await button(page, "Edit").click();
  await page.getByText("Grid and walls").click();
  await select(page, "Top side").selectOption("periodic");
  await select(page, "Right side").selectOption("liao");
  await page.getByLabel("Smooth edges between nodes").click();
  assert.deepEqual(await domain(), { ...ROD.domain, boundaries: { y: "periodic", "x+": "liao" }, smoothing: false });
  await finished(page);
  await select(page, "Bottom side").selectOption("mur");
  assert.deepEqual((await domain()).boundaries, { y: "mur", "x+": "liao" });
  await finished(page);
});

test("theory for a structure that has since been edited says so, until the edit is undone", async (t) => {
  const theory = [{ label: "Beam", monitor: "far", field: "max_directivity", value: 2, tolerance: 0.05 }];
  const { page } = await openLab(t, { ...PAIR, theory });
  await page.getByText("Agrees").waitFor();
  await canvas(page).press("n");
  await canvas(page).press("Delete");
  await page.getByText("The scene has changed since").waitFor();
  await page.keyboard.press("Control+z");
  await page.getByText("Agrees").waitFor();
  assert.deepEqual(await savedScenario(page), { ...PAIR, theory });
});

test("with reduced motion a pulse stands in the scene, and on a phone the plot follows the sliders", async (t) => {
  const parameters = { r: { value: 120, min: 50, max: 200 } };
  const scene = { ...ROD, description: "A long story. ".repeat(60), parameters };
  const { page } = await openLab(t, scene, { viewport: { width: 360, height: 640 } });
  await page.locator(".readout", { hasText: /step [1-9]/ }).waitFor();
  const [slider, plot] = [await page.locator(".sliders").boundingBox(), await mainPlot(page).boundingBox()];
  assert.ok(plot.y > slider.y && plot.y + plot.height - slider.y < 640);
});
