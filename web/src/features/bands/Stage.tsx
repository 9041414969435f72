import { computed, effect, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import resultStrings from "text:bandsResult";
import text from "text:bandsStage";
import viewerStrings from "text:viewer";
import { textAt } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import type { BandsResult, BlochMode, Plan, Quantity, Session } from "../../solver/session";
import { Select } from "../../ui/Choice";
import { formatNumber } from "../../ui/format";
import type { FieldContent } from "../../views/field/FieldCanvas";
import type { Picture } from "../../views/field/picture";
import { asFrequency } from "../../views/results/spectrum";
import { Stage, type StageProps } from "../../views/stage/Stage";
import { chosenMode, pointName } from "./choice";
import { crystalPainter, paintUnitCell } from "./paint";

interface Shown {
  plan: Plan;
  result: BandsResult;
  mode: BlochMode;
  quantity: Quantity;
}

function contentSignals(session: Session, doc: SceneDocument) {
  const current = computed(() => session.outcome.value ?? session.interim.value ?? session.live.value);
  const shown = computed((): Shown | undefined => {
    const [plan, scenario] = [session.plan.value, doc.scenario.value];
    // While a slider moves, the controls keep to the last run until the next has begun.
    const monitors = (current.value ?? session.lastOutcome.value)?.result.monitors ?? {};
    const named = textAt(scenario, ["view", "monitor"]);
    const monitor = Object.hasOwn(monitors, named) ? named : (plan?.monitors[0]?.name ?? "");
    const result = monitors[monitor];
    if (!plan || result?.type !== "bands" || session.error.value) return undefined;
    const quantity = textAt(scenario, ["view", "quantity"]) === "energy" ? "energy" : (plan.components[0] as Quantity);
    return { plan, result, quantity, mode: { monitor, ...chosenMode(scenario, result) } };
  });
  // Only a new run or a new choice needs a new picture.
  const request = computed(
    () => current.value && shown.value && JSON.stringify([shown.value.mode, shown.value.quantity]),
  );
  const vectors = computed(() => shown.value?.result.lattice_vectors);
  const picture = signal<Picture | undefined>(undefined);
  const follow = () =>
    effect(() => {
      const wanted = session.plan.value && request.value && shown.peek();
      if (!wanted) return undefined;
      const { mode, quantity } = wanted;
      let isCurrent = true;
      const show = (frame?: Omit<Picture, "quantity" | "progress" | "over">) => {
        const progress = { step: 0, time: 0, fraction: 1, decay_db: 0 };
        if (isCurrent) picture.value = frame && { ...frame, quantity, progress, over: true };
      };
      session.solver.call("blochMode", mode, quantity).then(show, () => show());
      return () => void (isCurrent = false);
    });
  const paintCrystal = crystalPainter();
  const paint: FieldContent["paint"] = (pen, plan, usual) => {
    // A scene that was refused is the editor's to draw.
    if (session.error.value) usual.objects();
    else paintCrystal(pen, plan);
    if (vectors.value) paintUnitCell(pen, vectors.value);
  };
  return { shown, picture, paint, follow };
}

function Controls({ doc, shown: { plan, result, mode, quantity } }: { doc: SceneDocument; shown: Shown }) {
  const component = plan.components[0] ?? "";
  return (
    <>
      <Select
        label={text.band}
        value={String(mode.band)}
        options={result.band_tops.map((_, band) => [String(band), resultStrings.band(band + 1)])}
        onChange={(band) => doc.setView("band", Number(band))}
      />
      <Select
        label={resultStrings.waveVector}
        value={String(mode.point)}
        options={result.distances.map((_, point) => [String(point), pointName(result, point)])}
        onChange={(point) => doc.setView("point", Number(point))}
      />
      <Select<string>
        label={viewerStrings.quantity}
        value={quantity}
        options={[
          [component, component],
          ["energy", text.energy],
        ]}
        onChange={(next) => doc.setView("quantity", next === component ? undefined : next)}
      />
    </>
  );
}

function captionOf({ plan, result, mode: { point, band } }: Shown): string {
  const frequency = result.frequencies[point]?.[band];
  if (frequency === undefined) return "";
  const both = `${asFrequency(frequency, plan)} (ωa/2πc = ${formatNumber(frequency / result.lattice_frequency, 4)})`;
  return text.caption(band + 1, pointName(result, point), both);
}

/** Some periods of a crystal, with one of its modes. */
export function CrystalStage(props: StageProps) {
  const { session, doc } = props;
  const { shown, picture, paint, follow } = useMemo(() => contentSignals(session, doc), [session, doc]);
  useEffect(follow, [follow]);
  return (
    <Stage
      {...props}
      content={{ picture, paint }}
      controls={shown.value ? <Controls doc={doc} shown={shown.value} /> : <></>}
      footer={<p class="stage-caption muted">{shown.value && captionOf(shown.value)}</p>}
    />
  );
}
