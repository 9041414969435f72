/** Numbers as a scenario holds them: plain, or as text with a unit or an expression. */
import type { Dimension } from "../solver/session";
import { tidy } from "../ui/format";
import { getAt, isObject, type JsonObject, textAt } from "./json";

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const PLAIN = /^[+−-]?[\d.,]+(e[+-]?\d+)?$/i;
const WITH_UNIT = new RegExp(String.raw`^\s*([+-]?${NUMBER})\s*([\p{L}°]*)\s*$`, "u");
const WITH_OFFSET = new RegExp(String.raw`^(.*[^\s*/^(+-]) ([+-]) (${NUMBER})$`);

/** Finds the names in an expression. A number takes its unit along, so that a unit is never taken for a name. */
export const WORD = /[\d.]+\s*\p{L}+|[\p{L}_][\p{L}\d_]*/gu;

const FIXED_UNITS: Partial<Record<Dimension, string>> = {
  time: "s",
  angle: "°",
  decibels: "dB",
  conductivity: "S/m",
  magnetic_conductivity: "Ω/m",
  current: "A",
  voltage: "V",
  current_per_length: "A/m",
  voltage_per_length: "V/m",
  resistance: "Ω",
  inductance: "H",
  capacitance: "F",
};

/** The unit of a plain number. */
export function unitOf(scenario: JsonObject, dimension: Dimension): string {
  if (dimension === "length") return textAt(scenario, ["units", "length"]) || "m";
  if (dimension === "frequency") return textAt(scenario, ["units", "frequency"]) || "Hz";
  return FIXED_UNITS[dimension] ?? "";
}

/** The least scenario that gives an expression its meaning, so that a fault elsewhere does not get in the way. */
export function scopeOf({ units, parameters }: JsonObject): JsonObject {
  return { version: 1, units, parameters, domain: { size: [1, 1] } };
}

/** A parameter is its value, or an object that holds it beside the slider's range. */
export const valuePath = (scenario: JsonObject, name: string) =>
  isObject(getAt(scenario, ["parameters", name])) ? ["parameters", name, "value"] : ["parameters", name];

/** Splits 2.4 or "2.4 GHz" into number and unit. An expression has neither. */
export function splitQuantity(value: unknown): { number: number; unit: string } | undefined {
  if (typeof value === "number") return { number: value, unit: "" };
  const [, number, unit = ""] = (typeof value === "string" && WITH_UNIT.exec(value.replace(",", "."))) || [];
  return number === undefined ? undefined : { number: Number(number), unit };
}

export function quantityText(value: unknown): string {
  return typeof value === "string" ? value : value === undefined ? "" : JSON.stringify(value);
}

/** Splits "d/2 + 5" into the expression and the plain term at its end. */
export function splitOffset(text: string): { stem: string; offset: number } {
  const [, stem = text, sign = "+", term = "0"] = WITH_OFFSET.exec(text) ?? [];
  return { stem, offset: Number(sign + term) };
}

/** `value` plus `change`. An expression stays, and gains or updates a term at its end. */
export function shifted(value: unknown, change: number): unknown {
  if (typeof value !== "string") return sum(Number(value ?? 0), change);
  const { stem, offset: before } = splitOffset(value);
  const offset = sum(before, change);
  return offset === 0 ? stem : `${stem} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`;
}

/** Rounded so that terms which cancel give exactly 0, in any unit. */
function sum(a: number, b: number): number {
  return Math.abs(a + b) < 1e-9 * Math.abs(a) ? 0 : tidy(a + b, 8);
}

/**
 * What to store for typed text: the number that it came to if it is plain, and otherwise the text. Without the
 * solver's `value`, all but the plainest numbers stay text, which the scenario's own check then judges.
 */
export function storedQuantity(text: string, value = Number(text)): number | string {
  return PLAIN.test(text) && Number.isFinite(value) ? tidy(value, 15) : text;
}
