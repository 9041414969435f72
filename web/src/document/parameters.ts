import { getAt, isObject, type JsonObject, setAt } from "./json";
import { quantityText, WORD } from "./quantity";

/** Keys whose strings are words, not expressions. */
const PLAIN_TEXT = new Set(
  [
    "$schema title description question topics label unit name type shape material background",
    "component profile mirror polarization boundaries monitor field normalize relative_to reference source",
    "solver stl file normal port maximize minimize vary",
    "prompt hint explanation choices number sliders draw",
  ].flatMap((line) => line.split(" ")),
);

/** The scenario with the parameter's value written wherever its name stood. */
export function withoutParameter(scenario: JsonObject, name: string): JsonObject {
  const written = getAt(scenario, ["parameters", name]);
  const value = isObject(written) ? written.value : written;
  const substitute = (item: unknown, key: string): unknown => {
    if (Array.isArray(item)) return item.map((each) => substitute(each, key));
    if (isObject(item) && !["view", "units", "boundaries", "symmetry"].includes(key)) {
      return Object.fromEntries(Object.entries(item).map(([inner, each]) => [inner, substitute(each, inner)]));
    }
    if (typeof item !== "string" || PLAIN_TEXT.has(key)) return item;
    if (item.trim() === name) return value;
    return item.replace(WORD, (word) => (word === name ? `(${quantityText(value)})` : word));
  };
  return substitute(setAt(scenario, ["parameters", name], undefined), "") as JsonObject;
}
