/** Numbers as people read them. */
import { decimalMark, language } from "./language";

const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P"];
const UNPREFIXED = PREFIXES.indexOf("");

const typeset = (text: string) => text.replaceAll("-", "−").replace(".", decimalMark);

/** At most `digits` significant digits; whole numbers below a million keep all of theirs. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e6)) {
    return typeset(value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e"));
  }
  return typeset(String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))));
}

export function formatFixed(value: number, decimals: number): string {
  return typeset((Number(value.toFixed(decimals)) + 0).toFixed(decimals));
}

/** A part of `whole`, to three digits or to the fourth of `whole`. Below that it is mere noise, and reads as 0. */
export function formatShare(value: number, whole: number): string {
  const grains = Math.abs(value) / 10 ** (Math.floor(Math.log10(whole || 1)) - 3);
  return formatNumber(grains < 0.5 ? 0 : value, grains < 1000 ? 3 : 4);
}

/** Numbers side by side, where a comma may be their decimal mark. */
export const commaList = (items: string[]) => items.join(decimalMark === "," ? "; " : ", ");

/** The English of the page is British, which has no comma before "and". */
export const andList = (items: string[]) => new Intl.ListFormat(language === "en" ? "en-GB" : language).format(items);

export const capital = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

export function formatPercent(share: number): string {
  return withUnit(formatFixed(100 * share, Math.abs(share) < 0.01 ? 2 : 1), "%");
}

export function withUnit(number: string, unit: string): string {
  return unit === "" || unit === "°" ? number + unit : `${number}\u00a0${unit}`;
}

/** Prose in which no line breaks between a number and its unit. */
export const unbroken = (prose: string) => prose.replace(/(\d) (?=[Ω%]|([kMGT]?Hz|[cmµn]?m|dBi?)\b)/g, "$1\u00a0");

/** The SI prefix that brings `size` between 1 and 1000. */
export function prefixFor(size: number): { prefix: string; factor: number } {
  const power = size > 0 ? Math.floor(Math.log10(size) / 3) : 0;
  const prefix = PREFIXES[UNPREFIXED + power];
  return prefix === undefined ? { prefix: "", factor: 1 } : { prefix, factor: 1000 ** power };
}

export function formatSi(value: number, unit: string): string {
  // A prefix on a squared unit would be squared with it.
  const { prefix, factor } = prefixFor(/^[^/]*²/.test(unit) ? 1 : Math.abs(value));
  return withUnit(formatNumber(value / factor), prefix + unit);
}

export const inDb = (level: number, unit = "dB") => withUnit(formatFixed(level, 1), unit);

export function decibels(ratio: number): number {
  return 10 * Math.log10(Math.max(ratio, 1e-30));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Drops the binary noise that sums of decimal fractions pick up. */
export function tidy(value: number, digits = 10): number {
  return Number(value.toPrecision(digits)) + 0;
}
