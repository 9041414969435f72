import text from "text:plot";
import type { ArrayResult, FarFieldResult } from "../../solver/protocol/types";
import { decibels, formatFixed, formatNumber, formatSi, inDb, withUnit } from "../../ui/format";
import type { Axis, LinePlot, PolarPlot, Series } from "../plots/types";
import { atChosen, spectrumPlot } from "./spectrum";
import { axisOf, curvesOf, sideName, TABLES } from "./tables";
import { amplitudeAxis, type MonitorView, phaseAxis } from "./view";

/** Ω. Only brings H to the scale of E, so that one axis can show both. */
const VACUUM_IMPEDANCE = 376.730313;
/** The result's stand-in, in dB, for a ratio without bound. */
const UNBOUNDED_DB = 100;
/** The sides take the palette's colours from here on, in the plots and on the field. */
export const PATTERN = TABLES.pattern.columns;
export const FIRST_SIDE_COLOR = 2;

export const sideLobeText = (level: number) => (level <= -UNBOUNDED_DB ? text.none : inDb(level));
export const frontToBackText = (db: number) => (db >= UNBOUNDED_DB ? text.atLeast(inDb(UNBOUNDED_DB)) : inDb(db));

export function patternPlot(id: string, series: Series[], scale: PolarPlot["scale"]): PolarPlot {
  const [x, y] = [
    { label: text.angle, unit: "°" },
    { label: PATTERN.directivity, unit: "" },
  ];
  return { kind: "polar", id, title: text.pattern, x, y, series, scale };
}

/** The pattern, and the curves that can be laid over it. */
export function patternSeries(result: FarFieldResult, frequency: number) {
  const curve = (label: string, values: number[][]) => ({ label, x: result.angles, y: values[frequency] ?? [] });
  const overlay = (label: string, y: number[][], color: number): Series => ({
    ...curve(label, y),
    color,
    role: "overlay",
  });
  return {
    main: curve(PATTERN.directivity, result.directivity),
    outward: [overlay(PATTERN.outward_only, result.outward_only, 1)],
    sides: result.arrays.map(({ side, pattern, power_share }, index) => {
      const share = withUnit(formatFixed(100 * (power_share[frequency] ?? 0), 0), "%");
      return overlay(`${sideName(side)} ${share}`, pattern, FIRST_SIDE_COLOR + index);
    }),
  };
}

/** E and H of every element, with the arrays laid end to end. */
function arrayCurves(arrays: ArrayResult[], part: "amplitude" | "phase", frequency: number) {
  const along = (field: "e" | "h") => arrays.flatMap((array) => array[field][part][frequency] ?? []);
  const x = along("e").map((_, index) => index + 1);
  const h = part === "phase" ? along("h") : along("h").map((value) => value * VACUUM_IMPEDANCE);
  return {
    kind: "line",
    x: { label: text.element, unit: "" },
    series: [
      { label: "E", x, y: along("e") },
      { label: part === "phase" ? "H" : "η₀H", x, y: h, role: "overlay" },
    ],
    sections: arrays.map(({ side }, index) => ({
      x: arrays.slice(0, index).reduce((count, { positions }) => count + positions.length, 1),
      label: sideName(side),
    })),
  } satisfies Partial<LinePlot>;
}

export const farFieldView: MonitorView<FarFieldResult> = {
  perFrequency: true,
  plots(result, context) {
    const [{ arrays, frequencies }, { name, frequency }] = [result, context];
    const sweep = {
      id: `sweep:${name}`,
      title: text.directivitySweep(name),
      y: axisOf(TABLES.directivity, context.plan),
    };
    const along = (id: string, title: string, y: Axis, part: "amplitude" | "phase") => ({
      id: `${id}:${name}`,
      title: atChosen(title, result, context),
      y,
      ...arrayCurves(arrays, part, frequency),
    });
    return [
      along("arrays", text.arrayAmplitude(name), amplitudeAxis("E"), "amplitude"),
      along("phase", text.arrayPhase(name), phaseAxis(), "phase"),
      ...(frequencies.length > 1 ? [spectrumPlot(sweep, curvesOf(TABLES.directivity, result), result, context)] : []),
    ];
  },
  figures(result, { frequency }) {
    const at = (values: number[]) => values[frequency] ?? 0;
    const [peak, width] = [at(result.max_directivity), at(result.half_power_beamwidth)];
    const values = {
      directivity: `${formatNumber(peak)} (${inDb(decibels(peak))})`,
      mainLobe: `${formatFixed(at(result.main_lobe_direction), 1)}°`,
      beamwidth: width >= 360 ? text.allRound : `${formatFixed(width, 1)}°`,
      sideLobes: sideLobeText(at(result.side_lobe_level_db)),
      frontToBack: frontToBackText(at(result.front_to_back_db)),
      power: formatSi(at(result.radiated_power), "W/m"),
    };
    // Until the wave reaches the arrays there is no pattern to take figures from.
    return (Object.keys(values) as (keyof typeof values)[]).map((key) => ({
      label: key === "directivity" ? PATTERN.directivity : text[key],
      value: peak > 0 ? values[key] : "–",
      hint: text.hints[key],
    }));
  },
};
