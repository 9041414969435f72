// Drawing, the form and the JSON editor as views of one scenario.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newPage } from "./support/harness.js";
import {
  button,
  calibrate,
  canvas,
  chooseFile,
  drag,
  enter,
  field,
  finished,
  fromMenu,
  openLab,
  savedResult,
  savedScenario,
  swipe,
  type,
} from "./support/lab.js";
import { PAIR, physics } from "./support/scenes.js";

test("draw a reflector, run, copy the link, open it in a fresh profile: the same result", async (t) => {
  const { page } = await openLab(t, undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  await fromMenu(page, "New", "2D scene");
  await page.getByRole("heading", { name: "My 2D scene" }).waitFor();
  await finished(page);
  const at = await calibrate(page);
  await button(page, "Draw: wall").click();
  await drag(page, at([-30, -150]), at([-30, 150]));
  const result = await savedResult(page);
  assert.ok(result.monitors.far.directivity[0][0] > 20 * result.monitors.far.directivity[0][180], "the wall shields");

  await button(page, "Share").click();
  await button(page.getByRole("dialog"), /^Copy/).click();
  await page.getByText("Copied.").waitFor();
  const other = await newPage(t, { reducedMotion: "reduce" });
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  assert.deepEqual(physics(await savedResult(other)), physics(result));
});

test("move, resize and turn keep expressions, and each is one step to undo and redo", async (t) => {
  const box = { shape: "box", center: ["2*gap", 80], size: ["gap + 15", 20], material: { index: 1.5 }, name: "plate" };
  const scene = { ...PAIR, objects: [box] };
  const { page } = await openLab(t, scene);
  const at = await calibrate(page);
  const object = async () => (await savedScenario(page)).objects[0];

  await drag(page, at([50, 80]), at([70, 60]));
  assert.deepEqual(await object(), { ...box, center: ["2*gap + 20", 60] });
  await drag(page, at([90, 70]), at([110, 90]));
  const resized = { ...box, center: ["2*gap + 30", 70], size: ["gap + 35", 40] };
  assert.deepEqual(await object(), resized);
  const [x, y] = at([80, 90]);
  await drag(page, [x, y - 22], at([20, 70]));
  assert.deepEqual(await object(), { ...resized, rotation: 90 });

  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  assert.deepEqual(await savedScenario(page), scene);
  assert.ok(await button(page, "Undo").isDisabled());
  for (let step = 0; step < 2; step++) await button(page, "Redo").click();
  assert.deepEqual(await object(), resized);
});

test("every tool draws something that runs", async (t) => {
  const { page } = await openLab(t, { ...PAIR, domain: { size: [600, 500], cell: 5 }, stop: { steps: 40 } });
  const at = await calibrate(page);
  const clicks = {
    "point source": [[0, -50]],
    "array of sources": [[0, -100]],
    "line source": [[100, 0]],
    probe: [[-60, 0]],
    wall: [[-120, 0]],
    box: [[-200, 170]],
    circle: [[-60, 160]],
    ellipse: [[60, 160]],
    ring: [[200, 160]],
    polygon: [
      [150, -200],
      [250, -200],
      [200, -120],
      [150, -200],
    ],
  };
  for (const [tool, points] of Object.entries(clicks)) {
    await button(page, `Draw: ${tool}`).click();
    for (const point of points) await page.mouse.click(...at(point));
  }
  await button(page, "Draw: brush stroke").click();
  await drag(page, at([-250, -200]), at([-200, -150]), at([-150, -200]));

  // A black frame: one polygon with one hole.
  const png = await page.evaluate(() => {
    const context = Object.assign(document.createElement("canvas"), { width: 100, height: 100 }).getContext("2d");
    context.fillRect(0, 0, 20, 20);
    context.clearRect(5, 5, 10, 10);
    return context.canvas.toDataURL().split(",")[1];
  });
  await chooseFile(page, () => button(page, /black-and-white/).click(), "frame.png", Buffer.from(png, "base64"));
  await button(page, "Polygon").nth(1).waitFor();

  await finished(page);
  const { objects, sources, monitors } = await savedScenario(page);
  assert.deepEqual(objects.map(({ shape }) => shape).join(), "line,box,circle,ellipse,ring,polygon,line,polygon");
  assert.deepEqual([sources.length, monitors.probe.position], [5, [-60, 0]]);
  assert.deepEqual(sources[3].repeat.step, [50, 0]);
  assert.equal(objects[6].points.length, 3, "the stroke keeps only its corners");
  assert.equal(objects[7].holes.length, 1);
  assert.ok(
    objects[7].points.every(([x, y]) => x < 0 && y > 0),
    "the picture's top left is the scene's",
  );
});

test("a source that is refused inside a conductor can still be dragged out", async (t) => {
  const objects = [{ shape: "circle", center: [0, 80], radius: 30, material: "pec" }];
  const { page } = await openLab(t, { ...PAIR, objects, sources: [{ type: "point", position: [0, 0] }] });
  const at = await calibrate(page);
  await drag(page, at([0, 0]), at([0, 80]));
  await button(page.getByRole("alert"), "Point source, position").click();
  assert.equal(await field(page, "Position y").inputValue(), "80");
  await drag(page, at([0, 80]), at([80, 80]));
  await finished(page);
  assert.deepEqual((await savedScenario(page)).sources[0].position, [80, 80]);
});

test("the keyboard alone adds, moves, turns, scales, duplicates and deletes", async (t) => {
  const { page } = await openLab(t, { ...PAIR, stop: { steps: 40 } });
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await button(page, "Draw: box").focus();
  await press(`Enter ${"Shift+ArrowUp ".repeat(5)}Enter`);
  assert.notEqual(await canvas(page).evaluate((element) => getComputedStyle(element).outlineStyle), "none");
  await press("ArrowRight r s d n n Delete");
  const { objects, sources } = await savedScenario(page);
  assert.deepEqual(objects[0], { shape: "box", center: [2, 100], size: [125, 60], rotation: 15, material: "pec" });
  assert.equal(objects.length, 2);
  assert.deepEqual(sources, PAIR.sources.slice(1));
});

test("a finger moves a source, and scrolls the page where there is none", async (t) => {
  const { page } = await openLab(t, PAIR, { hasTouch: true, viewport: { width: 360, height: 640 } });
  const at = await calibrate(page);
  const swipeScene = (...points) => swipe(page, points.map(at));
  await swipeScene([12.5, 0], [12.5, 40], [12.5, 80]);
  assert.ok(Math.abs((await savedScenario(page)).sources[1].position[1] - 80) <= 5);
  await swipeScene([-90, -100], [-90, 0], [-90, 100]);
  await page.waitForFunction(() => scrollY > 0);
});

test("the form takes numbers as people type them, and names what is wrong", async (t) => {
  const { page } = await openLab(t, { ...PAIR, waveform: undefined });
  await button(page, "Edit").click();
  await button(page, /^Far field/).click();
  await type(page, "Frequencies", "2400 mHz");
  await page.getByRole("alert").getByText(/MHz/).waitFor();
  await enter(page, "Frequencies", "2.4GHz; 2,5");
  await enter(page, "Name", "pattern");
  await button(page, "Point source").first().click();
  await enter(page, "Position y", "5000 um");
  for (const section of ["Grid and walls", "When to stop"]) await page.getByText(section).click();
  await enter(page, "Cells x", "80");
  await enter(page, "PML layers", "8");
  await enter(page, "Stop level", "-40 dB");

  const { run, monitors } = await savedResult(page);
  assert.deepEqual(monitors.pattern.frequencies, [2.4, 2.5]);
  assert.equal(run.cells, (80 + 16) * (60 + 16));
  assert.deepEqual((await savedScenario(page)).sources[0].position, ["-gap/2", "5000 um"]);
});

test("any number becomes a slider, and a removed slider leaves its value behind", async (t) => {
  const { page } = await openLab(t, PAIR);
  await button(page, "Edit").click();
  await button(page, "Point source").first().click();
  await button(page, "Make a slider for Phase").click();
  await page.getByRole("slider", { name: "Phase" }).fill("45");
  const before = await savedResult(page);
  await button(page, "Edit").click();
  await page.getByText("Sliders", { exact: true }).click();
  for (const name of ["gap", "phase"]) await button(page.getByRole("group", { name }), "Remove").click();
  assert.deepEqual((await savedScenario(page)).sources[0], { type: "point", position: ["-(25)/2", 0], phase: 45 });
  assert.deepEqual(physics(await savedResult(page)), physics(before));
});

test("the JSON editor completes keys, marks errors in place and feeds the form", async (t) => {
  const { page } = await openLab(t, PAIR);
  await button(page, "JSON").click();
  const text = field(page, "The scenario as JSON");
  await text.getByText('"size"').click();
  await page.keyboard.press("End");
  await page.keyboard.type(' "sto');
  await page.getByRole("option", { name: '"stop"' }).click();
  await page.keyboard.type('{"decay_db": -30');
  await page
    .locator(".json")
    .getByText(/^line \d+/)
    .waitFor();
  await page.keyboard.press("End");
  await page.keyboard.type(', "titel": 1,');
  await page.locator(".cm-lintRange-error", { hasText: "titel" }).first().waitFor();
  for (let key = 0; key < 11; key++) await page.keyboard.press("Backspace");
  await button(page, "Edit").click();
  await finished(page);
  await page.getByText("When to stop").click();
  assert.equal(await field(page, "Stop level").inputValue(), "-30");
});

test("a scenario of the wrong shape throughout is refused, and every view of it still works", async (t) => {
  const { page } = await openLab(t, PAIR);
  const junk = [null, 7, "constructor", [], [[]], { a: null }];
  const keys = "center size radii radius points holes from to position repeat mirror material frequencies".split(" ");
  const entries = (tag, kinds) =>
    kinds.map((kind, index) => ({
      [tag]: kind,
      ...Object.fromEntries(keys.map((key, at) => [key, junk[(index + at) % junk.length]])),
    }));
  const broken = {
    title: [1],
    view: 3,
    units: [],
    theory: junk,
    waveform: { type: "constructor" },
    parameters: { ...junk, odd: { value: 1, min: 5, max: "x", step: 0 } },
    domain: { size: 4, boundaries: [1], background: null },
    objects: [...entries("shape", ["box", "circle", "ellipse", "ring", "polygon", "line"]), null, { shape: "box" }],
    sources: entries("type", ["point", "line", "constructor"]),
    monitors: { ...entries("type", ["probe", "far_field", "field_map"]) },
  };
  await button(page, "JSON").click();
  await field(page, "The scenario as JSON").fill(JSON.stringify(broken));
  await page.getByText("This scene cannot run").waitFor();
  for (const tab of ["Explore", "Edit"]) await button(page, tab).click();
  for (let entry = 0; entry < 14; entry++) await canvas(page).press("n");
  await canvas(page).hover();
  await button(page.getByRole("alert"), "Undo").click();
  await finished(page);
  assert.deepEqual((await savedScenario(page)).sources, PAIR.sources);
});
