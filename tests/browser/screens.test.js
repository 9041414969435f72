// Screens: solved in the tab, shown from above and from the side, and edited.
import assert from "node:assert/strict";
import { test } from "node:test";
import { commandLine, seriousFindings } from "./support/harness.js";
import {
  button,
  calibrate,
  canvas,
  drag,
  enter,
  finished,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";

const STACK = {
  version: 1,
  title: "Two screens",
  solver: "screen",
  units: { length: "mm", frequency: "GHz" },
  domain: {
    size: [45, 30],
    cell: 1.25,
    layers: [{ material: { epsilon: 3 }, thickness: 4 }],
  },
  objects: [
    { shape: "circle", center: [-8, 0], radius: 8, material: "pec" },
    { shape: "box", center: [-8, 0], size: [12, 6], z: -4, material: "pec" },
  ],
  sources: [
    {
      type: "plane_wave",
      direction: [0.5, 0, -Math.sqrt(0.75)],
      polarization: "s",
    },
  ],
  monitors: {
    areas: { type: "cross_sections", frequencies: [6, 8] },
    current: { type: "current_map", frequencies: [8] },
  },
};

const select = (page, name) => page.getByRole("combobox", { name, exact: true });
const caption = (page, text) => page.locator(".stage-caption", { hasText: text }).waitFor();

test("screens give the command line's numbers, show each plane, and take a drawn pattern", async (t) => {
  const { page } = await openLab(t, STACK);
  const { areas } = (await savedResult(page)).monitors;
  const native = JSON.parse(commandLine(["run", "-"], STACK).stdout).monitors.areas;
  for (const field of ["scattering", "guided", "radar_cross_section"]) {
    areas[field].forEach((value, index) => assert.ok(Math.abs(value / native[field][index] - 1) < 1e-5, field));
  }
  for (const label of ["Surface waves", "Energy balance", "Direct solve"]) {
    await page.locator(".figures").getByText(label, { exact: true }).waitFor();
  }
  await caption(page, /Current on z\s=\s0\smm at 8\sGHz\. Wave from above, 30° from the normal, E\salong\sy/);
  assert.deepEqual(await seriousFindings(page), []);

  await select(page, "View").selectOption("xz");
  await caption(page, /Total field on y\s=\s0/);
  await select(page, "View").selectOption("xy");
  await select(page, "Plane").selectOption("1");
  await page.locator("select:has(option[value=current])").selectOption("Ey");
  await caption(page, /Total field just above z\s=\s−4/);

  const onScreen = await calibrate(page);
  await button(page, /strip grating/i).click();
  await drag(page, onScreen([2, -8]), onScreen([20, 8]));
  await finished(page);
  const { shape, z, count, material } = (await savedScenario(page)).objects[2];
  assert.deepEqual({ shape, z, count, material }, { shape: "strips", z: -4, count: 6, material: "pec" });
  assert.ok((await savedResult(page)).monitors.areas.solve.unknowns > areas.solve.unknowns);
});

test("a wave's E follows when the form tilts the wave", async (t) => {
  const sources = [{ type: "plane_wave", direction: [0, 0, -1], polarization: [1, 0, 0] }];
  const { page } = await openLab(t, { ...STACK, objects: STACK.objects.slice(0, 1), sources });
  await canvas(page).press("n");
  await enter(page, "Direction x", "0.75");
  await finished(page);
  assert.deepEqual((await savedScenario(page)).sources[0].polarization, [0.8, 0, 0.6]);
});
