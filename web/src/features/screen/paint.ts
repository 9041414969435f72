/** Screens and layers over the picture. */
import { pairs, sort } from "d3-array";
import type { Plan, PlannedObject, PlannedScreens } from "../../solver/protocol/types";
import { paintSource } from "../../views/field/paintSources";
import { Pen } from "../../views/field/pen";
import type { Point } from "../../views/geometry/plane";

/** Covers all but one plane's metal with paper. `sheet` is scratch. */
export function paintMask(
  { context, viewport, palette }: Pen,
  plan: Plan,
  plane: number,
  sheet: HTMLCanvasElement,
): void {
  Object.assign(sheet, { width: context.canvas.width, height: context.canvas.height });
  const mask = sheet.getContext("2d");
  if (!mask) return;
  mask.setTransform(context.getTransform());
  const pen = new Pen(mask, viewport, palette);
  pen.fill(pen.rectangles(viewport.visible), palette.paper);
  plan.objects.forEach(({ loops, even_odd, material }, index) => {
    if ((plan.screens?.object_planes[index] ?? 0) !== plane) return;
    mask.globalCompositeOperation = material === "pec" ? "destination-out" : "source-over";
    pen.fill(pen.path(loops), palette.paper, 1, even_odd ? "evenodd" : "nonzero");
  });
  context.drawImage(sheet, 0, 0, viewport.size.width, viewport.size.height);
}

/** Outlines alone, so that the current shows. Those of other planes are dashed. */
export function paintOutlines(pen: Pen, plan: Plan, plane: number): void {
  plan.objects.forEach(({ loops }, index) => {
    const isOwn = plan.screens?.object_planes[index] === plane;
    const width = loops.length > 30 ? 0.75 : 1.5;
    pen.stroke(
      pen.path(loops),
      isOwn ? { color: pen.palette.metal, width } : { color: pen.palette.muted, dash: [4, 4] },
    );
  });
}

/** The stretches of the axis `along` that lie inside an object. */
function stretchesOf({ loops, even_odd }: PlannedObject, along: 0 | 1): Point[] {
  const across = along ? 0 : 1;
  const crossings = (loop: Point[]) =>
    pairs([...loop, ...loop.slice(0, 1)])
      .filter(([from, to]) => from[across] > 0 !== to[across] > 0)
      .map(([from, to]) => from[along] + ((to[along] - from[along]) * from[across]) / (from[across] - to[across]));
  const regions = even_odd ? [loops.flatMap(crossings)] : loops.map(crossings);
  return regions.flatMap((ends) => pairs(sort(ends)).filter((_, index) => index % 2 === 0));
}

/** Each plane's metal along that axis, with the holes taken out. */
function metalOf(plan: Plan, { planes, object_planes }: PlannedScreens, along: 0 | 1): Point[][] {
  const metal = planes.map((): Point[] => []);
  plan.objects.forEach((object, index) => {
    const plane = object_planes[index] ?? 0;
    for (const [from, to] of stretchesOf(object, along)) {
      const parts = ([low, high]: Point): Point[] => [
        [low, Math.min(high, from)],
        [Math.max(low, to), high],
      ];
      if (object.material === "pec") metal[plane]?.push([from, to]);
      else metal[plane] = (metal[plane] ?? []).flatMap(parts).filter(([low, high]) => high > low);
    }
  });
  return metal;
}

/** The cut through the origin along an axis: interfaces, screens and the incident wave. `plan.pictured` is its area. */
export function paintSide(pen: Pen, plan: Plan, screens: PlannedScreens, along: 0 | 1): void {
  const { interfaces, has_floor, planes, direction } = screens;
  const { min, max } = pen.viewport.visible;
  const level = ([from, to]: Point, z: number): Point[] => [
    [from, z],
    [to, z],
  ];
  const lines = interfaces.map((z) => level([min[0], max[0]], z));
  pen.stroke(pen.path(lines, false), { color: pen.palette.dielectric, width: 1.25 });
  if (has_floor) pen.fill(pen.rectangles({ min, max: [max[0], interfaces.at(-1) ?? 0] }), pen.palette.metal);
  const metal = metalOf(plan, screens, along).flatMap((own, plane) =>
    own.map((ends) => level(ends, planes[plane] ?? 0)),
  );
  pen.outline(pen.path(metal, false), { color: pen.palette.metal, width: 3 });

  const [source] = plan.sources;
  const size = Math.hypot(direction[along], direction[2]);
  if (!source || size < 0.01) return;
  // The arrow is placed on the ray through the origin, in a domain that is even about it.
  const reach = Math.abs(direction[2] > 0 ? plan.pictured.min[1] : plan.pictured.max[1]);
  const domain = { min: [plan.pictured.min[0], -reach] as Point, max: [plan.pictured.max[0], reach] as Point };
  paintSource(pen, { ...source, direction: [direction[along] / size, direction[2] / size] }, { ...plan, domain });
}
