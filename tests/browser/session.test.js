// The Session, as the page uses it. It is reached through a bundle of its own, made from the Wasm builds of dist/.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { englishTexts } from "../../web/scripts/languages/modules.js";
import { bundleText, solver } from "../../web/scripts/plugins.js";
import { TARGET } from "./support/executables.js";
import { openSite } from "./support/harness.js";
import { beam, ENDLESS, PAIR, physics } from "./support/scenes.js";
import { afterFrames, allowPrelude } from "./support/workers.js";

const wasm = join(TARGET, "wasm/bindings");
const script = await bundleText("src/solver/session/index.ts", {
  format: "esm",
  plugins: [englishTexts, solver({ wasm, inline: true })],
});
const PULSE = { ...PAIR, waveform: undefined };
const withLag = (lag) => ({ ...PAIR, parameters: { ...PAIR.parameters, lag } });

async function openSession(t, prelude) {
  const { page } = await openSite(t, { path: "/blank.html", pages: { "/session.js": script } });
  await page.evaluate(allowPrelude);
  await page.evaluate(async (prelude) => {
    window.prelude = prelude;
    window.session = new (await import("/session.js")).Session();
    window.steps = [];
    window.session.frame.subscribe((frame) => frame && window.steps.push(frame.progress.step));
  }, prelude);
  const start = (scenario) => page.evaluate((scenario) => window.session.start(scenario), scenario);
  const set = (name, value) =>
    page.evaluate(([name, value]) => void (window.session[name].value = value), [name, value]);
  const until = async (condition) => (await page.waitForFunction(condition)).jsonValue();
  return { page, start, set, until, result: () => until(() => window.session.outcome.value?.result) };
}

test("the result comes at full speed while the animation stands still, and the animation reaches the same", async (t) => {
  const { page, start, set, until, result } = await openSession(t);
  await set("playing", false);
  await start(PULSE);
  const ahead = await result();
  assert.equal(await page.evaluate(() => Math.max(...window.steps)), 0);

  await set("loop", false);
  await set("speed", 8);
  await set("playing", true);
  await until(() => !window.session.playing.value);
  assert.deepEqual(physics(await until(() => window.session.live.value.result)), physics(ahead));
});

test("at top speed no frame is more than a quarter period after the last", async (t) => {
  const { start, set, until } = await openSession(t);
  await set("speed", 1000);
  await start(PAIR);
  const steps = await until(() => window.steps.length > 30 && window.steps);
  const period = await until(() => window.session.plan.value.steps_per_period);
  assert.equal(Math.max(...steps.slice(1).map((step, i) => step - steps[i])), Math.floor(period / 4));
});

test("step, finish and rewind move the animation, and a continuous wave plays on after the end", async (t) => {
  const { page, start, set, until, result } = await openSession(t);
  const stepAfter = (method, ...parameters) =>
    page.evaluate(
      async ([method, parameters]) => {
        await window.session[method](...parameters);
        return window.steps.at(-1);
      },
      [method, parameters],
    );
  await set("playing", false);
  await start(PAIR);
  assert.equal(await stepAfter("step", 7), 7);
  assert.equal(await stepAfter("finish"), (await result()).run.steps);
  await page.evaluate(() => void (window.last = window.session.frame.value.values));
  await set("playing", true);
  await until(() => window.session.frame.value.values.some((value, i) => value !== window.last[i]));
  await set("playing", false);
  assert.equal(await stepAfter("rewind"), 0);
  assert.equal(beam(await result()), "right");
});

test("of many starts only the last counts, and it does not wait for a long run", async (t) => {
  const { page, start, until, result } = await openSession(t);
  await start(ENDLESS);
  await until(() => window.session.progress.value?.step > 0);
  await page.evaluate(async (scenarios) => {
    for (const scenario of scenarios) {
      window.session.start(scenario);
      await new Promise(requestAnimationFrame);
    }
  }, [90, 80, "nonsense", 70, 60, -90].map(withLag));
  assert.equal(beam(await result()), "left");
  assert.equal(await page.evaluate(() => window.session.error.value), undefined);
});

test("a settled start goes from the frame before straight to the steady state, and plays on", async (t) => {
  const { page, start, until, result } = await openSession(t);
  await start(PAIR);
  await result();
  await page.evaluate((scenario) => {
    window.session.start(scenario, { settled: true });
    window.steps = [];
  }, withLag(-90));
  const { steps } = (await result()).run;
  const shown = await until(() => window.steps.length > 3 && window.steps);
  assert.equal(shown[0], steps);
});

test("a run of several passes shows its first, over and over", async (t) => {
  const { start, set, until, result } = await openSession(t);
  await set("speed", 8);
  await start({
    version: 1,
    units: { length: "mm", frequency: "GHz" },
    domain: { size: [400, 20], cell: 5, boundaries: { y: "periodic" } },
    sources: [{ type: "plane_wave", direction: [3, 1] }],
    monitors: { shares: { type: "reflection_transmission", frequencies: [2.5, 3] } },
  });
  assert.equal((await result()).monitors.shares.transmittance.length, 2);
  await until(() => window.session.frame.value.over && !window.session.frame.value.progress.stopped_by);
  await until(() => !window.session.frame.value.over);
});

test("a suspended session does nothing, and then goes on", async (t) => {
  const { page, start, set, until } = await openSession(t);
  const state = () => page.evaluate(() => [window.session.progress.value.step, window.steps.at(-1)]);
  await start(ENDLESS);
  await until(() => window.session.progress.value?.step > 0);
  await set("suspended", true);
  await page.evaluate((scenario) => window.session.check(scenario), PAIR);
  const halted = await state();
  await afterFrames(page, 20);
  assert.deepEqual(await state(), halted);
  await set("suspended", false);
  await page.waitForFunction(
    ([ahead, shown]) => window.session.progress.value.step > ahead && window.steps.at(-1) > shown,
    halted,
  );
});

test("a run that was expected to be quick counts as long once it is late, and until its end", async (t) => {
  const fastClock = `const now = performance.now.bind(performance); performance.now = () => 1e4 * now()`;
  const { page, start, until } = await openSession(t, fastClock);
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const note = ({ data }) => data.value?.frame && window.verdicts.push(data.value.isLong);
    window.verdicts = [];
    Worker.prototype.postMessage = function (...parameters) {
      this.addEventListener("message", note);
      postMessage.apply(this, parameters);
    };
  });
  await start({ ...PULSE, stop: { steps: 3000 } });
  await until(() => window.session.outcome.value);
  await page.evaluate(() => window.session.step());
  const verdicts = await until(() => window.verdicts);
  assert.deepEqual(
    verdicts.filter((verdict, index) => verdict !== verdicts[index - 1]),
    [false, true, false],
  );
});

test("a grid too large to hold twice is run by the animation, or by finish", async (t) => {
  const { page, start, until, result } = await openSession(t);
  await start({ ...PAIR, domain: { size: [12500, 12500], cell: 5 }, stop: { steps: 60 } });
  await until(() => window.steps.at(-1) > 0);
  await page.evaluate(() => window.session.finish());
  assert.equal((await result()).run.steps, 60);
});

test("a panic becomes a message, and the next run works", async (t) => {
  // The solver panics if it finds no clock.
  const hideClock = `const clock = performance;
    Object.defineProperty(self, "performance", { get: () => (new Error().stack.includes("wasm") ? undefined : clock) })`;
  const { page, start, set, until, result } = await openSession(t, hideClock);
  await set("suspended", true);
  await start(PAIR);
  await page.evaluate(() => window.session.step());
  assert.match(await until(() => window.session.error.value?.message), /error of its own.*panicked/s);
  await page.evaluate(() => void (window.prelude = ""));
  await set("suspended", false);
  await start(PAIR);
  assert.equal(beam(await result()), "right");
});

test("materials are listed, plotted, and imported by a module of their own", async (t) => {
  const { page } = await openSession(t);
  const { names, index, fitted, refused } = await page.evaluate(async (scenario) => {
    const { session } = window;
    const rows = [400, 500, 600, 700, 800].map((nm) => `${nm},${1.5 + 4000 / nm ** 2},0`);
    const read = (text) => session.importMaterial(new TextEncoder().encode(text));
    return {
      names: (await session.materialLibrary()).map(({ name }) => name),
      index: (await session.materialCurves(scenario, { epsilon: 4 })).curves[0].n[0],
      fitted: await read(["wavelength (nm),n,k", ...rows].join("\n")),
      refused: await read("no table here").catch(({ kind }) => kind),
    };
  }, PAIR);
  assert.ok(names.includes("ag-rakic"));
  assert.deepEqual([index, fitted.outcome, refused], [2, "fitted", "refused"]);
  assert.ok(fitted.error < 1e-3);
});
