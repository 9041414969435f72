// The page on a phone, and presenting on a projector.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import {
  button,
  canvas,
  drag,
  drawnPattern,
  field,
  finished,
  fromMenu,
  openLab,
  PHONE,
  savedScenario,
} from "./support/lab.js";
import { PAIR } from "./support/scenes.js";

const slider = (page, name) => page.getByRole("slider", { name });
const pattern = (page) => page.locator(".polar .chart");

/** Whether an element is on the screen from top to bottom, with nothing over it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, width, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(x + width / 2, y)));
  });

/** Runs in a page: the words of a longer language. */
function lengthenLabels() {
  for (const label of document.querySelectorAll(".app-header .button-label"))
    label.append(label.textContent.toLowerCase().slice(0, Math.round(0.4 * label.textContent.length)));
}

test("on a phone the bars take one row, sliders stay beside field and pattern, and the field beside a form", async (t) => {
  const { page } = await openLab(t, undefined, { viewport: PHONE, hasTouch: true, isMobile: true });
  await button(page, "Edit").waitFor();
  await page.evaluate(lengthenLabels);
  for (const bar of [".app-header", ".bar.tools"]) {
    const boxes = await page
      .locator(`${bar} :is(button, summary, select):visible`)
      .evaluateAll((controls) => controls.map((control) => control.getBoundingClientRect().toJSON()));
    assert.ok(boxes.length >= 8, bar);
    const isInRow = ({ top, right, width }) => top < boxes[0].bottom && right <= PHONE.width && width >= 24;
    assert.deepEqual(
      boxes.filter((box) => !isInRow(box)),
      [],
      bar,
    );
  }

  const sliders = ["Steering angle", "Spacing"].map((name) => slider(page, name));
  for (const shown of [canvas(page), ...sliders]) assert.ok(await isInSight(shown), `${shown} at the top`);
  await page.locator(".results").evaluate((results) => results.scrollIntoView());
  for (const shown of [pattern(page), ...sliders]) assert.ok(await isInSight(shown), `${shown} further down`);

  await fromMenu(page, "Draw", "Circle");
  await canvas(page).tap();
  await field(page, "Radius").waitFor();
  await page.waitForFunction(() => scrollY > 0);
  for (const shown of [canvas(page), field(page, "Radius")]) assert.ok(await isInSight(shown), `${shown} once drawn`);
  await page.getByText("When to stop").tap();
  // As with the keyboard open.
  await page.setViewportSize({ ...PHONE, height: 380 });
  for (const name of ["Most steps", "Radius"]) {
    await field(page, name).focus();
    for (const shown of [canvas(page), field(page, name)]) assert.ok(await isInSight(shown), `${shown} beside ${name}`);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});

test("presenting shows the field, the chosen sliders and one plot in large type, with a pinned result", async (t) => {
  const { page } = await openLab(t, PAIR, { viewport: { width: 1280, height: 720 } });
  const labelHeight = async () => (await page.locator(".polar text", { hasText: /^90°/ }).boundingBox()).height;
  const usual = await labelHeight();
  await button(page, "Pin").click();
  await button(page, "Present").click();
  await button(page, "Choose the sliders").click();
  await page.getByRole("checkbox", { name: "Gap" }).uncheck();
  await page.keyboard.press("Escape");
  await slider(page, "Lag").fill("-90");
  await page.getByText("Pinned with Lag 90").waitFor();
  await finished(page);
  const peak = async (role) =>
    Math.abs((await drawnPattern(page, role)).reduce((a, b) => (b.share > a.share ? b : a)).degrees);
  assert.ok((await peak("main")) > 150 && (await peak("pinned")) < 30);
  assert.ok((await labelHeight()) > 1.4 * usual);
  for (const shown of [canvas(page), slider(page, "Lag"), pattern(page)]) assert.ok(await isInSight(shown), `${shown}`);
  assert.deepEqual([await page.locator(".plot").count(), await slider(page, "Gap").count()], [1, 0]);
  assert.deepEqual(await seriousFindings(page), []);

  // The magnified field is still sharp, and the pointer still finds what is under it.
  await page.waitForFunction(() => {
    const field = document.querySelector("canvas");
    return Math.abs(field.width - field.getBoundingClientRect().width) < 3;
  });
  const { x, y, width, height } = await canvas(page).boundingBox();
  await drag(page, [x + width / 2 + 15, y + height / 2 - 10], [x + width / 2 + 15, y + height / 2 - 110]);

  await page.getByRole("combobox", { name: "Plot" }).selectOption("signal");
  await page.reload();
  await page.locator(".presenting [data-plot=signal]").waitFor();
  assert.deepEqual([await slider(page, "Lag").count(), await slider(page, "Gap").count()], [1, 0]);
  await page.keyboard.press("Escape");
  await slider(page, "Gap").waitFor();
  const { view, sources } = await savedScenario(page);
  assert.deepEqual(view, { presented_sliders: ["lag"], presented_plot: "signal" });
  assert.ok(sources[1].position[1] > 40, `the source is at ${sources[1].position}`);
});
