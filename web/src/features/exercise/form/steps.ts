/** What a new step, or one of another kind, begins as. */
import { getAt, type JsonObject, textAt } from "../../../document/json";

export type StepKind = "target" | "number" | "choice";
export type AimKind = "near" | "at_least" | "at_most" | "between";

/** The keys that each kind of aim writes. */
export const AIM_KEYS = {
  near: ["value", "within"],
  at_least: ["at_least"],
  at_most: ["at_most"],
  between: ["at_least", "at_most"],
} as const;

export function kindOf(step: unknown): StepKind {
  if (!getAt(step, ["predict"])) return "target";
  return getAt(step, ["predict", "choices"]) ? "choice" : "number";
}

export function aimKindOf(target: unknown): AimKind {
  const [least, most] = AIM_KEYS.between.map((key) => getAt(target, [key]) !== undefined);
  return least ? (most ? "between" : "at_least") : most ? "at_most" : "near";
}

/** It keeps the number, and the first figure that was typed. */
export function withAim(target: JsonObject, kind: AimKind): JsonObject {
  const [first, second] = AIM_KEYS[kind];
  const figure = target.value ?? target.at_least ?? target.at_most ?? "";
  return { number: target.number, [first]: figure, ...(second && { [second]: "" }) };
}

/** It keeps the texts, the settings and, where it can, the number. `number` stands in where it cannot. */
export function asKind(step: JsonObject, kind: StepKind, number: string): JsonObject {
  const { prompt = "", set, hint, explanation } = step;
  const named = textAt(step, ["target", "number"]) || textAt(step, ["predict", "number"]) || number;
  const question = {
    target: { target: { number: named, value: "", within: "" } },
    number: { predict: { number: named, within_percent: 10 } },
    choice: { predict: { choices: ["", ""], answer: 1 } },
  }[kind];
  return JSON.parse(JSON.stringify({ prompt, set, ...question, hint, explanation })) as JsonObject;
}
