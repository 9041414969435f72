// Edge elements in the page, and "Check this result".
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import { button, canvas, downloaded, openLab, savedScenario } from "./support/lab.js";

const C = 299.792458;
const guide = {
  version: 1,
  title: "Guide",
  solver: "fem",
  units: { length: "mm", frequency: "GHz" },
  domain: { size: [20, 8], cell: 1 },
  monitors: { "<b>m": { type: "modes", count: 2, frequencies: { from: 5, to: 20, count: 16 } } },
};

/** The field under the pointer, at shares of the canvas's width and height. */
async function fieldAt(page, across, up) {
  const box = await canvas(page).boundingBox();
  await page.mouse.move(box.x + across * box.width, box.y + up * box.height);
  const readout = await page.locator(".readout", { hasText: " at (" }).textContent();
  const [, value, milli, x] = /(\S+)\s(m?)V\/m at \((\S+),/.exec(readout.replaceAll("−", "-"));
  return { value: Number(value) / (milli ? 1000 : 1), x: Number(x) };
}

test("a guide shows the chosen mode, and its check covers the exact cut-offs and can be cancelled", async (t) => {
  const { page } = await openLab(t, guide);
  await page.locator("[data-plot^=dispersion]").waitFor();
  await button(page, /^TE\s*20/).click();
  await page.getByText(/TE20 at its cut-off of 15\.0/).waitFor();
  const { value, x } = await fieldAt(page, 0.36, 0.5);
  assert.ok(Math.abs(value - Math.abs(Math.sin((Math.PI * x) / 10))) < 0.03, `${value} at ${x}`);
  await button(page, "Mesh").click();
  await page.getByText("160 elements").waitFor();
  assert.deepEqual((await savedScenario(page)).view, { mode: 1, mesh: true });

  const idle = page.workers().length;
  await button(page, "Check this result").click();
  await button(page, "Cancel").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });

  await button(page, "Check this result").click();
  await page.getByText("A second method, 2D FDTD, agrees.").waitFor({ timeout: 90_000 });
  const { numbers } = JSON.parse(await downloaded(page, () => button(page, "Save the check (JSON)").click()));
  [C / 40, C / 20].forEach((exact, index) => {
    const { value, error } = numbers[index].estimate;
    assert.ok(Math.abs(value - exact) < error && error < 2e-3 * exact, `${value} ± ${error}`);
  });
  await page.getByRole("row", { name: /Cut-off of TE10 7\.494\d+ ± 0\.000/ }).waitFor();
  assert.deepEqual(await seriousFindings(page), []);
  assert.ok(page.workers().length <= idle, "the checks' workers have ended");
});
