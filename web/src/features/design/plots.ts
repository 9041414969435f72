/** A job's points as a plot. */
import { extent } from "d3-array";
import text from "text:design";
import type { Measure } from "../../solver/protocol/types";
import { said } from "../../ui/language";
import { axisTitle } from "../../views/plots/scale";
import type { Axis } from "../../views/plots/types";
import type { PointCurve, PointMap } from "./charts";
import type { Job } from "./Job";
import type { Point } from "./WorkerPool";

/** A search whose numbers span more than this ratio gets a logarithmic axis. */
const WIDE = 1000;

type Stroke = [number, number][];

const axisOf = ({ label = "", unit = "" }: Partial<Axis> = {}): Axis => ({ label, unit });

/** Neighbours are joined only if both have the number. */
function joined(found: Point[], sample: (point: Point) => [number, number]): Stroke[] {
  const strokes: Stroke[] = [];
  found.forEach((point, at) => {
    if (found[at - 1]?.index !== point.index - 1) strokes.push([]);
    strokes.at(-1)?.push(sample(point));
  });
  return strokes;
}

/** The best so far, as a staircase. */
function bestSoFar(samples: Stroke, better: (a: number, b: number) => number): Stroke {
  let best = samples[0]?.[1] ?? 0;
  return samples.flatMap(([x, y]): Stroke => [
    [x, best],
    [x, (best = better(best, y))],
  ]);
}

/** Nothing until some point has the measure with the index `at`. */
export function plotOf(job: Job, measure: Measure, at: number, shown?: Point): PointCurve | PointMap | undefined {
  const { goal, variables } = job;
  const [all, [columns = [], rows] = []] = [job.points.value, job.layout.value?.axes];
  const numberOf = (point?: Point) => point?.numbers[at] ?? NaN;
  const found = all.filter((point) => !Number.isNaN(numberOf(point)));
  if (found.length === 0) return undefined;
  const shared = { id: goal ? "search" : "sweep", title: axisTitle(said(measure.label), measure.unit), shown };
  if (rows) {
    const points = Array.from<Point | undefined>({ length: columns.length * rows.length });
    for (const point of all) points[point.index] = point;
    const values = rows.map((_, row) => points.slice(row * columns.length, (row + 1) * columns.length).map(numberOf));
    const axes = {
      x: axisOf(variables[0]),
      y: axisOf(variables[1]),
      z: axisOf({ ...measure, label: said(measure.label) }),
    };
    return { ...shared, ...axes, kind: "map", columns, rows, values, colors: "sequential", points };
  }
  const xOf = ({ index, values }: Point) => (goal ? index + 1 : (values[0] ?? 0));
  const sample = (point: Point): [number, number] => [xOf(point), numberOf(point)];
  const [low = 0, high = 0] = extent(found, numberOf);
  const lastX = goal ? Math.max(all.length, (all.at(-1)?.index ?? 0) + 1, 10) : (columns.at(-1) ?? 1);
  return {
    ...shared,
    kind: "line",
    x: { ...axisOf(goal ? { label: text.run } : variables[0]), range: [columns[0] ?? 0, lastX], whole: Boolean(goal) },
    // The title has the whole label, which is too long for the axis.
    y: {
      label: said(measure.label.replace(/(,| at | towards ).*/, "")),
      unit: measure.unit,
      log: goal && low > 0 && high > WIDE * low,
    },
    series: [{ label: said(measure.label), x: found.map(xOf), y: found.map(numberOf) }],
    strokes: goal
      ? [bestSoFar(found.map(sample), goal.sense === "maximize" ? Math.max : Math.min)]
      : joined(found, sample),
    gaps: all.filter((point) => Number.isNaN(numberOf(point))).map(xOf),
    points: found,
  };
}
