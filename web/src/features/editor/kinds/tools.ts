/** What can be drawn. A new tool is a line in `TOOLS`. */
import toolStrings from "text:tool";
import type { JsonObject } from "../../../document/json";
import { tidy } from "../../../ui/format";
import { bearing, boundsOf, distance, middle, type Point, subtract, times } from "../../../views/geometry/plane";
import type { Drawing, List, ListName, Tool } from "../core/editing";
import { inwardDirection } from "../core/sides";
import { overSceneBand } from "../form/band";
import { newDesign } from "./designRegion";
import { MONITORS } from "./monitors";
import { SHAPES } from "./shapes";
import { SOURCES } from "./sources";

const ARRAY_COUNT = 4;
export const rounded = (numbers: number[]) => numbers.map((each) => tidy(each, 6));
export const extentOf = ({ from, to }: Drawing) => subtract(to, from).map(Math.abs) as Point;
const centerOf = ({ from, to }: Drawing) => rounded(middle(from, to));
export const frameOf = (drawing: Drawing) => ({ center: centerOf(drawing), size: rounded(extentOf(drawing)) as Point });
export const radiusOf = ({ from, to }: Drawing) => tidy(distance(from, to), 3);
export const around = (x: number, y: number): [Point, Point] => [
  [-x, -y],
  [x, y],
];
export const fromCenter = (x: number): [Point, Point] => [
  [0, 0],
  [x, 0],
];

/** Makes tools for a list's kinds, with their icons and labels. `keys` gives an entry without its type or shape. */
export function toolsFor(list: ListName, kinds: List["kinds"]) {
  return (kind: string, gesture: Tool["gesture"], keys: Tool["make"], ends?: Tool["ends"]): Tool => {
    const { icon = "fit", label = kind } = kinds[kind] ?? {};
    const make: Tool["make"] = (drawing) => ({ [list === "objects" ? "shape" : "type"]: kind, ...keys(drawing) });
    return { icon, label, list, gesture, make, ends };
  };
}

/** A tool for objects whose material is the user's to choose. */
export function filled(tool: Tool): Tool {
  return { ...tool, make: (drawing) => ({ ...tool.make(drawing), material: drawing.material }) };
}

function array(drawing: Drawing): JsonObject {
  const step = times(subtract(drawing.to, drawing.from), 1 / (ARRAY_COUNT - 1)).map((each) => tidy(each, 3));
  return { position: centerOf(drawing), repeat: { count: ARRAY_COUNT, step, centered: true, phase_step: 0 } };
}

/** A perfect conductor works as a sheet; anything else needs a thickness. */
function wall({ from, to, material, thickness }: Drawing): JsonObject {
  return { from, to, ...(material === "pec" || material === "pmc" ? {} : { width: thickness }) };
}

function ring(drawing: Drawing): JsonObject {
  const outer_radius = radiusOf(drawing);
  return { center: drawing.from, inner_radius: tidy(0.7 * outer_radius, 3), outer_radius };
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
  return { position: drawing.from, direction: aim(drawing), waist };
}

/** The nearest line along x or y. Whichever way it is drawn, it faces right or up. */
function across(drawing: Drawing): JsonObject {
  const { min, max } = boundsOf([drawing.from, drawing.to]);
  const [[width, height], [x, y]] = [extentOf(drawing), drawing.from];
  return width > height ? { from: [max[0], y], to: [min[0], y] } : { from: [x, min[1]], to: [x, max[1]] };
}

const source = toolsFor("sources", SOURCES);
const object = toolsFor("objects", SHAPES);
export const monitor = toolsFor("monitors", MONITORS);

const ellipse = (drawing: Drawing) => ({ center: centerOf(drawing), radii: rounded(times(extentOf(drawing), 0.5)) });
const brush = ({ points, thickness }: Drawing) => ({ points, width: thickness });
const LINE = around(0, 0.75);

/** For every solver. */
export const SHAPE_TOOLS: Tool[] = [
  filled(object("line", "span", wall, around(0, 0.5))),
  filled(object("box", "span", frameOf, around(0.5, 0.25))),
  filled(object("circle", "span", (drawing) => ({ center: drawing.from, radius: radiusOf(drawing) }), fromCenter(0.5))),
  filled(object("ellipse", "span", ellipse, around(0.25, 0.6))),
  filled(object("ring", "span", ring, fromCenter(0.5))),
  filled(object("polygon", "corners", ({ points }) => ({ points }))),
  { ...filled(object("line", "stroke", brush, around(0.25, 0))), icon: "brush", label: toolStrings.brush },
];

export const TOOLS: Tool[] = [
  source("point", "place", ({ to }) => ({ position: to })),
  { ...source("point", "span", array, around(0.75, 0)), icon: "array", label: toolStrings.array },
  source("line", "span", ({ from, to }) => ({ from, to }), around(0, 0.5)),
  source("plane_wave", "aim", (drawing) => ({ direction: aim(drawing) })),
  folded(source("gaussian_beam", "aim", beam)),
  folded(source("mode", "span", across, LINE)),
  monitor("probe", "place", ({ to }) => ({ position: to })),
  folded(monitor("flux", "span", ({ from, to, editor }) => ({ from, to, ...overSceneBand(editor) }), LINE)),
  folded(monitor("mode", "span", (drawing) => ({ ...across(drawing), ...overSceneBand(drawing.editor) }), LINE)),
  folded(monitor("resonances", "place", ({ to }) => ({ position: to }))),
  ...SHAPE_TOOLS,
  folded(object("design", "span", (drawing) => ({ ...frameOf(drawing), ...newDesign(drawing) }), around(0.5, 0.5))),
];
