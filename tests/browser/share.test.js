// The Share, Embed and animation dialogs.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { require } from "./support/executables.js";
import { commandLine, newPage, seriousFindings, serveSite, SHARING } from "./support/harness.js";
import { finished } from "./support/lab.js";
import { beam, PAIR } from "./support/scenes.js";

async function openScene(t, scenario, headers = SHARING) {
  const site = await serveSite(t, { isolated: false, headers });
  const page = await newPage(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.goto(commandLine(["link", "-", "--base", site.url], scenario).stdout.trim());
  await page.getByRole("slider", { name: "Lag" }).waitFor();
  return page;
}

async function copied(page) {
  await page.getByRole("button", { name: /^Copy/ }).click();
  await page.getByText("Copied.").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function saved(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test("the copied link and the QR code hold the scene as it stands", async (t) => {
  const page = await openScene(t, PAIR);
  await page.getByRole("slider", { name: "Lag" }).fill("-90");
  await page.getByRole("button", { name: /^Share/ }).click();
  const link = await copied(page);
  assert.equal(beam(JSON.parse(commandLine(["run", link]).stdout)), "left");

  const side = 600;
  const pixels = await page.getByRole("img", { name: "QR code of the link" }).evaluate((image, side) => {
    const context = new OffscreenCanvas(side, side).getContext("2d");
    context.drawImage(image, 0, 0, side, side);
    return context.getImageData(0, 0, side, side).data.join();
  }, side);
  assert.equal(require("jsqr")(Uint8ClampedArray.from(pixels.split(",")), side, side).data, link);
  assert.deepEqual(await seriousFindings(page), []);
});

test("a long link says so, loses nothing and offers the file", async (t) => {
  const noise = Array.from({ length: 90 }, (_, i) => createHash("sha256").update(String(i)).digest("base64"));
  const description = noise.join(" ");
  const page = await openScene(t, { ...PAIR, description });
  await page.getByRole("button", { name: /^Share/ }).click();
  await page
    .getByRole("alert")
    .getByText(/cut off links longer than 1,900/)
    .waitFor();
  await page.getByText("too long for a QR code").waitFor();
  assert.equal(JSON.parse((await saved(page, "Save the file")).bytes).description, description);

  const other = await newPage(t);
  await other.goto(await copied(page));
  await other.getByText(description).waitFor();
});

test("both snippets show what the preview shows, when pasted into a page of another origin", async (t) => {
  const title = 'A "pair" <b>&amp;';
  const page = await openScene(t, { ...PAIR, title });
  await page.getByRole("button", { name: /^Embed/ }).click();
  await page.getByRole("checkbox", { name: "Gap" }).uncheck();
  const showsChoice = async (viewer) => {
    await viewer.getByRole("slider", { name: "Lag" }).waitFor();
    assert.equal(await viewer.getByRole("slider", { name: "Gap" }).count(), 0);
  };
  await showsChoice(page.frameLocator("dialog iframe"));
  assert.deepEqual(await seriousFindings(page), []);

  const iframe = await copied(page);
  await page.getByRole("button", { name: "<huygens-sim>" }).click();
  const pages = { "/iframe.html": iframe, "/element.html": await copied(page) };
  const [course, student] = [await serveSite(t, { isolated: false, pages }), await newPage(t)];
  await student.goto(`${course.origin}/iframe.html`);
  assert.equal(await student.locator("iframe").getAttribute("title"), title);
  await showsChoice(student.frameLocator("iframe"));
  await student.goto(`${course.origin}/element.html`);
  await showsChoice(student);
});

test("on a phone the iframe shows all its content, and the element needs no header of the host's", async (t) => {
  const page = await openScene(t, PAIR, {});
  await page.getByRole("button", { name: /^Embed/ }).click();
  await page.frameLocator("dialog iframe").locator(".results[data-status=final]").waitFor();
  const iframe = await copied(page);
  await page.getByRole("button", { name: "<huygens-sim>" }).click();
  const top = '<!doctype html><meta name="viewport" content="width=device-width">';
  const pages = { "/iframe.html": top + iframe, "/element.html": top + (await copied(page)) };
  const course = await serveSite(t, { isolated: false, pages });
  const student = await newPage(t, { viewport: { width: 375, height: 667 }, isMobile: true });
  await student.goto(`${course.origin}/iframe.html`);
  await student.frameLocator("iframe").locator(".results[data-status=final]").waitFor();
  const [needed, given] = await student.frames()[1].evaluate(() => [document.body.scrollHeight, innerHeight]);
  assert.ok(needed <= given && given < 1.3 * needed, `${needed} px in ${given}`);
  await student.goto(`${course.origin}/element.html`);
  await finished(student);
  await student.locator("huygens-sim").evaluate((sim) => {
    sim.scenario = {
      version: 1,
      solver: "fem",
      domain: { size: [2, 1] },
      monitors: { guide: { type: "modes", count: 1 } },
    };
  });
  await student.getByText("First cut-off").waitFor();
});

async function openAnimationDialog(t) {
  const page = await openScene(t, PAIR);
  await page.getByLabel("Save the field").first().click();
  await page.getByText(/Animation/).click();
  await page.getByRole("button", { name: "2 s" }).click();
  return page;
}

test("the animation is saved as a GIF in which the wave moves", async (t) => {
  const page = await openAnimationDialog(t);
  const { name, bytes } = await saved(page, "Record");
  const { frames, distinct } = await page.evaluate(async (base64) => {
    const decoder = new window.ImageDecoder({
      data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
      type: "image/gif",
    });
    await decoder.tracks.ready;
    const pictures = new Set();
    for (const frameIndex of [0, 20, 30, 49]) {
      const { image } = await decoder.decode({ frameIndex });
      const canvas = document.createElement("canvas");
      canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
      pictures.add(canvas.toDataURL());
    }
    return { frames: decoder.tracks.selectedTrack.frameCount, distinct: pictures.size };
  }, bytes.toString("base64"));
  assert.deepEqual([name, frames, distinct], ["pair.gif", 50, 4]);
});

test("the animation is saved as a video that plays", async (t) => {
  const page = await openAnimationDialog(t);
  await page.getByRole("button", { name: "Video" }).click();
  const { name, bytes } = await saved(page, "Record");
  assert.match(name, /^pair\.(mp4|webm)$/);
  const { width, seconds } = await page.evaluate(async (base64) => {
    const file = new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]);
    const video = Object.assign(document.createElement("video"), { muted: true, src: URL.createObjectURL(file) });
    await video.play();
    await new Promise((resolve) => (video.onended = resolve));
    return { width: video.videoWidth, seconds: video.currentTime };
  }, bytes.toString("base64"));
  assert.ok(width > 100 && seconds > 1, `${width} pixels, ${seconds} s`);
});
