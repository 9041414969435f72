import { range, sum } from "d3-array";
import volumeEditorStrings from "text:volumeEditor";
import { freeKey, getAt, type JsonObject, listAt, objectAt, setAt, textAt } from "../../../document/json";
import type { Space } from "../../../solver/session";
import { isPortType } from "../scene/markers";

export const isPort = (entry: unknown) => isPortType(textAt(entry, ["type"]));
const portsOf = (scenario: JsonObject) => listAt(scenario, ["sources"]).filter(isPort);
/** The solver numbers the ports that have no name. */
const nameOf = (port: unknown, index: number) => textAt(port, ["name"]) || String(index + 1);

/** The name of the scene's port, if it has just one. */
function onlyPort(scenario: JsonObject): string | undefined {
  const [port, ...others] = portsOf(scenario);
  const isCopied = getAt(port, ["repeat"]) ?? getAt(port, ["mirror"]);
  return port && others.length === 0 && !isCopied ? nameOf(port, 0) : undefined;
}

/** `scenario` with its monitors following the ports that `renamed` gives another name. `spared` monitors stay. */
function withMonitorsFollowing(
  scenario: JsonObject,
  renamed: Map<string, string>,
  spared: JsonObject = {},
): JsonObject {
  return Object.entries(objectAt(scenario, ["monitors"])).reduce((next, [key, monitor]) => {
    const name = renamed.get(textAt(monitor, ["port"]));
    return name === undefined || Object.hasOwn(spared, key) ? next : setAt(next, ["monitors", key, "port"], name);
  }, scenario);
}

/** What the monitors call the copies of a port: "feed.2", "feed.3" and so on. */
function renamedCopies(scenario: JsonObject, from: string, to: string): [string, string][] {
  const called = Object.values(objectAt(scenario, ["monitors"])).map((monitor) => textAt(monitor, ["port"]));
  const copies = called.filter((name) => name.startsWith(from) && /^(\.\d+)?$/.test(name.slice(from.length)));
  return copies.map((name) => [name, to + name.slice(from.length)]);
}

/** The names of the ports before and after the source at `index` is called `typed`. `sizes` counts each source's copies. */
function portRenames(scenario: JsonObject, index: number, typed: string, sizes: (index: number) => number) {
  const sources = listAt(scenario, ["sources"]);
  const earlier = sum(sources.slice(0, index), (source, at) => (isPort(source) ? sizes(at) : 0));
  const call = (name: string, copy: number) => (!name ? `${earlier + copy + 1}` : copy ? `${name}.${copy + 1}` : name);
  const written = textAt(sources[index], ["name"]);
  if (written && typed) return renamedCopies(scenario, written, typed);
  return range(sizes(index)).map((copy): [string, string] => [call(written, copy), call(typed, copy)]);
}

/** Names a source. The monitors of a port follow it. Throws if another port has that name. */
export function withSourceNamed(scenario: JsonObject, index: number, typed: string, markers: Space["markers"]) {
  const sources = listAt(scenario, ["sources"]);
  const next = setAt(scenario, ["sources", index, "name"], typed || undefined);
  if (!isPort(sources[index])) return next;
  const isTaken = portsOf(scenario).some((port, at) => port !== sources[index] && nameOf(port, at) === typed);
  if (isTaken) throw new Error(volumeEditorStrings.portNameTaken);
  const sizes = (at: number) => markers.filter(({ type, entry }) => isPortType(type) && entry === at).length || 1;
  return withMonitorsFollowing(next, new Map(portRenames(scenario, index, typed, sizes)));
}

/** Gives each added port a name of its own. A monitor that was added with it follows. */
function withAddedPortsApart(before: JsonObject, next: JsonObject): JsonObject {
  const taken = Object.fromEntries(portsOf(before).map((port, index) => [nameOf(port, index), true]));
  const renames: [string, string][] = [];
  const sources = listAt(next, ["sources"]).map((source, index) => {
    const name = index >= listAt(before, ["sources"]).length && isPort(source) && textAt(source, ["name"]);
    if (!name) return source;
    const free = freeKey(taken, name);
    taken[free] = true;
    renames.push(...renamedCopies(next, name, free));
    return setAt(source, ["name"], free);
  });
  if (sources.length === 0) return next;
  return withMonitorsFollowing({ ...next, sources }, new Map(renames), objectAt(before, ["monitors"]));
}

/** Among several ports each needs a name of its own, and a monitor must name the one that it had. */
export function withPortsNamed(before: JsonObject, next: JsonObject): JsonObject {
  const named = withAddedPortsApart(before, next);
  const had = onlyPort(before);
  if (!had || onlyPort(next)) return named;
  // A monitor that was copied with the port is the copy's.
  const ports = portsOf(named);
  const latest = nameOf(ports.at(-1), ports.length - 1);
  const portOf = (key: string) => (getAt(before, ["monitors", key]) ? had : latest);
  return Object.entries(objectAt(next, ["monitors"]))
    .filter(([, monitor]) => isPort(monitor) && !textAt(monitor, ["port"]))
    .reduce((scenario, [key]) => setAt(scenario, ["monitors", key, "port"], portOf(key)), named);
}
