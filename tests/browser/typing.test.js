// Typed text in a hurry: it lands on what it was typed for, and no action or reload loses it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, downloaded, field, finished, fromMenu, openLab, savedScenario } from "./support/lab.js";
import { PAIR } from "./support/scenes.js";

const circle = (x, radius) => ({ shape: "circle", center: [x, 80], radius, material: "pec" });
const CIRCLES = { ...PAIR, objects: [circle(-60, 20), circle(60, 25)] };

/** Runs in a page: makes the solver's answers late, as they are while it is busy. */
function slowSolver() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...message) {
    setTimeout(() => postMessage.apply(this, message), 400);
  };
}

test("a number is applied before the tap that follows it, however slow the solver", async (t) => {
  const { page } = await openLab(t, CIRCLES, { hasTouch: true });
  await button(page, "Edit").tap();
  await page.evaluate(slowSolver);
  await button(page, "Circle").first().tap();
  await field(page, "Radius").fill("1.2 cm");
  await button(page, "Delete").tap();
  await button(page, "Circle").tap();
  await field(page, "Radius").fill("15");
  await button(page, "Make a slider for Radius").tap();
  await page.getByRole("slider", { name: "Radius" }).waitFor();
  await finished(page);
  const { objects, parameters } = await savedScenario(page);
  assert.deepEqual([objects, parameters.radius.value], [[circle(60, "radius")], 15]);
  for (let step = 0; step < 3; step++) await button(page, "Undo").tap();
  assert.deepEqual((await savedScenario(page)).objects, [circle(-60, "1.2 cm"), circle(60, 25)]);
});

test("text in a focused field survives a reload, in a scene that was not changed before too", async (t) => {
  const { page } = await openLab(t);
  await field(page, "Value of Elements").fill("5");
  await page.reload();
  assert.equal(await field(page, "Value of Elements").inputValue(), "5");
  await button(page, "Edit").click();
  await page.getByText("Title and description").click();
  await field(page, "Description").fill("Half a thought");
  await page.reload();
  await page.getByText("Half a thought").waitFor();
});

test("typing goes on while the editor arrives", async (t) => {
  const { page } = await openLab(t);
  const held = [];
  await page.route("**/editor-*.js", (route) => held.push(route));
  await page.reload();
  await field(page, "Value of Elements").fill("1");
  for (const route of held) await route.continue();
  await button(page, "Edit").waitFor();
  await page.keyboard.type("0\n");
  assert.equal((await savedScenario(page)).parameters.n.value, 10);
});

test("JSON text keeps its comments and its errors through other edits, tabs and a reload", async (t) => {
  const { page } = await openLab(t, CIRCLES);
  const json = field(page, "The scenario as JSON");
  await button(page, "JSON").click();
  await json.press("Control+z");
  assert.match(await json.textContent(), /"title": "Pair"/);

  const { objects, ...rest } = CIRCLES;
  const lines = objects.map((each, index) => `  // rod, number ${index}\n  ${JSON.stringify(each)}`).join(",\n");
  await json.fill(
    `{ "objects": [\n${lines}\n], /* the rest */ ${JSON.stringify(rest).slice(1, -1)}, "question": oops }`,
  );
  await page
    .locator(".json")
    .getByText(/^line \d+/)
    .waitFor();
  await button(page, "dB").click();
  await button(page, "Explore").click();
  await page.getByRole("slider", { name: "Lag" }).fill("30");
  await page.reload();
  await button(page, "Show the text").click();
  await json.press("Control+End");
  for (let left = "oops }".length; left > 0; left--) await page.keyboard.press("Backspace");
  await page.keyboard.insertText('"Why?" }');
  await button(page, "Edit").click();
  await button(page, "Circle").first().click();
  await button(page, "Delete").click();

  const text = String(await downloaded(page, () => fromMenu(page, "File", "Save it with its comments")));
  assert.match(text, /\/\/ rod, number 1\s+\{"shape":"circle","center":\[60,80\][^]*\/\* the rest \*\//);
  const saved = JSON.parse(text.replace(/\/\/.*|\/\*.*?\*\//g, ""));
  assert.deepEqual(
    [saved.objects, saved.question, saved.parameters.lag.value, saved.view],
    [[circle(60, 25)], "Why?", 30, { scale: "db" }],
  );
});
