// One HTML file from file://, and a SCORM package in an independent runtime.
import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, require } from "./support/executables.js";
import { EXERCISE, exerciseOf, meetTarget, PAIR_SCENE, predict, shows, STEPS } from "./support/exercise.js";
import { commandLine, newPage, openSite } from "./support/harness.js";
import { button, downloaded, fromMenu, LAPTOP, openLab } from "./support/lab.js";

const { unzipSync, strFromU8 } = require("fflate");
const STILL = { reducedMotion: "reduce", viewport: LAPTOP };

async function bundle(t, scenario, name) {
  const folder = await mkdtemp(join(tmpdir(), "huygens-bundle-"));
  t.after(() => rm(folder, { recursive: true }));
  const { status, stderr } = commandLine(["bundle", "-", "--site", DIST, "--out", join(folder, name)], scenario);
  assert.equal(status, 0, stderr);
  return join(folder, name);
}

const filesOf = (zip) =>
  Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));

/** A course system: scorm-again as the API, with the package in a frame. `errors` gets each call that it refuses. */
async function courseSystem(t, scenario) {
  const files = filesOf(await readFile(await bundle(t, scenario, "package.zip")));
  const pages = {
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`/package/${name}`, text])),
    "/scorm12.js": await readFile(
      join(import.meta.dirname, "../../web/node_modules/scorm-again/dist/scorm12.js"),
      "utf8",
    ),
    "/course.html": '<!doctype html><title>Course</title><script src="scorm12.js"></script><body>',
  };
  const { page } = await openSite(t, { ...STILL, isolated: false, pages, path: "/course.html" });
  const launch = (cmi) =>
    page.evaluate(
      ([cmi, manifest]) => {
        const api = (window.API = new window.Scorm12API({ logLevel: 5 }));
        api.loadFromJSON(cmi);
        window.errors = [];
        for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
          const call = api[name].bind(api);
          api[name] = (...words) => {
            const answer = call(...words);
            if (api.LMSGetLastError() !== "0") window.errors.push([name, ...words, api.LMSGetLastError()]);
            return answer;
          };
        }
        const xml = new DOMParser().parseFromString(manifest, "text/xml");
        const resource = xml.querySelector(
          `resource[identifier=${xml.querySelector("item").getAttribute("identifierref")}]`,
        );
        const src = `package/${resource.getAttribute("href")}`;
        document.body.append(Object.assign(document.createElement("iframe"), { src, width: 1200, height: 660 }));
      },
      [cmi, files["imsmanifest.xml"]],
    );
  /** Leaves the package, and gives what the system then holds. */
  const leave = async () => {
    await page.locator("iframe").evaluate((frame) => frame.remove());
    await page.waitForFunction(() => window.API.isTerminated());
    assert.deepEqual(await page.evaluate(() => window.errors), []);
    return page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
  };
  const scores = (raw) => page.waitForFunction((raw) => window.API.cmi.core.score.raw === raw, raw);
  return { page, frame: page.frameLocator("iframe"), launch, leave, scores };
}

test("one HTML file runs an exercise from file:// with no network, and keeps the progress", async (t) => {
  const page = await newPage(t, { ...STILL, offline: true });
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const address = pathToFileURL(await bundle(t, EXERCISE, "pair.html")).href;
  await page.goto(address);
  await meetTarget(page);
  assert.equal(await page.locator(".prompt").textContent(), STEPS.target.prompt);
  await page.reload();
  await shows(page, "1 of 3 passed");
  assert.deepEqual(requests, [address, address]);
});

test("Export writes what the command line writes", async (t) => {
  const { page } = await openLab(t, EXERCISE);
  await fromMenu(page, "File", "Export for a course…");
  const expected = filesOf(await readFile(await bundle(t, EXERCISE, "package.zip")));
  const html = String(await downloaded(page, () => button(page, "Save one HTML file").click()));
  const files = filesOf(await downloaded(page, () => button(page, "Save a SCORM package").click()));
  assert.ok(html === expected["index.html"] && files["index.html"] === html, "the pages differ");
  assert.equal(files["imsmanifest.xml"], expected["imsmanifest.xml"]);
});

test("a SCORM package reports score and status, and resumes", async (t) => {
  const { frame, launch, leave, scores } = await courseSystem(t, exerciseOf([STEPS.target, STEPS.number]));
  await launch({ core: { student_id: "s1" } });
  await meetTarget(frame);
  await scores("50");
  await button(frame, "Next step").click();
  await shows(frame, "Step 2 of 2");
  const first = await leave();
  assert.deepEqual([first.core.lesson_status, first.core.exit, first.core.score.max], ["incomplete", "suspend", "100"]);

  const { suspend_data, core } = first;
  await launch({ suspend_data, core: { student_id: "s1", entry: "resume", lesson_status: core.lesson_status } });
  await shows(frame, "1 of 2 passed");
  await predict(frame, "2");
  await scores("100");
  assert.equal((await leave()).core.lesson_status, "passed");

  // Another student at the same computer.
  await launch({ core: { student_id: "s2" } });
  await shows(frame, "0 of 2 passed");
});

test("a package without an exercise reports that it was run", async (t) => {
  const { page, launch, leave } = await courseSystem(t, PAIR_SCENE);
  await launch({ core: { student_id: "s1" } });
  await page.waitForFunction(() => window.API.cmi.core.lesson_status === "completed");
  assert.equal((await leave()).core.score.raw, "");
});

test("the progress in the largest exercise fits suspend_data", async () => {
  const { build } = require("esbuild");
  const entryPoints = [join(import.meta.dirname, "../../web/src/features/exercise/progress.ts")];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: "esm" });
  const { encode, decode, ANSWER_DIGITS, SEED_LENGTH } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );
  // The format's limits: 50 steps, and 150 free sliders over all of them.
  const outline = [Array.from({ length: 150 }, String), ...Array(49).fill(undefined)];
  const longest = Number((-Math.PI * 1e-6).toPrecision(ANSWER_DIGITS));
  const answers = outline.map((free) => Array(free?.length ?? 1).fill(longest));
  const progress = { seed: '"'.repeat(SEED_LENGTH), step: 49, answers, marks: outline.map(() => ({ passed: true })) };
  const text = encode(progress, "1z141z3");
  assert.ok(text.length <= 4096, `${text.length} characters`);
  assert.deepEqual(decode(text, outline, "1z141z3"), progress);
  assert.equal(decode(text.slice(0, 255), outline, "1z141z3"), undefined);
  assert.deepEqual(decode(text, outline, "changed").marks, Array(50).fill(undefined));
});
