import { effect, type ReadonlySignal, type Signal } from "@preact/signals";
import type { ComponentChildren, RefObject } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Plan, Session } from "../../solver/session";
import { pixelRatioOf, useDark, useSize } from "../../ui/hooks";
import { type Point, sizeOf } from "../geometry/plane";
import { FieldPainter, paintAxes } from "./FieldPainter";
import { listenToField } from "./input";
import type { Layer } from "./layer";
import { ObjectPainter } from "./ObjectPainter";
import { paintScene } from "./paintScene";
import { PALETTES, Pen } from "./pen";
import type { Picture } from "./picture";
import { type Camera, Viewport } from "./viewport";

/** Samples along the longer side. More than this costs more time than a screen can show. */
const RESOLUTION = { whole: 640, zoomed: 1536 };

/** What a canvas shows. */
export interface FieldContent {
  plan: ReadonlySignal<Plan | undefined>;
  picture: ReadonlySignal<Picture | undefined>;
  /** The names of the two axes, a letter each. */
  axes: string;
  /** Draws the scene over the picture. It runs again when a signal that it reads changes. `usual` draws it as in 2D. */
  paint?: (pen: Pen, plan: Plan, usual: { objects(): void; marks(): void }) => void;
}

export interface FieldCanvasProps {
  content: FieldContent;
  session: Session;
  canvas: RefObject<HTMLCanvasElement | null>;
  camera: Signal<Camera>;
  pointer: Signal<Point | undefined>;
  layer: Layer | undefined;
  description: string;
  /** The name of the material of one of the scenario's objects. */
  materialOf: (entry: number) => string;
  /** Messages that float over the field. */
  children?: ComponentChildren;
}

/** The field with its scene, axes and colour bar, all on one canvas, so that a saved picture is complete. */
export function FieldCanvas(props: FieldCanvasProps) {
  const { content, session, canvas, camera, pointer, layer, description, materialOf, children } = props;
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const dark = useDark(box);
  const [painter, objects] = useMemo(() => [new FieldPainter(), new ObjectPainter()] as const, []);
  const latest = useRef({ size, layer, content });
  latest.current = { size, layer, content };
  const grid = content.plan.value?.pictured;
  const [gridWidth, gridHeight] = grid ? sizeOf(grid) : [3, 2];

  useEffect(() => {
    const viewport = () => {
      const plan = latest.current.content.plan.value;
      return plan && new Viewport(latest.current.size, plan.pictured, camera.value);
    };
    if (canvas.current)
      return listenToField(canvas.current, { viewport, layer: () => latest.current.layer, camera, pointer });
  }, [session]);

  useEffect(
    () => effect(() => void (session.resolution.value = RESOLUTION[camera.value.zoom > 1 ? "zoomed" : "whole"])),
    [session],
  );

  useEffect(() => {
    const context = canvas.current?.getContext("2d", { alpha: false });
    if (!context || size.width === 0) return;
    const ratio = pixelRatioOf(box.current);
    Object.assign(context.canvas, { width: size.width * ratio, height: size.height * ratio });
    context.scale(ratio, ratio);
    context.font = `${size.width > 1000 ? 14 : 12}px ${getComputedStyle(context.canvas).fontFamily}`;
    const palette = PALETTES[dark ? "dark" : "light"];
    return effect(() => {
      context.fillStyle = palette.paper;
      context.fillRect(0, 0, size.width, size.height);
      const plan = content.plan.value;
      if (!plan) return;
      // The last field belongs to another scene than the one that was refused.
      const frame = session.error.value ? undefined : content.picture.value;
      const pen = new Pen(context, new Viewport(size, plan.pictured, camera.value), palette);
      context.save();
      context.clip(pen.rectangles(pen.viewport.visible));
      if (frame) painter.paintField(pen, frame, plan, dark);
      const scene = layer?.scene?.() ?? plan;
      const usual = {
        objects: () => objects.paint(pen, scene.objects, plan, materialOf),
        marks() {
          frame?.overlay?.paint(pen);
          paintScene(pen, plan, scene);
        },
      };
      if (latest.current.content.paint) latest.current.content.paint(pen, plan, usual);
      else for (const part of ["objects", "marks"] as const) usual[part]();
      context.restore();
      paintAxes(pen, plan.length_unit, content.axes);
      if (frame) painter.paintColorBar(pen, frame);
      frame?.overlay?.paintLegend(pen);
      layer?.paint(pen);
    });
  }, [session, size, dark, layer, content.plan, content.picture, content.axes]);

  return (
    <div ref={box} class="field" style={{ "--aspect": String(Math.min(Math.max(gridWidth / gridHeight, 0.9), 2.2)) }}>
      <canvas ref={canvas} tabIndex={0} role="application" aria-label={description} />
      {children}
    </div>
  );
}
