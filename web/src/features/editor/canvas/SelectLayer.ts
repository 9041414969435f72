import { signal } from "@preact/signals";
import type { Plan, PlannedObject, Rectangle } from "../../../solver/session";
import { keyOf } from "../../../ui/keys";
import { arrowDirection } from "../../../views/field/input";
import type { Drag, Layer, Pointer, Scene } from "../../../views/field/layer";
import { strokesOf, tailOf, WAVE_ARROW } from "../../../views/field/paintSources";
import type { Pen } from "../../../views/field/pen";
import { inFirstPeriod } from "../../../views/field/periods";
import {
  add,
  bearing,
  boundsOf,
  contains,
  cornersOf,
  distance,
  distanceToLoop,
  encloses,
  type Point,
  subtract,
  times,
} from "../../../views/geometry/plane";
import type { Change, EntryPath } from "../core/editing";
import { type Editor, samePath } from "../core/Editor";
import { type EntryShape, TURN_STEP } from "../core/EntryShape";
import type { Geometry, Handle } from "../core/kind";
import { draftScene } from "./draftScene";
import { handleSelectionKey } from "./selectionKeys";

/** Pixels between a shape and its turning handle. */
const HANDLE_GAP = 22;
const KEY_TURN = 15;
const KEY_SCALE = 1.25;

function covers({ loops, even_odd }: PlannedObject, { at, reach }: Pointer): boolean {
  const around = loops.filter((loop) => encloses(loop, at)).length;
  return (even_odd ? around % 2 : around) > 0 || loops.some((loop) => distanceToLoop(loop, at) <= reach);
}

/** The topmost entry under the pointer. Small things come before the objects that they lie on. */
function entryAt(
  { sources, monitors, objects }: Scene,
  pointer: Pointer,
  plan: Plan,
  pixel: number,
): EntryPath | undefined {
  const near = (loop: Point[] | undefined) => loop !== undefined && distanceToLoop(loop, pointer.at) <= pointer.reach;
  const source = sources.findLast((each) => strokesOf(each, plan, pixel).some(near));
  if (source) return ["sources", source.entry];
  const probe = monitors.findLast(({ position, lines }) => near(position && [position]) || lines.some(near));
  if (probe) return ["monitors", probe.name];
  const object = objects.findLast((each) => covers(each, { ...pointer, at: inFirstPeriod(plan, pointer.at) }));
  if (object) return ["objects", object.entry];
  const box = monitors.findLast(({ region }) => near(region && cornersOf(region)));
  return box && ["monitors", box.name];
}

/** The canvas while no tool is in hand: select, move, resize and turn. */
export class SelectLayer implements Layer {
  /** A pixel's size in the scene. */
  private pixel = 0;
  private isZoomed = false;
  /** The box that is being dragged round things. */
  private readonly marquee = signal<Rectangle | undefined>(undefined);

  constructor(private readonly editor: Editor) {}

  scene(): Scene | undefined {
    const { plan, session } = this.editor;
    return session.error.value && plan ? draftScene(this.editor, plan) : plan;
  }

  /** A wave is aimed by its arrow's tip. A plane wave in the open has no place, and is led round the middle. */
  private aimingHandle(path: EntryPath | undefined): Handle | undefined {
    const [shape, plan] = [this.editor.shapeAt(path), this.editor.plan];
    const source = this.scene()?.sources.find(({ entry }) => samePath(["sources", entry], path));
    if (!shape || !plan || !source?.direction || source.type === "mode") return undefined;
    const stalk = tailOf(source, plan);
    const at = add(stalk, times(source.direction, (WAVE_ARROW + HANDLE_GAP / 2) * this.pixel));
    const orbits = source.type === "plane_wave" && !plan.boundaries.includes("periodic");
    const heading = (to: Point) => (orbits ? bearing(to, [0, 0]) : bearing(stalk, to));
    const step = this.editor.snapping.value ? TURN_STEP : 1;
    return { at, stalk: at, drag: (to) => shape.aimed(step * Math.round(heading(to) / step)) };
  }

  private handles(): Handle[] {
    const path = this.editor.sole;
    const [shape, aim] = [this.editor.shapeAt(path), this.aimingHandle(path)];
    return [...(shape?.handles(HANDLE_GAP * this.pixel) ?? []), ...(aim ? [aim] : [])];
  }

  private handleAt({ at, reach }: Pointer): Handle | undefined {
    return this.handles().find((handle) => distance(handle.at, at) <= reach);
  }

  private under(pointer: Pointer): EntryPath | undefined {
    const [scene, plan] = [this.scene(), this.editor.plan];
    return scene && plan && entryAt(scene, pointer, plan, this.pixel);
  }

  hover(pointer: Pointer | undefined): string | undefined {
    if (!pointer) return undefined;
    return this.handleAt(pointer) ? "pointer" : this.under(pointer) && "move";
  }

  /** Whether an entry lies wholly in `box`, with all its copies. */
  private isWithin(box: Rectangle, path: EntryPath): boolean {
    const [[list, key], shape, scene] = [path, this.editor.shapeAt(path), this.scene()];
    const own = [...(shape?.known ? shape.positions : []), ...(shape?.outline.flat() ?? [])];
    const drawn = list === "monitors" ? [] : (scene?.[list].filter(({ entry }) => entry === key) ?? []);
    // A plane wave is drawn somewhere, but has no place.
    const copies = drawn.flatMap((each) => ("loops" in each ? each.loops.flat() : own.length > 0 ? each.points : []));
    const points = [...own, ...copies];
    return points.length > 0 && points.every((point) => contains(box, point));
  }

  /** A drag adds what it encloses to the selection, and a click adds `pressed`. */
  private gather(start: Pointer, pressed: EntryPath | undefined): Drag {
    const { editor, marquee } = this;
    return {
      move: ({ at }) => (marquee.value = boundsOf([start.at, at])),
      end: ({ at }) => {
        const box = marquee.value;
        marquee.value = undefined;
        if (!box || distance(at, start.at) < start.reach) return pressed && editor.toggle(pressed);
        editor.select(editor.allEntries.filter((path) => editor.isSelected(path) || this.isWithin(box, path)));
      },
    };
  }

  press(pointer: Pointer): Drag | undefined {
    const { editor } = this;
    const { shiftKey, ctrlKey, metaKey, pointerType } = pointer.event;
    const adds = editor.picking.value || shiftKey || ctrlKey || metaKey;
    const held = adds ? undefined : this.handleAt(pointer);
    const path = held ? editor.sole : this.under(pointer);
    if (!editor.isSelected(path)) {
      if (adds) return this.gather(pointer, path);
      editor.mark(path ? [path] : []);
    }
    // In empty space a finger scrolls the page, and any drag pans a field that is zoomed.
    if (!path) return pointerType === "touch" || this.isZoomed ? undefined : this.gather(pointer, path);
    const [shape, shapes] = [editor.shapeAt(path), editor.selectedShapes];
    if (!shape) return undefined;
    const handle = held ?? (shape.positions.length === 0 ? this.aimingHandle(path) : undefined);
    const anchor = (shape.known && shape.positions[0]) || [0, 0];
    const before = editor.doc.scenario.peek();
    // A drag along one axis leaves the other coordinate as it is, even off the snapping grid.
    const offset = (at: Point, axis: 0 | 1) => {
      const way = at[axis] - pointer.at[axis];
      return editor.snap(way) && editor.snap(anchor[axis] + way) - anchor[axis];
    };
    const changesFor = (at: Point): Change[] =>
      handle
        ? [[path, shape.with(handle.drag(at, editor.snap))]]
        : shapes.map(({ path, shape }) => [path, shape.with(shape.moved([offset(at, 0), offset(at, 1)]))]);
    return {
      move: ({ at }) => editor.reshape(changesFor(at), before, "drag"),
      end: (_, moved) => {
        editor.doc.endGesture();
        // A click asks for the inspector. A drag leaves the sliders in view.
        if (moved) return;
        if (adds) editor.toggle(path);
        else editor.select([path]);
      },
    };
  }

  /** Goes from the latest of the selection to the next entry that is not in it. The latest stays only with `keeps`. */
  private selectNext(step: number, keeps: boolean): void {
    const { editor } = this;
    const { selected } = editor;
    const latest = selected.at(-1);
    const all = editor.allEntries.filter((path) => samePath(path, latest) || !editor.isSelected(path));
    const index = all.findIndex((path) => samePath(path, latest));
    const next = all.at((Math.max(index, step < 0 ? 0 : -1) + step) % all.length);
    if (next && !samePath(next, latest)) editor.select([...(keeps ? selected : selected.slice(0, -1)), next]);
  }

  private reshaped(event: KeyboardEvent, shape: EntryShape): Geometry | undefined {
    const direction = arrowDirection(event);
    if (direction) return shape.moved(times(direction, this.editor.step * (event.shiftKey ? 10 : 1)));
    const key = shape.known ? keyOf(event) : "";
    if (key === "r") return shape.turned(event.shiftKey ? -KEY_TURN : KEY_TURN);
    return key === "s" ? shape.scaled(event.shiftKey ? 1 / KEY_SCALE : KEY_SCALE) : undefined;
  }

  key(event: KeyboardEvent): boolean {
    const { editor } = this;
    const key = keyOf(event);
    if (handleSelectionKey(editor, event)) return true;
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const changes = editor.selectedShapes.flatMap(({ path, shape }): Change[] => {
      const geometry = this.reshaped(event, shape);
      return geometry ? [[path, shape.with(geometry)]] : [];
    });
    if (key === "n" || key === "m") this.selectNext(event.shiftKey ? -1 : 1, key === "m");
    else if (changes.length > 0) editor.reshape(changes);
    else return false;
    return true;
  }

  paint(pen: Pen): void {
    const { editor } = this;
    this.pixel = 1 / pen.viewport.scale;
    this.isZoomed = pen.viewport.camera.zoom > 1;
    const [scene, marquee] = [this.scene(), this.marquee.value];
    if (!scene) return;
    const stroke = { color: pen.palette.accent, width: 1.5 };
    if (marquee) pen.outline(pen.rectangles(marquee), { ...stroke, dash: [5, 3] });
    const selected = <Item>(items: Item[], pathOf: (item: Item) => EntryPath) =>
      items.filter((item) => editor.isSelected(pathOf(item)));
    const monitors = selected(scene.monitors, ({ name }) => ["monitors", name]);
    const spots = [
      ...selected(scene.sources, ({ entry }) => ["sources", entry]).flatMap(({ points, direction }) =>
        direction ? [] : points,
      ),
      ...monitors.flatMap(({ position }) => (position ? [position] : [])),
    ];
    for (const spot of spots) pen.outline(pen.disc(spot, 9), stroke);
    for (const { region } of monitors) if (region) pen.outline(pen.rectangles(region), stroke);
    for (const { path, shape } of editor.selectedShapes) {
      const { outline } = shape;
      const planned = scene.objects.filter(({ entry }) => samePath(["objects", entry], path));
      const hasOwn = outline.flat().length > 1;
      if (hasOwn) pen.outline(pen.path(outline, shape.closed), stroke);
      // Copies, and a shape that has no outline of its own, take the plan's.
      if (!hasOwn || planned.length > 1) pen.outline(pen.path(planned.flatMap(({ loops }) => loops)), stroke);
    }
    for (const { at, stalk } of this.handles()) {
      const half: Point = times([4, 4], this.pixel);
      const mark = stalk ? pen.disc(at, 5) : pen.rectangles({ min: subtract(at, half), max: add(at, half) });
      if (stalk) pen.outline(pen.path([[at, stalk]], false), stroke);
      pen.fill(mark, stalk ? pen.palette.accent : pen.palette.paper);
      pen.stroke(mark, stroke);
    }
  }
}
