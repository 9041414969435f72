// Firefox and WebKit behind one interface. Playwright drives only its own builds of them, so each has another library.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { browserPath, require } from "./executables.js";

/**
 * @typedef {object} Tab
 * @property {(url: string) => Promise<unknown>} goto
 * @property {(script: Function, ...values: unknown[]) => Promise<unknown>} evaluate Runs a function in the page.
 * @property {(...points: number[][]) => Promise<unknown>} drag Presses the mouse at the first point, and lets go at the last.
 * @property {() => Promise<unknown>} close
 */

const WINDOW = { width: 1200, height: 760 };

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

/** WebKitGTK offers shared memory only if told to, where Safari gives it to any isolated page. */
const AS_SAFARI = { JSC_useSharedArrayBuffer: "1" };
/** Canvases drawn through a software OpenGL now and then crash WebKitGTK's Skia, which Safari does not use. */
const WEBKIT_ARGUMENTS = ["--automation", "--enable-2d-canvas-acceleration=false"];

/** @returns {Promise<Tab>} */
export async function openFirefox() {
  const options = { browser: "firefox", executablePath: browserPath("firefox"), extraPrefsFirefox: QUIET };
  const firefox = await require("puppeteer-core").launch({ ...options, defaultViewport: WINDOW });
  const page = await firefox.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    async drag(first, ...rest) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const point of rest) await page.mouse.move(...point);
      await page.mouse.up();
    },
    close: () => firefox.close(),
  };
}

/** An X display in memory: `{ name, close }`. It takes the first free number, and says which once it is ready. */
async function openDisplay() {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const words = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", screen];
  const server = spawn(browserPath("xvfb"), words, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await Promise.race([once(server.stdout, "data"), once(server.stdout, "end")]);
  if (!number) throw new Error("Xvfb did not start.");
  return { name: `:${String(number).trim()}`, close: () => server.kill() };
}

/** @returns {Promise<Tab>} */
export async function openWebKit() {
  const { Builder } = require("selenium-webdriver");
  const { DriverService } = require("selenium-webdriver/remote");
  const display = await openDisplay();
  const service = new DriverService.Builder(browserPath("webkit"))
    .setLoopback(true)
    .setEnvironment({ ...process.env, ...AS_SAFARI, DISPLAY: display.name, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" })
    .build();
  const stop = () => service.kill().finally(display.close);
  try {
    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(await service.start())
      .withCapabilities({
        browserName: "MiniBrowser",
        "webkitgtk:browserOptions": { args: WEBKIT_ARGUMENTS },
        timeouts: { script: 120_000 },
      })
      .build();
    await driver.manage().window().setRect(WINDOW);
    const to = ([x, y]) => ({ x, y, duration: 0 });
    return {
      goto: (url) => driver.get(url),
      evaluate: (script, ...values) => driver.executeScript(script, ...values),
      drag: (first, ...rest) =>
        rest
          .reduce((actions, point) => actions.move(to(point)), driver.actions().move(to(first)).press())
          .release()
          .perform(),
      close: () => driver.quit().finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
