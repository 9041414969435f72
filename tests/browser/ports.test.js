// Ports on wires, and what their numbers mean.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  calibrate,
  canvas,
  downloaded,
  drag,
  enter,
  field,
  figure,
  fromMenu,
  openLab,
  savedResult,
  savedScenario,
} from "./support/lab.js";
import { ANTENNA } from "./support/space.js";

const wire = (from, to) => ({ shape: "wire", from, to, radius: 0.2 });
const match = { type: "port", port: "feed", frequencies: [3] };
const choosePlot = (page, id) => page.getByRole("combobox", { name: "Plot", exact: true }).selectOption(id);

test("a port that is clicked onto a slanted wire lies along it, and goes where the wire goes", async (t) => {
  const { page } = await openLab(t, {
    ...ANTENNA,
    objects: [wire(["-gap - 2", 0, -8], [22, 0, 8])],
    sources: [{ type: "point", position: [0, 0, -35], amplitude: 1e-9 }],
    monitors: { far: ANTENNA.monitors.far },
    view: { look: "xz" },
  });
  const at = await calibrate(page);
  await button(page, "Draw: port").click();
  await page.mouse.click(...at([0, 0.5]));
  await fromMenu(page, "Add a monitor", "Impedance and match");
  const impedance = async () => {
    const { monitors, warnings } = await savedResult(page);
    assert.deepEqual(warnings, []);
    return [monitors.match.resistance[0], monitors.match.reactance[0]];
  };
  const before = await impedance();
  assert.ok(Math.abs(before[0] - 72) < 10 && Math.abs(before[1]) < 30, `${before}`);

  await drag(page, at([16.5, 6]), at([20.5, 16]));
  await canvas(page).press("r");
  const { objects, sources } = await savedScenario(page);
  const middle = (axis) => (sources[1].from[axis] + sources[1].to[axis]) / 2;
  assert.ok(Math.hypot(middle(0) - 4, middle(2) - 10) < 2 && objects[0].to[2] > 20, JSON.stringify(sources[1]));
  const after = await impedance();
  assert.ok(Math.hypot(after[0] - before[0], after[1] - before[1]) < 12, `${before} then ${after}`);
});

test("an open port is named and has no plain VSWR; a second source makes it active; files say what they show", async (t) => {
  const across = { type: "port", name: "feed", from: [-2.5, 0, 0], to: [2.5, 0, 0] };
  const sources = [across, { type: "point", position: [30, 0, 0], amplitude: 1e-12 }];
  const { page } = await openLab(t, { ...ANTENNA, sources, monitors: { match, far: ANTENNA.monitors.far } });
  assert.equal(await figure(page, "VSWR").textContent(), "≥ 1000");
  await figure(page, "Active S11").waitFor();
  await page.getByText("Other sources are on").waitFor();
  await button(page.locator(".warning", { hasText: "circuit is open" }), "Port “feed”").click();
  assert.equal(await field(page, "From x").inputValue(), "-2.5");

  const saved = async (title, item) => String(await downloaded(page, () => fromMenu(page, `Save “${title}`, item)));
  await choosePlot(page, "smith:match");
  assert.match(await saved("Smith", "Picture (SVG)"), /Centre: 50\sΩ/);
  assert.match(await saved("Smith", "Numbers (CSV)"), /^\ufeffFrequency \(GHz\),Resistance \(Ω\)/);
  await choosePlot(page, "cuts:far");
  await button(page, "dB").first().click();
  assert.match(await saved("E, H cuts", "Picture (SVG)"), /Directivity \(dB\)[^]*from the main lobe/);
  const [titles, first] = (await saved("E, H cuts", "Numbers (CSV)")).split("\n").map((row) => row.split(","));
  assert.deepEqual(titles.slice(1, 3), ["E-plane", "E-plane (dB)"]);
  assert.ok(Math.abs(first[2] - 10 * Math.log10(first[1])) < 1e-9);
});

test("a monitor keeps the only port when another is drawn, duplicated or repeated", async (t) => {
  const { page } = await openLab(t, { ...ANTENNA, stop: { steps: 20 }, view: { look: "xz" } });
  const at = await calibrate(page);
  const selectPort = () =>
    button(page, /^Port\s*feed$/)
      .first()
      .click();
  const ways = [
    () =>
      button(page, "Draw: port")
        .click()
        .then(() => page.mouse.click(...at([-20, 0]))),
    () => selectPort().then(() => button(page, /^Duplicate/).click()),
    () =>
      selectPort()
        .then(() => page.getByLabel("Repeat in a row").click())
        .then(() => enter(page, "Spacing x", "10")),
  ];
  for (const addPort of ways) {
    await addPort();
    assert.equal((await savedScenario(page)).monitors.match.port, "feed");
    assert.equal((await savedResult(page)).monitors.match.port, "feed");
    while (await button(page, /^Undo/).first().isEnabled()) await button(page, /^Undo/).first().click();
    assert.deepEqual((await savedScenario(page)).monitors, ANTENNA.monitors);
  }
});

test("a plot's title shows its frequency at any width", async (t) => {
  const { page } = await openLab(t, { ...ANTENNA, stop: { steps: 20 } });
  await choosePlot(page, "lobes:far");
  const title = page.locator("[data-plot='lobes:far'] .plot-title span").first();
  for (const width of [1360, 1000, 320]) {
    await page.setViewportSize({ width, height: 800 });
    assert.match(await title.innerText(), /3\sGHz$/);
    const fits = (span) =>
      span.scrollWidth <= span.clientWidth && span.offsetHeight < span.previousSibling.offsetHeight;
    assert.ok(await title.evaluate(fits), `at ${width} px`);
  }
});
