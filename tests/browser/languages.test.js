// The page, the embeds and the bundles in other languages. The words come from the catalogues, which may be corrected.
import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { EXAMPLES } from "../../web/scripts/examples.js";
import { translation } from "../../web/scripts/languages/catalogue.js";
import { wordingsOf } from "../../web/scripts/languages/compile.js";
import { textsOf } from "../../web/scripts/languages/scenes.js";
import { DIST } from "./support/executables.js";
import { fragmentOf, PAIR_SCENE, shows, slide } from "./support/exercise.js";
import { commandLine, newPage, openSite } from "./support/harness.js";
import { button, downloaded, enter, finished, fromMenu, heading, LAPTOP, openLab } from "./support/lab.js";

const STILL = { reducedMotion: "reduce", viewport: LAPTOP };
const example = async (name) => JSON.parse(await readFile(join(EXAMPLES, `${name}.json`), "utf8"));

/** `say` writes a message, `part` gives its longest stretch of words, and `scene` translates a text of the gallery. */
function speaker(language) {
  const { messages } = translation(language);
  const parts = (id) => wordingsOf(messages.get(id).value)[0];
  const say = (id, value) =>
    parts(id)
      .map((part, at) => (at % 2 ? value : part))
      .join("");
  const part = (id) => parts(id).reduce((longest, each) => (each.length > longest.length ? each : longest));
  return { say, part, scene: (title) => say([...textsOf({ title })][0].id) };
}
const [de, uk, zh] = ["de", "uk", "zh"].map(speaker);

test("the browser, the menu and the address choose the language, and only that one loads", async (t) => {
  const { page, site } = await openLab(t, PAIR_SCENE, { locale: "de-AT" });
  const loaded = () =>
    page.evaluate(() => [
      document.documentElement.lang,
      ...performance.getEntriesByType("resource").flatMap(({ name }) => /language-(\w+)/.exec(name)?.[1] ?? []),
    ]);
  assert.deepEqual(await loaded(), ["de", "de"]);
  await slide(page, "Phase", 45);
  await page.locator(`summary[aria-label="${de.say("common-language")}"]`).click();
  await shows(page, de.say("app-translated"));
  await button(page, "Українська").click();
  await button(page, uk.say("app-gallery")).waitFor();
  assert.equal(await page.getByRole("slider", { name: "Phase", exact: true }).inputValue(), "45");
  assert.deepEqual(await loaded(), ["uk", "uk"]);
  await page.goto(`${site.url}?lang=en`);
  await button(page, "Gallery").waitFor();
  assert.deepEqual(await loaded(), ["en"]);
});

test("numbers, warnings and refusals read in German, and files stay as programs read them", async (t) => {
  const { page } = await openLab(t, { ...PAIR_SCENE, domain: { size: [300, 300], cell: "d/2" } }, { locale: "de" });
  await page.locator(".warning", { hasText: de.part("coarse_grid") }).waitFor();
  assert.match(await page.locator(".figures dd").first().textContent(), /^\d,\d+ \(\d,\d\sdB\)$/);
  const [plot] = de.say("plot-save", "\n").split("\n");
  const csv = String(await downloaded(page, () => fromMenu(page, plot, de.say("plot-saveCsv"))));
  assert.match(csv.split("\n")[1], /^0,\d\.\d+/);

  await enter(page, de.say("viewer-valueOf", "Spacing"), "20,5");
  await finished(page);
  const saved = await downloaded(page, () => fromMenu(page, de.say("app-file"), de.say("app-save")));
  assert.equal(JSON.parse(saved).parameters.d.value, 20.5);
  await enter(page, de.say("viewer-valueOf", "Spacing"), "100");
  await page
    .getByRole("alert")
    .filter({ hasText: de.part("cell_too_coarse") })
    .waitFor();
});

test("a scene of the gallery is translated for show, but not what a user has written", async (t) => {
  const pair = await example("two-sources");
  const { page } = await openSite(t, { ...STILL, path: `?lang=zh#${fragmentOf({ ...pair, title: "Single slit" })}` });
  await heading(page, "Single slit");
  await shows(page, zh.scene(pair.question).slice(0, 8));
  const saved = await downloaded(page, () => fromMenu(page, zh.say("app-file"), zh.say("app-save")));
  assert.equal(JSON.parse(saved).question, pair.question);
  await button(page, zh.say("app-gallery")).click();
  await button(page, zh.scene("Exercises")).click();
  await page.getByRole("link", { name: zh.scene("2. Two sources") }).waitFor();
  assert.equal(await page.getByRole("link", { name: new RegExp(`^${zh.scene("Single slit")}`) }).count(), 0);
});

test("an exercise of the course that is done in Ukrainian is marked against the English", async (t) => {
  const { page } = await openSite(t, { ...STILL, path: "?lang=uk#example=course-pair" });
  await page.getByRole("radio", { name: uk.scene("To the left and to the right") }).check();
  await button(page, uk.say("exercise-predict")).click();
  await button(page, uk.say("exercise-next")).click();
  await slide(page, uk.scene("Phase of the right source"), -90);
  await shows(page, uk.say("exercise-met"));
  await shows(page, uk.say("name-directivity"));
  await button(page, uk.say("exercise-handIn")).click();
  const link = await page.getByRole("textbox", { name: uk.say("exercise-handInLink") }).inputValue();
  const { stdout, stderr } = commandLine(["mark", link, "--against", join(EXAMPLES, "course/pair.json")]);
  assert.deepEqual(stdout && JSON.parse(stdout).steps.map(({ passed }) => passed), [true, true, false], stderr);
});

test("the element and a sandboxed frame take lang, and their events stay English", async (t) => {
  const refused = fragmentOf({ ...PAIR_SCENE, domain: { size: [300, 300], cell: 50 } });
  const pages = {
    "/course.html": `<!doctype html><html lang="es"><script type="module" src="/physics/lab/embed.js"></script>
      <huygens-sim lang="uk" autoplay link="${refused}"></huygens-sim>
      <iframe sandbox="allow-scripts" src="/physics/lab/embed.html?lang=zh#${fragmentOf(PAIR_SCENE)}" width="900" height="500"></iframe>
      <script>document.querySelector("huygens-sim").addEventListener("error", ({ detail }) => (window.told = detail.message))</script>`,
  };
  const { page } = await openSite(t, {
    viewport: { width: 1000, height: 1400 },
    isolated: false,
    pages,
    path: "/course.html",
  });
  await shows(page, uk.part("cell_too_coarse"));
  assert.match(await page.evaluate(() => window.told), /the grid cannot carry it/);
  await button(page.frameLocator("iframe"), zh.say("viewer-play")).waitFor();
});

test("a bundle speaks its reader's language from file://, or the one that it was made for", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "huygens-languages-"));
  t.after(() => rm(folder, { recursive: true }));
  const [page, pair] = [await newPage(t, { ...STILL, offline: true, locale: "zh-CN" }), await example("course/pair")];
  for (const [index, [options, title]] of [
    [[], zh.scene(pair.title)],
    [["--lang", "de"], de.scene(pair.title)],
    [["--lang", "en"], pair.title],
  ].entries()) {
    const file = join(folder, `${index}.html`);
    const { status, stderr } = commandLine(["bundle", "-", "--site", DIST, "--out", file, ...options], pair);
    assert.equal(status, 0, stderr);
    await page.goto(pathToFileURL(file).href);
    await heading(page, title);
  }
});
