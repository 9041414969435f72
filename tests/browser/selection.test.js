// Several things at once: selected, moved, aligned, copied and deleted, in the plane and in space.
import assert from "node:assert/strict";
import { test } from "node:test";
import { commandLine, seriousFindings } from "./support/harness.js";
import {
  button,
  calibrate,
  canvas,
  drag,
  enter,
  finished,
  fromMenu,
  openLab,
  PHONE,
  savedScenario,
  swipe,
  type,
} from "./support/lab.js";
import { PAIR } from "./support/scenes.js";
import { ANTENNA } from "./support/space.js";

const rod = (center, radius) => ({ shape: "circle", center, radius, material: "glass" });
const RODS = {
  ...PAIR,
  materials: { glass: { index: 1.5 } },
  objects: [rod(["-3*gap", 70], 10), rod([-40, 90], "gap/2"), rod([70, 60], 15)],
  stop: { steps: 40 },
};

const selected = (page, count) => page.getByText(`${count} selected`).waitFor();
const centers = async (page) => (await savedScenario(page)).objects.map(({ center }) => center);
async function press(page, keys) {
  // The editor loads after the page, and brings its keys with its toolbar.
  await button(page, "Undo").waitFor();
  await canvas(page).focus();
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

test("a box and Shift select; a drag, an alignment and a deletion keep expressions and are one step each", async (t) => {
  const { page } = await openLab(t, RODS);
  const at = await calibrate(page);
  await drag(page, at([-110, 115]), at([65, 40]));
  await selected(page, 2);
  await page.keyboard.down("Shift");
  await page.mouse.click(...at([70, 60]));
  await page.keyboard.up("Shift");
  await selected(page, 3);
  assert.deepEqual(await seriousFindings(page), []);

  await drag(page, at([70, 60]), at([80, 40]));
  assert.deepEqual(await centers(page), [
    ["-3*gap + 10", 50],
    [-30, 70],
    [80, 40],
  ]);
  await fromMenu(page, "Align", "Space evenly across");
  await fromMenu(page, "Align", "Top edges");
  assert.deepEqual(await centers(page), [
    ["-3*gap + 10", 72.5],
    [7.5, 70],
    [80, 67.5],
  ]);
  await fromMenu(page, "Align", "Right edges");
  assert.deepEqual(await centers(page), [
    ["-3*gap + 160", 72.5],
    [82.5, 70],
    [80, 67.5],
  ]);
  await button(page, "Delete").click();
  await page.locator(".selection-bar input:focus").waitFor();
  assert.deepEqual((await savedScenario(page)).objects, []);

  for (let step = 0; step < 5; step++) await button(page, "Undo").click();
  assert.deepEqual(await savedScenario(page), RODS);
  assert.ok(await button(page, "Undo").isDisabled());
});

test("the keyboard selects any few, and what it copies goes into another scene with its slider and material", async (t) => {
  const { page, site } = await openLab(t, RODS);
  await press(page, "n n n m n ArrowUp Control+c Control+v");
  await button(page, "Circle").nth(4).waitFor();
  await press(page, "Control+v");
  await button(page, "Circle").nth(6).waitFor();
  const copies = (await centers(page)).slice(3);
  const step = copies[1][0] - 70;
  assert.ok(step > 0, "a copy does not hide its original");
  assert.deepEqual(
    copies,
    [1, 2].flatMap((n) => [
      [`-3*gap + ${n * step}`, 72 - n * step],
      [70 + n * step, 62 - n * step],
    ]),
  );
  // Ctrl+Z on a Ukrainian keyboard.
  await canvas(page).dispatchEvent("keydown", { key: "я", code: "KeyZ", ctrlKey: true });
  assert.equal((await centers(page)).length, 5);

  const pasteInto = async (scenario) => {
    await page.goto(`${site.origin}/blank.html`);
    await page.goto(commandLine(["link", "-", "--base", site.url], scenario).stdout.trim());
    await button(page, "Edit").click();
    await button(page, "Paste").click();
  };
  const bare = { ...PAIR, parameters: undefined, sources: [{ type: "point", position: [0, 0] }], stop: RODS.stop };
  await pasteInto({ ...bare, units: { length: "cm", frequency: "MHz" } });
  await page.getByText("That was copied in mm, GHz, and this scene is in cm, MHz.").waitFor();
  await pasteInto(bare);
  await selected(page, 2);
  await finished(page);
  const { objects, parameters, materials } = await savedScenario(page);
  assert.deepEqual(objects, [rod(["-3*gap", 72], 10), rod([70, 62], 15)]);
  assert.deepEqual([parameters, materials], [{ gap: PAIR.parameters.gap }, RODS.materials]);
});

test("a finger selects by taps and by a box, moves all, cuts and pastes", async (t) => {
  const { page } = await openLab(t, RODS, { hasTouch: true, viewport: PHONE });
  const at = await calibrate(page);
  await button(page, "Select several").tap();
  await page.touchscreen.tap(...at([70, 60]));
  await selected(page, 1);
  await swipe(
    page,
    [
      [-130, 130],
      [-60, 80],
      [0, 45],
    ].map(at),
  );
  await selected(page, 3);
  await page.touchscreen.tap(...at([-85, 62]));
  await selected(page, 2);
  await swipe(
    page,
    [
      [70, 60],
      [70, 0],
      [70, -100],
    ].map(at),
  );
  const moved = await centers(page);
  assert.deepEqual([moved[0], moved[1][1] - moved[2][1]], [RODS.objects[0].center, 30]);
  assert.ok(Math.abs(moved[2][1] + 100) <= 5);
  await button(page, "Cut").tap();
  assert.deepEqual(await centers(page), moved.slice(0, 1));
  await button(page, "Paste").tap();
  assert.deepEqual(await centers(page), moved);
});

test("in space a port stays on its wire, a copy's monitor is the copy's, and monitors follow a new name", async (t) => {
  const scene = { ...ANTENNA, monitors: { match: ANTENNA.monitors.match }, stop: { steps: 20 }, view: { look: "xz" } };
  const { page } = await openLab(t, scene);
  await button(page, "Edit").click();
  await page.getByRole("checkbox", { name: "Select all" }).check();
  await fromMenu(page, "Align", "Top edges");
  await press(page, "ArrowRight");
  const { objects, sources } = await savedScenario(page);
  const [step] = objects[0].from;
  assert.ok(step > 0);
  assert.deepEqual(
    [...objects, ...sources].map(({ from, to }) => [from, to[2]]),
    [
      [[step, 0, -19], 27],
      [[`-gap + ${step}`, 0, -27], 27],
      [[step, 0, 1.5], 6.5],
    ],
  );

  await page.getByRole("checkbox", { name: "Select: Wire" }).last().uncheck();
  await button(page, "Duplicate").click();
  await selected(page, 3);
  const ports = async () => Object.values((await savedScenario(page)).monitors).map(({ port }) => port);
  assert.deepEqual(await ports(), ["feed", "feed2"]);

  await button(page, "Port feed").click();
  await type(page, "Name", "feed2");
  await page.getByText("Each port needs a name of its own.").waitFor();
  await enter(page, "Name", "");
  assert.deepEqual(await ports(), ["1", "feed2"]);
  await enter(page, "Name", "left");
  assert.deepEqual(await ports(), ["left", "feed2"]);
  await finished(page);
});
