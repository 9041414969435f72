/** Turns mouse, touch and keys on the canvas into a layer's input, or else into zoom and pan. */
import type { Signal } from "@preact/signals";
import { clamp } from "../../ui/format";
import { distance, middle, type Point, subtract } from "../geometry/plane";
import type { Drag, Layer, Pointer } from "./layer";
import { type Camera, type Viewport, WHOLE_GRID } from "./viewport";

export const ZOOM_STEP = 1.5;
/** Pixels. */
const REACH = { mouse: 8, touch: 18 };
const DRAG_THRESHOLD = 3;
const KEY_PAN = 40;

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function arrowDirection({ key }: KeyboardEvent): Point | undefined {
  return ARROWS[key];
}

interface Field {
  viewport: () => Viewport | undefined;
  layer: () => Layer | undefined;
  camera: Signal<Camera>;
  /** Where in the scene the pointer is. */
  pointer: Signal<Point | undefined>;
}

function cameraAfterKey(event: KeyboardEvent, viewport: Viewport): Camera | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const direction = arrowDirection(event);
  if (direction) return viewport.panned([-direction[0] * KEY_PAN, direction[1] * KEY_PAN]);
  const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
  return event.key === "0" ? WHOLE_GRID : factor ? viewport.zoomed(factor) : undefined;
}

/** What is dragged off the canvas could not be picked up again. */
function clampedToView(pointer: Pointer, { visible: { min, max } }: Viewport): Pointer {
  return { ...pointer, at: [clamp(pointer.at[0], min[0], max[0]), clamp(pointer.at[1], min[1], max[1])] };
}

/** Listens until the returned function is called. */
export function listenToField(canvas: HTMLCanvasElement, field: Field): () => void {
  const listening = new AbortController();
  const pressed = new Map<number, Point>();
  let drag: { handler: Drag; start: Point; moved: boolean } | undefined;

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], viewport: Viewport) => void,
  ) {
    const withViewport = (event: HTMLElementEventMap[Type]) => {
      const viewport = field.viewport();
      if (viewport) listener(event, viewport);
    };
    canvas.addEventListener(type, withViewport, { signal: listening.signal, passive: false });
  }
  const pixelOf = (event: MouseEvent): Point => [event.offsetX, event.offsetY];
  const pointerOf = (event: PointerEvent, viewport: Viewport): Pointer => ({
    at: viewport.toScene(pixelOf(event)),
    reach: REACH[event.pointerType === "touch" ? "touch" : "mouse"] / viewport.scale,
    event,
  });

  on("pointerdown", (event, viewport) => {
    if (event.button === 2) return;
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    const pointer = pointerOf(event, viewport);
    field.pointer.value = pointer.at;
    if (pressed.size > 1 || event.button !== 0) return;
    const handler = field.layer()?.press?.(pointer);
    drag = handler && { handler, start: pixelOf(event), moved: false };
  });
  on("pointermove", (event, viewport) => {
    const [pointer, pixel] = [pointerOf(event, viewport), pixelOf(event)];
    const before = pressed.get(event.pointerId);
    const otherFinger = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    field.pointer.value = pointer.at;
    if (!before) {
      canvas.style.cursor = field.layer()?.hover?.(pointer) ?? (viewport.camera.zoom > 1 ? "grab" : "");
      return;
    }
    pressed.set(event.pointerId, pixel);
    if (otherFinger) {
      const factor = distance(pixel, otherFinger) / distance(before, otherFinger) || 1;
      field.camera.value = viewport.zoomed(factor, viewport.toScene(middle(pixel, otherFinger)));
    } else if (drag) {
      drag.moved ||= distance(pixel, drag.start) > DRAG_THRESHOLD;
      if (drag.moved) drag.handler.move(clampedToView(pointer, viewport));
    } else {
      field.camera.value = viewport.panned(subtract(pixel, before));
    }
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, (event, viewport) => {
      pressed.delete(event.pointerId);
      drag?.handler.end?.(clampedToView(pointerOf(event, viewport), viewport), drag.moved);
      drag = undefined;
    });
  }
  on("pointerleave", (event) => {
    if (event.pointerType === "touch") return;
    field.pointer.value = undefined;
    field.layer()?.hover?.(undefined);
  });
  // A finger that has nothing to do here scrolls the page, and so does the wheel until the field is in use.
  on("touchstart", (event, viewport) => {
    if (event.cancelable && (drag || pressed.size > 1 || viewport.camera.zoom > 1)) event.preventDefault();
  });
  on("wheel", (event, viewport) => {
    if (!event.ctrlKey && !canvas.matches(":focus")) return;
    event.preventDefault();
    field.camera.value = viewport.zoomed(2 ** (-event.deltaY / 300), viewport.toScene(pixelOf(event)));
  });
  on("keydown", (event, viewport) => {
    if (field.layer()?.key?.(event, viewport)) return event.preventDefault();
    const camera = cameraAfterKey(event, viewport);
    if (!camera) return;
    field.camera.value = camera;
    event.preventDefault();
  });
  return () => listening.abort();
}
