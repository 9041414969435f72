// 3D scenes: the view in space, results, files, editing in slices, and grids that are too large.
import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { commandLine, openSite, seriousFindings } from "./support/harness.js";
import {
  button,
  calibrate,
  canvas,
  chooseFile,
  downloaded,
  drag,
  enter,
  figure,
  finished,
  numberIn,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";
import { ANTENNA, BEAD, tetrahedron, withoutWebGl } from "./support/space.js";

const choosePlot = (page, id) => page.getByRole("combobox", { name: "Plot", exact: true }).selectOption(id);
const NUMBER = /-?\d+\.?\d*(?:e[-+]?\d+)?/gi;

/** The same words, and the same numbers but for the rounding in which two builds may differ. */
function assertSameFile(ours, theirs, name) {
  assert.equal(String(ours).replace(NUMBER, "#"), String(theirs).replace(NUMBER, "#"), name);
  const [a, b] = [ours, theirs].map((file) => String(file).match(NUMBER).map(Number));
  assert.ok(
    a.every((value, index) => Math.abs(value - b[index]) <= 1e-3 * (1 + Math.abs(b[index]))),
    name,
  );
}

/** The mean place, in the page, of the pixels on the field that have exactly this colour. */
function placeOfColor(page, color) {
  return canvas(page).evaluate((element, color) => {
    const { data, width } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    const isAt = (pixel) => color.every((channel, index) => data[4 * pixel + index] === channel);
    const solid = [...Array(data.length / 4).keys()].filter((pixel) =>
      [-2, 2, -2 * width, 2 * width].every((step) => isAt(pixel + step)),
    );
    const mean = (part) => solid.reduce((sum, pixel) => sum + part(pixel), 0) / solid.length;
    const { left, top } = element.getBoundingClientRect();
    return [left + mean((pixel) => pixel % width), top + mean((pixel) => Math.floor(pixel / width))];
  }, color);
}

test("an antenna's figures, Smith chart and files are those of its result and of the command line", async (t) => {
  const { page } = await openLab(t, { ...ANTENNA, view: { look: "xz" } });
  const { far, match } = (await savedResult(page)).monitors;
  assert.ok(Math.abs((await numberIn(figure(page, "Directivity"))) - 10 * Math.log10(far.max_directivity[0])) < 0.06);
  assert.match(await figure(page, "Main lobe θ, φ").textContent(), /^(89|90)[.\d]*°, (0|359)[.\d]*°$/);
  assert.ok(Math.abs((await numberIn(figure(page, "S11"))) - match.s11_db[6]) < 0.06);

  await choosePlot(page, "smith:match");
  const locus = await page
    .locator('[data-plot="smith:match"] .chart .series path')
    .first()
    .evaluate((path) => {
      const { cx, cy, r } = path.ownerSVGElement.querySelector("circle.rim");
      const points = [...path.getAttribute("d").matchAll(/[ML](\S+) ([^L]+)/g)];
      return points.map(([, x, y]) =>
        [x - cx.baseVal.value, cy.baseVal.value - y].map((part) => part / r.baseVal.value),
      );
    });
  assert.equal(locus.length, 13);
  locus.forEach(([real, imaginary], index) => {
    const [size, phase] = [match.s11.amplitude[index], (match.s11.phase[index] * Math.PI) / 180];
    assert.ok(Math.hypot(real - size * Math.cos(phase), imaginary - size * Math.sin(phase)) < 1e-3, `sample ${index}`);
  });

  const folder = await mkdtemp(join(tmpdir(), "huygens-"));
  t.after(() => rm(folder, { recursive: true }));
  assert.equal(commandLine(["run", "-", "--out", folder], ANTENNA).status, 0);
  await button(page, "Files").click();
  await button(page, /\.s1p$/).waitFor();
  const names = await page.locator(".files button").allTextContents();
  for (const extension of [".csv", ".s1p", ".msi"]) {
    const name = names.findLast((each) => each.endsWith(extension));
    const ours = String(await downloaded(page, () => button(page, name).click()));
    assertSameFile(ours.replace(/^\ufeff/, ""), await readFile(join(folder, name)), name);
  }
});

test("the view in space turns by keys, and a slice is dragged by its handle", async (t) => {
  const { page } = await openLab(t, {
    ...ANTENNA,
    monitors: { energy: { type: "energy" } },
    waveform: { type: "pulse", frequency: 3 },
    stop: { steps: 60 },
  });
  const ACCENT = [10, 108, 116];
  await page.waitForFunction(() => document.querySelector(".in-space canvas")?.width > 300);
  await canvas(page).press("ArrowRight");
  const handle = await placeOfColor(page, ACCENT);
  // From this side, y runs to the right and away.
  await drag(page, handle, [handle[0] + 30, handle[1] - 15]);
  const { view } = await savedScenario(page);
  assert.deepEqual(view.orbit, [-70, 22]);
  assert.ok(view.slices.y > 5, JSON.stringify(view));
  assert.equal(Number(await page.getByRole("slider", { name: "Slice along y" }).inputValue()), view.slices.y);
  await page.getByRole("checkbox", { name: "Show the slice across z" }).check();
  assert.match(
    await canvas(page).getAttribute("aria-label"),
    /2 bodies in space, with the field on y = \d+.mm and z = 0.mm/,
  );
});

test("every 3D tool draws in the slice something that runs, and a move keeps what it does not touch", async (t) => {
  const scene = {
    ...ANTENNA,
    domain: { size: [200, 60, 160], cell: 10, pml_layers: 4 },
    monitors: {},
    waveform: { type: "pulse", frequency: 1.5 },
    stop: { steps: 2 },
  };
  const { page } = await openLab(t, { ...scene, view: { look: "xz", slices: { y: 10 } } });
  const at = await calibrate(page);
  const drags = {
    sheet: [
      [-90, 70],
      [-60, 50],
    ],
    box: [
      [-40, 70],
      [-10, 50],
    ],
    sphere: [
      [30, 60],
      [44, 60],
    ],
    cylinder: [
      [70, 70],
      [70, 30],
    ],
    wire: [
      [50, -20],
      [80, -20],
    ],
    port: [
      [-70, 0],
      [-70, 10],
    ],
  };
  for (const [tool, points] of Object.entries(drags)) {
    await button(page, `Draw: ${tool}`).click();
    await drag(page, ...points.map(at));
  }
  await button(page, "Draw: prism").click();
  for (const point of [
    [-80, -70],
    [-40, -70],
    [-40, -40],
    [-80, -70],
  ])
    await page.mouse.click(...at(point));
  await finished(page);
  // The reflector lies beside the slice, where it shows as an outline that can be taken.
  await drag(page, at([-20, 15]), at([-30, 15]));
  await chooseFile(page, () => button(page, /an STL file/).click(), "part.stl", tetrahedron(30));
  await button(page, "Add it to this scene").click();
  await enter(page, "Centre z", "-50");
  await finished(page);

  const { objects, sources } = await savedScenario(page);
  const [, reflector, sheet, box, sphere, cylinder, wire, prism, mesh] = objects;
  assert.deepEqual(
    [reflector.from, reflector.to],
    [
      ["-gap - 10", 0, -27],
      ["-gap - 10", 0, 27],
    ],
  );
  assert.deepEqual(
    [sheet.center, sheet.size, box.size],
    [
      [-75, 10, 60],
      [30, 0, 20],
      [30, 20, 20],
    ],
  );
  assert.deepEqual(
    [sphere.center, sphere.radius, cylinder.to, wire.from],
    [[30, 10, 60], 14, [70, 10, 30], [50, 10, -20]],
  );
  assert.deepEqual(
    [prism.center, prism.rotation, prism.points[2]],
    [
      [-60, 10, -55],
      [90, 0, 0],
      [20, 15],
    ],
  );
  assert.deepEqual([mesh.scale, sources[1].name, sources[1].to], ["1 mm", "feed2", [-70, 10, 10]]);
});

test("a grid too large is refused with a cell that fits and the command; that cell shows its cost and waits", async (t) => {
  const { page } = await openLab(t, {
    ...ANTENNA,
    stop: { steps: 2000 },
    domain: { ...ANTENNA.domain, cell: 10 },
    view: { look: "xz" },
  });
  await button(page, "Edit").click();
  await page.getByText("Grid and walls").click();
  await enter(page, "Cell", "0.05");
  assert.equal(await page.locator(".command").textContent(), "huygens run antenna.json --out results");
  await button(page, /^Use a cell of/).click();
  assert.match(
    await page.locator(".notice.info").textContent(),
    /cells for about 2,000 steps: [\d.]+.GB of memory and roughly \d+/,
  );
  await button(page, "Run it").waitFor();
  assert.match((await savedScenario(page)).domain.cell, /^[\d.]+ [mµ]m$/);
});

test("embedded on a dark phone without WebGL, a sphere shows slices, Mie's series and its map", async (t) => {
  const html = `<!doctype html><html lang="en"><title>Course</title><script>(${withoutWebGl})()</script>
    <script type="module" src="/physics/lab/embed.js"></script>
    <huygens-sim autoplay theme="dark"><script type="application/json">${JSON.stringify(BEAD)}</script></huygens-sim>`;
  const viewport = { width: 360, height: 640 };
  const { page } = await openSite(t, {
    path: "/course.html",
    pages: { "/course.html": html },
    isolated: false,
    viewport,
    reducedMotion: "reduce",
  });
  await finished(page);
  await page.getByText("This browser has no WebGL").waitFor();
  await button(page, "xy").click();
  await page.getByRole("slider", { name: "Slice along z" }).fill("40");

  const { bead, near } = await page.locator("huygens-sim").evaluate((sim) => sim.result.monitors);
  const peak = Math.max(...bead.extinction);
  assert.ok(Math.abs((await numberIn(figure(page, "Extinction"))) / peak - 1) < 1e-3);
  assert.match(await page.locator('[data-plot="widths:bead"] .legend').textContent(), /Mie.*Volume integrals/);
  assert.ok(Math.abs((await numberIn(figure(page, "Highest |E|²/|E₀|² (near)"))) / near.max_intensity[0] - 1) < 1e-2);
  await page.locator('[data-plot="map:near"] image').first().waitFor();
  assert.deepEqual(await seriousFindings(page), []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
});
