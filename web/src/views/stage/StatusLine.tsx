import type { ReadonlySignal } from "@preact/signals";
import text from "text:viewer";
import type { Frame, Session } from "../../solver/session";
import { commaList, formatNumber, formatSi, withUnit } from "../../ui/format";
import type { FieldContent } from "../field/FieldCanvas";
import { symbolOf } from "../field/picture";
import { contains, type Point, sizeOf, subtract } from "../geometry/plane";

function valueAt({ extent, width, height, values }: Frame, point: Point): number | undefined {
  if (!contains(extent, point)) return undefined;
  const [[x, y], [across, up]] = [subtract(point, extent.min), sizeOf(extent)];
  return values[Math.floor((y / up) * height) * width + Math.floor((x / across) * width)];
}

/** The field under the pointer, or else the clock. It changes with every frame, so it is a component of its own. */
function Readout({ session, content, pointer }: StatusLineProps) {
  const [frame, point] = [content.picture.value, pointer.value];
  if (!frame) return <span />;
  const value = point && valueAt(frame, point);
  if (!point || value === undefined) {
    const [{ time, step }, plan] = [frame.progress, session.plan.value];
    if (plan && (frame.frequency ?? session.superposed.value)) {
      const frequency = withUnit(formatNumber(frame.frequency ?? plan.center_frequency, 4), plan.frequency_unit);
      return <span class="readout">{text.steadyField(frequency)}</span>;
    }
    const timed = plan?.solver === "fdtd";
    return <span class="readout">{timed && text.clock(formatSi(time, "s"), step)}</span>;
  }
  const place = withUnit(
    `(${commaList(point.map((each) => formatNumber(each)))})`,
    session.plan.value?.length_unit ?? "",
  );
  return <span class="readout">{text.valueAt(symbolOf(frame), formatSi(value, frame.unit), place)}</span>;
}

interface StatusLineProps {
  session: Session;
  content: FieldContent;
  pointer: ReadonlySignal<Point | undefined>;
}

export function StatusLine({ session, content, pointer }: StatusLineProps) {
  const [plan, engine] = [session.plan.value, session.engine.value];
  const [runs, superposed] = [session.storedRuns.value, session.superposed.value];
  const threads = engine && !superposed && (engine.isOnGpu ? text.graphicsCard : text.threads(engine.threads));
  return (
    <p class="status-line muted">
      <Readout {...{ session, content, pointer }} />
      {runs !== undefined && (
        <span class="stored end" title={superposed ? text.superposedHint : text.storedHint}>
          {superposed ? text.superposed(runs) : text.stored(runs)}
        </span>
      )}
      <span class="engine" title={engine?.isOnGpu ? undefined : engine?.reason && text.oneThreadBecause[engine.reason]}>
        {[plan && text.cells(plan.counts.join(" × ")), threads].filter(Boolean).join(" · ")}
      </span>
    </p>
  );
}
