/** How a 3D scene is looked at. It is kept in the scenario's `view`, and so travels with links. */
import { least } from "d3-array";
import { getAt, isObject, type JsonObject, textAt } from "../../../document/json";
import type { SceneDocument } from "../../../document/SceneDocument";
import type { Space } from "../../../solver/protocol/types";
import { clamp, tidy } from "../../../ui/format";
import { shapeOf } from "../../../views/geometry/section";
import {
  AXES,
  type Axis,
  AXIS_NAMES,
  boxAround,
  type Cut,
  mainAxis,
  PLANE_NAMES,
  spanOf,
} from "../../../views/geometry/space";

export interface ViewState {
  /** Whether one plane is seen square on, rather than all of them in space. */
  flat: boolean;
  /** The plane that is seen square on, or would be. */
  cut: Cut;
  /** The planes that show the field in space. */
  slices: Cut[];
  /** Whether a graded grid's planes are drawn. */
  grid: boolean;
}

/** Through the first source. */
function defaultPosition({ markers: [source] }: Space, normal: Axis): number {
  if (!source || source.type === "plane_wave") return 0;
  const { min, max } = boxAround(source.points);
  return tidy((min[normal] + max[normal]) / 2, 6);
}

/** The plane that holds the source's E, with a wave's direction or else the structure's greatest length. */
function defaultNormal({ markers: [source], bodies }: Space): Axis {
  const held = source ? [source.direction, source.polarization ?? source.direction].map(mainAxis) : [];
  const corners = bodies.flatMap((body) => [shapeOf(body).bounds.min, shapeOf(body).bounds.max]);
  const size = corners.length > 0 ? spanOf(boxAround(corners)) : [0, 0, 0];
  const free = ([1, 0, 2] as const).filter((axis) => !held.includes(axis));
  return least(free, (axis) => tidy(size[axis] ?? 0, 3)) ?? 1;
}

export function viewStateOf(scenario: JsonObject, space: Space): ViewState {
  const written = getAt(scenario, ["view", "slices"]);
  const placeOf = (normal: Axis) => getAt(written, [AXIS_NAMES[normal]]);
  const cutAcross = (normal: Axis): Cut => {
    const at = placeOf(normal);
    const { min, max } = space.domain;
    return {
      normal,
      at: clamp(typeof at === "number" ? at : defaultPosition(space, normal), min[normal], max[normal]),
    };
  };
  const shown = isObject(written) ? AXES.filter((axis) => placeOf(axis) !== undefined) : [defaultNormal(space)];
  const seen = AXES.find((axis) => PLANE_NAMES[axis] === textAt(scenario, ["view", "look"]));
  return {
    flat: seen !== undefined,
    cut: cutAcross(seen ?? shown[0] ?? defaultNormal(space)),
    slices: shown.map(cutAcross),
    grid: getAt(scenario, ["view", "grid"]) !== false,
  };
}

/** Shows the plane across `normal` at `at`, or in its usual place, or with null hides it. */
export function setSlice(doc: SceneDocument, space: Space, normal: Axis, at?: number | null): void {
  const others = viewStateOf(doc.scenario.peek(), space).slices.filter((slice) => slice.normal !== normal);
  const slices = at === null ? others : [...others, { normal, at: at ?? defaultPosition(space, normal) }];
  doc.setView("slices", Object.fromEntries(slices.map((slice) => [AXIS_NAMES[slice.normal], tidy(slice.at, 6)])));
}

/** Looks square on at the plane across `normal`, or without one at the whole in space. */
export function setLook(doc: SceneDocument, normal?: Axis): void {
  doc.setView("look", normal === undefined ? undefined : PLANE_NAMES[normal]);
}
