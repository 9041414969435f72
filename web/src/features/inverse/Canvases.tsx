/** A design beside its field. */
import { computed, effect, useSignal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import text from "text:inverse";
import type { FieldPicture, InversePicture, Plan, Progress, Rectangle } from "../../solver/protocol/types";
import type { Session } from "../../solver/session";
import { Choice, type Options, Select } from "../../ui/Choice";
import { formatNumber, withUnit } from "../../ui/format";
import { prefersReducedMotion } from "../../ui/hooks";
import { IconButton } from "../../ui/Icon";
import { FieldCanvas, type FieldContent } from "../../views/field/FieldCanvas";
import type { Layer } from "../../views/field/layer";
import { ObjectPainter } from "../../views/field/ObjectPainter";
import type { Picture } from "../../views/field/picture";
import { WHOLE_GRID } from "../../views/field/viewport";
import { add, type Point, sizeOf, subtract } from "../../views/geometry/plane";
import { slicePlan } from "../volume/scene/slicePlan";
import { Brush, type BrushMode } from "./Brush";
import { paintOutline, paintStructure } from "./paint";
import type { Search } from "./Search";

/** The field is drawn so many times in a period, and so many milliseconds apart. */
const [FRAMES, FRAME_MS] = [24, 50];
/** What is shown around the region, as a share of its longer side. */
const MARGIN = 0.1;

function withMargin(region: Rectangle): Rectangle {
  const longer = Math.max(...sizeOf(region));
  // A slim region gets more, so that its axis has room for numbers.
  const margins = sizeOf(region).map((side) => MARGIN * longer + Math.max(0, longer / 2 - side) / 2) as Point;
  return { min: subtract(region.min, margins), max: add(region.max, margins) };
}

function frameOf({ component, columns, extent, values, frequency }: FieldPicture, step: number): Picture {
  const phase = (2 * Math.PI * step) / FRAMES;
  const [cosine, sine] = [Math.cos(phase) / 127, Math.sin(phase) / 127];
  const now = new Float32Array(values.length / 2);
  for (let at = 0; at < now.length; at++) now[at] = (values[2 * at] ?? 0) * cosine - (values[2 * at + 1] ?? 0) * sine;
  const scale = { quantity: "Ez", symbol: component, unit: "", signed: true, level: 1 } as const;
  const instant = { progress: { step } as Progress, over: false, frequency, arrows: new Float32Array() };
  return { ...scale, ...instant, width: columns, height: now.length / columns, extent, values: now };
}

function Canvas(props: { session: Session; content: FieldContent; layer?: Layer; description: string }) {
  const [camera, pointer] = [useSignal(WHOLE_GRID), useSignal<Point | undefined>(undefined)];
  const canvas = useRef<HTMLCanvasElement>(null);
  return <FieldCanvas {...props} {...{ camera, pointer, canvas }} layer={props.layer} materialOf={() => ""} />;
}

export function Canvases({ session, search }: { session: Session; search: Search }) {
  const [current, chosen, step] = [useSignal(search), useSignal("0"), useSignal(0)];
  const picture = useSignal<InversePicture | undefined>(undefined);
  const brush = useMemo(() => new Brush(), []);
  brush.search = search;
  useEffect(() => {
    current.value = search;
    // The last picture stays while a goal is typed.
    return effect(() => void (picture.value = search.standing.value?.picture ?? picture.peek()));
  }, [search]);
  useEffect(() => {
    const timer = prefersReducedMotion() ? undefined : setInterval(() => step.value++, FRAME_MS);
    return () => clearInterval(timer);
  }, []);

  const [structure, field] = useMemo((): [FieldContent, FieldContent] => {
    const [z, objects] = [computed(() => picture.value?.z), new ObjectPainter()];
    const plan = computed((): Plan | undefined => {
      const [own, at] = [session.plan.value, z.value];
      if (at === undefined) return undefined;
      return own?.space ? slicePlan(own, own.space, { normal: 2, at }) : own;
    });
    // As a gap, the region hides what it covers.
    const around = computed(() =>
      (plan.value?.objects ?? []).map((own) =>
        own.material === "design" ? { ...own, material: "dielectric", index: 1 } : own,
      ),
    );
    const shown = computed(() => picture.value?.fields[Number(chosen.value)] ?? picture.value?.fields[0]);
    return [
      {
        plan: computed(
          () => plan.value && picture.value && { ...plan.value, pictured: withMargin(picture.value.region) },
        ),
        picture: computed(() => undefined),
        axes: "xy",
        paint: (pen, own) =>
          picture.value && paintStructure(pen, own, picture.value, current.value.outcome.value?.layout),
      },
      {
        plan,
        picture: computed(() => shown.value && frameOf(shown.value, step.value)),
        axes: "xy",
        paint(pen, own, usual) {
          objects.paint(pen, around.value, own, () => "");
          if (picture.value) paintOutline(pen, picture.value);
          usual.marks();
        },
      },
    ];
  }, [session]);

  const [plan, strokes] = [session.plan.value, search.strokes.value];
  const byWavelength = /^[nµu]m$/.test(plan?.length_unit ?? "");
  const places = (picture.value?.fields ?? []).map(({ frequency, wavelength }, at) => {
    const [number, unit = ""] = byWavelength ? [wavelength, plan?.length_unit] : [frequency, plan?.frequency_unit];
    return [String(at), withUnit(formatNumber(number, 4), unit)] as const;
  });
  return (
    <>
      <section class="inverse-pane" aria-label={text.structure}>
        <div class="design-row flow">
          <Choice
            label={text.brush}
            value={brush.mode.value}
            options={Object.entries(text.brushes) as Options<BrushMode>}
            onChange={(mode) => (brush.mode.value = mode)}
          />
          {brush.mode.value !== "look" && (
            <input
              type="range"
              aria-label={text.brushWidth}
              title={text.brushWidth}
              {...{ min: 1, max: 6, step: 0.5, value: brush.width.value }}
              onInput={(event) => (brush.width.value = event.currentTarget.valueAsNumber)}
            />
          )}
          {strokes.length > 0 && (
            <IconButton icon="undo" label={text.undoStroke} onClick={() => search.paint(strokes.slice(0, -1))} />
          )}
        </div>
        <Canvas session={session} content={structure} layer={brush} description={text.structureHelp} />
      </section>
      <section class="inverse-pane" aria-label={text.field}>
        <div class="design-row flow">
          <h3>{text.field}</h3>
          {places.length > 1 ? (
            <Select label={text.field} value={chosen.value} options={places} onChange={(at) => (chosen.value = at)} />
          ) : (
            <span class="muted">{places[0]?.[1]}</span>
          )}
        </div>
        <Canvas session={session} content={field} description={text.field} />
      </section>
    </>
  );
}
