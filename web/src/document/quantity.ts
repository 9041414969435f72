/** Numbers as a scenario holds them: plain, or as text with a unit or an expression. */
import type { Dimension, Session } from "../engine/session";
import { tidy } from "../ui/format";
import { type JsonObject, textAt } from "./json";

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const PLAIN = /^[+−-]?[\d.,]+(e[+-]?\d+)?$/i;
const WITH_UNIT = new RegExp(String.raw`^\s*([+-]?${NUMBER})\s*([\p{L}°]*)\s*$`, "u");
const WITH_OFFSET = new RegExp(String.raw`^(.*[^\s*/^(+-]) ([+-]) (${NUMBER})$`);

export function unitOf(scenario: JsonObject, dimension: Dimension): string {
  return {
    length: textAt(scenario, ["units", "length"]) || "m",
    frequency: textAt(scenario, ["units", "frequency"]) || "Hz",
    time: "s",
    angle: "°",
    number: "",
  }[dimension];
}

/** Splits 2.4 or "2.4 GHz" into number and unit. An expression has neither. */
export function splitQuantity(value: unknown): { number: number; unit: string } | undefined {
  if (typeof value === "number") return { number: value, unit: "" };
  const [, number, unit = ""] = (typeof value === "string" && WITH_UNIT.exec(value)) || [];
  return number === undefined ? undefined : { number: Number(number), unit };
}

export function quantityText(value: unknown): string {
  return typeof value === "string" ? value : value === undefined ? "" : JSON.stringify(value);
}

/** `value` plus `change`. An expression stays, and gains or updates a term at its end. */
export function shifted(value: unknown, change: number): unknown {
  if (typeof value !== "string") return tidy(Number(value ?? 0) + change);
  const [, stem = value, sign = "+", term = "0"] = WITH_OFFSET.exec(value) ?? [];
  const offset = tidy(tidy(Number(sign + term)) + tidy(change));
  return offset === 0 ? stem : `${stem} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`;
}

/** What to store for typed text: a number if it is one, and otherwise the text. Throws the solver's refusal. */
export async function readQuantity(session: Session, scenario: JsonObject, text: string, dimension: Dimension) {
  const value = await session.evaluate(scenario, text, dimension);
  return PLAIN.test(text) ? tidy(value, 15) : text;
}
