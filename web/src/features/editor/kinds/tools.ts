/** What can be drawn. A new tool is a line in `TOOLS`. */
import type { JsonObject } from "../../../document/json";
import { tidy } from "../../../ui/format";
import type { IconName } from "../../../ui/Icon";
import { kindStrings, toolStrings } from "../../../ui/strings/editor";
import { bearing, boundsOf, distance, middle, type Point, subtract, times } from "../../../views/geometry/plane";
import type { Drawing, ListName, Tool } from "../core/editing";
import { inwardDirection } from "../core/sides";
import { overSceneBand } from "../form/band";

const ARRAY_COUNT = 4;
export const rounded = (numbers: number[]) => numbers.map((each) => tidy(each, 6));
export const extentOf = ({ from, to }: Drawing) => subtract(to, from).map(Math.abs) as Point;
const centerOf = ({ from, to }: Drawing) => rounded(middle(from, to));
export const radiusOf = ({ from, to }: Drawing) => tidy(distance(from, to), 3);
export const around = (x: number, y: number): [Point, Point] => [
  [-x, -y],
  [x, y],
];
export const FROM_CENTER: [Point, Point] = [
  [0, 0],
  [0.5, 0],
];

const toolOf =
  (list: ListName) =>
  (icon: IconName, label: string, gesture: Tool["gesture"], make: Tool["make"], ends?: Tool["ends"]) => ({
    icon,
    label,
    list,
    gesture,
    make,
    ends,
  });

export const source = toolOf("sources");
/** An object whose material is not the user's to choose. */
export const fixed = toolOf("objects");
export const object: typeof fixed = (icon, label, gesture, shape, ends) =>
  fixed(icon, label, gesture, (drawing) => ({ ...shape(drawing), material: drawing.material }), ends);

function array(drawing: Drawing): JsonObject {
  const step = times(subtract(drawing.to, drawing.from), 1 / (ARRAY_COUNT - 1)).map((each) => tidy(each, 3));
  return {
    type: "point",
    position: centerOf(drawing),
    repeat: { count: ARRAY_COUNT, step, centered: true, phase_step: 0 },
  };
}

/** A perfect conductor works as a sheet; anything else needs a thickness. */
function wall({ from, to, material, thickness }: Drawing): JsonObject {
  return { shape: "line", from, to, ...(material === "pec" || material === "pmc" ? {} : { width: thickness }) };
}

function ring(drawing: Drawing): JsonObject {
  const outer_radius = radiusOf(drawing);
  return { shape: "ring", center: drawing.from, inner_radius: tidy(0.7 * outer_radius, 3), outer_radius };
}

export function monitor(icon: IconName, label: string, make: Tool["make"], ends?: Tool["ends"]): Tool {
  return { icon, label, list: "monitors", gesture: ends ? "span" : "place", make, ends };
}

export const folded = (tool: Tool): Tool => ({ ...tool, folded: true });

export const AIM_STEP = 5;

/** The way of the drag, or for a click the way in through an open side. */
function aim({ from, to, editor }: Drawing): number {
  if (distance(from, to) === 0) return inwardDirection(editor.doc.scenario.value);
  return AIM_STEP * Math.round(bearing(from, to) / AIM_STEP) + 0;
}

function beam(drawing: Drawing): JsonObject {
  const waist = tidy(drawing.editor.wavelength, 2);
  return { type: "gaussian_beam", position: drawing.from, direction: aim(drawing), waist };
}

/** The nearest line along x or y. Whichever way it is drawn, it faces right or up. */
function across(drawing: Drawing): JsonObject {
  const { min, max } = boundsOf([drawing.from, drawing.to]);
  const [[width, height], [x, y]] = [extentOf(drawing), drawing.from];
  return width > height ? { from: [max[0], y], to: [min[0], y] } : { from: [x, min[1]], to: [x, max[1]] };
}

export const TOOLS: Tool[] = [
  source("point", kindStrings.pointSource, "place", ({ to }) => ({ type: "point", position: to })),
  source("array", toolStrings.array, "span", array, around(0.75, 0)),
  source("lineSource", kindStrings.lineSource, "span", ({ from, to }) => ({ type: "line", from, to }), around(0, 0.5)),
  source("planeWave", kindStrings.planeWave, "aim", (drawing) => ({ type: "plane_wave", direction: aim(drawing) })),
  folded(source("beam", kindStrings.beam, "aim", beam)),
  folded(
    source(
      "mode",
      kindStrings.modeSource,
      "span",
      (drawing) => ({ type: "mode", ...across(drawing) }),
      around(0, 0.75),
    ),
  ),
  monitor("probe", kindStrings.probe, ({ to }) => ({ type: "probe", position: to })),
  folded(
    monitor(
      "flux",
      kindStrings.flux,
      ({ from, to, editor }) => ({ type: "flux", from, to, ...overSceneBand(editor) }),
      around(0, 0.75),
    ),
  ),
  folded(
    monitor(
      "mode",
      kindStrings.modeMonitor,
      (drawing) => ({ type: "mode", ...across(drawing), ...overSceneBand(drawing.editor) }),
      around(0, 0.75),
    ),
  ),
  folded(monitor("resonance", kindStrings.resonances, ({ to }) => ({ type: "resonances", position: to }))),
  object("line", kindStrings.line, "span", wall, around(0, 0.5)),
  object(
    "box",
    kindStrings.box,
    "span",
    (drawing) => ({ shape: "box", center: centerOf(drawing), size: rounded(extentOf(drawing)) }),
    around(0.5, 0.25),
  ),
  object(
    "circle",
    kindStrings.circle,
    "span",
    (drawing) => ({ shape: "circle", center: drawing.from, radius: radiusOf(drawing) }),
    FROM_CENTER,
  ),
  object(
    "ellipse",
    kindStrings.ellipse,
    "span",
    (drawing) => ({ shape: "ellipse", center: centerOf(drawing), radii: rounded(times(extentOf(drawing), 0.5)) }),
    around(0.25, 0.6),
  ),
  object("ring", kindStrings.ring, "span", ring, FROM_CENTER),
  object("polygon", kindStrings.polygon, "corners", ({ points }) => ({ shape: "polygon", points })),
  object(
    "brush",
    toolStrings.brush,
    "stroke",
    ({ points, thickness }) => ({ shape: "line", points, width: thickness }),
    around(0.25, 0),
  ),
];
