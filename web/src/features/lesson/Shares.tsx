import { max, mean } from "d3-array";
import { useEffect } from "preact/hooks";
import text from "text:lesson";
import type { ElementFactor } from "../../solver/session";
import { Choice, Select } from "../../ui/Choice";
import { formatNumber, withUnit } from "../../ui/format";
import { useLastDefined, useLoaded } from "../../ui/hooks";
import { grouped } from "../../ui/language";
import { ScaleChoice, scaleOf } from "../../views/panels/Pattern";
import { PlotView } from "../../views/plots/PlotView";
import type { Series } from "../../views/plots/types";
import { FIRST_SIDE_COLOR, patternPlot } from "../../views/results/farField";
import { sideName } from "../../views/results/tables";
import type { SceneProps } from "../../views/sceneProps";
import type { ArrayLayer } from "./ArrayLayer";
import { MONITOR } from "./scene";

const FACTORS = Object.entries(text.factors) as [ElementFactor, string][];

/** Picks the same parts as the pointer, for the keyboard. */
function PartPicker({ layer: { part, arrays } }: { layer: ArrayLayer }) {
  const picked = part.value;
  const sides = arrays.map(({ side }, index) => [String(index), sideName(side)] as const);
  const element = (picked?.element ?? -1) + 1;
  return (
    <div class="part-picker">
      <span>{text.side}</span>
      <Select
        label={text.side}
        value={String(picked?.array ?? "")}
        options={[["", text.noSide], ...sides]}
        onChange={(index) => (part.value = index ? { array: Number(index) } : undefined)}
      />
      <span>{text.element}</span>
      <input
        type="range"
        aria-label={text.element}
        aria-valuetext={element ? String(element) : text.wholeSide}
        disabled={!picked}
        min={0}
        max={arrays[picked?.array ?? 0]?.positions.length}
        value={element}
        onInput={({ currentTarget: { valueAsNumber } }) =>
          (part.value = picked && { array: picked.array, element: valueAsNumber ? valueAsNumber - 1 : undefined })
        }
      />
    </div>
  );
}

interface SharesProps extends SceneProps {
  layer: ArrayLayer;
  factor: ElementFactor;
  onFactor: (factor: ElementFactor) => void;
}

/** The arrays' sum beside the exact pattern, with the picked part's share. */
export function Shares({ session, doc, layer, factor, onFactor }: SharesProps) {
  const [outcome, part] = [session.outcome.value, layer.part.value];
  const query = { monitor: MONITOR, frequency: 0, factor };
  // The sum and the exact curve arrive together, so that the error is never that of two different scenes.
  const { value: whole } = useLoaded(async () => {
    const [sum, exact] = [outcome && (await session.elementShare(query)), outcome?.theory[0]];
    return sum && exact ? { sum, exact } : undefined;
  }, [outcome, factor]);
  const { value: share } = useLoaded(
    () => outcome && part && session.elementShare({ ...query, ...part }),
    [outcome, factor, part],
  );
  useEffect(() => void (layer.lobe.value = share), [share]);
  const shown = useLastDefined(whole);

  const series: Series[] = [];
  let error = "–";
  if (shown) {
    const { x, expected } = shown.exact;
    // Every reading is brought to mean 1, as a directivity is.
    const gain = 1 / (mean(shown.sum) || 1);
    const sum = shown.sum.map((value) => value * gain);
    const peak = max(expected) ?? 1;
    error = withUnit(
      formatNumber((100 * (max(sum, (value, index) => Math.abs(value - (expected[index] ?? 0))) ?? 0)) / peak, 2),
      "%",
    );
    series.push({ label: text.sum, x, y: sum }, { label: text.exact, x, y: expected, role: "theory" });
    if (share && part) {
      const enlarged = part.element === undefined ? 1 : Number((peak / 2 / gain / (max(share) || 1)).toPrecision(1));
      const side = sideName(layer.arrays[part.array]?.side ?? "");
      const label =
        part.element === undefined ? text.sideShare(side) : text.elementShare(part.element + 1, grouped(enlarged));
      series.push({ label, x, y: share.map((value) => value * gain * enlarged), color: FIRST_SIDE_COLOR + part.array });
    }
  }

  return (
    <section class="results card" aria-label={text.sum} data-status={whole ? "final" : "updating"}>
      <div class="panel-head results-head">
        <h3>{text.factor}</h3>
        <Choice label={text.factor} value={factor} options={FACTORS} onChange={onFactor} />
      </div>
      <div class={whole ? "numbers" : "numbers updating"}>
        <p class="lesson-error level">
          <output>{error}</output> {text.error}
        </p>
        <PlotView plot={patternPlot("lesson", series, scaleOf(doc))}>
          <ScaleChoice doc={doc} />
        </PlotView>
        <PartPicker layer={layer} />
      </div>
    </section>
  );
}
