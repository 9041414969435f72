// <huygens-sim> and embed.html, in a course page on another origin than the site.
import assert from "node:assert/strict";
import { test } from "node:test";
import { commandLine, ISOLATION, newPage, openSite, seriousFindings, serveSite, SHARING } from "./support/harness.js";
import { beam, ENDLESS, mixedScene, PAIR } from "./support/scenes.js";
import { afterFrames, watchWorkers } from "./support/workers.js";

const fragmentOf = (scenario) =>
  commandLine(["link", "-", "--base", "http://localhost/"], scenario).stdout.trim().split("#")[1];
const inline = (scenario) => `<script type="application/json">${JSON.stringify(scenario)}</script>`;
const GAP = '<div style="height: 3000px"></div>';

/** Collects what elements and frames tell the course page. */
function listen() {
  window.told = { result: [], error: [], ready: [], resize: [] };
  for (const type of ["result", "error"]) {
    addEventListener(type, ({ detail }) => detail && window.told[type].push(detail), true);
  }
  addEventListener("message", ({ data }) => window.told[data.type.replace("huygens:", "")]?.push(data));
}

/** `body` is given the site's address and returns the course page's HTML. */
async function openCourse(t, body, { siteHeaders = SHARING, isolated = false } = {}) {
  const site = await serveSite(t, { isolated: false, headers: siteHeaders });
  const html = `<!doctype html><html lang="en"><title>Course</title><body>${body(site.url)}`;
  const course = await serveSite(t, { isolated, pages: { "/week1.html": html, "/pair.json": JSON.stringify(PAIR) } });
  const page = await newPage(t);
  await page.addInitScript(watchWorkers);
  await page.addInitScript(listen);
  await page.goto(`${course.origin}/week1.html`);
  const told = async (type, index = 0) =>
    (await page.waitForFunction(([type, index]) => window.told[type][index], [type, index])).jsonValue();
  return { page, told, sim: page.locator("huygens-sim") };
}

const openElements = (t, html, options) =>
  openCourse(t, (site) => `<script type="module" src="${site}embed.js"></script>${html}`, options);

/** Whether the workers stay silent for a while, once what was under way has arrived. */
async function isAtRest(page) {
  const heard = () => page.evaluate(() => window.heard.length);
  await afterFrames(page, 30);
  const before = await heard();
  await afterFrames(page, 30);
  return (await heard()) === before;
}

test("the element runs a scenario given by src, link, inline text or property", async (t) => {
  const element = (attributes, inside = "") =>
    `<huygens-sim panels="sliders" autoplay ${attributes}>${inside}</huygens-sim>`;
  const ways = [
    element('src="pair.json"'),
    element(`link="https://example.org/#${fragmentOf(PAIR)}"`),
    element("", inline(PAIR)),
    `${element('id="a"')}<script>a.scenario = ${JSON.stringify(PAIR)}</script>`,
  ];
  const { told, sim } = await openElements(t, ways.join(""));
  await told("result", ways.length - 1);
  const results = await sim.evaluateAll((elements) => elements.map(({ result }) => result));
  assert.deepEqual(results.map(beam), ["right", "right", "right", "right"]);
});

test("the element has threads in an isolated page", async (t) => {
  const { told } = await openElements(t, `<huygens-sim autoplay>${inline(mixedScene("Ez"))}</huygens-sim>`, {
    isolated: true,
  });
  assert.ok((await told("result")).run.threads > 1);
});

test("the host starts, steers and stops the element", async (t) => {
  const { page, told, sim } = await openElements(t, '<huygens-sim src="pair.json"></huygens-sim>');
  await sim.locator("canvas").first().waitFor();
  assert.ok(await isAtRest(page));
  assert.equal(await page.evaluate(() => window.told.result.length), 0);

  await sim.evaluate((sim) => sim.start());
  assert.equal(beam(await told("result")), "right");
  await sim.evaluate((sim) => sim.setParameters({ lag: -90 }));
  assert.equal(beam(await told("result", 1)), "left");
  assert.deepEqual(await sim.evaluate((sim) => sim.parameters), { lag: -90, gap: 25 });
  assert.equal(await sim.getByRole("slider", { name: "Lag" }).inputValue(), "-90");
  await assert.rejects(
    sim.evaluate((sim) => sim.setParameters({ lug: 1 })),
    /parameters\.lug: .* lag, gap/,
  );

  assert.ok(!(await isAtRest(page)));
  await sim.evaluate((sim) => sim.stop());
  assert.ok(await isAtRest(page));
  assert.equal(await page.evaluate(() => window.told.result.length), 2);
});

test("the element starts when seen, rests when scrolled away, and frees its worker when removed", async (t) => {
  const { page, sim } = await openElements(
    t,
    `${GAP}<huygens-sim autoplay>${inline({ ...PAIR, stop: { steps: 200_000 } })}</huygens-sim>`,
  );
  const workers = () => page.evaluate(() => window.workers.size);
  await page.evaluate(() => customElements.whenDefined("huygens-sim").then(() => {}));
  assert.ok(await isAtRest(page));
  assert.equal(await workers(), 0);

  await sim.scrollIntoViewIfNeeded();
  await page.waitForFunction(() => window.heard.some(({ step }) => step > 0));
  await page.evaluate(() => scrollTo(0, 0));
  assert.ok(await isAtRest(page));
  await sim.scrollIntoViewIfNeeded();
  assert.ok(!(await isAtRest(page)));

  assert.equal(await workers(), 1);
  await sim.evaluate((sim) => sim.remove());
  assert.equal(await workers(), 0);
});

test("an element out of sight answers its host, and keeps its parameters when moved", async (t) => {
  const { page, told, sim } = await openElements(t, `${GAP}<huygens-sim src="pair.json" autoplay></huygens-sim>`);
  await sim.evaluate((sim) => sim.setParameters({ lag: -90 }));
  assert.equal(beam(await told("result")), "left");
  await sim.evaluate((sim) => document.body.prepend(sim));
  assert.equal(beam(await told("result", 1)), "left");
  assert.equal(await page.evaluate(() => window.workers.size), 1);
});

test("the element fits its container, shows what was chosen, and neither gives nor takes styles", async (t) => {
  const { page, told, sim } = await openElements(
    t,
    `<style>div { letter-spacing: 9px; text-transform: uppercase } canvas, input { display: none }</style>
     <main><button class="button primary">Host</button><button>Plain</button>
     <div style="width: 340px"><huygens-sim src="pair.json" panels="field sliders" sliders="gap" autoplay></huygens-sim></div></main>`,
  );
  await told("result");
  assert.deepEqual(await sim.evaluate((sim) => [sim.offsetWidth, sim.scrollWidth]), [340, 340]);
  assert.ok(await sim.locator("canvas").first().isVisible());
  assert.equal(await sim.getByRole("slider", { name: "Lag" }).count(), 0);
  assert.equal(
    await sim
      .getByText("Gap")
      .first()
      .evaluate((label) => getComputedStyle(label).letterSpacing),
    "normal",
  );
  const [host, plain] = await page.evaluate(() =>
    [...document.querySelectorAll("button")].map((button) => getComputedStyle(button).background),
  );
  assert.equal(host, plain);
  assert.deepEqual(await seriousFindings(page), []);
});

test("an element says why it has nothing to run", async (t) => {
  const cases = [
    ['src="missing.json">', /missing\.json could not be fetched \(HTTP 404\)/],
    [`link="${fragmentOf(PAIR).slice(0, -9)}">`, /cut short/],
    [">", /has no scenario/],
    [`>${inline({ ...PAIR, sorces: [] })}`, /sorces/],
  ];
  for (const [rest, message] of cases) {
    const { told, sim } = await openElements(t, `<huygens-sim autoplay ${rest}</huygens-sim>`);
    assert.match((await told("error")).message, message);
    await sim.getByRole("alert").getByText(message).waitFor();
  }
});

test("a heavy scenario from a link waits for a click", async (t) => {
  const { page, sim } = await openElements(t, `<huygens-sim link="${fragmentOf(ENDLESS)}" autoplay></huygens-sim>`);
  await sim.getByRole("button", { name: /^Run/ }).waitFor();
  assert.ok(await isAtRest(page));
});

test("ten elements on a page all move and finish, from one download and with one worker each", async (t) => {
  const html = '<huygens-sim src="pair.json" panels="field" autoplay></huygens-sim>'.repeat(10);
  const { page, told } = await openElements(
    t,
    `<div style="display: grid; grid-template-columns: repeat(5, 1fr)">${html}</div>`,
    { isolated: true },
  );
  await told("result", 9);
  await page.waitForFunction(
    () => new Set(window.heard.filter(({ step }) => step > 20).map(({ worker }) => worker)).size === 10,
  );
  const downloads = () => performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm")).length;
  assert.deepEqual([await page.evaluate(() => window.workers.size), await page.evaluate(downloads)], [10, 1]);
});

for (const [kind, sandbox] of [
  ["plain", ""],
  ["sandboxed", 'sandbox="allow-scripts"'],
]) {
  test(`a ${kind} iframe from a host with no headers runs on one thread and obeys messages`, async (t) => {
    const frame = (site) =>
      `<iframe ${sandbox} width="800" height="600" src="${site}embed.html?autoplay&sliders=lag#${fragmentOf(PAIR)}"></iframe>`;
    const { page, told } = await openCourse(t, frame, { siteHeaders: {} });
    const send = (message) => page.evaluate((message) => window.frames[0].postMessage(message, "*"), message);
    await told("ready");
    const { result, parameters } = await told("result");
    assert.deepEqual([beam(result), result.run.threads, parameters], ["right", 1, { lag: 90, gap: 25 }]);
    assert.equal(await page.frameLocator("iframe").getByRole("slider", { name: "Gap" }).count(), 0);
    assert.ok((await told("resize")).height > 0);

    await send({ type: "huygens:set", parameters: { lag: -90 } });
    assert.equal(beam((await told("result", 1)).result), "left");
    await send({ type: "huygens:stop" });
    assert.ok(await isAtRest(page.frames()[1]));
    await send({ type: "huygens:start" });
    await told("result", 2);
    await send({ type: "huygens:set", parameters: { lag: null } });
    assert.match((await told("error")).message, /^parameters\.lag: /);
    await send({ type: "huygens:load", scenario: PAIR });
    assert.equal(beam((await told("result", 3)).result), "right");
  });
}

for (const [how, siteHeaders, isolated] of [
  ["an isolated parent", { ...ISOLATION, ...SHARING }, true],
  ["Document-Isolation-Policy", { "Document-Isolation-Policy": "isolate-and-require-corp" }, false],
]) {
  test(`an iframe has threads with ${how}`, async (t) => {
    const frame = (site) =>
      `<iframe allow="cross-origin-isolated" src="${site}embed.html?autoplay#${fragmentOf(mixedScene("Ez"))}"></iframe>`;
    const { told } = await openCourse(t, frame, { siteHeaders, isolated });
    assert.ok((await told("result")).result.run.threads > 1);
  });
}

test("the sample course page marks itself", async (t) => {
  const { page } = await openSite(t, { path: "course.html", isolated: false });
  await page.getByText("Not yet: the beam is at 0°").waitFor();
  await page.getByRole("slider", { name: "Phase step" }).fill("90");
  await page.getByText("Not yet: the beam is at -30°").waitFor();
  for (const [step, elevation] of [
    ["-85", "28."],
    ["-95", "31."],
  ]) {
    await page.getByRole("slider", { name: "Phase step" }).fill(step);
    await page.getByText(`Not yet: the beam is at ${elevation}`).waitFor();
  }
  await page.getByRole("button", { name: "Show the answer" }).click();
  await page.getByText("Correct: a step of -90° puts the beam at 30°").waitFor();
  assert.deepEqual(await seriousFindings(page), []);
});

test("an element that waits and has no play button offers to run", async (t) => {
  const guide = {
    version: 1,
    solver: "fem",
    domain: { size: [2, 1] },
    monitors: { guide: { type: "modes", count: 1 } },
  };
  const { page, told } = await openElements(
    t,
    `<huygens-sim panels="pattern">${inline(PAIR)}</huygens-sim><huygens-sim panels="field">${inline(guide)}</huygens-sim>`,
  );
  for (const [index, sim] of (await page.locator("huygens-sim").all()).entries()) {
    await sim.scrollIntoViewIfNeeded();
    await sim.getByText("Ready to run").waitFor();
    assert.equal(await sim.getByText(/So far|Solving/).count(), 0);
    await sim.getByRole("button", { name: "Run", exact: true }).click();
    await told("result", index);
  }
});

test("the element's dialog keeps its styles to itself", async (t) => {
  const { page, sim } = await openElements(t, `<huygens-sim autoplay>${inline(PAIR)}</huygens-sim>`);
  await sim.getByLabel("Save the field").first().click();
  await sim.getByText(/Animation/).click();
  assert.equal(await sim.locator(".share").evaluate((element) => getComputedStyle(element).display), "grid");
  assert.equal(await page.evaluate(() => document.adoptedStyleSheets.length + document.styleSheets.length), 0);
});
