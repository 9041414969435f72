// A small picture of a scenario's field.
import { encode } from "fast-png";
import { spaceThumbnail } from "./thumbnail-space.js";

/** Pixels along the longer side. */
const SIDE = 288;
const MEMORY_BYTES = 2 ** 30;
/** Colours for the field. Each comes a second time, darkened, for the inside of objects. */
const LEVELS = 41;
const OUTLINE = 2 * LEVELS;
const CONDUCTORS = ["pec", "pmc"];

const peak = (values) => Math.max(0, ...values.map(Math.abs));
const hasFaded = (signal) => peak(signal.slice(0.8 * signal.length)) < 0.2 * peak(signal);

/** Takes a run to its solution, a continuous wave until it has settled, or a pulse until it begins to leave. */
function bringToItsBest(simulation, plan) {
  const crossing = Math.max(...plan.counts) * Math.SQRT2;
  if (plan.solver !== "fdtd") while (!simulation.progress().stopped_by) simulation.advanceFor(1000);
  else if (plan.space && !plan.continuous) bringToPeak(simulation, plan);
  else if (plan.continuous) simulation.idle(3 * crossing + 6 * plan.steps_per_period);
  else {
    const passSteps = plan.cost.expected_steps / plan.cost.passes;
    // The energy also dips while a source takes back its near field, so only a fall after the signal means leaving.
    const advanceUntil = (condition) => {
      for (let step = 0; step < passSteps && !condition(simulation.progress()); step += 8) simulation.idle(8);
    };
    advanceUntil(() => hasFaded(JSON.parse(simulation.traces()).signal));
    const launched = simulation.progress().decay_db;
    advanceUntil(({ step, decay_db }) => decay_db < launched - 1 || step > passSteps / 2);
  }
}

/** A 3D domain is seldom much larger than its pulse, so that looks best just after its energy has peaked. */
function bringToPeak(simulation, { cost }) {
  const hasPeaked = ({ step, decay_db }) => decay_db < -1.5 || step > cost.expected_steps / cost.passes / 2;
  while (!hasPeaked(simulation.progress()) && !simulation.progress().stopped_by) simulation.idle(8);
}

/** One frame, or in 3D the three through the origin. */
function framesAtTheirBest(solver, scenario, plan) {
  const simulation = new solver.Simulation(scenario, 1, MEMORY_BYTES);
  bringToItsBest(simulation, plan);
  const quantity = JSON.parse(scenario).view?.quantity;
  // No one component need be strong in a mode.
  const usual = plan.solver === "fem" ? "intensity" : plan.components[0];
  const shown = plan.components.includes(quantity) ? quantity : usual;
  const frames = plan.space
    ? [0, 1, 2].map((normal) => simulation.slice(shown, { normal, at: 0 }, 2 * SIDE))
    : [simulation.frame(shown, 2 * SIDE)];
  simulation.free();
  return frames;
}

/** The frame's value at a point, by bilinear interpolation. */
function sample({ values, width, height, extent: { min, max } }, point) {
  const [[i, s], [j, t]] = [width, height].map((count, axis) => {
    const position = ((point[axis] - min[axis]) / (max[axis] - min[axis])) * count - 0.5;
    const low = Math.max(0, Math.min(count - 2, Math.floor(position)));
    return [low, position - low];
  });
  const row = (start) => values[start] * (1 - s) + values[start + 1] * s;
  return row(j * width + i) * (1 - t) + row((j + 1) * width + i) * t;
}

const edgesOf = (loop) => loop.map((point, index) => [point, loop[(index + 1) % loop.length]]);

/** Calls `paint` for each pixel inside the edges, by the even-odd rule. */
function fill(edges, width, height, paint) {
  for (let y = 0; y < height; y++) {
    const crossings = edges
      .filter(([a, b]) => a[1] <= y !== b[1] <= y)
      .map(([a, b]) => a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
      .sort((a, b) => a - b);
    for (let k = 0; k < crossings.length; k += 2) {
      for (let x = Math.max(0, Math.ceil(crossings[k])); x < Math.min(width, crossings[k + 1]); x++)
        paint(y * width + x);
    }
  }
}

/** Calls `paint` for each pixel within a line two pixels wide. */
function stroke([a, b], width, height, paint) {
  const length = Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1])) || 1;
  for (let k = 0; k <= length; k++) {
    const [left, top] = [0, 1].map((axis) => Math.floor(a[axis] + ((b[axis] - a[axis]) * k) / length));
    for (const x of [left, left + 1]) {
      for (const y of [top, top + 1]) if (x >= 0 && x < width && y >= 0 && y < height) paint(y * width + x);
    }
  }
}

function paletteFrom(colormap) {
  const colors = Array.from({ length: LEVELS }, (_, level) => {
    const start = 4 * Math.round((255 * level) / (LEVELS - 1));
    return [...colormap.slice(start, start + 3)];
  });
  return [...colors, ...colors.map((color) => color.map((channel) => Math.round(0.8 * channel))), [40, 44, 52]];
}

/** A crystal's objects in its own period and in those next to it. */
function tiled({ objects, domain: { max } }) {
  const shifts = [-2, 0, 2].flatMap((across) => [-2, 0, 2].map((up) => [across * max[0], up * max[1]]));
  const moved = (loops, [dx, dy]) => loops.map((loop) => loop.map(([x, y]) => [x + dx, y + dy]));
  return objects.flatMap((object) => shifts.map((shift) => ({ ...object, loops: moved(object.loops, shift) })));
}

/** A PNG of the domain. `colormap` is 256 colours as RGBA bytes. */
export function thumbnail(solver, scenario, colormap) {
  const plan = JSON.parse(solver.check(scenario, MEMORY_BYTES));
  const frames = framesAtTheirBest(solver, scenario, plan);
  if (plan.space) return spaceThumbnail(plan, frames, colormap);
  const [frame] = frames;
  const isCrystal = plan.solver === "bands";
  const { min, max } = isCrystal ? plan.pictured : plan.domain;
  const pixel = Math.max(max[0] - min[0], max[1] - min[1]) / SIDE;
  const [width, height] = [0, 1].map((axis) => Math.max(1, Math.round((max[axis] - min[axis]) / pixel)));

  const field = Uint8Array.from({ length: width * height }, (_, index) => {
    const point = [min[0] + ((index % width) + 0.5) * pixel, max[1] - (Math.floor(index / width) + 0.5) * pixel];
    const share = Math.max(-1, Math.min(1, sample(frame, point) / frame.level || 0));
    return Math.round(((share + 1) / 2) * (LEVELS - 1));
  });
  const data = field.slice();
  const toPixels = ([x, y]) => [(x - min[0]) / pixel - 0.5, (max[1] - y) / pixel - 0.5];
  for (const { loops, even_odd, material, index } of isCrystal ? tiled(plan) : plan.objects) {
    const outlines = loops.map((loop) => edgesOf(loop.map(toPixels)));
    const conducts = CONDUCTORS.includes(material);
    const shade = material === "dielectric" && index === 1 ? 0 : LEVELS;
    const paint = (at) => (data[at] = conducts ? OUTLINE : field[at] + shade);
    for (const edges of even_odd ? [outlines.flat()] : outlines) fill(edges, width, height, paint);
    if (conducts || isCrystal)
      for (const edge of outlines.flat()) stroke(edge, width, height, (at) => (data[at] = OUTLINE));
  }
  return encode({ width, height, data, channels: 1, depth: 8, palette: paletteFrom(colormap) }, { zlib: { level: 9 } });
}
