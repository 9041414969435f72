/** A Touchstone file, laid over a monitor's levels. */
import { signal } from "@preact/signals";
import { extent } from "d3-array";
import { useState } from "preact/hooks";
import text from "text:device";
import { browserHost } from "../../../solver/client/host";
import { SolverClient } from "../../../solver/client/SolverClient";
import type { Plan } from "../../../solver/protocol/types";
import { Button } from "../../../ui/Button";
import { chooseFile } from "../../../ui/download";
import { said } from "../../../ui/language";
import { Notice } from "../../../ui/Notice";
import type { LinePlot } from "../../../views/plots/types";
import { addViews } from "../../../views/results";
import { ascending, type Band, reciprocal } from "../../../views/results/spectrum";
import type { MonitorContext } from "../../../views/results/view";

/** The solver refuses files of 16 MiB; no more than this is read to let it say so. */
const MAX_BYTES = 17e6;

/** `Measured` of crates/export, with its frequencies in the scenario's unit. */
interface Measured {
  label: string;
  frequencies: number[];
  levels: number[][][];
}

/** By the monitor's name. */
const chosen = signal(new Map<string, Measured>());

function choose(name: string, measured: Measured | undefined): void {
  const others = [...chosen.value].filter(([key]) => key !== name);
  chosen.value = new Map(measured ? [...others, [name, measured]] : others);
  // Plots are made anew when the views change.
  addViews({});
  // The plot may lie below the fold.
  const reveal = () =>
    document.querySelector(".chart .overlay")?.closest(".chart")?.scrollIntoView({ block: "nearest" });
  if (measured) setTimeout(reveal, 100);
}

async function read(file: File, unit: string): Promise<Measured> {
  const client = new SolverClient(browserHost(), { threads: 1, module: "full", maxMemory: true });
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_BYTES).arrayBuffer());
    return JSON.parse(await client.call("readTouchstone", bytes, file.name, unit)) as Measured;
  } finally {
    client.close();
  }
}

/** Lays a file over every port's and matrix's plot. */
export async function layOver(file: File, { space, frequency_unit }: Plan): Promise<void> {
  const monitors = space?.monitors.filter(({ type }) => type === "port" || type === "s_parameters") ?? [];
  if (monitors.length === 0) throw new Error(text.measuredNeedsPorts);
  const found = await read(file, frequency_unit);
  for (const { name } of monitors) choose(name, found);
}

/** The indices of the measured frequencies that lie in the band. */
function within({ frequencies }: Measured, band: Band): number[] {
  const [low = 0, high = 0] = extent(band.frequencies);
  return frequencies.flatMap((each, at) => (each >= low * (1 - 1e-9) && each <= high * (1 + 1e-9) ? at : []));
}

/** `pairs` are the driven and the receiving port of the plot's series. */
export function withMeasured(plot: LinePlot, pairs: [number, number][], band: Band, context: MonitorContext): LinePlot {
  const measured = chosen.peek().get(context.name);
  if (!measured) return plot;
  const shown = within(measured, band);
  const frequencies = shown.map((at) => measured.frequencies[at] ?? 0);
  const places = context.byWavelength ? frequencies.map((each) => reciprocal(band, each)) : frequencies;
  const added = pairs.flatMap(([from, to], color) => {
    const [levels, group] = [measured.levels[to]?.[from], measured.label];
    if (!levels?.length || shown.length === 0) return [];
    const [label, y] = [`S${to + 1}${from + 1}, ${group}`, shown.map((at) => levels[at] ?? 0)];
    return ascending(places, { label, y, color, group, role: "overlay", dashed: true, dots: y.length < 2 });
  });
  return { ...plot, series: [...plot.series, ...added] };
}

export function MeasuredChoice({ result, context }: { result: Band; context: MonitorContext }) {
  const [refusal, setRefusal] = useState<string>();
  const { name, plan } = context;
  const measured = chosen.value.get(name);
  const take = (file: File) => {
    setRefusal(undefined);
    read(file, plan.frequency_unit).then(
      (found) => choose(name, found),
      (error: Error) => setRefusal(error.message),
    );
  };
  if (result.frequencies.length < 2) return null;
  return (
    <div>
      {measured ? (
        <Button icon="close" quiet onClick={() => choose(name, undefined)}>
          {text.removeMeasured}
        </Button>
      ) : (
        <Button icon="file" quiet onClick={() => chooseFile("", take)}>
          {text.compareMeasured}
        </Button>
      )}
      {measured && within(measured, result).length === 0 && <p class="plot-note">{text.measuredElsewhere}</p>}
      {refusal && <Notice title={text.measuredRefused}>{said(refusal)}</Notice>}
    </div>
  );
}
