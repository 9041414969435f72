import text from "text:optics";
import type { ModeResult } from "../../solver/protocol/types";
import { decibels, formatFixed, formatPercent, formatSi, inDb } from "../../ui/format";
import type { Axis } from "../plots/types";
import { atChosen, type Curve, spectrumPlot } from "./spectrum";
import { axisOf, TABLES } from "./tables";
import { type MonitorView, phaseAxis, powerAxis, shareAxis } from "./view";

/** Below this level an S-parameter is the absorber's echo and rounding noise. */
const LOWEST_DB = -80;
/** A wave that never has this share of the power would only crowd the linear plot, and has no phase to speak of. */
const VISIBLE_SHARE = 1e-3;

const portOf = ({ modes }: ModeResult, name: string, mode: number, way?: string) =>
  [name, modes.length > 1 && text.mode(mode), way].filter(Boolean).join(" ");

/** Each mode in each direction. */
function wavesOf(result: ModeResult, name: string) {
  return result.modes.flatMap((mode, index) =>
    (["forward", "backward"] as const).map((way) => ({
      label: portOf(result, name, index, TABLES["mode-power"].columns[`${way}_power`]),
      power: mode[`${way}_power`],
      shares: mode[`s_${way}`]?.amplitude.map((amplitude) => amplitude ** 2),
      phase: mode[`s_${way}`]?.phase,
    })),
  );
}

export const modeView: MonitorView<ModeResult> = {
  perFrequency: true,
  plots(result, context) {
    if (result.frequencies.length < 2) return [];
    const plot = (id: string, title: string, y: Axis, curves: Curve[], leads = false) =>
      curves.length > 0 ? [spectrumPlot({ id, title, y, leads }, curves, result, context)] : [];
    const waves = wavesOf(result, context.name);
    const visible = waves.filter(({ shares }) => shares?.some((share) => share >= VISIBLE_SHARE));
    const levels = waves.flatMap(({ label, shares }) => (shares ? [{ label, y: shares.map(decibels) }] : []));
    const shares = visible.map(({ label, shares = [] }) => ({ label, y: shares }));
    const phases = visible.map(({ label, phase = [] }) => ({ label, y: phase }));
    const powers = waves.map(({ label, power }) => ({ label, y: power }));
    const indices = result.modes.map((mode, index) => ({
      label: portOf(result, context.name, index),
      y: mode.effective_index,
    }));
    return [
      ...plot("s", text.sPower, { ...shareAxis(), label: "|S|²" }, shares, true),
      ...plot("s-db", text.sLevel, { label: "|S|", unit: "dB", includes: [0], floor: LOWEST_DB }, levels, true),
      ...plot("s-phase", text.sPhase, phaseAxis(), phases),
      ...plot("mode-power", text.modePower, powerAxis(context.plan), powers, levels.length === 0),
      ...plot("mode-index", text.effectiveIndex, axisOf(TABLES["effective-index"], context.plan), indices),
    ];
  },
  figures(result, context) {
    const { name, frequency } = context;
    const waves = wavesOf(result, name).map(({ label, power, shares }) => {
      const share = shares?.[frequency];
      if (share === undefined) return { label, value: formatSi(power[frequency] ?? 0, powerAxis(context.plan).unit) };
      return { label, value: formatPercent(share), beside: inDb(decibels(share)) };
    });
    const figures = result.modes.flatMap(({ effective_index: indices }, mode) => [
      ...waves.slice(2 * mode, 2 * mode + 2),
      {
        label: text.indexOf(portOf(result, name, mode)),
        value: indices[frequency] ? formatFixed(indices[frequency], 4) : text.cutOff,
        hint: text.effectiveIndex,
      },
    ]);
    return [{ label: atChosen(name, result, context) }, ...figures];
  },
};
