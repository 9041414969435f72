/** What can be drawn in a slice. Each tool puts its work into the slice's plane. */
import { freeKey, type JsonObject } from "../../../document/json";
import { tidy } from "../../../ui/format";
import { kindStrings } from "../../../ui/strings/editor";
import { solidStrings as text } from "../../../ui/strings/volumeEditor";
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
import {
  AIM_STEP,
  around,
  extentOf,
  fixed,
  folded,
  monitor,
  object,
  radiusOf,
  rounded,
  source,
} from "../../editor/kinds/tools";
import { cutOf } from "./cut";
import { portNames } from "./fields";
import { ICONS } from "./solids";
import { gapOnWire } from "./wires";

/** A new wire's radius, in cells. */
const WIRE_RADIUS = 0.1;
/** How near to a wire a click counts as on it, as a share of what the canvas shows. */
const WIRE_REACH = 0.02;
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
  return { shape: "box", center: middleOf(drawing), size: triple(drawing, size, depth) };
};

function ellipsoid(drawing: Drawing): JsonObject {
  const radii = extentOf(drawing).map((each) => each / 2) as Point;
  return { shape: "ellipsoid", center: middleOf(drawing), radii: triple(drawing, radii, Math.min(...radii)) };
}

function prism(drawing: Drawing): JsonObject {
  const center = centerOf(boundsOf(drawing.points));
  return {
    shape: "prism",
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

function port(drawing: Drawing): JsonObject {
  const taken = Object.fromEntries(portNames(drawing.editor).map((name) => [name, true]));
  return { type: "port", name: freeKey(taken, "feed"), ...gapOf(drawing) };
}

/** Along the drag, or for a click downwards, with E in the slice. */
function planeWave(drawing: Drawing): JsonObject {
  const { from, to } = drawing;
  const degrees = distance(from, to) > 0 ? AIM_STEP * Math.round(bearing(from, to) / AIM_STEP) : -90;
  const way = (angle: number) =>
    triple(drawing, rotate([1, 0], angle).map((part) => Number(part.toFixed(6))) as Point, 0);
  return { type: "plane_wave", direction: way(degrees), polarization: way(degrees + 90) };
}

function dipole(drawing: Drawing): JsonObject {
  const [, up] = IN_PLANE[cutOf(drawing.editor).normal];
  return { type: "point", position: placed(drawing, drawing.to), component: `E${AXIS_NAMES[up]}` };
}

const UPRIGHT = around(0, 0.25);
const SMALL_RADIUS: [Point, Point] = [
  [0, 0],
  [0.16, 0],
];

export const TOOLS: Tool[] = [
  source(ICONS.port, text.port, "span", port),
  source("point", text.dipole, "place", dipole),
  source("planeWave", kindStrings.planeWave, "aim", planeWave),
  monitor("probe", kindStrings.probe, (drawing) => ({ type: "probe", position: placed(drawing, drawing.to) })),
  folded(
    monitor("resonance", kindStrings.resonances, (drawing) => ({
      type: "resonances",
      position: placed(drawing, drawing.to),
    })),
  ),
  fixed(
    "line",
    text.wire,
    "span",
    (drawing) => ({ shape: "wire", ...endsOf(drawing), radius: wireRadius(drawing), material: "pec" }),
    around(0, 0.4),
  ),
  object(ICONS.sheet, text.sheet, "span", block(false), around(0.25, 0.25)),
  object(ICONS.box, kindStrings.box, "span", block(true), around(0.25, 0.15)),
  object(
    ICONS.sphere,
    text.sphere,
    "span",
    (drawing) => ({ shape: "sphere", center: placed(drawing, drawing.from), radius: radiusOf(drawing) }),
    SMALL_RADIUS,
  ),
  object(
    ICONS.cylinder,
    text.cylinder,
    "span",
    (drawing) => ({ shape: "cylinder", ...endsOf(drawing), radius: tidy(radiusOf(drawing) / 4, 2) }),
    UPRIGHT,
  ),
  object("polygon", text.prism, "corners", prism),
  folded(object("ellipse", text.ellipsoid, "span", ellipsoid, around(0.15, 0.3))),
  folded(
    object(
      ICONS.cone,
      text.cone,
      "span",
      (drawing) => ({ shape: "cone", ...endsOf(drawing), radii: [tidy(radiusOf(drawing) / 2, 2), 0] }),
      UPRIGHT,
    ),
  ),
  folded(
    fixed(
      "ring",
      text.loop,
      "span",
      (drawing) => ({
        shape: "loop",
        center: placed(drawing, drawing.from),
        radius: radiusOf(drawing),
        wire_radius: wireRadius(drawing),
        normal: unit(cutOf(drawing.editor).normal),
        material: "pec",
      }),
      SMALL_RADIUS,
    ),
  ),
  folded(fixed(ICONS.load, text.load, "span", (drawing) => ({ shape: "load", ...gapOf(drawing), resistance: 50 }))),
];
