// The page in both colour schemes, on a laptop and on a phone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import { button, finished, LAPTOP, openLab } from "./support/lab.js";
import { PAIR } from "./support/scenes.js";

const PHONE = { width: 360, height: 640 };

for (const [colorScheme, viewport] of [
  ["light", LAPTOP],
  ["dark", PHONE],
]) {
  test(`no serious axe-core finding and no sideways scrolling (${colorScheme}, ${viewport.width} px)`, async (t) => {
    const { page } = await openLab(t, undefined, { colorScheme, viewport });
    const check = async (view) => {
      assert.deepEqual(await seriousFindings(page), [], view);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width, view);
    };
    await check("front page");
    await button(page, "Edit").click();
    await button(page, /^Point source/).click();
    await page.getByText("Grid and walls").click();
    await check("inspector");
    await button(page, "JSON").click();
    await page.locator(".cm-content").waitFor();
    await check("JSON");
    await button(page, "Gallery").click();
    await page.getByRole("link").first().waitFor();
    await check("gallery");
    await page.keyboard.press("Escape");
    await button(page, "Lesson").click();
    await button(page, "Next").waitFor();
    await finished(page);
    await check("lesson");
  });
}

test("the theme button changes the field too, and is remembered", async (t) => {
  const { page } = await openLab(t, PAIR);
  const paperIs = (dark) =>
    page.waitForFunction((dark) => {
      const [red] = document.querySelector("canvas")?.getContext("2d").getImageData(0, 0, 1, 1).data ?? [0];
      return red > 0 && red < 128 === dark;
    }, dark);
  await paperIs(false);
  await button(page, "Light or dark").click();
  await paperIs(true);
  await page.reload();
  await paperIs(true);
});
