// bench.html. A whole benchmark takes a minute, so this stops after its first scene.
import assert from "node:assert/strict";
import { availableParallelism } from "node:os";
import { test } from "node:test";
import { newPage, seriousFindings, serveSite } from "./support/harness.js";
import { button, field, fromMenu } from "./support/lab.js";
import { watchWorkers } from "./support/workers.js";

test("the bench page measures on a click, can be cancelled, and gives its table to copy", async (t) => {
  const [site, page] = [await serveSite(t), await newPage(t, { reducedMotion: "reduce" })];
  await page.addInitScript(watchWorkers);
  await page.goto(site.url);
  await fromMenu(page, "File", "Measure this browser’s speed");
  await button(page, "Measure").waitFor();
  const workers = () => page.evaluate(() => window.workers.size);
  assert.equal(await workers(), 0);
  assert.equal(await page.getByRole("columnheader").count(), availableParallelism() > 1 ? 3 : 2);

  await button(page, "Measure").click();
  await page.getByText("Round 1 of 3: lens on 1 thread").waitFor();
  await button(page, "Cancel").click();
  await page.getByText("Cancelled.").waitFor();
  assert.equal(await workers(), 0);
  const rate = await page
    .getByRole("row", { name: /^small/ })
    .locator("td b")
    .first()
    .textContent();
  assert.ok(Number(rate) > 0, rate);
  const table = await field(page, "Table").inputValue();
  assert.ok(table.includes(`| small | ${rate} (1 of 3 runs) |`) && table.includes("isolated: Yes"), table);
  assert.deepEqual(await seriousFindings(page), []);
});
