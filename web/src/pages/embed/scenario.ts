// Where an element's scenario comes from, and how its host changes it.
import embedStrings from "text:embed";
import { getAt, type JsonObject, objectAt, setAt } from "../../document/json";
import { valuePath } from "../../document/quantity";
import type { Session } from "../../solver/session";

export type ParameterValues = Record<string, number | string>;

/** The scenario in the element's `src`, its `link` or its inline script, in that order. */
export async function loadScenario(element: Element, session: Session): Promise<JsonObject> {
  const [src, link] = [element.getAttribute("src"), element.getAttribute("link")];
  if (src) return session.cleanJson(await fetchFile(src));
  if (link) return session.decodeLink(link);
  const inline = (element.querySelector("script") ?? element).textContent.trim();
  if (!inline) throw new Error(embedStrings.noScenario);
  return session.cleanJson(inline);
}

async function fetchFile(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw new Error(embedStrings.notFetched(url, (error as Error).message), { cause: error });
  }
}

export function parameterValues(scenario: JsonObject): ParameterValues {
  const names = Object.keys(objectAt(scenario, ["parameters"]));
  return Object.fromEntries(names.map((name) => [name, getAt(scenario, valuePath(scenario, name)) as number | string]));
}

export function withParameters(scenario: JsonObject, values: ParameterValues): JsonObject {
  const known = Object.keys(parameterValues(scenario));
  return Object.entries(values).reduce((changed, [name, value]) => {
    if (!known.includes(name)) throw new Error(embedStrings.unknownParameter(name, known.join(", ")));
    if (typeof value !== "string" && !Number.isFinite(value)) throw new Error(embedStrings.badParameter(name));
    return setAt(changed, valuePath(scenario, name), value);
  }, scenario);
}
