import { freeKey, getAt, type JsonObject, listAt, objectAt, setAt, textAt } from "../../../document/json";

const isPort = (entry: unknown) => textAt(entry, ["type"]) === "port";
const portsOf = (scenario: JsonObject) => listAt(scenario, ["sources"]).filter(isPort);
/** The solver numbers the ports that have no name. */
const nameOf = (port: unknown, index: number) => textAt(port, ["name"]) || String(index + 1);

/** The name of the scene's port, if it has just one. */
function onlyPort(scenario: JsonObject): string | undefined {
  const [port, ...others] = portsOf(scenario);
  const isCopied = getAt(port, ["repeat"]) ?? getAt(port, ["mirror"]);
  return port && others.length === 0 && !isCopied ? nameOf(port, 0) : undefined;
}

/** Among several ports each needs a name of its own, and a monitor must name the one that it had. */
export function withPortsNamed(before: JsonObject, next: JsonObject): JsonObject {
  const taken = Object.fromEntries(portsOf(before).map((port, index) => [nameOf(port, index), true]));
  const added = ["sources", listAt(before, ["sources"]).length];
  const name = isPort(getAt(next, added)) && textAt(next, [...added, "name"]);
  const named = name ? setAt(next, [...added, "name"], freeKey(taken, name)) : next;
  const had = onlyPort(before);
  if (!had || onlyPort(next)) return named;
  return Object.entries(objectAt(next, ["monitors"]))
    .filter(([, monitor]) => isPort(monitor) && !textAt(monitor, ["port"]))
    .reduce((scenario, [key]) => setAt(scenario, ["monitors", key, "port"], had), named);
}
