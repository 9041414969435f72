import { computed, effect, type ReadonlySignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { SceneDocument } from "../../../document/SceneDocument";
import type { Frame, Session } from "../../../solver/session";
import { deepComputed, useThrottled } from "../../../ui/signals";
import type { FieldCanvasProps } from "../../../views/field/FieldCanvas";
import { PLANE_NAMES } from "../../../views/geometry/space";
import { Stage, type StageProps } from "../../../views/stage/Stage";
import { paintGrid, paintSlice } from "../scene/paintSlice";
import { slicePlan } from "../scene/slicePlan";
import { viewStateOf } from "../scene/viewState";
import { RunStatus } from "./RunStatus";
import { hasWebGl, SpaceCanvas } from "./SpaceCanvas";
import { ViewControls } from "./ViewControls";

/** Until the result is there, the field is drawn no more often than this. */
const FRAME_INTERVAL_MS = 70;

/** What the stage shows, as signals that change only when it does. */
function contentSignals(session: Session, doc: SceneDocument, frames: ReadonlySignal<Frame[]>) {
  const look = deepComputed(() => {
    const space = session.plan.value?.space;
    const look = space && viewStateOf(doc.scenario.value, space);
    return look && { ...look, flat: look.flat || !hasWebGl.value };
  });
  const plan = computed(() => {
    const whole = session.plan.value;
    return whole?.space && look.value && slicePlan(whole, whole.space, look.value.cut);
  });
  const picture = computed(() => frames.value.find(({ slice }) => slice?.normal === look.value?.cut.normal));
  const InSpace = (props: FieldCanvasProps) => <SpaceCanvas {...props} {...{ doc, look, frames }} />;
  return { look, plan, picture, InSpace };
}

/** The stage of a 3D scene: the whole in space, or one slice square on, where it is edited as in 2D. */
export function VolumeStage(props: StageProps) {
  const { session, doc } = props;
  const frames = useThrottled(session.frames, FRAME_INTERVAL_MS, ([frame]) =>
    Boolean(frame && !session.outcome.peek()),
  );
  const { look, plan, picture, InSpace } = useMemo(() => contentSignals(session, doc, frames), [session, doc]);
  useEffect(() => {
    const stop = effect(() => {
      if (look.value)
        session.slices.value = look.value.flat || look.value.slices.length === 0 ? [look.value.cut] : look.value.slices;
    });
    return () => {
      stop();
      session.slices.value = [];
    };
  }, [look]);

  const now = look.value;
  const footer = (
    <div class="space-bar flow">
      {now && <ViewControls {...{ session, doc }} look={now} />}
      <RunStatus session={session} />
    </div>
  );
  return (
    <Stage
      {...props}
      content={{
        plan,
        picture,
        axes: now?.flat ? PLANE_NAMES[now.cut.normal] : "xyz",
        paint: (pen, flat, usual) => {
          usual.objects();
          if (look.value?.grid) paintGrid(pen, flat, look.value.cut);
          usual.marks();
          if (look.value) paintSlice(pen, flat, look.value.cut);
        },
      }}
      Canvas={now?.flat === false ? InSpace : undefined}
      footer={footer}
    />
  );
}
