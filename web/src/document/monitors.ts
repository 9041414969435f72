import { getAt, isObject, type JsonObject, listAt, objectAt, setAt, textAt } from "./json";

/** The keys by which a prediction names monitors. */
const REFERENCES = ["monitor", "relative_to"];

const withTheory = (scenario: JsonObject, theory: unknown[]) =>
  setAt(scenario, ["theory"], theory.length > 0 ? theory : undefined);

/** A waveform without a frequency has the monitors'. If `monitor` was the last to give one, the waveform takes it over. */
function withCarrierOf(monitor: unknown, scenario: JsonObject): JsonObject {
  const waveform = objectAt(scenario, ["waveform"]);
  const has = (holder: unknown, keys: string[]) => keys.some((key) => getAt(holder, [key]) !== undefined);
  const key = has(monitor, ["wavelengths"]) ? "wavelength" : "frequency";
  const [only, ...more] = listAt(monitor, [key === "wavelength" ? "wavelengths" : "frequencies"]);
  const isSettled =
    (scenario.solver ?? "fdtd") !== "fdtd" ||
    has(waveform, ["frequency", "wavelength", "delay"]) ||
    Object.values(objectAt(scenario, ["monitors"])).some((other) => has(other, ["frequencies", "wavelengths"]));
  if (isSettled || only === undefined || more.length > 0) return scenario;
  return { ...scenario, waveform: { type: "pulse", ...waveform, [key]: only } };
}

/** Theory that names a missing monitor would be refused, so it goes with the monitor. */
export function withoutMonitor(scenario: JsonObject, name: string): JsonObject {
  const theory = listAt(scenario, ["theory"]).filter((prediction) =>
    REFERENCES.every((key) => textAt(prediction, [key]) !== name),
  );
  const rest = withTheory(setAt(scenario, ["monitors", name], undefined), theory);
  return withCarrierOf(getAt(scenario, ["monitors", name]), rest);
}

export function withMonitorRenamed(scenario: JsonObject, from: string, to: string): JsonObject {
  const monitors = Object.entries(objectAt(scenario, ["monitors"])).map(
    ([name, monitor]) => [name === from ? to : name, monitor] as const,
  );
  const follow = (prediction: unknown) =>
    REFERENCES.reduce(
      (next, key) => (isObject(next) && next[key] === from ? setAt(next, [key], to) : next),
      prediction,
    );
  return withTheory({ ...scenario, monitors: Object.fromEntries(monitors) }, listAt(scenario, ["theory"]).map(follow));
}

/** The name of the monitor that a refusal's place points at. Names may hold dots, so the place cannot just be split. */
export function monitorAt(scenario: JsonObject, place: string): string | undefined {
  const names = Object.keys(objectAt(scenario, ["monitors"]));
  return (
    names.find((name) => place === `monitors.${name}`) ?? names.find((name) => place.startsWith(`monitors.${name}.`))
  );
}
