/** Draws a design: by itself as a layout, and as an outline over its field. */
import { contours } from "d3-contour";
import type { InverseLayout, InversePicture, Plan } from "../../solver/protocol/types";
import { clamp } from "../../ui/format";
import type { Pen } from "../../views/field/pen";
import { add, type Point, sizeOf } from "../../views/geometry/plane";

const tiles = document.createElement("canvas");
const outlines = new WeakMap<number[], Point[][]>();

function paintDensity({ context, viewport, palette }: Pen, { columns, density, region }: InversePicture): void {
  const image = new ImageData(columns, density.length / columns);
  density.forEach((share, at) => (image.data[4 * at + 3] = share));
  const own = Object.assign(tiles, { width: image.width, height: image.height }).getContext("2d");
  if (!own) return;
  own.putImageData(image, 0, 0);
  Object.assign(own, { globalCompositeOperation: "source-in", fillStyle: palette.metal }).fillRect(
    0,
    0,
    columns,
    image.height,
  );
  const [[left, bottom], [width, height]] = [viewport.toPixel(region.min), sizeOf(region)];
  context.save();
  context.transform(viewport.scale, 0, 0, -viewport.scale, left, bottom);
  context.drawImage(tiles, 0, 0, width, height);
  context.restore();
}

/** The second material dark and the first light, in the region and around it. */
export function paintStructure(pen: Pen, plan: Plan, picture: InversePicture, layout?: InverseLayout): void {
  const [{ palette }, [first, second]] = [pen, picture.indices];
  const shadeOf = (index: number) => clamp((index - first) / (second - first), 0, 1);
  for (const { loops, even_odd, material, index = 1 } of plan.objects) {
    const [outline, rule] = [pen.path(loops), even_odd ? "evenodd" : "nonzero"] as const;
    const isDielectric = material === "dielectric" || material === "lossy";
    pen.fill(outline, isDielectric || material === "design" ? palette.paper : palette.metals.other, 1, rule);
    if (isDielectric) pen.fill(outline, palette.metal, shadeOf(index), rule);
    else if (material !== "design") pen.stroke(outline, { color: palette.metals.other, width: 2.5 });
    else if (layout) pen.fill(pen.path(layout.polygons.flat()), palette.metal);
    else paintDensity(pen, picture);
  }
  pen.stroke(pen.rectangles(picture.region), { color: palette.accent, dash: [5, 4] });
}

function outlineOf({ columns, density, region }: InversePicture): Point[][] {
  const [rows, [width, height]] = [density.length / columns, sizeOf(region)];
  const place = ([column = 0, row = 0]: number[]) =>
    add(region.min, [(column / columns) * width, (row / rows) * height]);
  // Just above a half, where the noise of a blank region does not reach.
  const { coordinates } = contours().size([columns, rows]).contour(density, 140);
  return coordinates.flat().map((ring) => ring.map(place));
}

export function paintOutline(pen: Pen, picture: InversePicture): void {
  const outline = outlines.get(picture.density) ?? outlineOf(picture);
  outlines.set(picture.density, outline);
  const path = pen.path(outline);
  pen.fill(path, pen.palette.dielectric, 0.15);
  pen.stroke(path, { color: pen.palette.dielectric });
}
