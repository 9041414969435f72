import { effect, signal } from "@preact/signals";
import { greatest, max } from "d3-array";
import {
  DirectionalLight,
  Group,
  HemisphereLight,
  type Material,
  type Mesh,
  PerspectiveCamera,
  Plane,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import type { Cuboid, Plan, Space } from "../../../solver/protocol/types";
import { clamp, tidy } from "../../../ui/format";
import { pixelRatioOf, type Size } from "../../../ui/hooks";
import { FieldPainter } from "../../../views/field/FieldPainter";
import { type Palette, PALETTES, Pen } from "../../../views/field/pen";
import type { Picture } from "../../../views/field/picture";
import { Viewport, WHOLE_GRID } from "../../../views/field/viewport";
import { add, distance, type Point, subtract, times } from "../../../views/geometry/plane";
import { AXES, type Cut, dot, plus, RADIANS, spanOf, unit, withLength } from "../../../views/geometry/space";
import { cameraAxes, DEFAULT_ORBIT, listenToOrbit, type Orbit, orbited } from "../scene/orbit";
import { setSlice } from "../scene/viewState";
import { frameOf, sceneryOf } from "./bodies";
import { handleOf, paintMarks, type Project } from "./marks";
import { SliceMeshes } from "./SliceMeshes";
import type { SpaceProps } from "./SpaceCanvas";
import { sliceStep } from "./ViewControls";

/** The domain's diagonal in drawing units, and the camera's distance. The library merges corners within 0.01. */
const [DIAGONAL, CAMERA_DISTANCE] = [400, 1100];
const MAX_ZOOM = 32;
/** Pixels. */
const HANDLE_REACH = 20;

/** Draws with WebGL off the screen, and copies that onto a plain canvas under the marks, so that a saved picture is complete. */
export class SpaceView {
  private readonly renderer = new WebGLRenderer({ antialias: true });
  private readonly camera3d = new PerspectiveCamera(30, 1, CAMERA_DISTANCE - DIAGONAL, CAMERA_DISTANCE + DIAGONAL);
  private readonly scene = new Scene();
  private readonly scenery = new Group();
  private readonly light = new DirectionalLight("white", 1.7);
  private readonly slices = AXES.map((normal) => new SliceMeshes(normal));
  private readonly painter = new FieldPainter();
  private readonly orbit = signal(DEFAULT_ORBIT);
  /** How far the picture is dragged aside, in pixels at zoom 1. */
  private readonly aside = signal<Point>([0, 0]);
  private readonly size = signal<Size>({ width: 0, height: 0 });
  private readonly dark = signal(false);
  private readonly stops: (() => void)[];
  private written = "";
  private scale = 1;
  private built?: { plan: Plan; palette: Palette };

  /** Throws if the browser has no WebGL. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly props: SpaceProps,
  ) {
    const { session, camera, doc } = props;
    const sky = new HemisphereLight("white", "#8a8f99", 1.7);
    sky.position.set(0, 0, 1);
    this.camera3d.up.set(0, 0, 1);
    this.renderer.localClippingEnabled = true;
    this.scene.add(sky, this.light, this.scenery, ...this.slices);
    this.stops = [
      effect(() => {
        const plan = session.plan.value;
        if (plan?.space) this.draw(plan, plan.space);
      }),
      listenToOrbit(canvas, {
        turn: (change) => (this.orbit.value = orbited(this.orbit.peek(), change)),
        rest: () => this.orbit.peek() !== DEFAULT_ORBIT && doc.setView("orbit", this.orbit.peek().map(Math.round)),
        zoom: (factor) => (camera.value = { ...WHOLE_GRID, zoom: clamp(camera.peek().zoom * factor, 1, MAX_ZOOM) }),
        pan: (change) => (this.aside.value = add(this.offset(), times(change, 1 / camera.peek().zoom))),
        grab: (pixel) => this.grab(pixel),
      }),
    ];
  }

  fit(size: Size, dark: boolean): void {
    const ratio = pixelRatioOf(this.canvas);
    Object.assign(this.canvas, { width: size.width * ratio, height: size.height * ratio });
    this.renderer.setDrawingBufferSize(size.width || 1, size.height || 1, ratio);
    this.dark.value = dark;
    this.size.value = { ...size };
  }

  /** Follows the scenario's view, when that changes. */
  turnTo(written: unknown[]): void {
    if (this.written === (this.written = JSON.stringify(written))) return;
    const isOrbit = written.length === 2 && written.every(Number.isFinite);
    this.orbit.value = isOrbit ? orbited(written as Orbit, [0, 0]) : DEFAULT_ORBIT;
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.clearScenery();
    for (const slice of this.slices) slice.free();
    this.renderer.dispose();
    // A page may hold only a few contexts at a time.
    this.renderer.forceContextLoss();
  }

  private readonly project: Project = (point) => {
    const { x, y } = new Vector3(...point).multiplyScalar(this.scale).project(this.camera3d);
    const { width, height } = this.size.peek();
    return [((1 + x) * width) / 2, ((1 - y) * height) / 2];
  };

  /** `aside`, as far as the zoom leaves room for it. */
  private offset(): Point {
    const { width, height } = this.size.value;
    const room = (1 - 1 / this.props.camera.value.zoom) / 2;
    const [x, y] = this.aside.value;
    return [clamp(x, -room * width, room * width), clamp(y, -room * height, room * height)];
  }

  /** A press on a slice's handle drags the slice along its axis. */
  private grab(pressed: Point): ((pixel: Point) => void) | undefined {
    const { session, doc, look } = this.props;
    const plan = session.plan.peek();
    const space = plan?.space;
    if (!space) return undefined;
    const handle = (cut: Cut) => handleOf(this.project, space.domain, cut);
    const cut = look.peek()?.slices.find((each) => distance(this.project(handle(each)), pressed) < HANDLE_REACH);
    if (!cut) return undefined;
    const step = sliceStep(plan, cut.normal);
    const run = subtract(this.project(plus(handle(cut), unit(cut.normal), step)), this.project(handle(cut)));
    return (pixel) => {
      const moved = subtract(pixel, pressed);
      const steps = (moved[0] * run[0] + moved[1] * run[1]) / (run[0] ** 2 + run[1] ** 2) || 0;
      const reach = space.domain.max[cut.normal];
      setSlice(doc, space, cut.normal, clamp(tidy(Math.round(cut.at / step + steps) * step), -reach, reach));
    };
  }

  private clearScenery(): void {
    for (const { geometry, material } of this.scenery.children as Mesh[]) {
      geometry.dispose();
      (material as Material).dispose();
    }
    this.scenery.clear();
  }

  private buildScenery(plan: Plan, space: Space, palette: Palette): void {
    if (this.built?.plan === plan && this.built.palette === palette) return;
    this.built = { plan, palette };
    const scale = (this.scale = DIAGONAL / Math.hypot(...spanOf(space.domain)));
    const clipping = AXES.flatMap((axis) =>
      [1, -1].map(
        (sign) => new Plane(new Vector3(...withLength(unit(axis), sign)), 1.001 * scale * space.domain.max[axis]),
      ),
    );
    this.clearScenery();
    this.scenery.add(...sceneryOf(plan, space, { palette, scale, clipping, materialOf: this.props.materialOf }));
  }

  /** Sets the camera so that at zoom 1 the domain just fills the viewport's frame, however it is turned. */
  private aim(domain: Cuboid, { frame, size }: Viewport): void {
    const { out, right, up } = cameraAxes(this.orbit.value);
    const corners = [domain.min, domain.max].flatMap(([, , at]) => frameOf(domain, { normal: 2, at }));
    const slope = (way: typeof up) =>
      max(corners, (corner) => Math.abs(dot(corner, way)) / (CAMERA_DISTANCE / this.scale - dot(corner, out))) ?? 1;
    const focus =
      Math.min((frame.right - frame.left - 24) / slope(right), (frame.bottom - frame.top - 6) / slope(up)) / 2;
    this.camera3d.fov = (2 * Math.atan(size.height / 2 / Math.max(focus, 1))) / RADIANS;
    this.camera3d.zoom = this.props.camera.value.zoom;
    this.camera3d.position.set(...withLength(out, CAMERA_DISTANCE));
    this.camera3d.lookAt(0, 0, 0);
    const [left, top] = times(this.offset(), -this.camera3d.zoom);
    this.camera3d.setViewOffset(size.width, size.height, left, top, size.width, size.height);
    this.light.position.set(...plus(plus(out, up, 0.8), right, -0.5));
  }

  /** Puts the field on the slices, all on the scale of the strongest, which it gives. */
  private paintSlices(plan: Plan, { domain }: Space, cuts: Cut[]): Picture | undefined {
    const { session, frames: all } = this.props;
    const frames = (session.error.value ? [] : all.value).filter(({ slice }) =>
      cuts.some(({ normal }) => normal === slice?.normal),
    );
    const strongest = greatest(frames, ({ level }) => level);
    const scale = strongest && this.painter.scaleFor(strongest, plan, this.dark.value);
    for (const meshes of this.slices) {
      const cut = cuts.find(({ normal }) => normal === meshes.normal);
      const frame = frames.find(({ slice }) => slice?.normal === meshes.normal);
      meshes.visible = frame !== undefined;
      if (!cut || !frame || !scale) continue;
      meshes.place(cut, cuts, domain, frame, this.scale);
      meshes.paint(frame, scale.range, scale.colors);
    }
    return strongest;
  }

  private draw(plan: Plan, space: Space): void {
    const [size, palette] = [this.size.value, PALETTES[this.dark.value ? "dark" : "light"]];
    const context = this.canvas.getContext("2d", { alpha: false });
    if (!context || size.width === 0 || size.height === 0) return;
    const cuts = this.props.look.value?.slices ?? [];
    // Zoomed in far enough, any rectangle fills the whole frame.
    const viewport = new Viewport(size, { min: [-1, -1], max: [1, 1] }, { ...WHOLE_GRID, zoom: MAX_ZOOM });
    this.buildScenery(plan, space, palette);
    this.aim(space.domain, viewport);
    const strongest = this.paintSlices(plan, space, cuts);
    this.renderer.setClearColor(palette.paper);
    this.renderer.render(this.scene, this.camera3d);

    const ratio = this.canvas.width / size.width;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.font = `${size.width > 1000 ? 14 : 12}px ${getComputedStyle(this.canvas).fontFamily}`;
    context.drawImage(this.renderer.domElement, 0, 0, size.width, size.height);
    const pen = new Pen(context, viewport, palette);
    strongest?.overlay?.paint(pen, this.project);
    paintMarks(pen, this.project, plan, space, cuts);
    if (!strongest) return;
    // Zoomed in, the scene reaches under the colour bar.
    const { frame, narrow } = viewport;
    const margin = new Path2D();
    margin.rect(narrow ? 0 : frame.right + 4, 0, size.width, narrow ? frame.top - 4 : size.height);
    if (this.camera3d.zoom > 1) pen.fill(margin, palette.paper);
    this.painter.paintColorBar(pen, strongest);
    strongest.overlay?.paintLegend(pen);
  }
}
