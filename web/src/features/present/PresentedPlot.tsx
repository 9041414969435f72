import { Details } from "../../views/panels/Details";
import { shownPattern } from "../../views/panels/Pattern";
import type { Plot } from "../../views/plots/types";
import { monitorsOf, type ShownMonitor } from "../../views/results";
import { theoryOverlays } from "../../views/results/theory";
import type { RunData } from "../../views/results/view";
import type { SceneProps } from "../../views/sceneProps";

export interface PresentedPlotProps extends SceneProps {
  data: RunData;
  frequency: number;
  /** All but the 2D patterns, with the pinned curves. */
  plots: Plot[];
  pinnedMonitors: ShownMonitor[];
}

/** One plot, from a list of all that the run has. */
export function PresentedPlot({ session, doc, data, frequency, plots, pinnedMonitors }: PresentedPlotProps) {
  const patterns = monitorsOf(data, frequency).flatMap((monitor) => {
    const { name, result } = monitor;
    if (result.type !== "far_field") return [];
    const pinned = pinnedMonitors.find((other) => other.name === name);
    return shownPattern({ session, doc, monitor, result, pinned, theory: theoryOverlays(data, monitor) });
  });
  return <Details {...{ session, doc }} plots={[...patterns, ...plots]} viewKey="presented_plot" />;
}
