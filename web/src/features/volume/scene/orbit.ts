/** Turning a view about its middle, with z up. */
import { clamp } from "../../../ui/format";
import { magnificationOf } from "../../../ui/hooks";
import { arrowDirection } from "../../../views/field/input";
import { add, distance, type Point, subtract, times } from "../../../views/geometry/plane";
import { cross, RADIANS, type Vector } from "../../../views/geometry/space";

/** Where the camera is: its azimuth from +x and its elevation, in degrees. */
export type Orbit = Point;

export const DEFAULT_ORBIT: Orbit = [-60, 22];
const DEGREES_PER_PIXEL = 0.45;
const KEY_DEGREES = 10;
const KEY_PIXELS = 40;

/** Unit vectors: towards the camera, and to the right and up on the screen. */
export function cameraAxes([azimuth, elevation]: Orbit): { out: Vector; right: Vector; up: Vector } {
  const [around, above] = [azimuth * RADIANS, elevation * RADIANS];
  const out: Vector = [Math.cos(around) * Math.cos(above), Math.sin(around) * Math.cos(above), Math.sin(above)];
  const right: Vector = [-Math.sin(around), Math.cos(around), 0];
  return { out, right, up: cross(out, right) };
}

export function orbited(orbit: Orbit, change: Point): Orbit {
  const [azimuth, elevation] = add(orbit, change);
  return [azimuth % 360, clamp(elevation, -89, 89)];
}

export interface OrbitInput {
  turn(change: Point): void;
  /** A drag or a key has ended. */
  rest?(): void;
  zoom?(factor: number): void;
  /** By pixels to the right and down. */
  pan?(change: Point): void;
  /** Takes a press for itself, by giving what to do with each later place of the pointer. */
  grab?(pixel: Point): ((pixel: Point) => void) | undefined;
}

/** Listens to mouse, touch and arrow keys until the returned function is called. */
export function listenToOrbit(element: HTMLElement, input: OrbitInput): () => void {
  const listening = new AbortController();
  const pressed = new Map<number, Point>();
  let grabbed: ((pixel: Point) => void) | undefined;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => element.addEventListener(type, listener, { signal: listening.signal, passive: false });
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return times([clientX - left, clientY - top], 1 / magnificationOf(element));
  };

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    grabbed = pressed.size === 1 ? input.grab?.(pixelOf(event)) : undefined;
  });
  on("pointermove", (event) => {
    const [before, pixel] = [pressed.get(event.pointerId), pixelOf(event)];
    if (!before) return void (element.style.cursor = input.grab?.(pixel) ? "move" : "grab");
    const otherFinger = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    pressed.set(event.pointerId, pixel);
    const [across, down] = times(subtract(pixel, before), DEGREES_PER_PIXEL);
    if (otherFinger) {
      input.zoom?.(distance(pixel, otherFinger) / distance(before, otherFinger) || 1);
      input.pan?.(times(subtract(pixel, before), 0.5));
    } else if (grabbed) grabbed(pixel);
    else if (event.shiftKey && input.pan) input.pan(subtract(pixel, before));
    else input.turn([-across, down]);
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, (event) => {
      grabbed = undefined;
      if (pressed.delete(event.pointerId)) input.rest?.();
    });
  }
  // A finger that sets out up or down scrolls the page, and so does the wheel until the view is in use.
  on("touchstart", (event) => event.cancelable && (grabbed || pressed.size > 1) && event.preventDefault());
  on("wheel", (event) => {
    if (!input.zoom || (!event.ctrlKey && !element.matches(":focus"))) return;
    event.preventDefault();
    input.zoom(2 ** (-event.deltaY / 300));
  });
  on("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = arrowDirection(event);
    const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5, "0": 0 }[event.key];
    if (direction && event.shiftKey && input.pan) input.pan([-KEY_PIXELS * direction[0], KEY_PIXELS * direction[1]]);
    else if (direction) input.turn(times(direction, -KEY_DEGREES));
    else if (factor !== undefined && input.zoom) input.zoom(factor);
    else return;
    event.preventDefault();
    input.rest?.();
  });
  return () => listening.abort();
}
