import type { ReadonlySignal } from "@preact/signals";
import type { Frame, Session } from "../engine/session";
import { contains, type Point, sizeOf, subtract } from "../field/geometry";
import type { Sight } from "../field/FieldCanvas";
import { symbolOf } from "../field/picture";
import { viewerStrings as text } from "../strings/viewer";
import { formatNumber, formatSi, withUnit } from "../ui/format";

function valueAt({ extent, width, height, values }: Frame, point: Point): number | undefined {
  if (!contains(extent, point)) return undefined;
  const [[x, y], [across, up]] = [subtract(point, extent.min), sizeOf(extent)];
  return values[Math.floor((y / up) * height) * width + Math.floor((x / across) * width)];
}

/** The field under the pointer, or else the clock. It changes with every frame, so it is a component of its own. */
function Readout({ session, sight, pointer }: StatusLineProps) {
  const [frame, point] = [sight.picture.value, pointer.value];
  if (!frame) return <span />;
  const value = point && valueAt(frame, point);
  if (!point || value === undefined) {
    const { time, step } = frame.progress;
    const timed = session.plan.value?.solver === "fdtd";
    return <span class="readout">{timed && text.clock(formatSi(time, "s"), step)}</span>;
  }
  const place = withUnit(
    `(${point.map((each) => formatNumber(each)).join(", ")})`,
    session.plan.value?.length_unit ?? "",
  );
  return <span class="readout">{text.valueAt(symbolOf(frame), formatSi(value, frame.unit), place)}</span>;
}

interface StatusLineProps {
  session: Session;
  sight: Sight;
  pointer: ReadonlySignal<Point | undefined>;
}

export function StatusLine({ session, sight, pointer }: StatusLineProps) {
  const [plan, engine] = [session.plan.value, session.engine.value];
  return (
    <p class="status-line">
      <Readout {...{ session, sight, pointer }} />
      <span class="engine" title={engine?.reason && text.oneThreadBecause[engine.reason]}>
        {[plan && text.cells(plan.counts), engine && text.threads(engine.threads)].filter(Boolean).join(" · ")}
      </span>
    </p>
  );
}
