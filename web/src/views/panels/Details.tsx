import { useEffect, useRef, useState } from "preact/hooks";
import text from "text:viewer";
import { textAt } from "../../document/json";
import { Select } from "../../ui/Choice";
import { PlotView } from "../plots/PlotView";
import type { Plot } from "../plots/types";
import type { SceneProps } from "../sceneProps";
import { ScaleChoice, scaleOf } from "./Pattern";

/** The plots that may stand second unasked, beside those that lead: a probe's main one, or one that every run has. */
const DEFAULT_SECOND_PLOT = /^(probe:[^:]*|energy|signal|residual)$/;

/** The keys of the view that name the plots on show. */
const PLOT_KEYS = ["plot", "second_plot", "third_plot"] as const;

const ownerOf = (plot: Plot | undefined) => plot?.id.split(":")[1];

interface DetailsProps extends SceneProps {
  plots: Plot[];
}

/** One plot at a time, from a list of all that the run has. `viewKey` is where the view keeps the choice. */
export function Details(props: DetailsProps & { slot?: 0 | 1 | 2; viewKey?: string }) {
  const { session, doc, plots, slot = 0, viewKey = PLOT_KEYS[slot] } = props;
  const chosen = (key: string) => {
    const wanted = textAt(doc.scenario.value, ["view", key]);
    // A plot that several monitors share has no name after its kind.
    return plots.find(({ id }) => id === wanted) ?? plots.find(({ id }) => wanted.startsWith(`${id}:`));
  };
  const first = chosen("plot") ?? plots[0];
  const second =
    chosen("second_plot") ??
    plots.find((other) => other !== first && (other.leads || DEFAULT_SECOND_PLOT.test(other.id)));
  const further = plots.filter((other) => other.leads && other !== first && other !== second);
  const third =
    chosen("third_plot") ??
    further.find((other) => [first, second].every((each) => ownerOf(each) !== ownerOf(other))) ??
    further[0];
  const [plot, label] = [chosen(viewKey) ?? [first, second, third][slot], text.plots[slot]];
  if (!plot) return null;
  // Only a plot against time follows the animation, and need be drawn again when it moves on.
  const run = plot.kind === "line" && plot.timed ? session.live.value?.result.run : undefined;
  const options = plots.map(({ id, title }) => [id, title] as const);
  const list = (
    <div class="plot-title">
      <Select label={label} value={plot.id} options={options} onChange={(id) => doc.setView(viewKey, id)} />
      <span aria-hidden="true">{plot.title}</span>
    </div>
  );
  const now = run?.steps ? run.steps * run.time_step : undefined;
  if (!("scale" in plot)) return <PlotView plot={plot} heading={list} now={now} />;
  return (
    <PlotView plot={{ ...plot, scale: scaleOf(doc) }} heading={list}>
      <ScaleChoice doc={doc} />
    </PlotView>
  );
}

/** Under a pattern the other plots stay folded, until a click or the view asks for one. */
export function FoldedDetails(props: DetailsProps) {
  const asked = props.doc.get(["view", "plot"]);
  const [open, setOpen] = useState(asked !== undefined);
  const fold = useRef<HTMLDetailsElement>(null);
  const reveal = () =>
    requestAnimationFrame(() => {
      const panel = fold.current?.closest(".numbers");
      panel?.scrollTo({ top: panel.scrollHeight });
    });
  const firstAsked = useRef(asked);
  useEffect(() => {
    if (asked === firstAsked.current) return;
    setOpen(true);
    reveal();
  }, [asked]);
  const toggle = (event: MouseEvent) => {
    event.preventDefault();
    setOpen(!open);
    if (!open) reveal();
  };
  return (
    <details ref={fold} class="section more-plots" open={open}>
      <summary onClick={toggle}>{text.morePlots}</summary>
      {open && <Details {...props} />}
    </details>
  );
}
