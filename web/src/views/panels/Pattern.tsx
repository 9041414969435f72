import plotStrings from "text:plot";
import text from "text:viewer";
import { listAt } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import type { FarFieldResult } from "../../solver/session";
import { Choice } from "../../ui/Choice";
import { PlotView } from "../plots/PlotView";
import type { Plot, Series } from "../plots/types";
import { asPinned, type ShownMonitor } from "../results";
import { PATTERN, patternPlot, patternSeries } from "../results/farField";
import { atChosen } from "../results/spectrum";
import type { SceneProps } from "../sceneProps";

const overlayLabels = () => ({ outward: PATTERN.outward_only, sides: plotStrings.eachSide, live: text.livePattern });

interface PatternProps extends SceneProps {
  monitor: ShownMonitor;
  result: FarFieldResult;
  pinned: ShownMonitor | undefined;
  theory: Series[];
}

export function ScaleChoice({ doc }: { doc: SceneDocument }) {
  return (
    <Choice
      label={text.scale}
      value={scaleOf(doc)}
      options={[
        ["linear", text.linear],
        ["db", "dB"],
      ]}
      onChange={(scale) => doc.setView("scale", scale)}
    />
  );
}

export const scaleOf = (doc: SceneDocument) => (doc.get(["view", "scale"]) === "db" ? "db" : "linear");

const overlaysOf = (doc: SceneDocument) => listAt(doc.scenario.value, ["view", "overlays"]);

/** A far field's polar pattern, with what is laid over it. */
export function shownPattern({ session, doc, monitor, result, pinned, theory }: PatternProps): Plot {
  const chosen = overlaysOf(doc);
  const { main, outward, sides } = patternSeries(result, monitor.frequency);
  const series = [
    main,
    ...theory,
    ...(chosen.includes("outward") ? outward : []),
    ...(chosen.includes("sides") ? sides : []),
  ];
  const live = chosen.includes("live") ? session.live.value?.result.monitors[monitor.name] : undefined;
  if (live?.type === "far_field") {
    series.push({ ...patternSeries(live, monitor.frequency).main, label: text.livePattern, role: "overlay", color: 3 });
  }
  if (pinned?.result.type === "far_field")
    series.push(asPinned(patternSeries(pinned.result, pinned.frequency).main, 1));
  const plot = patternPlot(`pattern:${monitor.name}`, series, scaleOf(doc));
  return { ...plot, title: atChosen(plotStrings.shortPattern, result, monitor) };
}

export function Pattern(props: PatternProps) {
  const { doc } = props;
  const chosen = overlaysOf(doc);
  const toggle = (overlay: string) =>
    doc.setView(
      "overlays",
      chosen.includes(overlay) ? chosen.filter((each) => each !== overlay) : [...chosen, overlay],
    );
  return (
    <>
      <PlotView plot={shownPattern(props)}>
        <ScaleChoice doc={doc} />
      </PlotView>
      <fieldset class="chips overlays" aria-label={text.overlays}>
        {Object.entries(overlayLabels()).map(([overlay, label]) => (
          <button type="button" key={overlay} aria-pressed={chosen.includes(overlay)} onClick={() => toggle(overlay)}>
            {label}
          </button>
        ))}
      </fieldset>
    </>
  );
}
