// The graphics card, which here is SwiftShader.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SOFTWARE_WEBGPU } from "./support/chromium.js";
import { CHROMIUM_FLAGS, commandLine, newPage, openSite, serveSite } from "./support/harness.js";
import { button, finished, openLab } from "./support/lab.js";
import { beam, mixedScene, PAIR, physics } from "./support/scenes.js";
import { allowPrelude } from "./support/workers.js";

CHROMIUM_FLAGS.push(...SOFTWARE_WEBGPU);

/** With no loss, the scene needs only the first module. */
const ROD = { shape: "circle", center: [40, 3], radius: 37.3, material: { epsilon: 3 } };
const rod = (polarization) => ({ ...mixedScene(polarization), objects: [ROD] });
const SMALL = { ...rod("Hz"), stop: { steps: 200 } };
SMALL.domain = { ...SMALL.domain, size: [260, 160], cell: 2.5 };
SMALL.monitors = { probe: { type: "probe", position: [10.5, -30], frequencies: [6] }, energy: { type: "energy" } };
/** Just large enough for `auto` to look for a card. */
const LARGE = { ...rod("Ez"), stop: { steps: 3200 } };
LARGE.domain = { ...LARGE.domain, cell: 0.9 };

/** `prelude` runs in the worker, where it can upset WebGPU. `loaded` names the Wasm modules that have been fetched. */
async function openApi(t, options) {
  const { page, site } = await openSite(t, { path: "/blank.html", ...options });
  await page.evaluate(allowPrelude);
  const inPage = async ([url, scenario, options, prelude]) => {
    window.prelude = prelude;
    return (await import(url)).run(scenario, options).catch(({ message }) => message);
  };
  const modules = () =>
    performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/(\w+)-\w+\.wasm/)?.[1] ?? []);
  return {
    run: (scenario, options, prelude) => page.evaluate(inPage, [`${site.url}huygens.js`, scenario, options, prelude]),
    loaded: () => page.evaluate(modules),
  };
}

const wrap = (type, method, body) =>
  `{ const own = ${type}.prototype.${method}; let calls = 0;
     ${type}.prototype.${method} = function (given) { calls++; ${body}; return own.call(this, given); }; }`;
const AS_HARDWARE = `Object.defineProperty(GPUAdapterInfo.prototype, "isFallbackAdapter", { value: false });`;
const WRONG = wrap("GPUDevice", "createShaderModule", `given.code = given.code.replace("* 0.25", "* 0.26")`);
const notices = ({ warnings }) => warnings.filter(({ code }) => code === "gpu_fallback").map(({ message }) => message);

for (const isolated of [true, false]) {
  test(`the card agrees with the processor in a page that is ${isolated ? "" : "not "}isolated`, async (t) => {
    const { run, loaded } = await openApi(t, { isolated });
    const cpu = await run(SMALL);
    assert.deepEqual([cpu.run.backend, await loaded()], ["cpu", ["core"]]);
    const gpu = await run(SMALL, { backend: "gpu" });
    assert.deepEqual([gpu.run.backend, gpu.warnings], ["gpu", cpu.warnings]);
    for (const read of [(all) => all.probe.fields.Hz, (all) => all.energy.energy]) {
      const [wanted, found] = [cpu, gpu].map(({ monitors }) => read(monitors));
      const peak = Math.max(...wanted.map(Math.abs));
      assert.ok(peak > 0 && wanted.every((value, i) => Math.abs(value - found[i]) < 1e-5 * peak));
    }
    assert.match(await run(SMALL, { backend: "fast" }), /Give auto, cpu or gpu/);
  });
}

test("a card that is missing, wrong, lost or full leaves the run to the processor, with a notice", async (t) => {
  const { run } = await openApi(t);
  const wanted = physics({ ...(await run(SMALL, { backend: "cpu" })), warnings: [] });
  const keepDevice = wrap("GPUDevice", "createCommandEncoder", "self.device = this");
  for (const [prelude, words] of [
    ["delete WorkerNavigator.prototype.gpu", /no graphics card/],
    [WRONG, /failed a check/],
    [keepDevice + wrap("GPUQueue", "submit", "if (calls === 6) self.device.destroy()"), /stopped answering/],
    // The check has made nine buffers, and the tenth is the field's.
    [wrap("GPUDevice", "createBuffer", "if (calls === 10) given.size = 2 ** 40"), /the processor does the work/],
  ]) {
    const result = await run(SMALL, { backend: "gpu" }, prelude);
    assert.match(notices(result).join(), words);
    assert.deepEqual([result.run.backend, physics({ ...result, warnings: [] })], ["cpu", wanted]);
  }
});

test("auto never loads the code for a software adapter, and drops a card that is slower or wrong", async (t) => {
  const { run, loaded } = await openApi(t);
  const wanted = await run(LARGE);
  assert.deepEqual([wanted.run.backend, await loaded()], ["cpu", ["core"]]);
  const slower = await run(LARGE, {}, AS_HARDWARE);
  assert.deepEqual([slower.run.backend, physics(slower), await loaded()], ["cpu", physics(wanted), ["core", "full"]]);
  assert.match(notices(await run(LARGE, {}, AS_HARDWARE + WRONG)).join(), /failed a check/);
});

test("the page draws and measures a 3D scene that runs on the card", async (t) => {
  const scene = {
    ...PAIR,
    title: "Dipole",
    domain: { size: [100, 100, 100], cell: 12.5, pml_layers: 6 },
    sources: [{ type: "point", position: [3, 2, 1] }],
    waveform: { type: "pulse", frequency: 2, bandwidth: 3 },
    monitors: { far: { type: "far_field", frequencies: [2] } },
  };
  const { page } = await openLab(t, scene, { query: "?backend=gpu" });
  await page.locator(".engine", { hasText: "graphics card" }).waitFor();
  const [directivity] = JSON.parse(commandLine(["run", "-"], scene).stdout).monitors.far.max_directivity;
  await page
    .locator(".results")
    .getByText((10 * Math.log10(directivity)).toFixed(1))
    .first()
    .waitFor();
});

test("a frame of another origin that is not isolated runs on the card, through a hurry of changes", async (t) => {
  const site = await serveSite(t, { isolated: false });
  const link = commandLine(["link", "-"], { ...PAIR, domain: { size: [160, 160], cell: 8 } }).stdout.trim();
  const html = `<iframe width="800" height="600" src="${site.url}embed.html?autoplay&backend=gpu${link}"></iframe>`;
  const course = await serveSite(t, { isolated: false, pages: { "/week1.html": html } });
  const page = await newPage(t);
  await page.addInitScript(() => addEventListener("message", ({ data }) => data.result && (window.told = data)));
  await page.goto(`${course.origin}/week1.html`);
  await page.waitForFunction(() => window.told);
  for (const gap of [40, 60, 26]) {
    await page.evaluate(
      (gap) => frames[0].postMessage({ type: "huygens:set", parameters: { gap, lag: -90 } }, "*"),
      gap,
    );
    await page.waitForTimeout(150);
  }
  const { result } = await (
    await page.waitForFunction(() => window.told.parameters.gap === 26 && window.told)
  ).jsonValue();
  assert.deepEqual([result.run.backend, beam(result)], ["gpu", "left"]);
});

test("the bench page measures the card too, and its choice holds for the page", async (t) => {
  const { page, site } = await openLab(t, { ...SMALL, title: "Rod" });
  await page.goto(`${site.url}bench.html`);
  await page.getByText("which is software").waitFor();
  await button(page, "Graphics card").click();
  await button(page, "Measure").click();
  await page.getByText("Round 1 of 3: lens on 1 thread").waitFor({ timeout: 60_000 });
  await button(page, "Cancel").click();
  const cell = await page
    .getByRole("row", { name: /^small/ })
    .locator("td")
    .last()
    .textContent();
  assert.ok(parseFloat(cell) > 0 && !cell.includes("processor"), cell);
  await page.goBack();
  await finished(page);
  await page.locator(".engine", { hasText: "graphics card" }).waitFor();
});
