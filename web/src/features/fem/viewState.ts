/** Which field of a result the stage shows. The choices are kept in the scenario's view. */
import text from "text:femStage";
import { getAt, type JsonObject, textAt } from "../../document/json";
import type { GuideMode, MeshResult, ModesResult, Plan, RunResult, VectorMapResult } from "../../solver/protocol/types";
import type { Options } from "../../ui/Choice";
import { clamp, formatNumber, withUnit } from "../../ui/format";
import { nearestIndex } from "../../views/plots/scale";
import { asFrequency } from "../../views/results/spectrum";
import { combined, levelOf, type Rows, type SampledField } from "./sampledField";

/** The view's `mode` that stands for the driven field, where a scene has modes too. */
export const DRIVEN = "driven";

export interface ViewState {
  sampled: SampledField;
  caption: string;
  mesh: MeshResult;
  /** The values of the view's `mode` and `part`, with the ones on show. */
  modes: Options<string>;
  mode: string;
  parts: Options<string>;
  part: string;
}

export const inOhms = (impedance: number) => withUnit(formatNumber(impedance, 4), "Ω");

/** The index of the mode that the view asks for, counted from 0 as in the result. */
export function chosenMode(scenario: JsonObject, { modes }: ModesResult): number {
  const wanted = getAt(scenario, ["view", "mode"]);
  return typeof wanted === "number" ? clamp(Math.round(wanted), 0, modes.length - 1) : 0;
}

function ofMode({ x, y, mesh }: ModesResult, mode: GuideMode, wanted: string, plan: Plan) {
  const { name, ex, ey, longitudinal, line } = mode;
  const [size, along] = [combined(ex, ey, Math.hypot), mode.family === "TE" ? "Hz" : "Ez"];
  const parts: Options<string> = [["across", text.across], ...(line ? [] : [["along", text.along(along)] as const])];
  const signed = wanted === "along" && !line;
  const what = line
    ? text.ofLine(name, inOhms(line.impedance))
    : text.ofMode(name, asFrequency(mode.cutoff_frequency, plan));
  // A mode has no size of its own, so the colours are made to end at 1.
  const field = signed ? longitudinal : size;
  const level = levelOf({ x, y }, field) || 1;
  const values = field.map((row) => row.map((value) => value / level));
  const symbol = signed ? along : "|E|";
  return {
    sampled: { x, y, ex, ey, size, signed, values, symbol, unit: symbol === "Hz" ? "A/m" : "V/m" },
    caption: `${what}. ${text.scaled}.`,
    part: signed ? "along" : "across",
    parts,
    mesh,
  };
}

interface Phasors {
  amplitude: Rows;
  phase: Rows;
}

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** The phase, in radians, at which the sum of the squares of some fields is largest. */
function strongestInstant(fields: Phasors[]): number {
  const sum = (of: (angle: number) => number) =>
    fields
      .flatMap(({ amplitude, phase }) => combined(amplitude, phase, (a, p) => a * a * of(2 * radians(p))).flat())
      .reduce((total, term) => total + term, 0);
  // The nudge settles a phase of exactly a quarter turn, which would flip with rounding.
  return Math.atan2(sum(Math.sin) + 1e-6 * Math.abs(sum(Math.cos)), sum(Math.cos)) / 2;
}

const atInstant = ({ amplitude, phase }: Phasors, instant: number) =>
  combined(amplitude, phase, (a, p) => a * Math.cos(radians(p) - instant));

function ofCurrent(map: VectorMapResult, index: number, wanted: string, plan: Plan) {
  const chosen = ({ amplitude, phase }: VectorMapResult["ex"]) => ({
    amplitude: amplitude[index] ?? [],
    phase: phase[index] ?? [],
  });
  const [ex, ey, hz] = [chosen(map.ex), chosen(map.ey), chosen(map.hz)];
  const instant = strongestInstant([ex, ey]);
  const size = combined(ex.amplitude, ey.amplitude, Math.hypot);
  const components: Record<string, Rows> = {
    Ex: atInstant(ex, instant),
    Ey: atInstant(ey, instant),
    Hz: atInstant(hz, strongestInstant([hz])),
  };
  const part = [wanted || (map.component ?? "")].find((name) => Object.hasOwn(components, name)) ?? "across";
  const [values, signed] = [components[part] ?? size, part !== "across"];
  const look = { values, signed, symbol: signed ? part : "|E|", unit: part === "Hz" ? "A/m" : "V/m" };
  return {
    sampled: { x: map.x, y: map.y, ex: components.Ex ?? [], ey: components.Ey ?? [], size, ...look },
    caption: `${text.ofCurrent(asFrequency(map.frequencies[index] ?? 0, plan))}. ${text.atPeak}.`,
    part,
    parts: [["across", text.amplitude] as const, ...Object.keys(components).map((name) => [name, name] as const)],
    mesh: map.mesh,
  };
}

/** Nothing until a field has been solved. */
export function viewStateOf(scenario: JsonObject, result: RunResult, plan: Plan): ViewState | undefined {
  const monitors = plan.monitors.flatMap(({ name }) => result.monitors[name] ?? []);
  const guides = monitors.filter((monitor) => monitor.type === "modes").filter(({ modes }) => modes.length > 0);
  const guide = guides.toSorted((a, b) => b.modes.length - a.modes.length)[0];
  const maps = monitors.filter((monitor) => monitor.type === "vector_map");
  const mapped = maps.flatMap((map) => map.frequencies.map((frequency, index) => ({ map, frequency, index })));
  const [wantedMode, wantedFrequency] = ["mode", "frequency"].map((key) => getAt(scenario, ["view", key]));
  const frequency = typeof wantedFrequency === "number" ? wantedFrequency : plan.center_frequency;
  const frequencies = mapped.map((each) => each.frequency);
  const driven = mapped[nearestIndex(frequencies, frequency) ?? 0];
  const part = textAt(scenario, ["view", "part"]);
  const modes: Options<string> = [
    ...(driven ? [[DRIVEN, text.driven] as const] : []),
    ...(guide?.modes ?? []).map(({ name }, index) => [String(index), name] as const),
  ];
  if (driven && !(guide && typeof wantedMode === "number")) {
    return { ...ofCurrent(driven.map, driven.index, part, plan), modes, mode: DRIVEN };
  }
  const index = guide ? chosenMode(scenario, guide) : 0;
  const mode = guide?.modes[index];
  return guide && mode && { ...ofMode(guide, mode, part, plan), modes, mode: String(index) };
}
