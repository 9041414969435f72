// A small picture of a 3D scene: its bodies, and the field on one slice behind them.
import { encode } from "fast-png";

const [WIDTH, HEIGHT] = [288, 192];
/** Colours for the field, and shades for each kind of body. */
const [LEVELS, SHADES] = [33, 10];
const BODY_COLORS = { metal: [200, 207, 218], pec: [150, 161, 176] };
const CLEAR_COLOR = [140, 205, 186];
const KINDS = Object.keys(BODY_COLORS);
/** A pixel within a clear body shows a darker copy of what lies behind it. */
const [TINTED, FIRST_SHADE, WIRE] = [LEVELS, 2 * LEVELS, 2 * LEVELS + KINDS.length * SHADES];
/** The bodies fill this share of the picture, unless that would show more than the domain. */
const FILL = 0.6;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a, b) => a.map((part, axis) => part - b[axis]);
const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const chunks = (list, size) =>
  Array.from({ length: list.length / size }, (_, i) => list.slice(i * size, (i + 1) * size));
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** The eye's axes: right, up and towards it. It looks mostly across `normal`, so that the slice shows well. */
function eyeFor(normal) {
  const [around, above] = [
    [-25, 20],
    [-65, 20],
    [-65, 45],
  ][normal].map((degrees) => (degrees * Math.PI) / 180);
  const out = [Math.cos(around) * Math.cos(above), Math.sin(around) * Math.cos(above), Math.sin(above)];
  const right = [-Math.sin(around), Math.cos(around), 0];
  return [right, cross(out, right), out];
}

/** Of the three slices, the one with the strongest field. Upright ones are preferred, since they show the structure better. */
function liveliest(frames, points) {
  const spans = [0, 1, 2].map((axis) => points.reduce((most, point) => Math.max(most, Math.abs(point[axis])), 0));
  // Seen from the end, bodies in a row hide each other.
  const isEndOn = (normal) => spans[normal] > 1.5 * Math.max(...spans.toSpliced(normal, 1));
  const activity = ({ values, level }) =>
    values.reduce((sum, value) => sum + Math.min(Math.abs(value), level), 0) / values.length;
  const merits = frames.map((frame, normal) => (isEndOn(normal) ? 0 : activity(frame) * [1, 1.2, 0.6][normal]));
  return merits.indexOf(Math.max(...merits));
}

/** Calls `paint` with the index and the depth of each pixel in a triangle of [x, y, depth] corners. */
function rasterize([a, b, c], paint) {
  const side = (p, q, x, y) => (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
  const area = side(a, b, c[0], c[1]);
  const span = (axis, size) => [
    Math.max(Math.ceil(Math.min(a[axis], b[axis], c[axis])), 0),
    Math.min(Math.max(a[axis], b[axis], c[axis]), size - 1),
  ];
  const [[left, right], [top, bottom]] = [span(0, WIDTH), span(1, HEIGHT)];
  for (let y = top; area !== 0 && y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const shares = [side(b, c, x, y) / area, side(c, a, x, y) / area, side(a, b, x, y) / area];
      if (shares.every((share) => share >= 0)) paint(y * WIDTH + x, dot(shares, [a[2], b[2], c[2]]));
    }
  }
}

function sample({ values, width, height, extent: { min, max } }, point) {
  const [[i, s], [j, t]] = [width, height].map((count, axis) => {
    const position = ((point[axis] - min[axis]) / (max[axis] - min[axis])) * count - 0.5;
    const low = clamp(Math.floor(position), 0, count - 2);
    return [low, position - low];
  });
  const row = (start) => values[start] * (1 - s) + values[start + 1] * s;
  return row(j * width + i) * (1 - t) + row((j + 1) * width + i) * t;
}

function paletteFrom(colormap) {
  const field = Array.from({ length: LEVELS }, (_, level) => [
    ...colormap.subarray(4 * Math.round((255 * level) / (LEVELS - 1))).slice(0, 3),
  ]);
  const tinted = field.map((color) =>
    color.map((channel, index) => Math.round(0.55 * channel + 0.45 * CLEAR_COLOR[index])),
  );
  const shades = KINDS.flatMap((kind) =>
    Array.from({ length: SHADES }, (_, shade) =>
      BODY_COLORS[kind].map((channel) => Math.round(channel * (0.45 + (0.55 * shade) / (SHADES - 1)))),
    ),
  );
  return [...field, ...tinted, ...shades, [40, 44, 52]];
}

/** A PNG. `frames` are the slices through the origin across x, y and z, and `colormap` is 256 colours as RGBA bytes. */
export function spaceThumbnail({ space: { domain, bodies } }, frames, colormap) {
  const inside = (point) => point.map((part, axis) => clamp(part, domain.min[axis], domain.max[axis]));
  const corners = (body) => (body.path.length > 0 ? body.path : chunks(body.triangles, 3)).map(inside);
  const normal = liveliest(frames, bodies.flatMap(corners));
  const [right, up, out] = eyeFor(normal);
  const fit = (points) =>
    1 /
    points.reduce(
      (most, point) =>
        Math.max(most, (2 * Math.abs(dot(point, right))) / WIDTH, (2 * Math.abs(dot(point, up))) / HEIGHT),
      0,
    );
  const wholeSlice = fit(
    [domain.max, domain.max.map((part, axis) => (axis ? part : -part))].map((end) => end.with(normal, 0)),
  );
  const scale = clamp(FILL * fit(bodies.flatMap(corners)), 1.25 * wholeSlice, 2.5 * wholeSlice);
  const project = (point) => [
    WIDTH / 2 + scale * dot(point, right),
    HEIGHT / 2 - scale * dot(point, up),
    dot(point, out),
  ];

  const [data, depths] = [new Uint8Array(WIDTH * HEIGHT), new Float32Array(WIDTH * HEIGHT).fill(-Infinity)];
  data.forEach((_, index) => {
    const ray = [0, 1, 2].map(
      (axis) =>
        (((index % WIDTH) - WIDTH / 2) * right[axis] + (HEIGHT / 2 - Math.floor(index / WIDTH)) * up[axis]) / scale,
    );
    const point = ray.map((part, axis) => part - (ray[normal] / out[normal]) * out[axis]).toSpliced(normal, 1);
    const isOnSlice = domain.max.toSpliced(normal, 1).every((reach, axis) => Math.abs(point[axis]) <= reach);
    const share = isOnSlice ? clamp(sample(frames[normal], point) / frames[normal].level || 0, -1, 1) : 0;
    data[index] = Math.round(((share + 1) / 2) * (LEVELS - 1));
  });
  const cover = (color) => (index, depth) => {
    if (depth > depths[index]) [data[index], depths[index]] = [color, depth];
  };
  const tint = (index) => (data[index] += data[index] < TINTED ? TINTED : 0);
  const light = [0, 1, 2].map((axis) => (out[axis] + 0.7 * up[axis] - 0.4 * right[axis]) / 1.29);
  for (const [number, body] of bodies.filter(({ material }) => material !== "background").entries()) {
    const points = corners(body);
    if (body.path.length > 0) {
      points
        .slice(1)
        .map(project)
        .forEach((to, index) => {
          const from = project(points[index]);
          const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
          const aside = [(1.3 * (to[1] - from[1])) / length, (1.3 * (from[0] - to[0])) / length, 0];
          const [a, b, c, d] = [from, to].flatMap((end) => [minus(end, aside), minus(end, minus([0, 0, 0], aside))]);
          for (const half of [
            [a, b, c],
            [b, c, d],
          ])
            rasterize(half, cover(WIRE));
        });
      continue;
    }
    for (const triangle of chunks(points, 3)) {
      const facing = cross(minus(triangle[1], triangle[0]), minus(triangle[2], triangle[0]));
      // Otherwise a patch would have the very shade of its ground.
      const dimming = body.sheet ? 1 - 0.3 * (number % 3) : 1;
      const lit = Math.min(Math.abs(dot(facing, light)) / Math.hypot(...facing) || 0, 1);
      const shade = Math.round((SHADES - 1) * lit * dimming);
      const kind = KINDS.indexOf(body.material);
      rasterize(triangle.map(project), kind < 0 ? tint : cover(FIRST_SHADE + kind * SHADES + shade));
    }
  }
  return encode(
    { width: WIDTH, height: HEIGHT, data, channels: 1, depth: 8, palette: paletteFrom(colormap) },
    { zlib: { level: 9 } },
  );
}
