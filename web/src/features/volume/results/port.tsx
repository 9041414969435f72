import { min } from "d3-array";
import plotStrings from "text:plot";
import text from "text:port";
import type { PortResult } from "../../../solver/protocol/types";
import { formatNumber, formatPercent, inDb, withUnit } from "../../../ui/format";
import type { LinePlot } from "../../../views/plots/types";
import { asFrequency, type Curve, type Heading, placeText, spectrumPlot } from "../../../views/results/spectrum";
import { axisOf, curvesOf, TABLES } from "../../../views/results/tables";
import type { Figure, MonitorContext, MonitorView } from "../../../views/results/view";
import { isPortType } from "../scene/markers";
import { MeasuredChoice, withMeasured } from "./measured";
import { SmithChart, type SmithPlot } from "./SmithChart";

/** The usual limit of a match, as a level and as the nearly equal VSWR. */
const MATCHED = { db: -10, vswr: 2 };
const MAX_VSWR = 10;
/** The result's stand-in for this or any higher VSWR. */
const CAPPED_VSWR = 1000;

/** Whether other sources are on, which makes its reflection an active one. */
const isActive = ({ port }: PortResult, { plan }: MonitorContext) =>
  plan.space?.markers.some(({ driven, type, label }) => driven && !(isPortType(type) && label === port));

function plots(result: PortResult, context: MonitorContext): LinePlot[] {
  const [{ name, plan }, active] = [context, isActive(result, context)];
  const over = (plot: Heading, curves: Curve[]) =>
    spectrumPlot({ ...plot, title: active ? text.withOthersOn(plot.title) : plot.title }, curves, result, context);
  const y = { ...axisOf(TABLES.impedance, plan, text.impedance), includes: [0] };
  const impedance = over(
    { id: `impedance:${name}`, title: text.impedancePlot(name), y },
    curvesOf(TABLES.impedance, result),
  );
  const smith: SmithPlot = {
    ...impedance,
    id: `smith:${name}`,
    title: active ? text.withOthersOn(text.smith(name)) : text.smith(name),
    leads: true,
    Chart: SmithChart,
    series: impedance.series.map((series) => ({ ...series, color: 0, group: text.parts })),
    reference: result.reference_impedance,
    caption: text.centre(withUnit(formatNumber(result.reference_impedance), "Ω")),
  };
  if (result.frequencies.length < 2) return [smith];
  const level = { y: MATCHED.db, label: withUnit(formatNumber(MATCHED.db), "dB") };
  const range = [1, Math.max(MAX_VSWR, 2 * (min(result.vswr) ?? 0))] as const;
  const s11 = { id: `s11:${name}`, title: text.s11(name), y: { ...axisOf(TABLES.s11, plan, "|S11|"), includes: [0] } };
  const vswr = { id: `vswr:${name}`, title: text.vswrPlot(name), y: { ...axisOf(TABLES.vswr, plan), range } };
  const note = result.vswr.includes(CAPPED_VSWR) ? text.cappedNote(CAPPED_VSWR) : undefined;
  return [
    withMeasured(over({ ...s11, level, leads: true }, curvesOf(TABLES.s11, result)), [[0, 0]], result, context),
    smith,
    impedance,
    over({ ...vswr, level: { y: MATCHED.vswr, label: "" }, note }, curvesOf(TABLES.vswr, result)),
  ];
}

function figures(result: PortResult, context: MonitorContext): Figure[] {
  const { plan, frequency, name } = context;
  const at = (values: number[]) => values[frequency] ?? 0;
  const { bandwidth, resonances } = result;
  const reactance = `${at(result.reactance) < 0 ? "−" : "+"}\u00a0j${formatNumber(Math.abs(at(result.reactance)))}`;
  const [active, vswr] = [isActive(result, context), at(result.vswr)];
  const here = [
    { label: text.heading(name, placeText(result, frequency, context, 4)) },
    {
      label: active ? text.activeImpedance : text.impedance,
      value: withUnit(`${formatNumber(at(result.resistance))}\u00a0${reactance}`, "Ω"),
    },
    { label: active ? text.activeS11 : "S11", value: inDb(at(result.s11_db)) },
    { label: "VSWR", value: vswr < CAPPED_VSWR ? formatNumber(vswr) : plotStrings.atLeast(String(CAPPED_VSWR)) },
  ];
  if (result.frequencies.length < 2) return here;
  const share = bandwidth && formatPercent(bandwidth.fraction);
  const listed = resonances.slice(0, 2).map((each) => asFrequency(each, plan));
  return [
    ...here,
    { label: text.bestMatch, value: asFrequency(result.best_match, plan) },
    {
      label: text.bandwidth,
      value: !share ? plotStrings.none : bandwidth.is_lower_bound ? plotStrings.atLeast(share) : share,
      beside:
        bandwidth &&
        text.range(formatNumber(bandwidth.from), withUnit(formatNumber(bandwidth.to), plan.frequency_unit)),
      hint: text.bandwidthHint,
    },
    { label: text.resonance, value: listed[0] ?? plotStrings.none, beside: listed[1], hint: text.resonanceHint },
  ];
}

export const portView: MonitorView<PortResult> = {
  plots,
  Panel: ({ result, context }) => (
    <>
      {isActive(result, context) && <p class="plot-note">{text.activeNote}</p>}
      <MeasuredChoice result={result} context={context} />
    </>
  ),
  figures(result, context) {
    // Until the pulse has begun there is no impedance.
    const hasBegun = result.reactance.some(Boolean) || result.resistance.some(Boolean);
    return figures(result, context).map((figure) =>
      hasBegun || !figure.value ? figure : { label: figure.label, value: "–" },
    );
  },
};
