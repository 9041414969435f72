/** Changes that may make a refused scene run. The solver judges each, so only those that work are offered. */
import text from "text:quickFix";
import { getAt, type JsonObject, listAt, objectAt, setAt, textAt } from "../../../document/json";
import { monitorAt, withoutMonitor } from "../../../document/monitors";
import { HuygensError } from "../../../solver/session";
import { andList, capital } from "../../../ui/format";
import type { Editor } from "../core/Editor";
import { axesOf, inwardDirection, sidesOf, withSide } from "../core/sides";
import { sceneCarrier } from "../form/band";

/** The changes so far, in words, and the scenario after them. */
interface Attempt {
  steps: string[];
  scenario: JsonObject;
}

type Change = [step: string, scenario: JsonObject];

const MAX_STEPS = 4;
/** Each try sets up the grid's geometry, while the user waits. */
const MAX_TRIES = 16;

const isPlaneWave = (source: unknown) => textAt(source, ["type"]) === "plane_wave";

/** A wave that comes in square on. In space it comes from above. */
const squareOn = (scenario: JsonObject) =>
  axesOf(scenario) === "xy"
    ? { direction: inwardDirection(scenario) }
    : { direction: [0, 0, -1], polarization: [1, 0, 0] };

function lonePlaneWave(scenario: JsonObject): Change {
  const present = listAt(scenario, ["sources"]).find(isPlaneWave);
  const wave = present ?? { type: "plane_wave", ...squareOn(scenario) };
  return [present ? text.onlyPlaneWave : text.planeWave, { ...scenario, sources: [wave] }];
}

function periodicSides(scenario: JsonObject, editor: Editor): Change {
  if (axesOf(scenario) === "xyz")
    return [text.periodic, withSide(withSide(scenario, "x-", "periodic"), "y-", "periodic")];
  const degrees = editor.shapeOf("sources", listAt(scenario, ["sources"]).find(isPlaneWave))?.direction ?? 0;
  const runsAlongX = Math.abs(Math.cos((degrees * Math.PI) / 180)) >= Math.SQRT1_2;
  return [text.periodic, withSide(scenario, runsAlongX ? "y-" : "x-", "periodic")];
}

const openSides = (scenario: JsonObject): Change => [text.open, setAt(scenario, ["domain", "boundaries"], undefined)];

/** Without a waveform the solver fits a pulse to the monitors' band, if they have one. */
function pulses(scenario: JsonObject, editor: Editor): Change[] {
  if (textAt(scenario, ["waveform", "type"]) !== "continuous") return [];
  const carriers = [undefined, { type: "pulse", ...sceneCarrier(editor) }];
  return carriers.map((waveform) => [text.pulse, setAt(scenario, ["waveform"], waveform)]);
}

/** A Kerr medium has a response only to a steady wave, of one frequency. */
function steadyWave(scenario: JsonObject, editor: Editor): Change[] {
  if (!JSON.stringify([scenario.objects, scenario.materials, scenario.domain]).includes('"kerr"')) return [];
  const carrier = { type: "continuous", frequency: editor.session.plan.peek()?.center_frequency };
  const monitors = Object.entries(objectAt(scenario, ["monitors"])).map(([name, monitor]) => {
    const hasBand = getAt(monitor, ["frequencies"]) ?? getAt(monitor, ["wavelengths"]);
    const atCarrier = setAt(setAt(monitor, ["wavelengths"], undefined), ["frequencies"], [carrier.frequency]);
    return [name, hasBand ? atCarrier : monitor] as const;
  });
  return [[text.steady, { ...scenario, waveform: carrier, monitors: Object.fromEntries(monitors) }]];
}

function forMonitor(scenario: JsonObject, name: string, editor: Editor): Change[] {
  const type = textAt(scenario, ["monitors", name, "type"]);
  const periodic = Object.values(sidesOf(scenario)).includes("periodic");
  const lit = type === "cross_sections" || type === "reflection_transmission";
  return [
    ...(lit ? [lonePlaneWave(scenario)] : []),
    ...(type === "cross_sections" ? [openSides(scenario)] : []),
    ...(type === "reflection_transmission" && !periodic ? [periodicSides(scenario, editor)] : []),
    ...pulses(scenario, editor),
    ...steadyWave(scenario, editor),
  ];
}

function forPlaneWave(scenario: JsonObject, index: number, editor: Editor): Change[] {
  const turned = setAt(scenario, ["sources", index], {
    ...objectAt(scenario, ["sources", index]),
    ...squareOn(scenario),
  });
  const size = listAt(scenario, ["domain", "size"]).map((length) => editor.numbers.of(length, "length") ?? NaN);
  const margin = 12 * (editor.session.plan.peek()?.cell[0] ?? NaN);
  const enlarged = size.map((length) => Number((length + margin).toPrecision(6)));
  return [
    lonePlaneWave(scenario),
    [text.turn, turned],
    ...(enlarged.every(Number.isFinite)
      ? [[text.enlarge, setAt(scenario, ["domain", "size"], enlarged)] as Change]
      : []),
    openSides(scenario),
  ];
}

function changesFor(
  scenario: JsonObject,
  { place = "" }: HuygensError,
  editor: Editor,
  protectedName?: string,
): Change[] {
  const monitor = monitorAt(scenario, place);
  if (monitor !== undefined) {
    const removal: Change = [text.without(monitor), withoutMonitor(scenario, monitor)];
    return [...forMonitor(scenario, monitor, editor), ...(monitor === protectedName ? [] : [removal])];
  }
  const source = Number(/^sources\[(\d+)\]$/.exec(place)?.[1]);
  if (isPlaneWave(getAt(scenario, ["sources", source]))) return forPlaneWave(scenario, source, editor);
  const hasMonitors = Object.keys(objectAt(scenario, ["monitors"])).length > 0;
  return place.startsWith("waveform") && hasMonitors ? pulses(scenario, editor) : [];
}

/** A few steps after which the scene runs, each of which answers the refusal that the one before leads to. */
export async function findQuickFix(editor: Editor, refusal: HuygensError) {
  const start = editor.doc.scenario.peek();
  // Removing the very monitor that is refused has a button of its own.
  const protectedName = monitorAt(start, refusal.place ?? "");
  const tried = new Set([JSON.stringify(start)]);
  const search = async ({ steps, scenario }: Attempt, error: HuygensError): Promise<Attempt | undefined> => {
    for (const [step, changed] of steps.length < MAX_STEPS ? changesFor(scenario, error, editor, protectedName) : []) {
      const key = JSON.stringify(changed);
      if (tried.has(key) || tried.size > MAX_TRIES || editor.session.error.peek() !== refusal) continue;
      tried.add(key);
      const fix = { steps: [...steps, step], scenario: changed };
      const next = await editor.session.check(changed).catch((reason: unknown) => reason as Error);
      if (!(next instanceof Error)) return fix;
      const found = next instanceof HuygensError && next.message !== error.message && (await search(fix, next));
      if (found) return found;
    }
  };
  const found = await search({ steps: [], scenario: start }, refusal);
  return found && { label: capital(andList(found.steps)), scenario: found.scenario };
}
