import { groups } from "d3-array";
import deviceStrings from "text:device";
import text from "text:optics";
import plotStrings from "text:plot";
import type { AngleSweep, Dip, ReflectionTransmissionResult as Result } from "../../solver/protocol/types";
import { formatNumber, formatPercent, withUnit } from "../../ui/format";
import type { LinePlot } from "../plots/types";
import { asFrequency, atChosen, incidencePlot, partCurves, placeText, reciprocal, spectrumPlot } from "./spectrum";
import { curvesOf, TABLES } from "./tables";
import { type Figure, type MonitorContext, type MonitorView, phaseAxis, shareAxis } from "./view";

const PARTS = TABLES.shares.columns;
type Part = keyof typeof PARTS;

const WEAK_SHARE = 0.15;
const FROM_ZERO = { ...shareAxis(), includes: [0] };

const methodOf = ({ only_layers }: Result) => (only_layers ? text.exactLayers : text.flatLayers);

/** The transfer matrices' answer, unless the scene has no flat layer for them to describe. */
const layeredOf = ({ layered }: Result | AngleSweep, { only_layers }: Result) =>
  only_layers || layered?.transmittance.some((share) => Math.abs(share - 1) > 1e-9) ? layered : undefined;

function shareCurves(shares: Result | AngleSweep, result: Result) {
  const values = layeredOf(shares, result);
  return partCurves(PARTS, shares, values && { method: methodOf(result), values, apart: !result.only_layers });
}

const dipMark = (x: number | undefined) => (x === undefined ? [] : [{ x, label: text.dip }]);

function againstBand(result: Result, context: MonitorContext): LinePlot[] {
  if (result.frequencies.length < 2) return [];
  const { name, byWavelength } = context;
  const dip = result.dip && (byWavelength ? result.dip.position : reciprocal(result, result.dip.position));
  const title = text.spectrum(name, `${formatNumber(result.angle)}°`);
  const plot = { id: `shares:${name}`, title, y: shareAxis(), leads: true, sections: dipMark(dip) };
  const curves = shareCurves(result, result);
  const all = spectrumPlot(plot, curves, result, context);
  // Beside the transmittance, a weak reflectance would lie flat on the axis.
  if (result.reflectance.some((share) => share > WEAK_SHARE)) return [all];
  const alone = { ...plot, id: `reflectance:${name}`, title: text.reflectance(name), y: FROM_ZERO };
  const reflectances = curves.filter(({ label }) => label.startsWith(PARTS.reflectance));
  return [spectrumPlot(alone, reflectances, result, context), all];
}

function phases(result: Result, context: MonitorContext): LinePlot[] {
  const curves = (["reflection", "transmission"] as const).flatMap((wave) =>
    result[wave] ? { label: deviceStrings[wave], y: result[wave].phase } : [],
  );
  if (result.frequencies.length < 2 || curves.length === 0) return [];
  const plot = { id: `phases:${context.name}`, title: deviceStrings.phases(context.name), y: phaseAxis() };
  return [spectrumPlot(plot, curves, result, context)];
}

function againstAngle(result: Result, context: MonitorContext): LinePlot[] {
  const sweep = result.by_angle[context.frequency];
  if (!sweep) return [];
  const title = text.byAngle(context.name, placeText(result, context.frequency, context));
  const sections = dipMark(sweep.dip?.position);
  const plot = { id: `angles:${context.name}`, title, leads: true, y: shareAxis(), sections };
  return [incidencePlot(plot, shareCurves(sweep, result), sweep.angles)];
}

function byOrder(result: Result, context: MonitorContext): LinePlot[] {
  const { orders } = result;
  if (orders.length < 2) return [];
  const { name, frequency } = context;
  // In 3D the axis takes the number that varies, and where both do, each value of the second has its own series.
  const isSecond = orders.every(({ order }) => order === 0);
  const rows = groups(orders, (own) => (isSecond ? 0 : own.second_order));
  const atFrequency: LinePlot = {
    kind: "line",
    id: `order-shares:${name}`,
    title: text.ordersAt(name, placeText(result, frequency, context)),
    leads: true,
    x: { label: text.order, unit: "", whole: true },
    y: FROM_ZERO,
    stems: true,
    series: (["reflectance", "transmittance"] as const).flatMap((part) =>
      rows.map(([second, row]) => ({
        label: rows.length > 1 ? `${PARTS[part]} (m, ${second})` : PARTS[part],
        x: row.map((own) => (isSecond ? (own.second_order ?? 0) : own.order)),
        y: row.map((own) => own[part][frequency] ?? 0),
      })),
    ),
  };
  if (result.frequencies.length < 2) return [atFrequency];
  const looks = [{ role: "overlay", dashed: true, group: text.reflected }, {}] as const;
  const curves = orders.flatMap((own, color) =>
    curvesOf(TABLES.orders, own).map(({ label, y }, part) => ({
      label: `${label} ${own.second_order === undefined ? own.order : `(${own.order}, ${own.second_order})`}`,
      y,
      color,
      ...looks[part],
    })),
  );
  const plot = { id: `orders:${name}`, title: text.orders(name), y: FROM_ZERO, leads: true };
  return [spectrumPlot(plot, curves, result, context), atFrequency];
}

function dipFigures(
  { dip, layered }: Result | AngleSweep,
  unit: string,
  place?: (position: number) => string,
): Figure[] {
  const formats: Record<keyof Dip, (value: number) => string> = {
    position: place ?? ((value) => withUnit(formatNumber(value, 4), unit)),
    width: (value) => withUnit(formatNumber(value), unit),
    minimum: formatPercent,
    shift_per_riu: (value) => withUnit(formatNumber(value), plotStrings.perRiu(unit)),
  };
  return (Object.keys(formats) as (keyof Dip)[]).flatMap((key) => {
    const [value, flat] = [dip?.[key], layered?.dip?.[key]];
    if (value === undefined) return [];
    const beside = flat === undefined ? undefined : text.predicted(text.layers, formats[key](flat));
    return [{ ...text.dipFigures[key], value: formats[key](value), beside }];
  });
}

export const reflectionTransmissionView: MonitorView<Result> = {
  perFrequency: true,
  plots: (result, context) => [againstAngle, byOrder, againstBand, phases].flatMap((plots) => plots(result, context)),
  figures(result, context) {
    const { name, plan, frequency, byWavelength } = context;
    // A run of several passes has no frequency until the first is done.
    if (result.frequencies.length === 0) return [];
    const sweep = result.by_angle[frequency];
    const [layered, angle] = [layeredOf(result, result), `${formatNumber(result.angle)}°`];
    const shares = (Object.keys(PARTS) as Part[]).map((part) => ({
      label: sweep ? text.shareAt(part.charAt(0).toUpperCase(), angle) : PARTS[part],
      value: formatPercent(result[part][frequency] ?? 0),
      beside: layered && text.predicted(text.layers, formatPercent(layered[part][frequency] ?? 0)),
      hint: text.atAngle(angle),
    }));
    const byFrequency = (wavelength: number) => asFrequency(reciprocal(result, wavelength), plan);
    return [
      { label: atChosen(name, result, context) },
      ...shares,
      ...dipFigures(result, plan.length_unit, byWavelength ? undefined : byFrequency),
      ...(sweep ? dipFigures(sweep, "°") : []),
    ];
  },
};
