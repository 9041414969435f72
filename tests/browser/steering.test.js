// Sliders that change only amplitudes and phases: sums of stored runs in the page and in the embed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { commandLine, openSite } from "./support/harness.js";
import { button, canvas, openLab, savedResult } from "./support/lab.js";
import { PAIR } from "./support/scenes.js";
import { ANTENNA } from "./support/space.js";

const slide = (page, name, value) => page.getByRole("slider", { name, exact: true }).fill(String(value));
const picture = (page) => canvas(page).evaluate((element) => element.toDataURL());
const directly = (scenario, setting) => JSON.parse(commandLine(["run", "-", "--set", setting], scenario).stdout);

function assertClose(found, wanted, share) {
  const [own, other] = [found, wanted].map((numbers) => numbers.flat(Infinity));
  const worst = Math.max(...other.map((value, index) => Math.abs(value - own[index])));
  assert.ok(worst < share * Math.max(...other.map(Math.abs)), `off by ${worst}`);
}

test("a phase slider superposes pattern and field, and whatever else is run", async (t) => {
  const { page } = await openLab(t, PAIR);
  await page.getByText("2 sources stored").waitFor();
  await slide(page, "Lag", 45);
  await savedResult(page);
  const before = await picture(page);
  await slide(page, "Lag", -90);
  const sum = await savedResult(page);
  assert.equal(sum.superposed, 2);
  assertClose(sum.monitors.far.directivity, directly(PAIR, "lag=-90").monitors.far.directivity, 1e-3);
  await page.getByText("Superposed from 2 runs").waitFor();
  await page.getByText(/^Steady field at 3\sGHz$/).waitFor();
  assert.notEqual(await picture(page), before);
  await page.getByText("More plots").click();
  const plots = await page.getByRole("combobox", { name: "Plot", exact: true }).locator("option").allTextContents();
  assert.ok(plots.length > 0 && !plots.some((title) => /energy|signal/i.test(title)), plots.join());

  await button(page, "Back to the start").click();
  await page.getByText(/ step \d+$/).waitFor();
  assert.equal((await savedResult(page)).superposed, undefined);

  // The stored runs are of another spacing. At this one the sources nearly cancel in antiphase.
  await slide(page, "Gap", 10);
  assert.equal((await savedResult(page)).superposed, undefined);
  await page.getByText("2 sources stored").waitFor();
  await slide(page, "Lag", 0);
  assert.equal((await savedResult(page)).superposed, 2);
  await slide(page, "Lag", 180);
  assert.equal((await savedResult(page)).superposed, undefined);
});

test("the embed steers an array in 3D with no new run", async (t) => {
  const [feed] = ANTENNA.sources;
  const scenario = {
    ...ANTENNA,
    parameters: { ...ANTENNA.parameters, lag: { value: 0, min: -180, max: 180 } },
    sources: [feed, { type: "port", from: ["-gap", 0, -2.5], to: ["-gap", 0, 2.5], phase: "-lag" }],
    monitors: { ...ANTENNA.monitors, match: { ...ANTENNA.monitors.match, port: "feed" } },
    view: { look: "xy" },
  };
  const html = `<!doctype html><title>Course</title><script type="module" src="/physics/lab/embed.js"></script>
    <huygens-sim autoplay panels="field"><script type="application/json">${JSON.stringify(scenario)}</script></huygens-sim>`;
  const { page } = await openSite(t, {
    path: "/course.html",
    pages: { "/course.html": html },
    reducedMotion: "reduce",
  });
  await page.getByText("2 sources stored").waitFor();
  const sum = await page.locator("huygens-sim").evaluate(
    (sim) =>
      new Promise((resolve) => {
        sim.addEventListener("result", ({ detail }) => resolve(detail));
        void sim.setParameters({ lag: 100 });
      }),
  );
  const { far, match } = directly(scenario, "lag=100").monitors;
  assert.equal(sum.superposed, 2);
  assertClose(sum.monitors.far.directivity, far.directivity, 0.02);
  assertClose(sum.monitors.match.resistance, match.resistance, 0.05);
  await page.getByText("Superposed from 2 runs").waitFor();
});
