import plotStrings from "text:plot";
import areaStrings from "text:area";
import groundStrings from "text:ground";
import text from "text:pattern";
import { textAt } from "../../../document/json";
import type { FarField3DResult, PatternCut } from "../../../solver/protocol/types";
import { decibels, formatNumber, formatPercent, formatSi, inDb } from "../../../ui/format";
import { language } from "../../../ui/language";
import type { MapPlot, Plot, PolarPlot, Series } from "../../../views/plots/types";
import { frontToBackText, PATTERN, patternPlot, sideLobeText } from "../../../views/results/farField";
import { placeText, spectrumPlot } from "../../../views/results/spectrum";
import { axisOf, curvesOf, TABLES } from "../../../views/results/tables";
import type { Figure, MonitorContext, MonitorView } from "../../../views/results/view";
import { areaAxis, asArea, inDegrees } from "./format";
import { LobesChart } from "./LobesChart";

const HALF_POWER_DB = -3;
/** The usual limit of circular polarization, as an axial ratio. */
const CIRCULAR_DB = 3;
const NULL_SHARE = 1e-3;
const GAIN = TABLES.gains.columns.max_gain;
const DEGREES = Array.from({ length: 360 }, (_, degree) => degree);

function patternPlots(result: FarField3DResult, context: MonitorContext): Plot[] {
  const { name, frequency, plan } = context;
  const place = placeText(result, frequency, context);
  const values = result.directivity[frequency] ?? [];
  const sphere = {
    kind: "map",
    x: { label: "φ", unit: "°" },
    y: { label: "θ", unit: "°" },
    z: { label: PATTERN.directivity, unit: "" },
    columns: result.phi,
    rows: result.theta,
    values,
    colors: "sequential",
  } satisfies Partial<MapPlot>;
  const curve = (label: string, cut: PatternCut) => ({ label, x: DEGREES, y: cut.directivity[frequency] ?? [] });
  const polar = (id: string, title: string, series: Series[], more?: Partial<PolarPlot>): PolarPlot => ({
    ...patternPlot(`${id}:${name}`, series, "linear"),
    title,
    clockwise: id !== "horizontal",
    ...more,
  });
  const planes = (["e_plane", "h_plane"] as const).map((cut) => curve(TABLES.cuts.columns[cut], result[cut]));
  const scale = result.bistatic_scale?.[frequency];
  const bistatic = planes.map((each) => ({ ...each, y: each.y.map((value) => value * (scale ?? 0)) }));
  // Ground cancels the field along it, so the pattern round the compass is taken at the main lobe's elevation.
  const horizon = Math.max(...(result.horizontal.directivity[frequency] ?? []));
  const row = Math.round((result.main_lobe_theta[frequency] ?? 0) / (result.theta[1] ?? 1));
  const isNullOnHorizon = row > 0 && horizon < NULL_SHARE * (result.max_directivity[frequency] ?? 0);
  const lobes = { id: `lobes:${name}`, title: text.pattern(name, place), Chart: LobesChart, keyHelp: text.turnHelp };
  return [
    { ...sphere, ...lobes, scale: "linear", leads: true },
    polar("cuts", text.cuts(name, place), planes, { leads: true, caption: text.fromLobe }),
    isNullOnHorizon
      ? polar("horizontal", groundStrings.azimuth(inDegrees(result.theta[row] ?? 0), name, place), [
          { label: text.horizontalCut, x: result.phi, y: values[row] ?? [] },
        ])
      : polar("horizontal", text.horizontal(name, place), [curve(text.horizontalCut, result.horizontal)]),
    polar("vertical", text.vertical(name, place), [curve(text.verticalCut, result.vertical)], {
      caption: text.fromHorizon,
    }),
    ...(scale === undefined
      ? []
      : [
          polar(
            "bistatic",
            plotStrings.at(`${name}: ${language === "en" ? text.bistatic.toLowerCase() : text.bistatic}`, place),
            bistatic,
            {
              y: areaAxis(TABLES.radar, plan, text.bistatic),
              caption: text.fromLobe,
            },
          ),
        ]),
    { ...sphere, id: `sphere:${name}`, title: text.map(name, place) },
  ];
}

function sweeps(result: FarField3DResult, context: MonitorContext): Plot[] {
  if (result.frequencies.length < 2) return [];
  const { name, plan } = context;
  const title = result.max_gain ? text.gainSweep(name) : plotStrings.directivitySweep(name);
  const y = { ...axisOf(TABLES.gains, plan, GAIN), floor: -30 };
  const radar = { id: `radar:${name}`, title: text.radarSweep(name), y: areaAxis(TABLES.radar, plan) };
  return [
    spectrumPlot({ id: `sweep:${name}`, title, y }, curvesOf(TABLES.gains, result), result, context),
    ...(result.radar_cross_section ? [spectrumPlot(radar, curvesOf(TABLES.radar, result), result, context)] : []),
  ];
}

function figures(result: FarField3DResult, context: MonitorContext): Figure[] {
  const { name, frequency, plan } = context;
  const at = (values: number[]) => values[frequency] ?? 0;
  const inDbi = (values: number[]) => inDb(decibels(at(values)), "dBi");
  const { e_plane: e, h_plane: h, max_gain: gain, max_realized_gain: realized, efficiency } = result;
  const width = (cut: PatternCut) =>
    at(cut.half_power_beamwidth) >= 360 ? plotStrings.allRound : inDegrees(at(cut.half_power_beamwidth));
  const sideLobes = Math.max(at(e.side_lobe_level_db), at(h.side_lobe_level_db));
  // A cut passes twice through a lobe that goes all round, and takes the second time for a side lobe.
  const isRing = [e, h].some((cut) => at(cut.half_power_beamwidth) >= 360) && sideLobes > HALF_POWER_DB;
  const frontToBack = at(result.front_to_back_db);
  const { sense = "", tilt = 0, axial_ratio_db: ratio = 0 } = result.polarization[frequency] ?? {};
  const { hints } = text;
  const all: (Figure | undefined)[] = [
    {
      label: PATTERN.directivity,
      value: inDbi(result.max_directivity),
      beside: formatNumber(at(result.max_directivity)),
      hint: hints.directivity,
    },
    gain && {
      label: GAIN,
      value: inDbi(gain),
      beside: realized && text.realized(inDbi(realized)),
      hint: hints.gain,
    },
    efficiency && {
      label: text.efficiency,
      value: formatPercent(at(efficiency)),
      beside: formatSi(at(result.radiated_power), "W"),
      hint: hints.efficiency,
    },
    result.radar_cross_section && {
      label: areaStrings.backwards,
      value: asArea(at(result.radar_cross_section), plan),
      hint: hints.radar,
    },
    {
      label: `${plotStrings.mainLobe} θ, φ`,
      value: `${inDegrees(at(result.main_lobe_theta))}, ${inDegrees(at(result.main_lobe_phi))}`,
      hint: hints.mainLobe,
    },
    { label: text.beamwidths, value: `${width(e)}, ${width(h)}`, hint: hints.beamwidths },
    { label: plotStrings.sideLobes, value: isRing ? "–" : sideLobeText(sideLobes), hint: hints.sideLobes },
    { label: plotStrings.frontToBack, value: frontToBackText(frontToBack), hint: plotStrings.hints.frontToBack },
    {
      label: text.polarization,
      value: textAt({ ...text.senses, ...(ratio > CIRCULAR_DB && text.ellipses) }, [sense]) || sense,
      beside: sense === "linear" ? text.tilt(inDegrees(tilt)) : text.axialRatio(inDb(ratio)),
      hint: hints.polarization,
    },
  ];
  // Until the wave reaches the box there is no pattern to take figures from.
  const hasPattern = at(result.max_directivity) > 0;
  return [
    { label: text.heading(name, placeText(result, frequency, context)) },
    ...all.flatMap((figure) => (figure ? (hasPattern ? figure : { label: figure.label, value: "–" }) : [])),
  ];
}

export const patternView: MonitorView<FarField3DResult> = {
  perFrequency: true,
  plots: (result, context) => [...patternPlots(result, context), ...sweeps(result, context)],
  figures,
};
