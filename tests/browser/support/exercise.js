// A small exercise, and a student's way through it.
import { commandLine } from "./harness.js";
import { button, field } from "./lab.js";

const MARKUP = "<img src=x onerror=alert(1)></script><!--";

/** Two sources a quarter wavelength apart. A phase of −90° sends their power to the right, with a directivity of 2. */
export const PAIR_SCENE = {
  version: 1,
  title: "Pair",
  units: { length: "mm", frequency: "GHz" },
  parameters: {
    shift: { value: 0, min: -180, max: 180, step: 5, label: "Phase" },
    d: { value: 25, min: 10, max: 50, step: 1, label: "Spacing" },
  },
  domain: { size: [150, 150], cell: 5 },
  sources: [
    { type: "point", position: ["-d/2", 0] },
    { type: "point", position: ["d/2", 0], phase: "shift" },
  ],
  monitors: { far: { type: "far_field", frequencies: [3] } },
};

export const STEPS = {
  target: {
    prompt: `Cancel the wave to the left. ${MARKUP}`,
    hint: "Try a quarter period.",
    explanation: "That is a cardioid.",
    sliders: ["shift"],
    target: { number: "far.directivity@180deg", at_most: 0.05 },
  },
  number: { prompt: "Predict the directivity.", predict: { number: "far.directivity@0deg", within: 0.1 } },
  choice: { prompt: "Which shape?", predict: { choices: ["A ring", `A heart ${MARKUP}`], answer: 2 } },
};

export const exerciseOf = (steps, more) => ({ ...PAIR_SCENE, exercise: { steps, ...more } });
export const EXERCISE = exerciseOf(Object.values(STEPS));

export const fragmentOf = (scenario) => commandLine(["link", "-"], scenario).stdout.trim();
export const shows = (page, words) => page.getByText(words).first().waitFor();
export const slide = (page, name, value) => page.getByRole("slider", { name, exact: true }).fill(String(value));

export async function predict(page, typed) {
  await field(page, "Your prediction").fill(typed);
  await button(page, "Predict and run").click();
}

export async function meetTarget(page) {
  await slide(page, "Phase", -90);
  await shows(page, "Target met");
}
