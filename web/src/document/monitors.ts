import { type JsonObject, listAt, setAt, textAt } from "./json";

/** Theory that names a missing monitor would be refused, so it goes with the monitor. */
export function withoutMonitor(scenario: JsonObject, name: string): JsonObject {
  const theory = listAt(scenario, ["theory"]).filter((prediction) => textAt(prediction, ["monitor"]) !== name);
  return setAt(setAt(scenario, ["monitors", name], undefined), ["theory"], theory.length > 0 ? theory : undefined);
}
