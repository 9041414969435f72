/** What can be drawn in a slice. Each tool puts its work into the slice's plane. */
import text from "text:solid";
import { freeKey, type JsonObject } from "../../../document/json";
import { tidy } from "../../../ui/format";
import {
  bearing,
  boundsOf,
  centerOf,
  distance,
  middle,
  type Point,
  rotate,
  subtract,
} from "../../../views/geometry/plane";
import { AXIS_NAMES, IN_PLANE, lift, unit } from "../../../views/geometry/space";
import type { Drawing, Tool } from "../../editor/core/editing";
import { overSceneBand } from "../../editor/form/band";
import { newDesign } from "../../editor/kinds/designRegion";
import {
  AIM_STEP,
  around,
  extentOf,
  filled,
  folded,
  fromCenter,
  radiusOf,
  rounded,
  toolsFor,
} from "../../editor/kinds/tools";
import { cutOf } from "./cut";
import { MONITORS, SOURCES } from "./entries";
import { portNames } from "./fields";
import { ICONS, SOLIDS } from "./solids";
import { gapOnWire } from "./wires";

/** A new wire's radius, in cells. */
const WIRE_RADIUS = 0.1;
/** How near to a wire a click counts as on it, as a share of what the canvas shows. */
const WIRE_REACH = 0.02;
/** A drag that is narrower than this share of its length draws a rectangle edge on. */
const EDGE_ON = 0.15;
/** The rotations that stand a prism's base in the planes across x, y and z. */
const BASE_ACROSS = [[90, 0, 90], [90, 0, 0], undefined];

const placed = ({ editor }: Drawing, point: Point) => rounded(lift(point, cutOf(editor)));
/** Two numbers in the slice, and `across` for the third. */
const triple = ({ editor }: Drawing, pair: Point, across: number) =>
  rounded(lift(pair, { ...cutOf(editor), at: across }));
const endsOf = (drawing: Drawing) => ({ from: placed(drawing, drawing.from), to: placed(drawing, drawing.to) });
const middleOf = (drawing: Drawing) => placed(drawing, middle(drawing.from, drawing.to));
const wireRadius = ({ editor }: Drawing) =>
  tidy(WIRE_RADIUS * Math.min(...(editor.session.plan.value?.cell ?? [1])), 1);

/** As deep as its shorter side is long, or a sheet in the slice. */
const block = (deep: boolean) => (drawing: Drawing) => {
  const size = extentOf(drawing);
  const depth = deep ? Math.min(...size) || Math.max(...size) : 0;
  return { center: middleOf(drawing), size: triple(drawing, size, depth) };
};

function ellipsoid(drawing: Drawing): JsonObject {
  const radii = extentOf(drawing).map((each) => each / 2) as Point;
  return { center: middleOf(drawing), radii: triple(drawing, radii, Math.min(...radii)) };
}

function prism(drawing: Drawing): JsonObject {
  const center = centerOf(boundsOf(drawing.points));
  return {
    center: placed(drawing, center),
    points: drawing.points.map((point) => rounded(subtract(point, center))),
    height: drawing.thickness,
    rotation: BASE_ACROSS[cutOf(drawing.editor).normal],
  };
}

/** A click gives a gap of one cell, which is what a feed wants: along the wire under it, or else upright. */
function gapOf(drawing: Drawing): JsonObject {
  const { from, to, editor } = drawing;
  const cell = tidy(Math.min(...(editor.session.plan.value?.cell ?? [1])), 3);
  const onWire = gapOnWire(editor, cutOf(editor), [from, to], cell, WIRE_REACH * editor.visibleWidth);
  if (onWire) return { from: rounded(onWire[0]), to: rounded(onWire[1]) };
  if (distance(from, to) > 0) return endsOf(drawing);
  const half = tidy((editor.plan?.cell[1] ?? 1) / 2, 3);
  return endsOf({ ...drawing, from: [from[0], from[1] - half], to: [from[0], from[1] + half] });
}

const freeName = ({ editor }: Drawing) =>
  freeKey(Object.fromEntries(portNames(editor).map((name) => [name, true])), "feed");

const port = (drawing: Drawing) => ({ name: freeName(drawing), ...gapOf(drawing) });

/** A line is a rectangle seen edge on, as deep as the domain. It faces the domain's middle. */
function acrossGuide(drawing: Drawing) {
  const { editor } = drawing;
  const [[width, height], cut] = [extentOf(drawing), cutOf(editor)];
  const depth = 2 * (editor.session.plan.value?.space?.domain.max[cut.normal] ?? 0);
  const isEdgeOn = Math.min(width, height) < EDGE_ON * Math.max(width, height);
  const normal = isEdgeOn ? IN_PLANE[cut.normal][width < height ? 0 : 1] : cut.normal;
  const center = middleOf(drawing).with(cut.normal, isEdgeOn ? 0 : cut.at);
  const direction = [0, 0, 0].with(normal, (center[normal] ?? 0) > 0 ? -1 : 1);
  return { center, size: triple(drawing, [width, height], depth).with(normal, 0), direction };
}

const wavePort = (drawing: Drawing) => ({ name: freeName(drawing), ...acrossGuide(drawing) });

function rectangle(drawing: Drawing): JsonObject {
  const { center, size } = acrossGuide(drawing);
  return { center, size, ...overSceneBand(drawing.editor) };
}

/** Along the drag, or for a click downwards, with E in the slice. */
function planeWave(drawing: Drawing): JsonObject {
  const { from, to } = drawing;
  const degrees = distance(from, to) > 0 ? AIM_STEP * Math.round(bearing(from, to) / AIM_STEP) : -90;
  const way = (angle: number) =>
    triple(drawing, rotate([1, 0], angle).map((part) => Number(part.toFixed(6))) as Point, 0);
  return { direction: way(degrees), polarization: way(degrees + 90) };
}

function beam(drawing: Drawing): JsonObject {
  const waist = tidy(0.6 * drawing.editor.wavelength, 2);
  return { position: placed(drawing, drawing.from), ...planeWave(drawing), waist };
}

function dipole(drawing: Drawing): JsonObject {
  const [, up] = IN_PLANE[cutOf(drawing.editor).normal];
  return { position: placed(drawing, drawing.to), component: `E${AXIS_NAMES[up]}` };
}

const UPRIGHT = around(0, 0.25);
const SMALL = fromCenter(0.16);

const source = toolsFor("sources", SOURCES);
const object = toolsFor("objects", SOLIDS);
const monitor = toolsFor("monitors", MONITORS);

const spot = (drawing: Drawing) => ({ position: placed(drawing, drawing.to) });
const wire = (drawing: Drawing) => ({ ...endsOf(drawing), radius: wireRadius(drawing), material: "pec" });
const sphere = (drawing: Drawing) => ({ center: placed(drawing, drawing.from), radius: radiusOf(drawing) });
const cylinder = (drawing: Drawing) => ({ ...endsOf(drawing), radius: tidy(radiusOf(drawing) / 4, 2) });
const cone = (drawing: Drawing) => ({ ...endsOf(drawing), radii: [tidy(radiusOf(drawing) / 2, 2), 0] });

function loop(drawing: Drawing): JsonObject {
  const normal = unit(cutOf(drawing.editor).normal);
  return { ...sphere(drawing), wire_radius: wireRadius(drawing), normal, material: "pec" };
}

export const TOOLS: Tool[] = [
  source("port", "span", port),
  source("point", "place", dipole),
  source("plane_wave", "aim", planeWave),
  monitor("probe", "place", spot),
  folded(source("gaussian_beam", "aim", beam)),
  folded(source("wave_port", "span", wavePort, UPRIGHT)),
  folded(source("mode", "span", acrossGuide, UPRIGHT)),
  folded(monitor("flux", "span", rectangle, UPRIGHT)),
  folded(monitor("mode", "span", rectangle, UPRIGHT)),
  folded(monitor("resonances", "place", spot)),
  object("wire", "span", wire, around(0, 0.4)),
  { ...filled(object("box", "span", block(false), around(0.25, 0.25))), icon: ICONS.sheet, label: text.sheet },
  filled(object("box", "span", block(true), around(0.25, 0.15))),
  filled(object("sphere", "span", sphere, SMALL)),
  filled(object("cylinder", "span", cylinder, UPRIGHT)),
  filled(object("prism", "corners", prism)),
  folded(filled(object("ellipsoid", "span", ellipsoid, around(0.15, 0.3)))),
  folded(filled(object("cone", "span", cone, UPRIGHT))),
  folded(object("loop", "span", loop, SMALL)),
  folded(object("load", "span", (drawing) => ({ ...gapOf(drawing), resistance: 50 }))),
  folded(object("design", "span", (drawing) => ({ ...block(true)(drawing), ...newDesign(drawing) }), around(0.5, 0.5))),
];
