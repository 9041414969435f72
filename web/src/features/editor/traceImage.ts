/** Turns the dark parts of a picture into polygons. */
import { contours } from "d3-contour";
import simplify from "simplify-js";
import toolStrings from "text:tool";
import type { JsonObject } from "../../document/json";
import type { Plan } from "../../solver/session";
import { tidy } from "../../ui/format";
import { type Point, sizeOf } from "../../views/geometry/plane";

/** The share of the domain that the picture spans, which leaves room for the far-field box. */
const FILL = 0.7;
/** Pixels along the longer side. */
const MAX_SAMPLES = 400;
const MAX_SHAPES = 200;
/** Pixels by which an outline may be straightened. */
const TOLERANCE = 0.4;

/** From 0 for white to 1 for black, row by row from the top. Transparent counts as white. */
function darkness(picture: ImageBitmap, width: number, height: number): number[] {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) return [];
  Object.assign(context, { fillStyle: "white", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return Array.from({ length: width * height }, (_, pixel) => {
    const [red = 0, green = 0, blue = 0] = data.subarray(4 * pixel, 4 * pixel + 3);
    return 1 - (red + green + blue) / (3 * 255);
  });
}

export async function traceImage(file: Blob, { domain, cell }: Plan, material: unknown): Promise<JsonObject[]> {
  const picture = await createImageBitmap(file).catch(() => Promise.reject(new Error(toolStrings.notAnImage)));
  const [roomX, roomY] = sizeOf(domain);
  const longest =
    Math.max(picture.width, picture.height) * FILL * Math.min(roomX / picture.width, roomY / picture.height);
  // Two samples to a cell hold all that the grid can.
  const pixel = Math.max((cell[0] ?? 0) / 2, longest / MAX_SAMPLES);
  const samples = (side: number) => Math.ceil(((side / Math.max(picture.width, picture.height)) * longest) / pixel);
  const [width, height] = [samples(picture.width), samples(picture.height)];
  const grain = 10 ** Math.floor(Math.log10(pixel / 2));
  const length = (pixels: number) => tidy(Math.round((pixels * pixel) / grain) * grain);
  const outline = (ring: number[][]): Point[] =>
    simplify(
      ring.map(([x = 0, y = 0]) => ({ x, y })),
      TOLERANCE,
      true,
    )
      .slice(1)
      .map(({ x, y }) => [length(x - width / 2), length(height / 2 - y)]);

  const { coordinates } = contours()
    .size([width, height])
    .contour(darkness(picture, width, height), 0.5);
  const shapes = coordinates.flatMap((rings) => {
    const [points = [], ...inner] = rings.map(outline);
    const holes = inner.filter((hole) => hole.length >= 3);
    return points.length < 3 ? [] : [{ shape: "polygon", points, ...(holes.length > 0 && { holes }), material }];
  });
  if (shapes.length === 0) throw new Error(toolStrings.nothingDark);
  if (shapes.length > MAX_SHAPES) throw new Error(toolStrings.tooManyShapes(shapes.length, MAX_SHAPES));
  return shapes;
}
