// Importing STL files.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seriousFindings } from "./support/harness.js";
import {
  button,
  chooseFile,
  dropFile,
  finished,
  fromMenu,
  heading,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";
import { PAIR } from "./support/scenes.js";
import { ANTENNA, ball, BEAD, binaryTetrahedron, tetrahedron } from "./support/space.js";

const importMesh = (page, name, content) =>
  chooseFile(page, () => fromMenu(page, "File", "Import a body (STL)…"), name, content);

test("a ball of 8 MB keeps its size, runs in a scene of its own, is kept, and is too large for a link", async (t) => {
  const { page } = await openLab(t, PAIR);
  const file = ball(0.5, 200);
  assert.ok(file.length > 7.9e6);
  await importMesh(page, "ball.stl", file);
  await button(page, "cm").click();
  await page.getByText("1 × 1 × 1 cm").waitFor();
  assert.deepEqual(await seriousFindings(page), []);
  await button(page, "Make a new scene for it").click();
  await heading(page, "ball");
  await page.getByText("Your changes to “Pair” are kept").waitFor();
  await page.locator(".results[data-status=final]").waitFor({ timeout: 120_000 });
  const { monitors, warnings } = await savedResult(page);
  // Mie's series for a perfect conductor of radius 5 mm at 3 GHz, in cm².
  assert.ok(Math.abs(monitors.areas.scattering[0] / 0.02617 - 1) < 0.05, `${monitors.areas.scattering}`);
  assert.deepEqual(warnings, []);

  await button(page, "Share").click();
  await page.getByText("too large for a link").waitFor();
  await page.reload();
  await heading(page, "ball");
  assert.equal((await savedScenario(page)).objects[0].stl.length, file.toString("base64").length);
});

test("a body goes beside the port that it would short, and the scene is fitted round it", async (t) => {
  const { page } = await openLab(t, { ...ANTENNA, stop: { steps: 60 } });
  await dropFile(page, "part.stl", tetrahedron(40, 1));
  await page
    .getByRole("dialog")
    .getByText(/part\.stl: .*(open|closed)/)
    .waitFor();
  await page.keyboard.press("Escape");
  await dropFile(page, "part.stl", tetrahedron(40));
  await button(page, "Fit this scene round it").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await finished(page);
  const { objects, domain } = await savedScenario(page);
  const [x] = objects[2].center;
  assert.ok(objects[2].scale === "1 mm" && x - 20 > 0 && x + 20 < domain.size[0] / 2, `${x} in ${domain.size}`);
});

test("a binary STL file gives the body that the same file as text gives", async (t) => {
  const { page } = await openLab(t, { ...BEAD, objects: [], stop: { steps: 10 } });
  const meshes = [];
  for (const file of [binaryTetrahedron(200), tetrahedron(200)]) {
    await chooseFile(page, () => button(page, /an STL file/).click(), "part.stl", file);
    await page.getByText("200 × 200 × 200 nm").waitFor();
    await button(page, "Add it to this scene").click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    meshes.push((await savedScenario(page)).objects[0]);
    await button(page, /^Undo/).first().click();
  }
  assert.deepEqual([meshes[0], meshes[0].scale], [meshes[1], "1 nm"]);
});

test("a fitted scene runs at its sliders' ends, and a fit that cannot run is not offered", async (t) => {
  const { page } = await openLab(t, {
    ...ANTENNA,
    parameters: { l: { value: 20, min: 10, max: 60, label: "Length" } },
    objects: [{ shape: "wire", from: [0, 0, "-l/2"], to: [0, 0, "l/2"], radius: 0.1 }],
    stop: { steps: 20 },
  });
  const fit = button(page, "Fit this scene round it");
  await dropFile(page, "part.stl", tetrahedron(15));
  await button(page, "µm").click();
  await page.getByText(/would not run.*too large/).waitFor();
  assert.ok(await fit.isDisabled());
  assert.equal(await page.locator("dialog .primary").textContent(), "Make a new scene for it");
  await button(page, "mm").click();
  await fit.click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  const scene = await savedScenario(page);
  assert.ok(scene.domain.size[2] < ANTENNA.domain.size[2], `${scene.domain.size}`);
  await button(page, "Explore").click();
  await page.getByRole("slider", { name: "Length" }).fill("60");
  assert.ok((await savedResult(page)).monitors.match);
});
