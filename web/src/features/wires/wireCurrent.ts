import { cumsum, max } from "d3-array";
import text from "text:wire";
import type { WireCurrentResult } from "../../solver/protocol/types";
import { formatSi } from "../../ui/format";
import type { Axis, LinePlot } from "../../views/plots/types";
import { atChosen, placeText } from "../../views/results/spectrum";
import { headingOf, TABLES } from "../../views/results/tables";
import { type MonitorView, phaseAxis } from "../../views/results/view";

/** The numbers of more wires than this would run into each other. */
const MAX_NUMBERED = 16;

export const wireCurrentView: MonitorView<WireCurrentResult> = {
  perFrequency: true,
  plots(result, context) {
    const [{ wires }, { name, plan, frequency }] = [result, context];
    const starts = [0, ...cumsum(wires, ({ positions }) => (positions[0] ?? 0) + (positions.at(-1) ?? 0))];
    const x = wires.flatMap(({ positions }, wire) => positions.map((position) => (starts[wire] ?? 0) + position));
    const isNumbered = wires.length > 1 && wires.length <= MAX_NUMBERED;
    const plot = (id: string, title: string, y: Axis, part: "amplitude" | "phase"): LinePlot => ({
      kind: "line",
      id: `${id}:${name}`,
      title: atChosen(title, result, context),
      x: { label: text.along, unit: plan.length_unit, includes: [0, starts.at(-1) ?? 0] },
      y,
      series: [{ label: y.label, x, y: wires.flatMap((wire) => wire[part][frequency] ?? []) }],
      sections: isNumbered ? wires.map((_, wire) => ({ x: starts[wire] ?? 0, label: String(wire + 1) })) : undefined,
      caption: wires.length > 1 ? text.endToEnd : undefined,
    });
    const amperes = { ...headingOf(TABLES["wire-current"], "amplitude"), si: true, includes: [0] };
    return [
      { ...plot("current", text.amplitude(name), amperes, "amplitude"), leads: true },
      plot("phase", text.phase(name), phaseAxis(), "phase"),
    ];
  },
  figures(result, context) {
    const largest = max(result.wires, ({ amplitude }) => max(amplitude[context.frequency] ?? [])) ?? 0;
    const beside = placeText(result, context.frequency, context);
    return [{ label: text.largest(context.name), value: formatSi(largest, "A"), beside }];
  },
};
