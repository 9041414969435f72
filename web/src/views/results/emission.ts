import text from "text:device";
import type { EmissionResult } from "../../solver/protocol/types";
import { formatNumber } from "../../ui/format";
import { atChosen, spectrumPlot } from "./spectrum";
import { axisOf, TABLES } from "./tables";
import type { MonitorView } from "./view";

export const emissionView: MonitorView<EmissionResult> = {
  perFrequency: true,
  plots(result, context) {
    if (result.frequencies.length < 2) return [];
    const y = { ...axisOf(TABLES.purcell, context.plan), includes: [0, 1] };
    const plot = { id: "purcell", title: text.purcell, y, level: { y: 1, label: "" }, leads: true };
    return [spectrumPlot(plot, [{ label: context.name, y: result.purcell }], result, context)];
  },
  figures: (result, context) => [
    {
      label: text.purcell,
      hint: text.purcellHint,
      value: formatNumber(result.purcell[context.frequency] ?? 0),
      beside: atChosen("", result, context).trim(),
    },
  ],
};
