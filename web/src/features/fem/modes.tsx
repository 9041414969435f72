/** A guide's modes: a list to choose from, and their dispersion curves. */
import viewerStrings from "text:viewer";
import text from "text:femResult";
import type { Branch, ModesResult } from "../../solver/protocol/types";
import { formatNumber, formatSi } from "../../ui/format";
import type { Axis, LinePlot, Series } from "../../views/plots/types";
import { asFrequency, atChosen, type Curve, spectrumPlot } from "../../views/results/spectrum";
import { axisOf, curvesOf, type Table, TABLES } from "../../views/results/tables";
import type { Figure, MonitorContext, MonitorView, PanelProps } from "../../views/results/view";
import { chosenMode, DRIVEN, inOhms } from "./viewState";

/** The plots have this many colours; further curves are dashed, like one that lies on the last. */
const COLORS = 6;
/** Cut-offs within this share of each other are one. */
const TIE = 1e-3;

/** `TE10` with its counts as subscripts. */
function Name({ name }: { name: string }) {
  const [, family, counts] = /^(T[EM])([\d,]+)$/.exec(name) ?? [];
  return family ? (
    <>
      {family}
      <sub>{counts}</sub>
    </>
  ) : (
    <>{name}</>
  );
}

function ModeList({ doc, result, context: { plan }, pinned }: PanelProps<ModesResult>) {
  const wanted = doc.get(["view", "mode"]);
  const showsDriven =
    wanted === DRIVEN || (wanted === undefined && plan.monitors.some(({ type }) => type === "field_map"));
  const chosen = showsDriven ? undefined : chosenMode(doc.scenario.value, result);
  const figureOf = ({ line, cutoff_frequency }: ModesResult["modes"][number]) =>
    line ? inOhms(line.impedance) : asFrequency(cutoff_frequency, plan);
  return (
    <fieldset class="mode-list" aria-label={text.modes}>
      {result.modes.map((mode, index) => {
        const before = pinned?.result.modes.find(({ name }) => name === mode.name);
        return (
          <button type="button" key={index} aria-pressed={index === chosen} onClick={() => doc.setView("mode", index)}>
            <b>
              <Name name={mode.name} />
            </b>
            <span>{figureOf(mode)}</span>
            {before && <small>{viewerStrings.was(figureOf(before))}</small>}
          </button>
        );
      })}
    </fieldset>
  );
}

/** Moves a curve's last zero up to its cut-off, from which it then rises, however few its samples. */
function fromCutoff(series: Series, cutoff: number): Series {
  const isLastBelow = (x: number, index: number) =>
    series.y[index] === 0 && x < cutoff && cutoff < (series.x[index + 1] ?? 0);
  return { ...series, x: series.x.map((x, index) => (isLastBelow(x, index) ? cutoff : x)) };
}

function dispersionPlots(result: ModesResult, context: MonitorContext): LinePlot[] {
  const { modes, dispersion } = result;
  const isLoaded = context.plan.objects.some(({ index = 1 }) => index !== 1);
  // Magnetic conductors can carry TEM modes that have no pattern, and so no name.
  const nameOf = (index: number) =>
    (modes.length === dispersion.length && modes[index]?.name) || text.branch(index + 1);
  const hidesLast = (index: number) =>
    (modes[index]?.cutoff_frequency ?? 0) < (1 + TIE) * (modes[index - 1]?.cutoff_frequency ?? 0);
  const isDashed = (index: number) => index >= COLORS || hidesLast(index);
  const plot = <Field extends keyof Branch>(id: string, table: Table<Field>, scale: Partial<Axis>): LinePlot => {
    const y = { ...axisOf(table, context.plan), ...scale };
    const curves = dispersion
      .flatMap((branch) => curvesOf(table, branch))
      .map(({ y }, index): Curve => ({
        label: nameOf(index),
        y,
        ...(isDashed(index) && { role: "overlay", dashed: true }),
      }));
    const caption = isLoaded && dispersion.length > 2 && !modes[0]?.line ? text.sortedNote : undefined;
    const whole = spectrumPlot({ id: `${id}:${context.name}`, title: y.label, y, caption }, curves, result, context);
    if (context.byWavelength || id === "attenuation") return whole;
    return {
      ...whole,
      series: whole.series.map((series, index) => fromCutoff(series, modes[index]?.cutoff_frequency ?? 0)),
    };
  };
  const isLossy = dispersion.every(({ attenuation_db }) => attenuation_db.every((level) => level > 0));
  return [
    { ...plot("dispersion", TABLES.dispersion, { includes: [0] }), title: text.dispersion, leads: true },
    plot("index", TABLES["effective-index"], { includes: [0] }),
    plot("attenuation", TABLES.attenuation, { log: isLossy }),
  ];
}

function bandFigures(
  { cutoff_frequencies: [first, second], tem_modes }: ModesResult,
  { plan }: MonitorContext,
): Figure[] {
  if (first === undefined) return [];
  if (tem_modes === 1) return [{ label: text.singleMode, value: text.upTo(asFrequency(first, plan)) }];
  if (tem_modes > 1 || second === undefined || second < first * (1 + TIE)) {
    return [{ label: text.firstCutoff, value: asFrequency(first, plan) }];
  }
  return [{ label: text.singleMode, value: text.between(formatNumber(first, 4), asFrequency(second, plan)) }];
}

export const modesView: MonitorView<ModesResult> = {
  plots: (result, context) => (result.frequencies.length > 1 ? dispersionPlots(result, context) : []),
  figures(result, context) {
    const line = result.line_impedance === undefined ? undefined : result.modes[0]?.line;
    const hint = line && text.lineHint(formatSi(line.capacitance, "F/m"), formatSi(line.inductance, "H/m"));
    const figures: Figure[] = line
      ? [
          { label: text.lineImpedance, value: inOhms(line.impedance), hint },
          { label: text.effectivePermittivity, value: formatNumber(line.effective_permittivity, 4), hint },
        ]
      : [];
    // At a single frequency the dispersion curves are points, of which the first mode's is worth a figure.
    const [branch] = result.frequencies.length === 1 ? result.dispersion : [];
    figures.push(...bandFigures(result, context));
    if (!branch) return figures;
    return [
      ...figures,
      { label: atChosen(result.modes[0]?.name ?? context.name, result, context) },
      ...curvesOf(TABLES["effective-index"], branch).map(({ label, y }) => ({
        label,
        value: formatNumber(y[0] ?? 0, 4),
      })),
      ...curvesOf(TABLES.attenuation, branch).map(({ label, y }) => ({
        label,
        value: `${formatNumber(y[0] ?? 0)} dB/m`,
      })),
    ];
  },
  Panel: ModeList,
};
