// The steady state after a pulse, what is drawn over it, and Huygens' wavelets.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import { button, calibrate, canvas, downloaded, drag, finished, fromMenu, numberIn, openLab } from "./support/lab.js";
import { PAIR } from "./support/scenes.js";
import { ANTENNA } from "./support/space.js";

const DRAW = "Field lines, power flow and currents";
const PULSE = {
  ...PAIR,
  waveform: undefined,
  monitors: { probe: { type: "probe", position: [80, 0], frequencies: { from: 2, to: 4, count: 5 } } },
  view: { speed: 8, plot: "spectrum:probe" },
};

const steadyAt = (page, frequency) =>
  page.locator(".readout", { hasText: new RegExp(`^Steady field at ${frequency}\\sGHz`) }).waitFor();
const picture = (page) => canvas(page).evaluate((element) => element.toDataURL());
const savedSvg = async (page) =>
  String(await downloaded(page, () => fromMenu(page, "Save the field", "Picture (SVG)")));

/** The colours of the overlays' paths in a saved picture, once it has so many. */
async function savedOverlays(page, count) {
  for (;;) {
    const colors = new Set(
      [...(await savedSvg(page)).matchAll(/<path d="M[^"]{200,}" stroke="(#\w+)"/g)].map(([, own]) => own),
    );
    colors.delete("#ffffff");
    if (colors.size >= count) return colors;
  }
}

test(
  "a pulse goes on to its steady state, whose frequency a slider and a spectrum pick",
  { timeout: 60_000 },
  async (t) => {
    const { page } = await openLab(t, PULSE);
    const modules = [];
    page.on("request", (request) => /full/.test(request.url()) && modules.push(request.url()));
    await button(page, "Play").click();
    await steadyAt(page, 3);
    await button(page, "Pause").click();
    await page.getByRole("slider", { name: "Frequency of the steady state" }).press("End");
    await steadyAt(page, 4);
    const before = await picture(page);
    await button(page, "One step").click();
    await page.waitForFunction((before) => document.querySelector(".field canvas").toDataURL() !== before, before);

    const spectrum = page.locator('[data-plot^="spectrum"] .chart');
    await spectrum.click({ position: { x: 60, y: 60 } });
    await steadyAt(page, 2);
    assert.equal(await spectrum.locator(".mark").count(), 1);
    await page.getByRole("slider", { name: "Gap" }).press("End");
    await finished(page);
    await steadyAt(page, 2);
    assert.deepEqual(modules, [], "the first module is enough");

    await button(page, "Pulse").click();
    await page.locator(".readout", { hasText: "step 0" }).waitFor();
  },
);

test(
  "a 3D antenna gets field lines, power flow and its wires' current, also in SVG",
  { timeout: 60_000 },
  async (t) => {
    const monitors = { ...ANTENNA.monitors, wires: { type: "wire_current", frequencies: [3] } };
    const { page } = await openLab(t, { ...ANTENNA, monitors, view: { look: "xz", plot: "current:wires" } });
    await page.locator('[data-plot="current:wires"] .series path').first().waitFor();
    await button(page, DRAW).click();
    for (const name of ["Field lines", /^Power flow/, "Current on wires"])
      await page.getByRole("checkbox", { name }).check();
    assert.equal(await page.getByRole("checkbox", { name: "Current on metal" }).count(), 0);
    await steadyAt(page, 3);
    assert.deepEqual(await seriousFindings(page), []);
    assert.equal((await savedOverlays(page, 3)).size, 3);
  },
);

test(
  "any stretch of a scene's box can be chosen, and the whole of it gives the pattern",
  { timeout: 60_000 },
  async (t) => {
    const monitors = { far: { ...PAIR.monitors.far, size: [240, 240] } };
    const { page } = await openLab(t, { ...PAIR, monitors });
    await button(page, DRAW).click();
    await button(page, "Huygens’ wavelets…").click();
    const dialog = page.getByRole("dialog");
    const miss = async () => {
      const before = await dialog.locator(".stretch-miss b").textContent();
      return () => numberIn(dialog.locator(".stretch-miss b", { hasNotText: new RegExp(`^${before}$`) }));
    };
    await dialog.getByText(/^1 of \d+$/).waitFor();
    await dialog.getByText(/enlarged/).waitFor();
    const at = await calibrate(page, dialog);
    await drag(page, at([120, -60]), at([120, 120]), at([60, 120]));
    const count = await numberIn(dialog.locator(".stretch-count"));
    assert.ok(Math.abs(count - 240 / 5) <= 3, `${count} elements round the corner`);

    await button(dialog, "Whole box").click();
    await dialog.locator(".stretch-miss b", { hasText: /^0\./ }).waitFor();
    const withoutInward = await miss();
    await dialog.getByRole("checkbox", { name: "Inward elements" }).uncheck();
    assert.ok((await withoutInward()) > 2);
  },
);
