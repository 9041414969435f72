import { computed, effect } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import viewerStrings from "text:viewer";
import text from "text:screenStage";
import type { SceneDocument } from "../../document/SceneDocument";
import type { Plan, Quantity, Rectangle } from "../../solver/protocol/types";
import type { Session } from "../../solver/session";
import { type Options, Select } from "../../ui/Choice";
import { deepComputed } from "../../ui/signals";
import type { FieldContent } from "../../views/field/FieldCanvas";
import { quantityName } from "../../views/field/quantities";
import { nearestIndex } from "../../views/plots/scale";
import { asFrequency } from "../../views/results/spectrum";
import { Stage, type StageProps } from "../../views/stage/Stage";
import { currentPicture } from "./currentPicture";
import { paintMask, paintOutlines, paintSide } from "./paint";
import { CURRENT, planeText, type ViewState, viewStateOf, waveText } from "./viewState";

/** How much the metal veils the field. */
const METAL_OPACITY = 0.16;
/** The share of a side view's height that shows the ground plane. */
const FLOOR = 0.04;

function sidePlan(plan: Plan, { min, max }: Rectangle): Plan {
  const floor = plan.screens?.has_floor ? FLOOR * (max[1] - min[1]) : 0;
  return { ...plan, pictured: { min: [min[0], min[1] - floor], max } };
}

function contentSignals(session: Session, doc: SceneDocument) {
  const written = deepComputed(() => viewStateOf(doc.scenario.value, session.plan.value));
  const look = computed(() => written.value as ViewState);
  const frame = computed(() => session.frames.value.find(({ slice }) => slice?.normal === look.value.normal));
  // A side view is as high as the solver makes it, and keeps that height while the next is worked out.
  let lastExtent: Rectangle | undefined;
  const extent = deepComputed(() => {
    if (look.value.axes === "xy") return undefined;
    return (lastExtent = frame.value && frame.value.width > 1 ? frame.value.extent : lastExtent);
  });
  const plan = computed(() => {
    const whole = session.plan.value;
    return whole && extent.value ? sidePlan(whole, extent.value) : whole;
  });
  const map = computed(() => {
    const monitors = (session.outcome.value ?? session.live.value)?.result.monitors ?? {};
    return Object.values(monitors).find((monitor) => monitor.type === "current_map");
  });
  const frequency = computed(() => {
    const wanted = doc.get(["view", "frequency"]);
    const chosen = typeof wanted === "number" ? wanted : (session.plan.value?.center_frequency ?? 0);
    return (map.value && nearestIndex(map.value.frequencies, chosen)) || 0;
  });
  const current = computed(() => {
    const place = { plane: look.value.plane, frequency: frequency.value, cell: session.plan.value?.cell[0] ?? 1 };
    const progress = session.progress.peek() ?? { step: 0, time: 0, fraction: 0, decay_db: 0 };
    return map.value && currentPicture(map.value, place, progress);
  });
  const picture = computed(() =>
    look.value.showsCurrent ? current.value : frame.value?.level ? frame.value : undefined,
  );
  const caption = computed(() => {
    const [whole, { axes, normal, plane, showsCurrent }] = [session.plan.value, look.value];
    if (!whole?.screens) return "";
    const place = planeText("xyz"[normal] ?? "", axes === "xy" ? (whole.screens.planes[plane] ?? 0) : 0, whole);
    const at = asFrequency((showsCurrent && map.value?.frequencies[frequency.value]) || whole.center_frequency, whole);
    const describe = showsCurrent ? text.currentOn : axes === "xy" ? text.fieldAbove : text.fieldOn;
    return `${describe(place, at)}. ${waveText(whole.screens)}.`;
  });
  const sheet = document.createElement("canvas");
  const paint: FieldContent["paint"] = (pen, shown, usual) => {
    const { axes, plane, showsCurrent } = look.value;
    if (axes !== "xy") return shown.screens && paintSide(pen, shown, shown.screens, axes === "xz" ? 0 : 1);
    if (showsCurrent && picture.value) {
      paintMask(pen, shown, plane, sheet);
    } else {
      pen.context.globalAlpha = METAL_OPACITY;
      usual.objects();
      pen.context.globalAlpha = 1;
    }
    paintOutlines(pen, shown, plane);
  };
  return { look, plan, picture, caption, paint };
}

function Controls({ session, doc, look }: { session: Session; doc: SceneDocument; look: ViewState }) {
  const plan = session.plan.value;
  const fields = [...((plan?.components ?? []) as Quantity[]), "intensity" as const];
  const quantities: Options<string> = [
    ...(look.hasCurrent && look.axes === "xy" ? [[CURRENT, text.current] as const] : []),
    ...fields.map((quantity) => [quantity, quantityName(quantity)] as const),
  ];
  const field = fields.find((quantity) => quantity === session.quantity.value) ?? fields[0] ?? "";
  const planes = plan?.screens?.planes ?? [];
  return (
    <>
      <Select
        label={viewerStrings.quantity}
        value={look.showsCurrent ? CURRENT : field}
        options={quantities}
        onChange={(quantity) => doc.setView("quantity", quantity)}
      />
      <Select
        label={text.look}
        value={look.axes}
        options={Object.entries(text.looks)}
        onChange={(axes) => doc.setView("look", axes)}
      />
      {plan && planes.length > 1 && look.axes === "xy" && (
        <Select
          label={text.plane}
          value={String(look.plane)}
          options={planes.map((z, index) => [String(index), planeText("z", z, plan)])}
          onChange={(index) => doc.setView("plane", Number(index))}
        />
      )}
    </>
  );
}

/** Screens from above, with their current or the field on them; or the field from the side, where nothing is drawn. */
export function ScreenStage(props: StageProps) {
  const { session, doc } = props;
  const { look, plan, picture, caption, paint } = useMemo(() => contentSignals(session, doc), [session, doc]);
  useEffect(() => {
    const slice = deepComputed(() => {
      const { normal, plane } = look.value;
      return { normal, at: normal === 2 ? (session.plan.value?.screens?.planes[plane] ?? 0) : 0 };
    });
    const stop = effect(() => void (session.slices.value = slice.value ? [slice.value] : []));
    return () => {
      stop();
      session.slices.value = [];
    };
  }, [look]);

  const { axes } = look.value;
  return (
    <Stage
      {...props}
      layer={axes === "xy" ? props.layer : undefined}
      content={{ plan, picture, axes, paint }}
      controls={<Controls {...{ session, doc }} look={look.value} />}
      footer={<p class="stage-caption muted">{caption}</p>}
    />
  );
}
