import { tickStep } from "d3-array";
import deviceStrings from "text:device";
import text from "text:space";
import type { SceneDocument } from "../../../document/SceneDocument";
import type { Plan, Session, Space } from "../../../solver/session";
import { Choice } from "../../../ui/Choice";
import { formatNumber, tidy, withUnit } from "../../../ui/format";
import { AXES, type Axis, AXIS_NAMES, PLANE_NAMES } from "../../../views/geometry/space";
import { setLook, setSlice, type ViewState } from "../scene/viewState";
import { hasWebGl } from "./SpaceCanvas";

/** A round step of about half a cell, on which 0 lies. */
export const sliceStep = ({ cell, space }: Plan, normal: Axis) =>
  tickStep(0, (space?.graded?.finest ?? cell)[normal] ?? 1, 2);

interface SliceProps {
  doc: SceneDocument;
  plan: Plan;
  space: Space;
  normal: Axis;
  /** Absent while it is hidden. */
  at: number | undefined;
  /** Whether it is the one plane on show, which cannot be hidden. */
  alone: boolean;
}

function SliceControl({ doc, plan, space, normal, at, alone }: SliceProps) {
  const [name, step] = [AXIS_NAMES[normal], sliceStep(plan, normal)];
  const reach = tidy(Math.floor(space.domain.max[normal] / step + 1e-6) * step);
  const place = withUnit(formatNumber(at ?? 0, 4), plan.length_unit);
  return (
    <div class="slice level">
      <label class="level">
        {!alone && (
          <input
            type="checkbox"
            aria-label={text.showSlice(name)}
            checked={at !== undefined}
            onChange={() => setSlice(doc, space, normal, at === undefined ? undefined : null)}
          />
        )}
        <span>{name}</span>
      </label>
      <input
        type="range"
        class={at === undefined ? "unused" : undefined}
        aria-label={text.slicePlace(name)}
        aria-valuetext={place}
        min={-reach}
        max={reach}
        step={step}
        value={at ?? 0}
        onInput={(event) =>
          setSlice(doc, space, normal, tidy(Math.round(event.currentTarget.valueAsNumber / step) * step))
        }
      />
      {alone && <output>{place}</output>}
    </div>
  );
}

/** Chooses between the view in space and the three planes, and moves the slices. */
export function ViewControls({ session, doc, look }: { session: Session; doc: SceneDocument; look: ViewState }) {
  const plan = session.plan.value;
  const space = plan?.space;
  if (!space) return null;
  const planes = PLANE_NAMES.toReversed().map((name) => [name, name] as const);
  const slices = look.flat ? [look.cut] : look.slices;
  return (
    <>
      <Choice<string>
        label={text.look}
        value={look.flat ? PLANE_NAMES[look.cut.normal] : ""}
        options={hasWebGl.value ? [["", text.inSpace], ...planes] : planes}
        onChange={(name) =>
          setLook(
            doc,
            AXES.find((axis) => PLANE_NAMES[axis] === name),
          )
        }
      />
      <div class="slices" role="group" aria-label={text.slices}>
        {(look.flat ? [look.cut.normal] : AXES).map((normal) => (
          <SliceControl
            key={normal}
            {...{ doc, plan, space, normal }}
            at={slices.find((slice) => slice.normal === normal)?.at}
            alone={look.flat}
          />
        ))}
      </div>
      {look.flat && space.graded && (
        <label class="level">
          <input type="checkbox" checked={look.grid} onChange={() => doc.setView("grid", look.grid ? false : undefined)} />
          <span>{deviceStrings.grid}</span>
        </label>
      )}
      {!hasWebGl.value && <small class="muted no-webgl">{text.noWebGl}</small>}
    </>
  );
}
