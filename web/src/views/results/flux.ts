import text from "text:optics";
import type { FluxResult } from "../../solver/protocol/types";
import { formatPercent, formatSi } from "../../ui/format";
import { atChosen, spectrumPlot } from "./spectrum";
import { type MonitorView, powerAxis, shareAxis } from "./view";

export const fluxView: MonitorView<FluxResult> = {
  perFrequency: true,
  plots(result, context) {
    if (result.frequencies.length < 2) return [];
    const { fraction, power } = result;
    const label = context.name;
    const share = { id: "flux", title: text.fluxShare, y: { ...shareAxis(), includes: [0] }, leads: true };
    const watts = { id: "flux-power", title: text.fluxPower, y: powerAxis(context.plan), leads: !fraction };
    return [
      ...(fraction ? [spectrumPlot(share, [{ label, y: fraction }], result, context)] : []),
      spectrumPlot(watts, [{ label, y: power }], result, context),
    ];
  },
  figures(result, context) {
    const [{ power, fraction }, { name, frequency }] = [result, context];
    const [watts, share] = [formatSi(power[frequency] ?? 0, powerAxis(context.plan).unit), fraction?.[frequency]];
    const [value, beside] = share === undefined ? [watts, ""] : [formatPercent(share), watts];
    return [{ label: text.fluxOf(name), hint: text.fluxHint, value, beside: atChosen(beside, result, context).trim() }];
  },
};
