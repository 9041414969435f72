// Works the page as its user would.
import { readFile } from "node:fs/promises";
import { newPage, serveSite } from "./harness.js";

export const LAPTOP = { width: 1366, height: 700 };
/** What an iPhone's browser leaves to the page. */
export const PHONE = { width: 390, height: 664 };

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const canvas = (page) => page.getByRole("application");

/** Waits until the result on show is that of the scene on show. */
export async function finished(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.locator(".results[data-status=final]").waitFor();
}

export async function chooseFile(page, trigger, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), trigger()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

export const figure = (page, label) =>
  page.locator(".figures > div", { has: page.getByText(label, { exact: true }) }).locator("dd");
export const numberIn = async (locator) => parseFloat((await locator.first().textContent()).replace("−", "-"));
export const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

export async function dropFile(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [name, content],
  );
  await canvas(page).dispatchEvent("drop", { dataTransfer });
}

/** `page` may also be a part of one. */
export async function fromMenu(page, menu, item) {
  await page.locator(`summary[aria-label^="${menu}"]`).first().click();
  await button(page.locator("details[open]"), item).click();
}

export const openFile = (page, content) =>
  chooseFile(page, () => fromMenu(page, "File", "Open a scenario…"), "scene.json", content);

/** Makes `scenario` the work that the tab's first page returns to, so that the front page need not run before it. */
function resume(scenario) {
  if (self !== top || sessionStorage.getItem("resumed")) return;
  sessionStorage.setItem("resumed", "yes");
  localStorage.setItem("huygens.v1.work.first", JSON.stringify({ saved: Date.now(), scenario }));
  history.replaceState({ work: "first" }, "");
}

/** The page in a fresh profile, with `scenario` open and run. The wave stands still, to spare the machine. */
export async function openLab(t, scenario, { isolated = false, query = "", ...options } = {}) {
  const site = await serveSite(t, { isolated });
  const page = await newPage(t, { viewport: LAPTOP, reducedMotion: "reduce", ...options });
  if (scenario) await page.addInitScript(resume, scenario);
  await page.goto(site.url + query);
  if (scenario) await page.getByRole("heading", { name: scenario.title }).waitFor();
  await finished(page);
  return { page, site };
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFile(await download.path());
}

export const savedScenario = async (page) =>
  JSON.parse(await downloaded(page, () => fromMenu(page, "File", "Save the scenario")));

export async function savedResult(page) {
  await finished(page);
  return JSON.parse(await downloaded(page, () => button(page, "Save the result (JSON)").click()));
}

export async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

/** Types into a form field, and waits until the solver has accepted the text. */
export async function enter(page, name, text) {
  await type(page, name, text);
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
}

/** Learns from the readout under the pointer where the scene lies on the screen. Gives a function from one to the other. */
export async function calibrate(page, part = page) {
  const box = await canvas(part).boundingBox();
  const read = async (x, y) => {
    const before = await part.locator(".readout").textContent();
    await page.mouse.move(x, y);
    const readout = part.locator(".readout", { hasText: " at (", hasNotText: before });
    const [, across, up] = /\((\S+), (\S+)\)/.exec((await readout.textContent()).replaceAll("−", "-"));
    return [Number(across), Number(up)];
  };
  const [x, y, span] = [Math.round(box.x + box.width / 2) - 50, Math.round(box.y + box.height / 2), 100];
  const [first, second] = [await read(x, y), await read(x + span, y)];
  const scale = span / (second[0] - first[0]);
  return ([across, up]) => [x + (across - first[0]) * scale, y - (up - first[1]) * scale];
}

/** Drags the mouse through points of the screen. */
export async function drag(page, first, ...rest) {
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const point of rest) await page.mouse.move(...point, { steps: 3 });
  await page.mouse.up();
}

/** Draws a finger through points of the screen. */
export async function swipe(page, points) {
  const screen = await page.context().newCDPSession(page);
  for (const [index, [x, y]] of points.entries()) {
    await screen.send("Input.dispatchTouchEvent", {
      type: index ? "touchMove" : "touchStart",
      touchPoints: [{ x, y }],
    });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** The distance from the centre of each degree of a drawn pattern, as a share of the rim's. */
export function drawnPattern(page, role = "main") {
  return page
    .locator(`.polar .chart .series.${role} path`)
    .first()
    .evaluate((path) => {
      const rim = path.ownerSVGElement.querySelector(".rim").r.baseVal.value;
      return [...path.getAttribute("d").matchAll(/[ML](\S+) ([^LZ]+)/g)].map(([, x, y]) => ({
        degrees: (Math.atan2(-y, x) * 180) / Math.PI,
        share: Math.hypot(x, y) / rim,
      }));
    });
}
