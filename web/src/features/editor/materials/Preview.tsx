import { useState } from "preact/hooks";
import text from "text:materialEditor";
import { contentOf } from "../../../document/SceneDocument";
import type { MaterialCurves } from "../../../solver/protocol/types";
import { Choice } from "../../../ui/Choice";
import { useLoaded } from "../../../ui/hooks";
import { messageAt } from "../../../ui/messageAt";
import { PlotView } from "../../../views/plots/PlotView";
import type { Editor } from "../core/Editor";
import { materialPlots, spanText, within } from "./curves";

type Range = keyof typeof text.ranges;

/** With fewer samples than this near the scene's band, only the whole range is worth a plot. */
const FEWEST_SAMPLES = 8;
/** The ends of a valid range are rounded. */
const SLACK = 1.002;

function Plots({ curves, valid, used, source }: MaterialCurves) {
  const [range, setRange] = useState<Range>("near");
  const near = used ? curves.map((each) => within(each, [used[0] / 2.001, used[1] * 2.001])) : curves;
  const [count = 0, whole = 0] = [near, curves].map(([first]) => first?.n.length);
  const hasChoice = count >= FEWEST_SAMPLES && count < whole;
  const sets = (hasChoice && range === "near" ? near : curves).map((each, axis) => ({
    curves: each,
    name: (curve: string) => (curves.length > 1 ? text.alongAxis(curve, "xyz".charAt(axis)) : curve),
    color: 2 * axis,
  }));
  const outside = valid && used && (used[0] * SLACK < valid[0] || used[1] > valid[1] * SLACK);
  return (
    <>
      {(valid || source) && (
        <p class="credit muted">
          {valid && <b>{text.valid(spanText(valid))}</b>} {source}
        </p>
      )}
      {outside && <p class="warning">{text.outside(spanText(used))}</p>}
      {hasChoice && (
        <Choice<Range>
          label={text.range}
          value={range}
          options={Object.entries(text.ranges) as [Range, string][]}
          onChange={setRange}
        />
      )}
      {materialPlots(sets, used).map((plot) => (
        <PlotView key={plot.id} plot={plot} />
      ))}
    </>
  );
}

/** The range, the source and the curves of a material, given by its name or its constants. */
export function Preview({ editor: { doc, session }, material }: { editor: Editor; material: string | object }) {
  const scenario = doc.scenario.value;
  const { value, error } = useLoaded(
    () => session.materialCurves(scenario, material),
    [contentOf(scenario), JSON.stringify(material)],
  );
  if (error instanceof Error) return <p class="muted">{messageAt("material", error)}</p>;
  return value ? <Plots {...value} /> : null;
}
