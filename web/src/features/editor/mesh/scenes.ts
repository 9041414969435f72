/** The scenes that an imported body can go into. Its own size never changes. */
import text from "text:mesh";
import { getAt, type JsonObject, listAt, objectAt, setAt } from "../../../document/json";
import { quantityText } from "../../../document/quantity";
import type { Cuboid, Space } from "../../../solver/protocol/types";
import { tidy } from "../../../ui/format";
import { shapeOf } from "../../../views/geometry/section";
import { AXES, boxAround, plus, spanOf, vector, type Vector } from "../../../views/geometry/space";
import { slidersOf } from "../../../views/panels/Sliders";
import { sidesOf } from "../core/sides";
import { LIGHT_SPEED } from "../materials/curves";

/** Metres. */
export const LENGTH_UNITS = { m: 1, cm: 1e-2, mm: 1e-3, µm: 1e-6, nm: 1e-9, in: 0.0254 };
export type LengthUnit = keyof typeof LENGTH_UNITS;

/** Cells along the longest side of a body alone and of one among other things, and in the wavelength. */
const CELLS = { body: 20, added: 12.5, wavelength: 15 };
/** Cells between a body and the absorber, in which a plane wave's and a far field's boxes lie. */
const MARGIN_CELLS = 10;
/** The sizes, in wavelengths, for which a new scene keeps the frequency of the one before. */
const SUITED = [0.05, 3] as const;
/** A body is lost on a grid with fewer cells than this along its longest side. */
const MIN_CELLS = 8;

/** A body with its size, in a scene's length unit. */
export interface Body {
  entry: JsonObject;
  size: Vector;
}

/** Two digits, rounded away from zero. */
function roundedUp(length: number): number {
  const grain = 10 ** (Math.floor(Math.log10(length)) - 1);
  return tidy(Math.ceil(length / grain - 1e-9) * grain);
}

/** `wanted` in Hz if it suits a body of `metres`, and otherwise the frequency at which that is a wavelength across. */
export function frequencyFor(metres: number, wanted: number): number {
  const wavelengths = (metres * wanted) / LIGHT_SPEED;
  return wavelengths >= SUITED[0] && wavelengths <= SUITED[1] ? wanted : tidy(LIGHT_SPEED / metres, 1);
}

/** The body alone in a plane wave of about `hertz`, in the file's own unit. */
export function scatteringScene(title: string, { entry, size }: Body, length: LengthUnit, hertz: number): JsonObject {
  const [frequency, scale] = hertz >= 1e12 ? ["THz", 1e12] : hertz >= 1e9 ? ["GHz", 1e9] : ["MHz", 1e6];
  const [value, wavelength] = [tidy(hertz / scale, 6), LIGHT_SPEED / hertz / LENGTH_UNITS[length]];
  const cell = tidy(Math.min(Math.max(...size) / CELLS.body, wavelength / CELLS.wavelength), 2);
  const slider = { value, min: tidy(value / 2, 2), max: tidy(1.3 * value, 2), label: text.frequency, unit: frequency };
  return {
    version: 1,
    title,
    units: { length, frequency },
    parameters: { f: slider },
    domain: { size: size.map((side) => roundedUp(side + 2 * MARGIN_CELLS * cell)), cell },
    objects: [{ ...entry, center: [0, 0, 0] }],
    sources: [{ type: "plane_wave", direction: [0, 0, -1], polarization: "p" }],
    monitors: { areas: { type: "cross_sections", frequencies: ["f"] }, far: { type: "far_field", frequencies: ["f"] } },
  };
}

const boxAt = (center: Vector, size: Vector): Cuboid => ({
  min: plus(center, size, -0.5),
  max: plus(center, size, 0.5),
});

/** The middle, unless the body would there cover a source or a load. Then it stands beside them and their wires. */
export function placeFor(size: Vector, { markers, bodies }: Space, cell: number): Vector {
  const points = markers.flatMap(({ type, points }) => (type === "plane_wave" ? [] : points));
  if (!points.some((point) => AXES.every((axis) => Math.abs(point[axis]) <= size[axis] / 2 + cell))) return [0, 0, 0];
  const wires = bodies.filter(({ path }) => path.length > 0).map((wire) => shapeOf(wire).bounds.max);
  return [roundedUp(Math.max(boxAround([...points, ...wires]).max[0], 0) + 3 * cell + size[0] / 2), 0, 0];
}

/** What is wrong with the scene's grid for the body at `center`. */
export function misfitOf(size: Vector, center: Vector, { domain }: Space, cell: number): "large" | "small" | undefined {
  const { max } = boxAt(center, size);
  if (AXES.some((axis) => max[axis] + (MARGIN_CELLS / 2) * cell > domain.max[axis])) return "large";
  return Math.max(...size) < MIN_CELLS * cell ? "small" : undefined;
}

export const withBody = (scenario: JsonObject, entry: JsonObject) =>
  setAt(scenario, ["objects"], [...listAt(scenario, ["objects"]), entry]);

/** The scenario with each slider at each of its ends. An open range reaches to twice the value. */
export function atSliderEnds(scenario: JsonObject): JsonObject[] {
  return slidersOf(scenario).flatMap(({ path, ownUnit, settings: [value, min, max] }) =>
    [min, max ?? `2*(${quantityText(value)})`]
      .filter((end) => end !== undefined)
      .map((end) => setAt(scenario, path, ownUnit && typeof end === "number" ? `${end} ${ownUnit}` : end)),
  );
}

/** How far from the middle the scene's contents lie along each axis. */
function reachOf({ bodies, monitors, markers }: Space): Vector {
  const boxes = [
    ...bodies.map((body) => shapeOf(body).bounds),
    ...monitors.flatMap(({ type, region }) => (type === "probe" || type === "resonances" ? (region ?? []) : [])),
  ];
  const points = markers.flatMap(({ type, points }) => (type === "plane_wave" ? [] : points));
  const all = boxAround([[0, 0, 0], ...boxes.flatMap(({ min, max }) => [min, max]), ...points]);
  return vector((axis) => Math.max(-all.min[axis], all.max[axis]));
}

/**
 * The scene with a cell that shows the body at `center`, and a domain that holds it beside all that is there.
 * `ends` are its spaces at the sliders' ends: undefined where it is refused, so that its reach is unknown.
 */
export function fittedScene(
  scenario: JsonObject,
  size: Vector,
  center: Vector,
  space: Space,
  present: number,
  ends: (Space | undefined)[],
) {
  const cell = Math.max(...size) < MIN_CELLS * present ? tidy(Math.max(...size) / CELLS.added, 2) : present;
  const [now, sides] = [reachOf(space), sidesOf(scenario)];
  const reaches = ends.map((end) => end && reachOf(end));
  const lengths = vector((axis) => {
    const [own, name] = [spanOf(space.domain)[axis], "xyz"[axis]];
    const isOpen = sides[`${name}-`] === "pml" && sides[`${name}+`] === "pml";
    // A wall or a period must not move without need.
    if (!isOpen) return Math.max(own, 2 * center[axis] + size[axis]);
    const around = (reach: number) => roundedUp(2 * (reach + MARGIN_CELLS * cell));
    // Sliders may all be at their ends at once.
    const reach = reaches.reduce((sum, end) => sum + Math.max((end?.[axis] ?? Infinity) - now[axis], 0), now[axis]);
    const widest = Math.max(own, ...ends.map((end) => (end ? spanOf(end.domain)[axis] : 0)));
    // A finer grid is affordable only in no more room than it needs.
    const kept = cell < present && reach < Infinity ? Math.min(widest, around(reach)) : widest;
    return Math.max(kept, around(center[axis] + size[axis] / 2));
  });
  // A side that stays keeps its expression.
  const written = lengths.map((length, axis) =>
    length === spanOf(space.domain)[axis] ? (getAt(scenario, ["domain", "size", axis]) ?? length) : length,
  );
  const domain = { ...objectAt(scenario, ["domain"]), size: written, ...(cell < present && { cell }) };
  return { scenario: { ...scenario, domain }, lengths, cell };
}
