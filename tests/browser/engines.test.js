// The page, a link, the embeds and a 3D scene in the engines of Firefox and Safari.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { openFirefox, openWebKit } from "./support/engines.js";
import { DIST } from "./support/executables.js";
import { commandLine, serveSite, SHARING } from "./support/harness.js";
import { beam, mixedScene, PAIR, physics } from "./support/scenes.js";
import { ANTENNA, BEAD } from "./support/space.js";

const ENGINES = [
  { name: "Firefox", open: openFirefox },
  { name: "WebKit", open: openWebKit, skip: process.platform !== "linux" && "WebKitGTK needs Linux" },
];
const PATIENCE_MS = 90_000;

/** WebDriver reports no uncaught errors, so each page collects its own. */
const COLLECTOR = `<script>
  window.faults = [];
  addEventListener("error", ({ message }) => faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => faults.push(String(reason)));
</script>`;

async function serveWatched(t, options) {
  const index = (await readFile(join(DIST, "index.html"), "utf8")).replace("<head>", `<head>${COLLECTOR}`);
  return serveSite(t, { ...options, pages: { "/physics/lab/index.html": index } });
}

const linkTo = (site, scenario) => commandLine(["link", "-", "--base", site.url], scenario).stdout.trim();

// These run in the page.
const shows = (text) => document.body.textContent.includes(text);
const isFinal = () => document.querySelector(".results[data-status=final]") !== null;
const figure = (label) =>
  [...document.querySelectorAll(".figures dt")].find((term) => term.textContent === label)?.nextSibling.textContent;
function hasMoved() {
  window.pictures ??= new Set();
  return window.pictures.add(document.querySelector("canvas")?.toDataURL()).size > 5;
}
function pointOn(selector, across = 0.5) {
  const box = document.querySelector(selector)?.getBoundingClientRect();
  return box && [Math.round(box.x + across * box.width), Math.round(box.y + box.height / 2)];
}
/** Whether the middle of the field has the wave's red or blue. */
function showsWave() {
  const canvas = document.querySelector(".field canvas");
  if (!canvas?.width) return false;
  const { width, height } = canvas;
  const { data } = canvas.getContext("2d").getImageData(0.3 * width, 0.3 * height, 0.4 * width, 0.4 * height);
  return data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 40).length > data.length / 100;
}

for (const { name, open, skip } of ENGINES) {
  describe(`in ${name}`, { skip }, () => {
    let tab;
    before(async () => (tab = await open()));
    after(() => tab?.close());

    /** Waits until `script` gives something in the page. It fails while the page is being replaced. */
    async function until(script, ...values) {
      let failure;
      for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(100)) {
        const value = await tab.evaluate(script, ...values).catch((error) => void (failure = error));
        if (value) return value;
      }
      const text = await tab.evaluate(() => `${window.faults} ${document.body.innerText}`);
      throw new Error(`Waited in vain for ${script} ${values} on a page that says: ${text}`, { cause: failure });
    }
    const click = async (selector, across) => tab.drag(await until(pointOn, selector, across));
    const assertNoFaults = async () => assert.deepEqual(await tab.evaluate(() => window.faults), []);

    test("the page moves, and threads give the bits of one in 2D and 3D", async (t) => {
      const site = await serveWatched(t);
      await tab.goto(site.url);
      await until(hasMoved);
      await until(() => /\d+ threads/.test(document.body.textContent));
      await assertNoFaults();

      await tab.goto(`${site.origin}/blank.html`);
      const runTwice = async (url, text) => {
        const [{ run }, scene] = [await import(url), JSON.parse(text)];
        return JSON.stringify([await run(scene, { threads: 1 }), await run(scene, { threads: 2 })]);
      };
      for (const scene of [mixedScene("Ez"), { ...BEAD, stop: { steps: 200 } }]) {
        const [one, two] = JSON.parse(await tab.evaluate(runTwice, `${site.url}huygens.js`, JSON.stringify(scene)));
        assert.deepEqual([one.run.threads, two.run.threads], [1, 2]);
        assert.deepEqual(physics(two), physics(one));
      }
    });

    test("a link opens on a plain host, and a slider's change outlasts a reload", async (t) => {
      const site = await serveWatched(t, { isolated: false });
      await tab.goto(linkTo(site, PAIR));
      // The service worker isolates the page, by one reload.
      await until(() => crossOriginIsolated);
      await until(isFinal);
      const lobe = await until(figure, "Main lobe");
      await click("input[aria-label=Lag]", 0.25);
      const hasTurned = (lobe) =>
        [...document.querySelectorAll(".final .figures dd")].some(({ textContent }) => textContent === lobe);
      assert.equal(lobe, "0.0°");
      await until(hasTurned, "180.0°");
      const saved = await until(() => location.hash.startsWith("#work=") && location.href);
      await assertNoFaults();
      await tab.goto(`${site.origin}/blank.html`);
      await tab.goto(saved);
      await until(hasTurned, "180.0°");
      await assertNoFaults();
    });

    test("the element, a frame and a sandboxed frame run in a page of another origin", async (t) => {
      const site = await serveSite(t, { isolated: false, headers: SHARING });
      const { hash } = new URL(linkTo(site, PAIR));
      const frame = `${site.url}embed.html?autoplay&panels=pattern${hash}`;
      const html = `<!doctype html>${COLLECTOR}
        <script>
          window.results = {};
          addEventListener("result", ({ detail }) => (results.element = detail));
          addEventListener("message", ({ data, origin }) => data.result && (results[origin] = data.result));
        </script>
        <iframe src="${frame}"></iframe><iframe src="${frame}" sandbox="allow-scripts"></iframe>
        <script defer src="${site.url}loader.js" data-name="embed"></script>
        <huygens-sim link="${hash.slice(1)}" autoplay></huygens-sim>`;
      const course = await serveSite(t, { isolated: false, pages: { "/course.html": html } });
      await tab.goto(`${course.origin}/course.html`);
      const results = await until(() => Object.keys(window.results).length === 3 && Object.values(window.results));
      assert.deepEqual(results.map(beam), ["right", "right", "right"]);
      await assertNoFaults();
    });

    test("a 3D scene shows its field, its pattern and the command line's numbers", async (t) => {
      const site = await serveWatched(t);
      await tab.goto(linkTo(site, ANTENNA));
      await until(isFinal);
      await until(showsWave);
      await until(pointOn, "svg.lobes image");
      const { monitors } = JSON.parse(commandLine(["run", "-"], ANTENNA).stdout);
      await until(shows, `${(10 * Math.log10(monitors.far.max_directivity[0])).toFixed(1)}\u00a0dBi`);
      await assertNoFaults();
    });
  });
}
