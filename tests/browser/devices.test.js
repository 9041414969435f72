// Graded grids, wave ports and emitters in the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  calibrate,
  chooseFile,
  downloaded,
  drag,
  enter,
  figure,
  fromMenu,
  numberIn,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";

const BASE = { version: 1, units: { length: "mm", frequency: "GHz" } };
const GUIDE = {
  ...BASE,
  title: "Guide",
  domain: { size: [60, 22.86, 10.16], cell: 1.27, boundaries: { y: "pec", z: "pec" } },
  sources: [{ type: "wave_port", center: [-24, 0, 0], size: [0, 22.86, 10.16], direction: [1, 0, 0] }],
  monitors: { s: { type: "s_parameters", frequencies: [9, 10, 11] } },
  view: { look: "xy" },
};

test("a wave port that is drawn across a guide faces inwards and receives the whole wave", async (t) => {
  const { page } = await openLab(t, GUIDE);
  const at = await calibrate(page);
  await fromMenu(page, "More", "Wave port");
  await drag(page, at([20, -12]), at([20, 12]));
  assert.deepEqual((await savedScenario(page)).sources[1].direction, [-1, 0, 0]);
  const { s, effective_index } = (await savedResult(page)).monitors.s;
  const [[echo], [through]] = s.amplitude[1];
  assert.ok(echo < 2e-3 && Math.abs(through - 1) < 2e-3, `${s.amplitude[1]}`);
  assert.ok(Math.abs(effective_index[1][1] - Math.sqrt(1 - (299.792458 / 457.2) ** 2)) < 3e-3);
});

test("a Touchstone file is laid over the matrix, and a wrong one is refused by its line", async (t) => {
  const { page } = await openLab(t, GUIDE);
  const offer = (text) => chooseFile(page, () => button(page, "Compare with Touchstone…").click(), "vna.s1p", text);
  await offer("# MHz DB\n9000 -31 0\n10000 x 0\n");
  await page.getByText("vna.s1p, line 3").waitFor();
  await offer("# MHz DB\n5000 -3 0\n9000 -31 0\n10500 -37.5 0\n");
  await page.getByText("vna.s1p (50 Ω)").first().waitFor();
  const csv = String(await downloaded(page, () => fromMenu(page, "Save “S-parameters", "Numbers (CSV)")));
  assert.match(csv, /,9,-31\n.*,10\.5,-37\.5\n.*,,\n$/);
  await button(page, "Remove the measurement").click();
  await page.getByText("vna.s1p (50 Ω)").first().waitFor({ state: "detached" });
});

test("the form grades the grid, refines it and adds a finer box", async (t) => {
  const { page } = await openLab(t, GUIDE);
  const cells = async () => (await savedResult(page)).run.cells;
  await button(page, "Edit").click();
  await page.getByText("Grid and walls").click();
  await page.getByRole("combobox", { name: "Grid", exact: true }).selectOption("graded");
  const graded = await cells();
  await enter(page, "Refinement", "1.3");
  const refined = await cells();
  await button(page, "Add a finer box").click();
  assert.ok(graded < refined && refined < (await cells()));
  assert.equal((await savedScenario(page)).domain.cell, undefined);
});

test("a line current a quarter wave over a mirror gives 1 − J₀(π) times its power", async (t) => {
  const { page } = await openLab(t, {
    ...BASE,
    title: "Emitter",
    domain: { size: [200, 100], cell: 2, boundaries: { "y-": "pec" } },
    sources: [{ type: "point", position: [0, -25] }],
    monitors: { e: { type: "emission", wavelengths: [100] } },
  });
  assert.ok(Math.abs((await numberIn(figure(page, "Purcell factor"))) - 1.3042) < 0.01);
});

test("a beam that is aimed in a slice carries its power one way", async (t) => {
  const flux = (x) => ({ type: "flux", center: [x, 0, 0], size: [0, 100, 100], frequencies: [10] });
  const { page } = await openLab(t, {
    ...BASE,
    title: "Beam",
    domain: { size: [60, 90, 90], cell: 2.5 },
    sources: [{ type: "point", position: [0, 0, 0], amplitude: 1e-12 }],
    monitors: { ahead: flux(-8), behind: flux(-26) },
    view: { look: "xy" },
  });
  const at = await calibrate(page);
  await fromMenu(page, "More", "Gaussian beam");
  await drag(page, at([-15, 0]), at([10, 0]));
  assert.deepEqual((await savedScenario(page)).sources[1].direction, [1, 0, 0]);
  const { ahead, behind } = (await savedResult(page)).monitors;
  assert.ok(Math.abs(ahead.fraction[0] - 1) < 0.02 && Math.abs(behind.fraction[0]) < 0.01, `${ahead.fraction}`);
});

test("a run whose tail was fitted says so, with its error", async (t) => {
  const { page } = await openLab(t, {
    ...BASE,
    title: "Disc",
    domain: { size: [150, 150], cell: 2.5 },
    objects: [{ shape: "circle", center: [0, 0], radius: 36, material: { epsilon: 7 } }],
    sources: [{ type: "point", position: [29, 3] }],
    monitors: { at: { type: "probe", position: [-11, 27], frequencies: { from: 3.4, to: 4.6, count: 61 } } },
  });
  const note = await page.getByText("The ringing was fitted").textContent();
  const [told, { run }] = [parseFloat(note.split("under ")[1]), await savedResult(page)];
  assert.ok(told >= 100 * run.tail_error && told <= 0.1, note);
});
