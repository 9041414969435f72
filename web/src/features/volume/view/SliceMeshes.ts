import { cross, pairs } from "d3-array";
import {
  DataTexture,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LinearFilter,
  Mesh,
  MeshBasicMaterial,
  SRGBColorSpace,
} from "three";
import type { Cuboid, Frame } from "../../../solver/protocol/types";
import { clamp } from "../../../ui/format";
import { cornersOf, type Point, sizeOf, subtract } from "../../../views/geometry/plane";
import { type Axis, type Cut, IN_PLANE, lift } from "../../../views/geometry/space";
import type { Colormap } from "../../../views/plots/colormap";
import { geometryOf } from "./bodies";

/** Where the field is weak a slice is this opaque, so that what lies behind it shows. */
const MIN_OPACITY = 0.45;

/** The field on one plane. */
export class SliceMeshes extends Group {
  private readonly material = new MeshBasicMaterial({
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
  private texture?: DataTexture;
  private layout = "";

  constructor(readonly normal: Axis) {
    super();
  }

  /** Lays the plane out, in pieces between those that cross it, so that they can be drawn from back to front. */
  place(cut: Cut, all: Cut[], domain: Cuboid, { extent }: Frame, scale: number): void {
    const layout = JSON.stringify([all, domain, extent]);
    if (layout === this.layout) return;
    this.layout = layout;
    this.empty();
    const [columns = [], rows = []] = IN_PLANE[cut.normal].map((axis) =>
      pairs([domain.min[axis], ...all.filter(({ normal }) => normal === axis).map(({ at }) => at), domain.max[axis]]),
    );
    const [width, height] = sizeOf(extent);
    for (const [[left, right], [bottom, top]] of cross(columns, rows)) {
      const [a, b, c, d] = cornersOf({ min: [left, bottom], max: [right, top] });
      const corners = [a, b, c, a, c, d] as Point[];
      const shares = corners.map((corner) => subtract(corner, extent.min)).flatMap(([x, y]) => [x / width, y / height]);
      const geometry = geometryOf(
        corners.map((corner) => lift(corner, cut)),
        scale,
      );
      this.add(new Mesh(geometry.setAttribute("uv", new Float32BufferAttribute(shares, 2)), this.material));
    }
  }

  paint({ values, width, height }: Frame, [low, high]: [number, number], colors: Colormap): void {
    if (this.texture?.image.width !== width || this.texture.image.height !== height) {
      this.texture?.dispose();
      this.texture = new DataTexture(new Uint8Array(4 * width * height), width, height);
      Object.assign(this.texture, { colorSpace: SRGBColorSpace, magFilter: LinearFilter, minFilter: LinearFilter });
      Object.assign(this.material, { map: this.texture, needsUpdate: true });
    }
    const bytes = this.texture.image.data as Uint8Array;
    const [pixels, palette] = [new Uint32Array(bytes.buffer), new Uint32Array(colors.buffer)];
    values.forEach((value, index) => {
      pixels[index] = palette[clamp(((value - low) * 255) / (high - low) + 0.5, 0, 255) | 0] ?? 0;
      bytes[4 * index + 3] = 255 * Math.min(MIN_OPACITY + (2 * Math.abs(value)) / high, 1);
    });
    this.texture.needsUpdate = true;
  }

  private empty(): void {
    for (const piece of this.children) (piece as Mesh).geometry.dispose();
    this.clear();
  }

  free(): void {
    this.empty();
    this.texture?.dispose();
    this.material.dispose();
  }
}
