import { maxIndex, quantile } from "d3-array";
import text from "text:map";
import type { Plan, PlaneMapResult } from "../../../solver/protocol/types";
import { clamp, formatNumber, withUnit } from "../../../ui/format";
import type { Point } from "../../../views/geometry/plane";
import { AXES, AXIS_NAMES, type Cut, PLANE_NAMES } from "../../../views/geometry/space";
import { pathThrough } from "../../../views/plots/scale";
import type { MapPlot } from "../../../views/plots/types";
import { phasorMaps } from "../../../views/results/fieldMap";
import { placeText } from "../../../views/results/spectrum";
import { headingOf, TABLES } from "../../../views/results/tables";
import type { MonitorContext, MonitorView } from "../../../views/results/view";
import { sectionsOf, slackOf } from "../scene/slicePlan";

/** A map whose peak is this far above the incident wave shows more in logarithms. */
const WIDE_RANGE = 100;
/** A logarithmic map begins at the level that this share of it is below, but spans one to four decades. */
const FLOOR = { share: 0.02, highest: 0.1, lowest: 1e-4 };

const cutOf = ({ normal, at }: PlaneMapResult): Cut => ({
  normal: AXES.find((axis) => AXIS_NAMES[axis] === normal) ?? 2,
  at,
});

const symbolOf = ({ relative }: PlaneMapResult) =>
  headingOf(relative ? TABLES.enhancement : TABLES.intensity, "intensity");

/** The bodies in the plane. Screens lie across z, and are drawn on every such plane. */
function outlines(plan: Plan, cut: Cut): MapPlot["marks"] {
  let loops: Point[][] | undefined;
  return (x, y) => {
    const objects = () =>
      plan.space ? sectionsOf(plan.space, cut, slackOf(plan, cut)) : cut.normal === 2 ? plan.objects : [];
    loops ??= objects().flatMap((object) => object.loops);
    const place = ([across, up]: Point) =>
      [clamp(x.toPixel(across), x.from, x.to), clamp(y.toPixel(up), y.to, y.from)] as const;
    const d = loops.map((loop) => `${pathThrough(loop.map(place))}Z`).join("");
    return <path d={d} fill="none" stroke="#1fa39a" stroke-width={loops.length > 20 ? 0.4 : 1} />;
  };
}

function plots(result: PlaneMapResult, context: MonitorContext): MapPlot[] {
  const { name, plan, frequency } = context;
  const { columns, rows, relative, component, field } = result;
  const [cut, z, unit] = [cutOf(result), symbolOf(result), plan.length_unit];
  const [x = "", y = ""] = PLANE_NAMES[cut.normal];
  const grid = {
    kind: "map",
    x: { label: x, unit },
    y: { label: y, unit },
    columns,
    rows,
    marks: outlines(plan, cut),
  } as const;
  const plane = `${result.normal} = ${withUnit(formatNumber(cut.at), unit)}`;
  const title = (symbol: string) => text.title(name, symbol, plane, placeText(result, frequency, context));

  const [values, peak] = [result.intensity[frequency] ?? [], result.max_intensity[frequency] || 1];
  const floor = clamp(quantile(values.flat(), FLOOR.share) ?? 0, FLOOR.lowest * peak, FLOOR.highest * peak);
  const intensity = { ...grid, values, colors: "sequential" } as const;
  const linear = { ...intensity, title: text.linear(title(z.label)), z: { ...z, range: [0, peak] } } as const;
  const log = {
    ...intensity,
    title: text.logarithmic(title(z.label)),
    z: { ...z, log: true, range: [floor, peak] },
  } as const;
  const [first, second] = !relative || peak > WIDE_RANGE ? [log, linear] : [linear, log];
  const maps: MapPlot[] = [
    { ...first, id: `map:${name}`, title: title(z.label), leads: true },
    { ...second, id: `other-map:${name}` },
  ];
  if (!component || !field) return maps;
  const amplitude = { ...grid, id: `amplitude:${name}`, title: title(`|${component}|`) };
  return [...maps, ...phasorMaps(amplitude, { ...result, ...field, component }, context)];
}

export const planeMapView: MonitorView<PlaneMapResult> = {
  perFrequency: true,
  plots,
  figures(result, context) {
    const { columns, rows } = result;
    const { label, unit } = symbolOf(result);
    const hottest = Math.max(maxIndex(result.intensity[context.frequency]?.flat() ?? []), 0);
    const point = [columns[hottest % columns.length], rows[Math.floor(hottest / columns.length)]];
    const coordinates = point.map(
      (each = 0, axis) => `${PLANE_NAMES[cutOf(result).normal][axis]} = ${formatNumber(each)}`,
    );
    return [
      {
        label: text.highest(context.name, label),
        value: withUnit(formatNumber(result.max_intensity[context.frequency] ?? 0), unit),
        beside: text.at(
          placeText(result, context.frequency, context),
          withUnit(coordinates.join(", "), context.plan.length_unit),
        ),
      },
    ];
  },
};
