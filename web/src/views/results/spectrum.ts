/** Curves over a monitor's band, against whichever of frequency and wavelength the scenario gave. */
import plotStrings from "text:plot";
import type { Plan } from "../../solver/protocol/types";
import { formatNumber, withUnit } from "../../ui/format";
import type { Axis, LinePlot, Series } from "../plots/types";

export interface Band {
  frequencies: number[];
  wavelengths: number[];
}

/** How a band is laid along an axis. */
export interface Measure {
  plan: Plan;
  byWavelength: boolean;
}

/** A series before it has an x. */
export type Curve = Omit<Series, "x">;

export const bandAxis = ({ plan, byWavelength }: Measure): Axis =>
  byWavelength
    ? { label: plotStrings.wavelength, unit: plan.length_unit }
    : { label: plotStrings.frequency, unit: plan.frequency_unit };

export const placesOf = (band: Band, { byWavelength }: Measure) => (byWavelength ? band.wavelengths : band.frequencies);

export const asFrequency = (value: number, plan: Plan) => withUnit(formatNumber(value, 4), plan.frequency_unit);

/** One of the band's frequencies in words. */
export const placeText = (band: Band, index: number, measure: Measure, digits = 5) =>
  withUnit(formatNumber(placesOf(band, measure)[index] ?? 0, digits), bandAxis(measure).unit);

/** Adds to a title or a label which of the band's frequencies it is for. */
export const atChosen = (title: string, band: Band, context: Measure & { frequency: number }) =>
  plotStrings.at(title, placeText(band, context.frequency, context));

/** Turns a frequency into its wavelength, and a wavelength into its frequency. */
export const reciprocal = ({ frequencies: [frequency = 0], wavelengths: [wavelength = 0] }: Band, value: number) =>
  (frequency * wavelength) / value;

/** Results keep their samples in the order asked for; a curve needs them ascending. */
export function ascending(places: readonly number[], curve: Curve): Series {
  const samples = places.map((x, index) => ({ x, y: curve.y[index] ?? 0 })).sort((a, b) => a.x - b.x);
  return { ...curve, x: samples.map(({ x }) => x), y: samples.map(({ y }) => y) };
}

/** A plot before it has an x axis and curves. */
export type Heading = Omit<LinePlot, "kind" | "x" | "series">;

export function spectrumPlot(plot: Heading, curves: Curve[], band: Band, measure: Measure): LinePlot {
  const series = curves.map((curve) => ascending(placesOf(band, measure), curve));
  return { ...plot, kind: "line", x: bandAxis(measure), series };
}

export function incidencePlot(plot: Heading, curves: Curve[], angles: number[]): LinePlot {
  const series = curves.map((curve) => ascending(angles, curve));
  return { ...plot, kind: "line", x: { label: plotStrings.incidence, unit: "°" }, series };
}

/** The answer of another method, to lay over simulated curves. */
export interface Reference<Values> {
  method: string;
  values: Values;
  /** Whether it describes a simpler scene. Its curves then lie apart, and need their parts' colours. */
  apart?: boolean;
}

/** A curve for each of three parts that add up, each followed by the reference's. The last part is drawn thin. */
export function partCurves<Part extends string>(
  labels: Record<Part, string>,
  simulated: Record<NoInfer<Part>, number[]>,
  reference: Reference<Record<NoInfer<Part>, number[]>> | undefined,
): Curve[] {
  return (Object.keys(labels) as Part[]).flatMap((part, color, parts): Curve[] => {
    const label = labels[part];
    const curve: Curve = { label, y: simulated[part], color, role: color === parts.length - 1 ? "overlay" : undefined };
    if (!reference) return [curve];
    const { method, values, apart } = reference;
    const look = apart ? ({ role: "overlay", dashed: true, color } as const) : ({ role: "theory" } as const);
    return [curve, { label: plotStrings.beside(label, method), y: values[part], ...look, group: method }];
  });
}
