/** What a student has done so far: as it is kept, handed in and scored. */
import { getAt, hashOf, type JsonObject, listAt, setAt, textAt } from "../../document/json";
import { contentOf } from "../../document/SceneDocument";
import type { ExerciseTask, StepMark } from "../../solver/session";
import { attempt } from "../../ui/storage";

/** A target's sliders in their order, with null for one that stays as the step begins; or a prediction alone. */
export type Answer = (number | null)[];

export interface Progress {
  seed?: string;
  /** The one on show. */
  step: number;
  answers: (Answer | undefined)[];
  /** An answer without one is still to be marked. */
  marks: (StepMark | undefined)[];
}

/** For each step, the names of its target's sliders. A prediction has none. */
export type Outline = (string[] | undefined)[];

/** The `detail` of the element's event `score`. */
export interface Score {
  score: number;
  steps: { passed: boolean }[];
  /** In SCORM's words. */
  status: "incomplete" | "completed" | "passed" | "failed";
}

/** Where the text of `encode` is kept. */
export interface ProgressStore {
  read(): string | undefined;
  /** Says whether it is kept. */
  write(text: string): boolean;
}

export const HAND_IN = ["exercise", "hand_in"];
/** Of a slider's value or a prediction. With these and the format's limits, `encode` stays below 4096 characters. */
export const ANSWER_DIGITS = 8;
export const SEED_LENGTH = 60;
const VERSION = 1;

export const outlineOf = (tasks: ExerciseTask[]): Outline =>
  tasks.map(({ step }) => (step.question.kind === "target" ? step.sliders : undefined));

export const fresh = (outline: Outline, seed?: string): Progress => ({
  seed,
  step: 0,
  answers: outline.map(() => undefined),
  marks: outline.map(() => undefined),
});

/** Stands for all that marks depend on beside the progress. `seed` is the host's. */
export const fingerprintOf = (original: JsonObject, seed = "") => hashOf(contentOf(original) + seed);

export function browserStore(fingerprint: string): ProgressStore {
  const key = `huygens.v1.exercise.${fingerprint}`;
  return {
    read: () => attempt((storage) => storage.getItem(key)) ?? undefined,
    write: (text) => attempt((storage) => (storage.setItem(key, text), true)) ?? false,
  };
}

export function encode({ seed, step, answers, marks }: Progress, fingerprint: string): string {
  const passed = marks.map((mark) => (mark ? Number(mark.passed) : "-")).join("");
  return JSON.stringify([VERSION, fingerprint, seed ?? 0, step, passed, answers.map((answer) => answer ?? 0)]);
}

/** Nothing for a text that is not progress in these steps. After a change to the exercise, all is marked again. */
export function decode(text: string, outline: Outline, fingerprint: string): Progress | undefined {
  let parts: unknown[];
  try {
    parts = listAt(JSON.parse(text), []);
  } catch {
    return undefined;
  }
  const [version, madeFor, seed, step, passed, written] = parts;
  if (version !== VERSION || listAt(written, []).length !== outline.length) return undefined;
  const answers = outline.map((free, index) => {
    const answer = getAt(written, [index]);
    const isValue = (value: unknown) => typeof value === "number" || (free && value === null);
    const fits = Array.isArray(answer) && answer.length === (free?.length ?? 1) && answer.every(isValue);
    return fits ? (answer as Answer) : undefined;
  });
  const marks = answers.map((answer, index) => {
    const digit = answer && madeFor === fingerprint ? String(passed).charAt(index) : "";
    return /\d/.test(digit) ? { passed: digit === "1" } : undefined;
  });
  const isStep = typeof step === "number" && step in outline;
  return { seed: typeof seed === "string" ? seed : undefined, step: isStep ? step : 0, answers, marks };
}

/** The exercise with the work in it, as `huygens mark` takes it. */
export function handInOf(original: JsonObject, outline: Outline, { seed, answers }: Progress): JsonObject {
  const written = answers.map((answer, index) => {
    const free = outline[index];
    if (!answer || !free) return { prediction: answer?.[0] };
    const moved = free.flatMap((name, at) => (answer[at] === null ? [] : [[name, answer[at]] as const]));
    return { sliders: Object.fromEntries(moved) };
  });
  return setAt(original, HAND_IN, { seed, answers: written });
}

/** The work in a hand-in that the solver has accepted. */
export function progressIn(handIn: JsonObject, outline: Outline): Progress {
  const answers = outline.map((free, index) => {
    const answer = getAt(handIn, [...HAND_IN, "answers", index, free ? "sliders" : "prediction"]);
    if (answer === undefined) return undefined;
    return (free ? free.map((name) => getAt(answer, [name]) ?? null) : [answer]) as Answer;
  });
  return { ...fresh(outline, textAt(handIn, [...HAND_IN, "seed"]) || undefined), answers };
}

/** Whether nothing is left to do in a step. A prediction is made only once. */
export const isDone = ({ marks }: Progress, outline: Outline, index: number) =>
  outline[index] ? marks[index]?.passed === true : marks[index] !== undefined;

/** A later step would show the result that a prediction is about, so none opens before that is made. */
export const isReachable = ({ answers }: Progress, outline: Outline, index: number) =>
  outline.slice(0, index).every((free, before) => free ?? answers[before]);

export function scoreOf(progress: Progress, outline: Outline, passMark?: number): Score {
  const steps = progress.marks.map((mark) => ({ passed: mark?.passed ?? false }));
  const score = steps.filter(({ passed }) => passed).length / steps.length;
  const isFinished = outline.every((_, index) => isDone(progress, outline, index));
  const short = !isFinished ? "incomplete" : passMark === undefined ? "completed" : "failed";
  return { score, steps, status: score >= (passMark ?? 1) ? "passed" : short };
}
