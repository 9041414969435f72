import type { Rectangle } from "../../solver/protocol/types";
import { clamp } from "../../ui/format";
import type { Size } from "../../ui/hooks";
import { add, centerOf, type Point, sizeOf, subtract, times } from "../geometry/plane";

/** Which part of the grid is looked at. At zoom 1 all of it fits. */
export interface Camera {
  zoom: number;
  center: Point;
}

export const WHOLE_GRID: Camera = { zoom: 1, center: [0, 0] };
const MAX_ZOOM = 32;
const NARROW = 480;

/** Maps between the scene and the canvas, in CSS pixels. */
export class Viewport {
  /** Pixels in one length unit. */
  readonly scale: number;
  /** The part of the grid that shows. */
  readonly visible: Rectangle;
  /** Where it shows. */
  readonly frame: { left: number; top: number; right: number; bottom: number };
  /** On a narrow canvas the colour bar lies above the field, not beside it. */
  readonly narrow: boolean;

  constructor(
    readonly size: Size,
    grid: Rectangle,
    readonly camera: Camera,
  ) {
    this.narrow = size.width < NARROW;
    const margin = this.narrow
      ? { left: 42, right: 12, top: 34, bottom: 36 }
      : { left: 58, right: 58, top: 24, bottom: 38 };
    const room: Point = [
      Math.max(1, size.width - margin.left - margin.right),
      Math.max(1, size.height - margin.top - margin.bottom),
    ];
    const [gridWidth, gridHeight] = sizeOf(grid);
    this.scale = camera.zoom * Math.min(room[0] / gridWidth, room[1] / gridHeight);
    const half: Point = [Math.min(gridWidth, room[0] / this.scale) / 2, Math.min(gridHeight, room[1] / this.scale) / 2];
    const [lowest, highest] = [add(grid.min, half), subtract(grid.max, half)];
    const center: Point = [
      clamp(camera.center[0], lowest[0], highest[0]),
      clamp(camera.center[1], lowest[1], highest[1]),
    ];
    this.visible = { min: subtract(center, half), max: add(center, half) };
    const [x, y] = add([margin.left, margin.top], times(room, 0.5));
    const [across, up] = times(half, this.scale);
    this.frame = { left: x - across, right: x + across, top: y - up, bottom: y + up };
  }

  toPixel([x, y]: Point): Point {
    const { min } = this.visible;
    return [this.frame.left + (x - min[0]) * this.scale, this.frame.bottom - (y - min[1]) * this.scale];
  }

  toScene([x, y]: Point): Point {
    return add(this.visible.min, times([x - this.frame.left, this.frame.bottom - y], 1 / this.scale));
  }

  /** The camera after a zoom that leaves `fixed` in place. */
  zoomed(factor: number, fixed = centerOf(this.visible)): Camera {
    const zoom = clamp(this.camera.zoom * factor, 1, MAX_ZOOM);
    return { zoom, center: add(fixed, times(subtract(centerOf(this.visible), fixed), this.camera.zoom / zoom)) };
  }

  /** The camera after the scene is dragged by this many pixels. */
  panned([right, down]: Point): Camera {
    return { ...this.camera, center: add(centerOf(this.visible), times([-right, down], 1 / this.scale)) };
  }
}
