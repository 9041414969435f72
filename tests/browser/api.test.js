// `run` from dist/huygens.js.
import assert from "node:assert/strict";
import { test } from "node:test";
import { commandLine, openSite } from "./support/harness.js";
import { beam, ENDLESS, mixedScene, PAIR, physics } from "./support/scenes.js";
import { allowPrelude, watchWorkers } from "./support/workers.js";

async function openApi(t, options) {
  const { page, site } = await openSite(t, { path: "/blank.html", ...options });
  await page.evaluate(watchWorkers);
  await page.evaluate(allowPrelude);
  await page.evaluate(async (url) => void (window.huygens = await import(url)), `${site.url}huygens.js`);
  const run = (scenario, options) =>
    page.evaluate(
      ([scenario, options]) => window.huygens.run(scenario, options).catch(({ kind, message }) => ({ kind, message })),
      [scenario, options],
    );
  return { page, run, setPrelude: (code) => page.evaluate((code) => void (window.prelude = code), code) };
}

/** The largest difference between two arrays of any depth, as a share of the first one's peak. */
function mismatch(ours, theirs) {
  const [a, b] = [ours, theirs].map((values) => values.flat(Infinity));
  assert.equal(a.length, b.length);
  return Math.max(...a.map((value, i) => Math.abs(value - b[i]))) / Math.max(...a.map(Math.abs));
}

for (const polarization of ["Ez", "Hz"]) {
  test(`${polarization}: any count of threads gives the same bits, and the native ones to rounding`, async (t) => {
    const { run } = await openApi(t);
    const scene = mixedScene(polarization);
    const one = await run(scene, { threads: 1 });
    assert.equal(one.run.threads, 1);
    for (const threads of [2, 3]) {
      const many = await run(scene, { threads });
      assert.equal(many.run.threads, threads);
      assert.deepEqual(physics(many), physics(one));
    }

    const native = JSON.parse(commandLine(["run", "-"], scene).stdout);
    assert.deepEqual(physics(native).run, physics(one).run);
    assert.deepEqual(native.warnings, one.warnings);
    const curves = ({ far, probe, energy }) => [
      far.directivity,
      far.radiated_power,
      energy.energy,
      ...Object.values(probe.fields),
    ];
    for (const [index, curve] of curves(native.monitors).entries()) {
      assert.ok(mismatch(curve, curves(one.monitors)[index]) < 1e-5, `curve ${index}`);
    }
  });
}

test("a page that is not isolated runs on one thread", async (t) => {
  const { run } = await openApi(t, { isolated: false });
  assert.equal((await run(mixedScene("Ez"), { threads: 2 })).run.threads, 1);
});

test("a refusal has the command line's words", async (t) => {
  const { run } = await openApi(t);
  const refused = [
    { ...PAIR, sorces: [] },
    { ...PAIR, version: 99 },
    { ...PAIR, domain: { size: [300, "3 GHz"] } },
    { ...PAIR, sources: [{ type: "point", position: [900, 0] }] },
    { ...PAIR, objects: [{ shape: "circle", center: [0, 0], radius: 50, material: "pec" }] },
  ];
  for (const scenario of refused) {
    const [{ kind, message }, { status, stderr }] = [await run(scenario), commandLine(["run", "-"], scenario)];
    assert.deepEqual([kind, status], ["refused", 2]);
    assert.equal(stderr.trim().replace(/^error: /, ""), message);
  }
  assert.match((await run(PAIR, { threads: 0 })).message, /^threads: 0 is not/);
  assert.equal((await run()).kind, "refused");
});

test("progress rises to the end, and the workers go with the run", async (t) => {
  const { page } = await openApi(t);
  const { seen, steps, workers } = await page.evaluate(async (scene) => {
    const seen = [];
    const result = await window.huygens.run(scene, { onProgress: (progress) => seen.push(progress) });
    return { seen, steps: result.run.steps, workers: window.workers.size };
  }, mixedScene("Ez"));
  const fractions = seen.map(({ fraction }) => fraction);
  assert.deepEqual(
    fractions,
    fractions.toSorted((a, b) => a - b),
  );
  assert.deepEqual([fractions[0], fractions.at(-1), seen.at(-1).step, workers], [0, 1, steps, 0]);
});

for (const moment of ["before", "starting", "running"]) {
  test(`an abort (${moment}) rejects with its reason and leaves no worker`, async (t) => {
    const { page, run } = await openApi(t);
    const name = await page.evaluate(
      ([scene, moment]) => {
        const controller = new AbortController();
        if (moment === "before") controller.abort();
        const onProgress = ({ step }) => step > 0 && controller.abort();
        const running = window.huygens.run(scene, { signal: controller.signal, onProgress });
        if (moment === "starting") controller.abort();
        return running.catch((error) => error.name);
      },
      [ENDLESS, moment],
    );
    assert.equal(name, "AbortError");
    assert.equal(beam(await run(PAIR)), "right");
    assert.equal(await page.evaluate(() => window.workers.size), 0);
  });
}

test("a pool that never starts gives way to one thread", async (t) => {
  const { run, setPrelude } = await openApi(t);
  await setPrelude(
    `addEventListener("message", (event) => event.data.type === "join" && event.stopImmediatePropagation())`,
  );
  assert.equal((await run(mixedScene("Ez"), { threads: 2 })).run.threads, 1);
});

test("memory is sized for the job, and taken smaller from a browser that refuses it", async (t) => {
  const { run, setPrelude } = await openApi(t);
  const large = { ...PAIR, domain: { size: [25000, 25000], cell: 5 }, stop: { steps: 2 } };
  const { cells, threads } = (await run(large, { threads: 2 })).run;
  assert.deepEqual([cells, threads], [5020 ** 2, 2]);

  await setPrelude(`WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(limits) { if (limits.maximum > 1024) throw new RangeError("could not allocate memory"); super(limits); }
  }`);
  assert.equal((await run(mixedScene("Ez"), { threads: 2 })).run.threads, 2);
  assert.equal((await run(large, { threads: 2 })).kind, "refused");
});

test("a failed allocation becomes a message", async (t) => {
  const { run, setPrelude } = await openApi(t);
  // A memory that stops growing long before the size that it promised.
  await setPrelude(`WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(limits) { super({ ...limits, maximum: 256 }); }
  }`);
  const fault = await run({ ...PAIR, domain: { size: [10000, 10000], cell: 5 }, stop: { steps: 2 } }, { threads: 2 });
  assert.match(fault.message, /memory.*\. Use a larger cell/);
});
