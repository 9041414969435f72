import { getAt, isObject, type JsonObject, listAt, setAt, textAt } from "../../../document/json";

const PATH = ["domain", "boundaries"];

/** A letter for each of the domain's axes. */
export const axesOf = (scenario: JsonObject) => (listAt(scenario, ["domain", "size"]).length === 3 ? "xyz" : "xy");

/** The scenario's boundaries as an object, however they are written. */
function written(scenario: JsonObject): JsonObject {
  const value = getAt(scenario, PATH);
  if (isObject(value)) return value;
  return value === undefined ? {} : Object.fromEntries([...axesOf(scenario)].map((axis) => [axis, value]));
}

/** The kind of each side. */
export function sidesOf(scenario: JsonObject): Record<string, string> {
  const kindOf = (side: string) =>
    textAt(written(scenario), [side]) || textAt(written(scenario), [side.charAt(0)]) || "pml";
  return Object.fromEntries(
    [...axesOf(scenario)].flatMap((axis) => [`${axis}-`, `${axis}+`]).map((side) => [side, kindOf(side)]),
  );
}

/** A side is periodic only with the one opposite, so the two become so, and cease to be, together. */
export function withSide(scenario: JsonObject, side: string, kind: string): JsonObject {
  if (kind !== "periodic" && sidesOf(scenario)[side] !== "periodic") {
    return setAt(scenario, PATH, { ...written(scenario), [side]: kind });
  }
  const axis = side.charAt(0);
  const others = Object.entries(written(scenario)).filter(([key]) => !key.startsWith(axis));
  return setAt(scenario, PATH, Object.fromEntries([...others, [axis, kind]]));
}

/** The direction, in degrees, of a wave that comes in square on through an open side. */
export function inwardDirection(scenario: JsonObject): number {
  const sides = sidesOf(scenario);
  const isOpen = (side: string) => !["pec", "pmc", "periodic"].includes(sides[side] ?? "");
  // A wave cannot run along a single wall, so it is sent at it.
  const ways = [
    ["x-", "y", 0],
    ["y+", "x", -90],
    ["x+", "y", 180],
    ["y-", "x", 90],
  ] as const;
  return ways.find(([side, beside]) => isOpen(side) && isOpen(`${beside}-`) === isOpen(`${beside}+`))?.[2] ?? 0;
}
