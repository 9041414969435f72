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

/** `item` with each of its expressions changed. */
function mapExpressions(item: unknown, change: (expression: string) => unknown, key = ""): unknown {
  if (Array.isArray(item)) return item.map((each) => mapExpressions(each, change, key));
  if (isObject(item) && !["view", "units", "boundaries", "symmetry"].includes(key)) {
    return Object.fromEntries(
      Object.entries(item).map(([inner, each]) => [inner, mapExpressions(each, change, inner)]),
    );
  }
  return typeof item !== "string" || PLAIN_TEXT.has(key) ? item : change(item);
}

/** The words of the expressions in a part of a scenario. */
export function namesIn(part: unknown): string[] {
  const names: string[] = [];
  mapExpressions(part, (expression) => names.push(...(expression.match(WORD) ?? [])));
  return names;
}

/** The scenario with the parameter's value written wherever its name stood. */
export function withoutParameter(scenario: JsonObject, name: string): JsonObject {
  const written = getAt(scenario, ["parameters", name]);
  const value = isObject(written) ? written.value : written;
  const substitute = (expression: string) =>
    expression.trim() === name
      ? value
      : expression.replace(WORD, (word) => (word === name ? `(${quantityText(value)})` : word));
  return mapExpressions(setAt(scenario, ["parameters", name], undefined), substitute) as JsonObject;
}
