// Opening things, keeping work, the gallery and the lesson.
import assert from "node:assert/strict";
import { test } from "node:test";
import { commandLine } from "./support/harness.js";
import { button, calibrate, finished, heading, openFile, openLab, savedResult, savedScenario } from "./support/lab.js";
import { ENDLESS, PAIR, physics } from "./support/scenes.js";

const linkTo = (site, scenario) => commandLine(["link", "-", "--base", site.url], scenario).stdout.trim();

test("work survives a reload, and the opening of an example or a link", async (t) => {
  const { page, site } = await openLab(t);
  await page.goto(linkTo(site, PAIR));
  const lag = page.getByRole("slider", { name: "Lag" });
  await lag.fill("30");
  await page.reload();
  assert.equal(await lag.inputValue(), "30");

  await page.goto(linkTo(site, { ...PAIR, title: "<i>Other</i>" }));
  await heading(page, "<i>Other</i>");
  await page.goBack();
  await heading(page, "Pair");
  assert.equal(await lag.inputValue(), "30");

  await button(page, "Gallery").click();
  await page.getByRole("searchbox").fill("YAGI");
  await page.getByRole("link", { name: /^Yagi/ }).click();
  await page.getByText("Your changes to “Pair” are kept").waitFor();
  await button(page, "Gallery").click();
  await button(page, /^Pair/).click();
  assert.equal(await lag.inputValue(), "30");
});

test("a damaged link says so and leaves the scene; a heavy one shows its cost and waits", async (t) => {
  const { page, site } = await openLab(t, PAIR);
  await page.goto(linkTo(site, { ...PAIR, title: "Cut" }).slice(0, -12));
  await page
    .getByRole("alert")
    .getByText(/cut short/)
    .waitFor();
  await heading(page, "Pair");

  await page.goto(linkTo(site, ENDLESS));
  await page.getByText(/10,000,000 steps: .*MB of memory/).waitFor();
  await page.getByText("No result yet.").waitFor();
  await button(page, "Run it").click();
  await page.getByText(/^So far/).waitFor();
});

test("files as people save them give the clean file's result; curly quotes are named", async (t) => {
  // With a slider for a phase, the second result might be a sum of stored runs, which differs in its last digits.
  const sources = [PAIR.sources[0], { ...PAIR.sources[1], phase: -90 }];
  const scene = { ...PAIR, parameters: { gap: PAIR.parameters.gap }, sources };
  const { page } = await openLab(t, scene);
  const clean = physics(await savedResult(page));
  const untidy = JSON.stringify({ ...scene, title: "Untidy" }, null, 1)
    .replaceAll("\n", " // note\r\n")
    .replace(/ \/\/ note\r\n}$/, ",}");
  await openFile(page, Buffer.from(`\ufeff${untidy}`, "utf16le"));
  await heading(page, "Untidy");
  assert.deepEqual(physics(await savedResult(page)), clean);

  await openFile(page, "{ “version”: 1 }");
  await page.getByRole("alert").getByText(/curly/i).waitFor();
  await heading(page, "Untidy");
});

test("the gallery filters by topic, and a scene shows theory beside the simulation", async (t) => {
  const { page } = await openLab(t);
  await button(page, "Gallery").click();
  const cards = page.getByRole("dialog").getByRole("link");
  await cards.nth(23).waitFor();
  await page.waitForFunction(() => document.querySelector(".examples img").naturalWidth > 0);
  const all = await cards.count();
  await button(page, "Arrays").click();
  assert.ok((await cards.count()) < all);
  await cards.filter({ hasText: /^Grating lobes/ }).click();
  await heading(page, "Grating lobes");
  await page.locator(".polar .chart .series.theory").waitFor();
  await page
    .getByText(/^Agrees/)
    .first()
    .waitFor();
});

test("in the lesson the error falls from no element factor to outward to both", async (t) => {
  const { page } = await openLab(t);
  await button(page, "Lesson").click();
  await heading(page, "1. Four arrays");
  await finished(page);
  const at = await calibrate(page);
  await page.mouse.move(...at([248, 0]));
  await page.getByText(/^Element \d+ alone/).waitFor();
  await page.mouse.move(...at([0, 205]));
  await page.getByText("Top side alone").waitFor();

  const errors = [];
  const error = page.locator(".lesson-error output");
  for (let step = 0; step < 3; step++) {
    const before = await error.textContent();
    await button(page, "Next").click();
    errors.push(parseFloat(await error.filter({ hasNotText: new RegExp(`^${before}$`) }).textContent()));
  }
  assert.ok(errors[0] > 30 && errors[1] > 3 && errors[1] < errors[0] && errors[2] < 1, errors.join());
  assert.ok(await error.evaluate((element) => element.scrollWidth <= element.clientWidth), "the figure fits its place");
  await button(page, "Next").click();
  await page.getByText(/^Chosen elements, enlarged/).waitFor();
  await button(page, "Draw in this scene").click();
  await button(page, "Draw: wall").waitFor();
  assert.equal((await savedScenario(page)).sources.length, 2);
});
