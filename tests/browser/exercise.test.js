// Exercises: the student's view in the page, the element and the frame, and the lecturer's form.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  EXERCISE,
  exerciseOf,
  fragmentOf,
  meetTarget,
  PAIR_SCENE,
  predict,
  shows,
  slide,
  STEPS,
} from "./support/exercise.js";
import { commandLine, openSite, seriousFindings } from "./support/harness.js";
import { button, field, finished, fromMenu, LAPTOP, openFile, openLab, savedScenario, type } from "./support/lab.js";

const STILL = { isolated: false, reducedMotion: "reduce", viewport: LAPTOP };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

async function handIn(page) {
  await button(page, "Hand in").click();
  await page.locator(".share[aria-busy=false]").waitFor();
  return field(page, "Link").inputValue();
}

function marked(link, original, ...options) {
  const { stdout, stderr } = commandLine(["mark", link, "--against", "-", ...options], original);
  assert.ok(stdout, stderr);
  return JSON.parse(stdout).steps.map(({ passed }) => passed);
}

test("a student works through an exercise, reloads, and hands in a link that the command line marks alike", async (t) => {
  const { page } = await openSite(t, { ...STILL, path: fragmentOf(EXERCISE) });
  await shows(page, "Not yet");
  assert.equal(await page.locator(".prompt").textContent(), STEPS.target.prompt);
  assert.equal(await page.getByRole("slider", { name: "Spacing" }).count(), 0);
  await page.getByText("Hint", { exact: true }).click();
  await shows(page, STEPS.target.hint);
  assert.deepEqual(await seriousFindings(page), []);

  await meetTarget(page);
  await shows(page, STEPS.target.explanation);
  await type(page, "Value of Phase", "500");
  await button(page, "Go back to where it was met").waitFor();
  assert.equal(await field(page, "Value of Phase").inputValue(), "180");
  await button(page, "Go back to where it was met").click();
  await shows(page, "Target met");

  await button(page, "Next step").click();
  await shows(page, "No result yet");
  assert.ok(await button(page, "Step 3").isDisabled(), "a later step would give the prediction away");
  await predict(page, "two");
  await shows(page, "Give a number");
  assert.equal(await page.locator(".results[data-status]").count(), 0, "nothing has run");
  await predict(page, "1,95");
  await shows(page, "2 of 3 passed");

  await page.reload();
  await shows(page, "You predicted 1.95");
  await button(page, "Next step").click();
  await page.getByLabel("A ring").check();
  await button(page, "Predict and run").click();
  await shows(page, "Not quite");
  const link = await handIn(page);
  assert.deepEqual(marked(link, EXERCISE), [true, true, false]);

  // The prediction was about the scene that the first step left.
  await button(page, "Step 1, passed").click();
  await slide(page, "Phase", 90);
  await button(page, "Step 2, wrong").waitFor();

  await page.goto(link);
  await shows(page, "This is a handed-in link");
  await shows(page, "2 of 3 passed");
  await slide(page, "Phase", 0);
  await button(page, "Back to what was handed in").click();
  await button(page, "Delete").click();
  await shows(page, "Target met");
});

test("on a phone, a name draws the student's numbers, and the slider and the field share the screen", async (t) => {
  const step = { ...STEPS.target, prompt: "They stand {d} mm apart." };
  const drawn = exerciseOf([step], { draw: ["d"] });
  const { page } = await openSite(t, { ...STILL, ...PHONE, path: fragmentOf(drawn) });
  await field(page, "Your name or student number").fill("Ada Lovelace");
  await button(page, "Begin").tap();
  await shows(page, "Not yet");
  const asChecked = commandLine(["check", "-"], exerciseOf([step], { draw: ["d"], hand_in: { seed: "ada lovelace" } }));
  const [prompt, spacing] = /They stand (\d+) mm apart\./.exec(asChecked.stdout);
  assert.notEqual(spacing, "25");
  assert.equal((await page.locator(".prompt").textContent()).replace("\u00a0", " "), prompt);
  const [slider, canvas] = await Promise.all(
    ["input[type=range]", "canvas"].map((css) => page.locator(css).first().boundingBox()),
  );
  assert.ok(slider.y > 0 && canvas.y + canvas.height / 2 < PHONE.viewport.height);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);

  await slide(page, "Phase", 5 * Math.round((3.6 * spacing - 180) / 5));
  await shows(page, "Target met");
  assert.deepEqual(marked(await handIn(page), drawn, "--seed", "Ada Lovelace"), [true]);
  await button(page, "Start again").tap();
  await button(page, "Delete").tap();
  await button(page, "Begin").waitFor();
});

test("a lecturer writes an exercise in the form, and tries it as a student", async (t) => {
  const { page } = await openLab(t, PAIR_SCENE);
  await fromMenu(page, "Exercises", "Write an exercise…");
  const step = (number) => page.getByRole("region", { name: `Step ${number}` });
  await field(step(1), "Prompt").fill("Send it to the right.");
  await step(1).getByLabel("Result number").selectOption({ label: "Front-to-back ratio" });
  await shows(page, "Step 1 · Value: Give a number");
  await step(1).getByLabel("Must be").selectOption("at_least");
  await type(step(1), "Least", "-1");
  await shows(page, "That meets the target already");
  await type(step(1), "Least", "20");
  await step(1).getByLabel("Spacing", { exact: true }).uncheck();

  await button(page, "Add a step").click();
  await button(step(2), "Multiple choice").click();
  await shows(page, "Step 2 · Prompt: The prompt is empty. Say what the student is to do.");
  await field(step(2), "Prompt").fill("Which shape?");
  await step(2).getByLabel("Choice 2 is right").check();
  await field(step(2), "Choice 1").fill("A ring");
  assert.deepEqual(await seriousFindings(page), []);
  // Straight from the field to the button.
  await field(step(2), "Choice 2").fill("A heart");
  await button(page, "Try as a student").click();

  await shows(page, "Not yet");
  await meetTarget(page);
  await page.goBack();
  await button(page, "Sweep").waitFor();
  await finished(page);
  const { exercise, parameters } = await savedScenario(page);
  assert.equal(parameters.shift.value, 0);
  assert.deepEqual(exercise.steps, [
    { prompt: "Send it to the right.", target: { number: "far.front_to_back_db", at_least: 20 }, sliders: ["shift"] },
    { prompt: "Which shape?", predict: { choices: ["A ring", "A heart"], answer: 2 } },
  ]);
});

test("the course and a file open as exercises, and a malformed one says where, why and what to do", async (t) => {
  const malformed = exerciseOf([{ ...STEPS.target, target: { number: "far.directivty@0deg", at_most: 1 } }]);
  const { page } = await openSite(t, { ...STILL, path: fragmentOf(malformed) });
  await shows(page, /exercise\.steps\[0\]\.target\.number: the result has no .*Write "directivity"/);
  await fromMenu(page, "Exercises", "Work through the course");
  await page.getByRole("link", { name: /Two sources/ }).waitFor();
  assert.ok((await page.locator(".examples a").count()) >= 12);
  await page.getByRole("link", { name: /Two sources/ }).click();
  await shows(page, "Where do their waves cancel?");

  await openFile(page, JSON.stringify(EXERCISE));
  await button(page, "Work through it").click();
  await shows(page, "Cancel the wave to the left.");
});

test("the element and a sandboxed frame tell their host the score", async (t) => {
  const exercise = exerciseOf([STEPS.target, { ...STEPS.target, sliders: ["d"] }]);
  const course = `<!doctype html><title>Course</title>
    <script>
      window.told = { element: [], frame: [], progress: [] };
      addEventListener("score", ({ detail }) => told.element.push(detail));
      addEventListener("message", ({ data }) => data.type === "huygens:score" && told.frame.push(data));
      addEventListener("message", ({ data }) => data.type === "huygens:progress" && told.progress.push(data.progress));
    </script>
    <script type="module" src="/physics/lab/embed.js"></script>
    <iframe sandbox="allow-scripts" width="900" height="400" src="/physics/lab/embed.html?progress${fragmentOf(exercise)}"></iframe>
    <huygens-sim link="${fragmentOf(exercise)}"></huygens-sim>`;
  const { page, site } = await openSite(t, { ...STILL, path: "/course.html", pages: { "/course.html": course } });
  const full = async (who) => (await page.waitForFunction(`told.${who}.find(({ score }) => score === 1)`)).jsonValue();

  const sim = page.locator("huygens-sim");
  await assert.rejects(
    sim.evaluate((element) => element.setParameters({ nothing: 1 })),
    /no such parameter/,
  );
  await sim.evaluate((element) => element.setParameters({ shift: -90, d: "2.5 cm" }));
  const { steps, status, link } = await full("element");
  assert.deepEqual([steps, status], [[{ passed: true }, { passed: true }], "passed"]);
  assert.ok(link.startsWith(`${site.url}#`));
  assert.deepEqual(marked(link, exercise), [true, true]);

  const frame = page.frameLocator("iframe");
  await meetTarget(frame);
  await button(frame, "Next step").click();
  await full("frame");
  // It has no storage, so its host hands the progress back.
  await page.locator("iframe").evaluate(
    (element, [query]) => {
      window.told.frame.length = 0;
      element.src = element.src.replace("?progress", `?progress=${encodeURIComponent(query)}`);
    },
    [await page.evaluate("told.progress.at(-1)")],
  );
  await full("frame");
  await shows(frame, "Step 2 of 2");
});
