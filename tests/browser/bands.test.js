// A crystal's bands in the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import { canvas, openLab, savedScenario } from "./support/lab.js";

const rods = {
  version: 1,
  title: "Rods",
  units: { length: "um", frequency: "THz" },
  domain: { size: [1, 1], boundaries: "periodic" },
  objects: [
    {
      shape: "circle",
      center: [0, 0],
      radius: 0.2,
      material: { epsilon: 8.9 },
    },
  ],
  monitors: {
    b: { type: "bands", path: ["G", "X", "M", "G"], count: 2, between: 2 },
  },
};

/** Waits until the field in the middle of the picture, which is that of a rod, passes a test. */
async function untilFieldInRod(page, passes) {
  const box = await canvas(page).boundingBox();
  let value;
  for (let attempt = 0; attempt < 50; attempt++) {
    await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2 - 7 + (attempt % 2));
    const [, digits, prefix] =
      /([\d.]+)\s?([a-zµ]?)V\/m at \(/.exec(await page.locator(".readout").textContent()) ?? [];
    if (passes((value = prefix ? 0 : Number(digits)))) return;
    await page.waitForTimeout(100);
  }
  assert.fail(`the field in the rod is ${value}`);
}

test("a crystal shows its gap, a click shows a mode, and the editor changes its lattice", async (t) => {
  const { page } = await openLab(t, rods);
  // MPB has 96.66 and 132.66 THz.
  await page.getByText(/^96\.[67]\d*–132\.[67]\sTHz$/).waitFor();
  await untilFieldInRod(page, (value) => value > 0.9);

  // The gap's upper edge is the second band at X, which has a node in the rod.
  const gap = await page.locator(".band-diagram .gap").boundingBox();
  await page.mouse.click(gap.x + gap.width / (2 + Math.SQRT2), gap.y);
  await page.getByText(/^Band 2 at X: 132\./).waitFor();
  await untilFieldInRod(page, (value) => value < 0.2);
  assert.deepEqual(await seriousFindings(page), []);

  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await page.locator("summary", { hasText: "Grid and walls" }).click();
  await page.getByLabel("Lattice").selectOption("hexagonal");
  await page.locator(".band-diagram .corner", { hasText: "K" }).waitFor();
  const { monitors, view } = await savedScenario(page);
  assert.deepEqual([monitors.b.path, view], [["G", "M", "K", "G"], { point: 3, band: 1 }]);
});
