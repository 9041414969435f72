// The material editor: library, constants, and the import of measured ones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import {
  button,
  canvas,
  chooseFile,
  downloaded,
  dropFile,
  enter,
  field,
  finished,
  fromMenu,
  LAPTOP,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";
import { ROD, SLAB } from "./support/optics.js";

const dialog = (page) => page.getByRole("dialog", { name: "Materials" });
const select = (page, name) => dialog(page).getByRole("combobox", { name, exact: true });

/** A lossy glass, in rows of wavelength, n and k. Without a heading, 1.2 to 2.4 may be µm or eV. */
const MEASURED = Array.from({ length: 25 }, (_, row) => {
  const energy = 1.2 + row / 20;
  const denominator = (25 - energy ** 2) ** 2 + energy ** 2;
  const [real, loss] = [1 + (30 * (25 - energy ** 2)) / denominator, (30 * energy) / denominator];
  const n = Math.sqrt((Math.hypot(real, loss) + real) / 2);
  return [energy, n, loss / (2 * n)].map((value) => value.toFixed(5)).join("\t");
}).join("\n");

async function openEditor(page) {
  await canvas(page).press("n");
  await canvas(page).press("n");
  await button(page, "Library, poles and more…").first().click();
  await dialog(page).locator("[data-plot=index]").waitFor();
}

async function materialAfterClosing(page) {
  await button(dialog(page), "Close").click();
  await finished(page);
  return (await savedScenario(page)).objects[0].material;
}

test("the library shows a material's source, range and curves, and gives it to the object", async (t) => {
  const { page } = await openLab(t, SLAB);
  await openEditor(page);
  await button(page, "Library").click();
  await button(page, /fr4$/).click();
  await page.getByText("This scene runs from 500 nm to 700 nm, which that does not cover.").waitFor();
  await button(page, /au-rakic$/).click();
  await page.getByText(/Valid from 248\snm to 6.2\sµm.*Rakić/).waitFor();
  const csv = await downloaded(page, () => fromMenu(page, "Save “Permittivity”", "Numbers (CSV)"));
  const rows = String(csv).trim().split("\n").slice(1);
  const [, real] = rows.map((row) => row.split(",").map(Number)).find(([wavelength]) => wavelength > 630e-9);
  assert.ok(real < -9 && real > -11, `gold's ε′ in the red is ${real}`);
  await button(page, "Use it").click();
  assert.ok((await savedResult(page)).monitors.slab.reflectance.at(-1) > 0.9);
});

test("a material is given poles, a tensor, a grading and a Kerr term, and runs with each", async (t) => {
  const { page } = await openLab(t, { ...ROD, stop: { steps: 300 } });
  const reopen = () => button(page, "Library, poles and more…").first().click();
  await openEditor(page);
  await select(page, "Form").selectOption("anisotropic");
  await enter(dialog(page), "Turn of the axes", "30");
  await dialog(page).getByText("n along z").waitFor();
  assert.deepEqual(await materialAfterClosing(page), { index: [1.5, 1.65, 1.5], rotation: 30 });

  await reopen();
  await select(page, "Form").selectOption("graded");
  assert.deepEqual(await materialAfterClosing(page), { index: "1 + 0.5*exp(-((x)^2 + (y)^2)/80^2)" });

  await reopen();
  await select(page, "Form").selectOption("uniform");
  for (const kind of ["Drude", "Lorentz", "Debye"]) await fromMenu(dialog(page), "Add a pole", kind);
  await enter(dialog(page), "Plasma frequency", "2 eV");
  const { epsilon, poles } = await materialAfterClosing(page);
  assert.deepEqual(
    [epsilon, poles.map(({ type }) => type), poles[0].plasma],
    [2.25, ["drude", "lorentz", "debye"], "2 eV"],
  );

  await reopen();
  for (let left = 3; left > 0; left--) await button(page, /^Remove pole 1/).click();
  await enter(dialog(page), "Kerr χ⁽³⁾ (m²/V²)", "1e-3");
  await button(dialog(page), /^Use a continuous wave/).click();
  assert.deepEqual(await materialAfterClosing(page), { epsilon: 2.25, kerr: 0.001 });
});

for (const [colorScheme, viewport] of [
  ["light", LAPTOP],
  ["dark", { width: 360, height: 640 }],
]) {
  test(`a dropped table is asked about, fitted and used, accessibly (${colorScheme})`, async (t) => {
    const { page } = await openLab(t, SLAB, { colorScheme, viewport });
    const check = async (view) => {
      assert.deepEqual(await seriousFindings(page), [], view);
      assert.ok(await page.locator(".dialog-body").evaluate((body) => body.scrollWidth <= body.clientWidth), view);
    };
    await dropFile(page, "my <b>glass.txt", MEASURED);
    await button(dialog(page), /^eV/).waitFor();
    await check("question");
    await button(dialog(page), /^eV/).click();
    const error = await dialog(page).locator(".figures dd").first().textContent();
    assert.ok(parseFloat(error) < 1, error);
    const dots = dialog(page).locator("[data-plot=index] .chart circle");
    await dots.first().waitFor();
    assert.equal(await dots.count(), 50);
    await check("fit");
    await button(page, "Use it").click();
    const { materials, objects } = await savedScenario(page);
    assert.ok(materials[objects[0].material].poles.length > 0);
    assert.equal(objects[0].material, "my <b>glass");
    assert.ok((await savedResult(page)).monitors.slab.absorptance[5] > 0.05);

    await openEditor(page);
    await check("constants");
    await button(page, "Library").click();
    await button(page, "Use it").waitFor();
    await check("library");
  });
}

test("a file that holds no constants is refused by name, and a dropped scenario opens", async (t) => {
  const { page } = await openLab(t, SLAB);
  await chooseFile(page, () => fromMenu(page, "File", "Import measured n and k…"), "letter.txt", "Dear all,\nhello.");
  await page.getByText("letter.txt cannot be imported").waitFor();
  await page.keyboard.press("Escape");
  assert.deepEqual(await savedScenario(page), SLAB);

  await dropFile(page, "rod.txt", `// From week 3\n${JSON.stringify(ROD)}`);
  await page.getByRole("heading", { name: "Rod" }).waitFor();
  assert.deepEqual(await savedScenario(page), ROD);
});

test("an import replaces no material unasked, and undoing it takes it from the toolbar", async (t) => {
  const materials = { mine: { index: 2 } };
  const { page } = await openLab(t, { ...SLAB, materials });
  const toolbar = page.getByRole("combobox", { name: "Material of new objects" });
  await toolbar.selectOption("glass");
  await dropFile(page, "mine.txt", `Energy (eV)\tn\tk\n${MEASURED}`);
  await select(page, "Material of").selectOption({ label: "New objects" });
  await field(dialog(page), "Name").fill("mine");
  await button(page, "Use it").click();
  await button(page, /^Keep both/).click();
  assert.deepEqual(
    [(await savedScenario(page)).materials.mine, await toolbar.inputValue()],
    [materials.mine, "named:mine2"],
  );
  await button(page, "Undo").click();
  assert.equal(await toolbar.inputValue(), "glass");
});

test("“Use it” takes the fit for a range that is still being typed, and none for one that is refused", async (t) => {
  const { page } = await openLab(t, SLAB);
  await dropFile(page, "glass.txt", `energy (eV)\tn\tk\n${MEASURED}`);
  const used = async (finishTyping) => {
    await field(page, "Fit from").fill("600");
    await finishTyping();
    await button(page, "Use it").click({ delay: 50 });
    await dialog(page).waitFor({ state: "detached" });
    return Object.values((await savedScenario(page)).materials).at(-1);
  };
  await field(page, "Fit from").fill("six");
  await field(page, "Fit from").press("Enter");
  await dialog(page).getByRole("alert").waitFor();
  await button(page, "Use it").click();
  const typed = await used(() => undefined);
  await dropFile(page, "glass.txt", `energy (eV)\tn\tk\n${MEASURED}`);
  assert.deepEqual(
    typed,
    await used(async () => {
      await field(page, "Fit from").press("Enter");
      await dialog(page).locator("[aria-busy=true]").first().waitFor({ state: "detached" });
    }),
  );
});
