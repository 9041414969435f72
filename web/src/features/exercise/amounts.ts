import text from "text:exercise";
import type { Aim } from "../../solver/session";
import { formatNumber, formatShare, withUnit } from "../../ui/format";

/** With enough digits that a near miss does not read as a hit. */
export const amount = (value: number, unit = "") => withUnit(formatNumber(value, 4), unit);

/** The same, but what is nothing beside the aim reads as 0. */
export function amountBeside(value: number, aim: Aim, unit = ""): string {
  const sizes = [value, ...Object.values<number>(aim)].map(Math.abs);
  return withUnit(formatShare(value, Math.max(...sizes)), unit);
}

export function aimText(aim: Aim, unit = ""): string {
  const bound = (value: number) => withUnit(formatNumber(value, 6), unit);
  if ("value" in aim) return text.near(bound(aim.value), bound(aim.within));
  const { at_least: least, at_most: most } = aim;
  if (least === undefined) return text.atMost(bound(most ?? 0));
  return most === undefined ? text.atLeast(bound(least)) : text.between(bound(least), bound(most));
}
