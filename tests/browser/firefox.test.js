import assert from "node:assert/strict";
import { test } from "node:test";
import { browserPath, require } from "./support/executables.js";
import { serveSite } from "./support/harness.js";
import { mixedScene, physics } from "./support/scenes.js";
import { BEAD } from "./support/space.js";

/** Keeps Firefox from calling home. */
const QUIET = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.region.network.url": "",
  "datareporting.policy.dataSubmissionEnabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
};

test("in Firefox the page moves, and threads give the bits of one in 2D and 3D", async (t) => {
  const site = await serveSite(t);
  const options = { browser: "firefox", executablePath: browserPath("firefox"), extraPrefsFirefox: QUIET };
  const firefox = await require("puppeteer-core").launch(options);
  t.after(() => firefox.close());
  const page = await firefox.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));

  await page.goto(site.url);
  await page.waitForFunction(() => {
    window.pictures ??= new Set();
    return window.pictures.add(document.querySelector("canvas")?.toDataURL()).size > 8;
  });
  assert.match(await page.evaluate(() => document.body.textContent), /\d+ threads/);

  await page.goto(`${site.origin}/blank.html`);
  const runTwice = async (url, scene) => {
    const { run } = await import(url);
    return JSON.stringify([await run(scene, { threads: 1 }), await run(scene, { threads: 2 })]);
  };
  for (const scene of [mixedScene("Ez"), { ...BEAD, stop: { steps: 200 } }]) {
    const [one, two] = JSON.parse(await page.evaluate(runTwice, `${site.url}huygens.js`, scene));
    assert.deepEqual([one.run.threads, two.run.threads], [1, 2]);
    assert.deepEqual(physics(two), physics(one));
  }
  assert.deepEqual(errors, []);
});
