/** The plots and figures of cross-sections and of current maps. */
import { max } from "d3-array";
import text from "text:screenResult";
import type {
  CurrentMapResult,
  ScreenAngleSweep,
  ScreenCrossSectionsResult,
  ScreenSolve,
} from "../../solver/protocol/types";
import { formatNumber, formatSi } from "../../ui/format";
import { grouped } from "../../ui/language";
import type { Axis, LinePlot, MapPlot } from "../../views/plots/types";
import type { MonitorViews } from "../../views/results";
import { type Curve, incidencePlot, placeText, spectrumPlot } from "../../views/results/spectrum";
import { axisOf, curvesOf, headingOf, TABLES } from "../../views/results/tables";
import { type Figure, type MonitorContext, phaseAxis } from "../../views/results/view";
import { areaAxis, asArea } from "../volume/results/format";
import { planeText } from "./viewState";

type Areas = Omit<ScreenAngleSweep, "angles">;
const PARTS = TABLES.areas.columns;
type Part = keyof typeof PARTS;

/** A logarithmic axis goes down to this share of the peak, so that a null does not flatten the lobes. */
const LOG_FLOOR = 1e-5;
/** Mismatches below this are rounding, and not worth their digits. */
const NEGLIGIBLE = 1e-5;

const aboveZero = (share: number) => Math.max(share, Number.EPSILON);
const isPresent = (values: number[]) => values.some((value) => value > 0);
const differ = (a: number[], b: number[]) => a.some((value, index) => Math.abs(value - (b[index] ?? 0)) > 1e-4 * value);

/** Only the parts that tell something: in free space half goes each way, and nothing is absorbed. */
function partsOf(areas: Areas): Part[] {
  const isLossy = isPresent(areas.absorption);
  const ways = (["upward", "downward", "guided"] as const).filter((way) => isPresent(areas[way]));
  const isSplit = ways.length > 1 && (isPresent(areas.guided) || differ(areas.upward, areas.downward));
  return [
    ...(isLossy ? (["extinction", "scattering", "absorption"] as const) : (["scattering"] as const)),
    ...(isSplit ? ways : []),
  ];
}

const areaCurves = (areas: Areas): Curve[] => partsOf(areas).map((part) => ({ label: PARTS[part], y: areas[part] }));

function radarAxis({ radar_cross_section }: Areas, { plan }: MonitorContext): Axis {
  const peak = max(radar_cross_section) ?? 0;
  return { ...axisOf(TABLES.radar, plan, text.radarShort), log: peak > 0, floor: LOG_FLOOR * peak };
}

function sweepPlots(result: ScreenCrossSectionsResult, context: MonitorContext): LinePlot[] {
  const { name, plan, frequency } = context;
  const sweep = result.by_angle[frequency];
  if (!sweep) return [];
  const at = placeText(result, frequency, context);
  const plot = (id: string, title: string, y: Axis, curves: Curve[]) =>
    incidencePlot({ id: `${id}:${name}`, title, y, leads: true }, curves, sweep.angles);
  return [
    plot("radar-angles", text.radarByAngle(name, at), radarAxis(sweep, context), curvesOf(TABLES.radar, sweep)),
    plot("areas-angles", text.areasByAngle(name, at), areaAxis(TABLES.areas, plan, text.area), areaCurves(sweep)),
  ];
}

function bandPlots(result: ScreenCrossSectionsResult, context: MonitorContext): LinePlot[] {
  if (result.frequencies.length < 2) return [];
  const { name, plan } = context;
  const plot = (id: string, title: string, y: Axis, curves: Curve[], leads = true) =>
    spectrumPlot({ id: `${id}:${name}`, title, y, leads }, curves, result, context);
  const balance = curvesOf(TABLES.balance, result).map(({ label, y }) => ({ label, y: y.map(aboveZero) }));
  return [
    plot("areas", text.areas(name), areaAxis(TABLES.areas, plan, text.area), areaCurves(result)),
    plot("radar", text.radarOf(name), radarAxis(result, context), curvesOf(TABLES.radar, result)),
    plot("balance", text.balanceOf(name), { ...axisOf(TABLES.balance, plan), log: true }, balance, false),
  ];
}

const within = (share: number) => text.within(`${formatNumber(100 * Math.max(share, NEGLIGIBLE), 1)}\u00a0%`);

function solveFigures({ unknowns, iterations, direct }: ScreenSolve, balance: number, frequency: number): Figure[] {
  const figures: Figure[] = [
    { label: TABLES.balance.columns.energy_balance, value: within(balance), hint: text.balanceHint },
    { label: text.unknowns, value: grouped(unknowns), beside: text.iterations(iterations[frequency] ?? 0) },
  ];
  if (!direct) return figures;
  const beside = text.condition(formatNumber(direct.condition, 2));
  return [...figures, { label: text.direct, value: within(direct.difference), beside, hint: text.directHint }];
}

function areaFigures(result: ScreenCrossSectionsResult, context: MonitorContext): Figure[] {
  const { plan, frequency } = context;
  const parts = partsOf(result).filter((part) => part !== "upward" && part !== "downward");
  const beside = placeText(result, frequency, context);
  const area = (values: number[]) => ({ value: asArea(values[frequency] ?? 0, plan), beside });
  const balances = [...result.energy_balance, ...result.by_angle.flatMap((sweep) => sweep.energy_balance)];
  return [
    ...parts.map((part) => ({ label: PARTS[part], ...area(result[part]), hint: text.partHints[part] })),
    { label: text.radarShort, ...area(result.radar_cross_section), hint: text.radarHint },
    ...solveFigures(result.solve, max(balances) ?? 0, frequency),
  ];
}

function currentPlots(result: CurrentMapResult, context: MonitorContext): MapPlot[] {
  const { name, plan, frequency } = context;
  const [x, y] = [..."xy"].map((label) => ({ label, unit: plan.length_unit })) as [Axis, Axis];
  const at = placeText(result, frequency, context);
  return result.planes.flatMap(({ z, magnitude, jx, jy }, index) => {
    const map = (id: string, { label, unit }: Axis, values: number[][][]): MapPlot => ({
      kind: "map",
      id: `${id}${index || ""}:${name}`,
      title: text.current(name, label, planeText("z", z, plan), at),
      ...{ x, y, columns: result.x, rows: result.y, values: values[frequency] ?? [] },
      z: unit === phaseAxis().unit ? phaseAxis() : { label, unit, si: true },
      colors: unit === phaseAxis().unit ? "cyclic" : "sequential",
    });
    return [
      map("current", headingOf(TABLES.current, "magnitude"), magnitude),
      map("jx", headingOf(TABLES.current, "jx"), jx.amplitude),
      map("jy", headingOf(TABLES.current, "jy"), jy.amplitude),
      map("jx-phase", headingOf(TABLES["current-phase"], "jx"), jx.phase),
      map("jy-phase", headingOf(TABLES["current-phase"], "jy"), jy.phase),
    ];
  });
}

function currentFigures(result: CurrentMapResult, context: MonitorContext): Figure[] {
  const { plan, frequency } = context;
  const value = formatSi(result.max_current[frequency] ?? 0, "A/m");
  const beside = placeText(result, frequency, context);
  const isAlone = plan.monitors.every(({ type }) => type !== "cross_sections");
  return [
    { label: text.largestCurrent, value, beside, hint: text.largestCurrentHint },
    ...(isAlone ? solveFigures(result.solve, max(result.energy_balance) ?? 0, frequency) : []),
  ];
}

export const VIEWS: MonitorViews = {
  screen_cross_sections: {
    perFrequency: true,
    plots: (result, context) => [...sweepPlots(result, context), ...bandPlots(result, context)],
    figures: areaFigures,
  },
  current_map: { perFrequency: true, plots: currentPlots, figures: currentFigures },
};
