/** A material's constants as plots. The solver gives them in SI. */
import text from "text:materialEditor";
import plotStrings from "text:plot";
import type { Curves } from "../../../solver/protocol/types";
import { formatSi } from "../../../ui/format";
import type { LinePlot, Series } from "../../../views/plots/types";
import { ascending } from "../../../views/results/spectrum";

const fromTo = (from: string, to: string) => (from === to ? text.at(from) : text.span(from, to));

export type Span = readonly [number, number];

/** m/s. Only turns the ends of a range into the wavelengths by which light is known. */
export const LIGHT_SPEED = 299_792_458;

/** Light goes by its wavelength, and radio waves by their frequency. */
export const isLight = (hertz: number) => hertz > 1e12;

export function spanText([low, high]: Span): string {
  if (!isLight(low)) return fromTo(formatSi(low, "Hz"), formatSi(high, "Hz"));
  return fromTo(formatSi(LIGHT_SPEED / high, "m"), formatSi(LIGHT_SPEED / low, "m"));
}

export function within(curves: Curves, [low, high]: Span): Curves {
  const kept = curves.frequencies.map((frequency) => frequency >= low && frequency <= high);
  const lists = Object.entries(curves) as [string, number[]][];
  return {
    ...curves,
    ...Object.fromEntries(lists.map(([key, list]) => [key, list.filter((_, index) => kept[index])])),
  };
}

export interface CurveSet {
  curves: Curves;
  /** The name of one of its curves. */
  name: (curve: string) => string;
  look?: Pick<Series, "dots" | "role">;
  /** Of its first curve in each plot. */
  color?: number;
}

/** n and k in one plot, and the parts of ε in another. `used` is marked. */
export function materialPlots(sets: CurveSet[], used?: Span): LinePlot[] {
  const frequencies = sets[0]?.curves.frequencies ?? [];
  const [low = 0, high = 0] = [frequencies[0], frequencies.at(-1)];
  const light = isLight(low);
  const marks = [...new Set(used)].filter((end) => end >= low && end <= high);
  const places = marks.map((end) => (light ? LIGHT_SPEED / end : end)).sort((a, b) => a - b);
  const plot = (id: string, title: string, parts: (keyof typeof text.curves)[]): LinePlot => ({
    kind: "line",
    id,
    title,
    x: {
      ...(light ? { label: plotStrings.wavelength, unit: "m" } : { label: plotStrings.frequency, unit: "Hz" }),
      si: true,
      log: high > 8 * low,
    },
    y: { label: title, unit: "", includes: [0] },
    sections: places.map((x, index) => ({ x, label: index ? "" : text.scene })),
    series: sets.flatMap(({ curves, name, look, color = 0 }) =>
      parts.map((part, index) =>
        ascending(light ? curves.wavelengths : curves.frequencies, {
          ...look,
          label: name(text.curves[part]),
          y: curves[part],
          color: color + index,
        }),
      ),
    ),
  });
  return [
    plot("index", text.indexPlot, ["n", "k"]),
    plot("epsilon", text.epsilonPlot, ["epsilon_real", "epsilon_loss"]),
  ];
}
