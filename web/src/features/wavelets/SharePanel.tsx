import { max } from "d3-array";
import text from "text:wavelet";
import type { SceneDocument } from "../../document/SceneDocument";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { formatNumber, withUnit } from "../../ui/format";
import { grouped } from "../../ui/language";
import { Message } from "../../views/panels/Message";
import { ScaleChoice, scaleOf } from "../../views/panels/Pattern";
import { PlotView } from "../../views/plots/PlotView";
import type { Series } from "../../views/plots/types";
import { patternPlot } from "../../views/results/farField";
import { sideName } from "../../views/results/tables";
import { STRETCH_COLOR } from "./StretchLayer";
import type { Box, Wavelets } from "./Wavelets";

/** A share whose peak is below this much of the whole's is enlarged, by a power of ten or three times that. */
const SMALL = 0.2;

function Controls({ wavelets, box: { far, total } }: { wavelets: Wavelets; box: Box }) {
  const [{ first, count, inward }, { middle, isBuilding }] = [wavelets.stretch.value, wavelets];
  const parts = [
    { label: text.one, first: Math.round(middle) % total, count: 1 },
    ...far.arrays.map(({ side }, array) => ({ label: sideName(side), ...wavelets.side(array) })),
    { label: text.whole, first, count: total },
  ];
  const current = parts.findIndex((part) => part.count === count && (part.first === first || count === 1));
  return (
    <div class="stretch-controls">
      <Choice
        look="chips"
        label={text.part}
        value={String(current)}
        options={parts.map(({ label }, index) => [String(index), label])}
        onChange={(index) => {
          const part = parts[Number(index)];
          if (part?.count === total) wavelets.choose(middle, total);
          else if (part) wavelets.chooseFrom(part);
        }}
      />
      <span>{text.place}</span>
      <input
        type="range"
        aria-label={text.place}
        max={total - 1}
        value={Math.round(middle)}
        onInput={(event) => wavelets.choose(event.currentTarget.valueAsNumber, count)}
      />
      <span />
      <span>{text.count}</span>
      <input
        type="range"
        aria-label={text.count}
        min={1}
        max={total}
        value={count}
        onInput={(event) => wavelets.choose(middle, event.currentTarget.valueAsNumber)}
      />
      <span class="stretch-count">{text.countOf(count, total)}</span>
      <div class="level">
        <label class="level">
          <input type="checkbox" checked={inward} onChange={() => (wavelets.inward.value = !inward)} />
          {text.inward}
        </label>
        <Button
          primary
          icon={isBuilding.value ? "pause" : "play"}
          onClick={() => (isBuilding.value = !isBuilding.value)}
        >
          {isBuilding.value ? text.stop : text.buildUp}
        </Button>
      </div>
    </div>
  );
}

function SharePlot({ box: { far, frequency }, pattern, doc }: { box: Box; pattern: number[]; doc: SceneDocument }) {
  const whole = far.directivity[frequency] ?? [];
  const [peak, own] = [max(whole) || 1, max(pattern) || 1];
  const room = 2 * Math.log10(peak / own);
  const gain = own < SMALL * peak ? (Math.floor(room) % 2 ? 3 : 1) * 10 ** Math.floor(room / 2) : 1;
  const label = gain > 1 ? text.enlargedShare(grouped(gain)) : text.share;
  const series: Series[] = [
    { label, x: far.angles, y: pattern.map((value) => value * gain), color: STRETCH_COLOR },
    { label: text.pattern, x: far.angles, y: whole, role: "theory" },
  ];
  const miss = (max(pattern, (value, index) => Math.abs(value - (whole[index] ?? 0))) ?? 0) / peak;
  return (
    <>
      <PlotView plot={patternPlot("wavelets", series, scaleOf(doc))}>
        <ScaleChoice doc={doc} />
      </PlotView>
      <p class="stretch-miss level">
        <b>{withUnit(formatNumber(100 * miss, 2), "%")}</b> {text.miss}
      </p>
    </>
  );
}

/** The chosen elements' pattern beside the whole, and the controls that choose them. */
export function SharePanel({ wavelets, doc }: { wavelets: Wavelets; doc: SceneDocument }) {
  const [box, share, error] = [wavelets.box.value, wavelets.share.value, wavelets.error.value];
  return (
    <section
      class="results card stretch"
      aria-label={text.share}
      data-status={share && share.box === box ? "final" : "updating"}
    >
      {box ? <Controls {...{ wavelets, box }} /> : <p class="muted empty">{text.waiting}</p>}
      {error && (
        <p class="field-error" role="alert">
          <Message>{error.message}</Message>
        </p>
      )}
      <div class="numbers">{share && !error && <SharePlot {...share} doc={doc} />}</div>
    </section>
  );
}
