import type { Plan, PlannedObject } from "../../../solver/session";
import { arrowDirection } from "../../../views/field/input";
import type { Drag, Layer, Pointer, Scene } from "../../../views/field/layer";
import { strokesOf, tailOf, WAVE_ARROW } from "../../../views/field/paintSources";
import type { Pen } from "../../../views/field/pen";
import { inFirstPeriod } from "../../../views/field/periods";
import {
  add,
  bearing,
  cornersOf,
  distance,
  distanceToLoop,
  encloses,
  type Point,
  subtract,
  times,
} from "../../../views/geometry/plane";
import type { EntryPath } from "../core/editing";
import { type Editor, samePath } from "../core/Editor";
import { type EntryShape, TURN_STEP } from "../core/EntryShape";
import type { Geometry, Handle } from "../core/kind";
import { draftScene } from "./draftScene";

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
    const path = this.editor.selection.value;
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

  press(pointer: Pointer): Drag | undefined {
    const { editor } = this;
    const held = this.handleAt(pointer);
    const path = held ? editor.selection.value : this.under(pointer);
    editor.selection.value = path;
    const shape = editor.shapeAt(path);
    if (!path || !shape) return undefined;
    const handle = held ?? (shape.positions.length === 0 ? this.aimingHandle(path) : undefined);
    const anchor = (shape.known && shape.positions[0]) || [0, 0];
    const before = editor.doc.scenario.peek();
    // A drag along one axis leaves the other coordinate as it is, even off the snapping grid.
    const offset = (at: Point, axis: 0 | 1) => {
      const way = at[axis] - pointer.at[axis];
      return editor.snap(way) && editor.snap(anchor[axis] + way) - anchor[axis];
    };
    const moveTo = (at: Point) => shape.moved([offset(at, 0), offset(at, 1)]);
    return {
      move: ({ at }) =>
        editor.reshape(path, shape.with(handle ? handle.drag(at, editor.snap) : moveTo(at)), before, "drag"),
      end: (_, moved) => {
        editor.doc.endGesture();
        // A click asks for the inspector. A drag leaves the sliders in view.
        if (!moved) editor.select(path);
      },
    };
  }

  private selectNext(step: number): void {
    const all = (["sources", "objects", "monitors"] as const).flatMap((list) => this.editor.entries(list));
    const index = all.findIndex((path) => samePath(path, this.editor.selection.value));
    this.editor.select(all.at((Math.max(index, step < 0 ? 0 : -1) + step) % all.length));
  }

  private reshaped(event: KeyboardEvent, shape: EntryShape): Geometry | undefined {
    const direction = arrowDirection(event);
    if (direction) return shape.moved(times(direction, this.editor.step * (event.shiftKey ? 10 : 1)));
    const key = shape.known ? event.key.toLowerCase() : "";
    if (key === "r") return shape.turned(event.shiftKey ? -KEY_TURN : KEY_TURN);
    return key === "s" ? shape.scaled(event.shiftKey ? 1 / KEY_SCALE : KEY_SCALE) : undefined;
  }

  key(event: KeyboardEvent): boolean {
    const { editor } = this;
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey || event.altKey) && key !== "d") return false;
    const path = editor.selection.value;
    const shape = editor.shapeAt(path);
    const changes = shape && this.reshaped(event, shape);
    if (key === "n") this.selectNext(event.shiftKey ? -1 : 1);
    else if (!path || !shape) return false;
    else if (changes) editor.reshape(path, shape.with(changes));
    else if (key === "d") editor.duplicate(path);
    else if (key === "delete" || key === "backspace") editor.remove(path);
    else if (key === "escape") editor.select(undefined);
    else return false;
    return true;
  }

  paint(pen: Pen): void {
    this.pixel = 1 / pen.viewport.scale;
    const path = this.editor.selection.value;
    const [shape, scene] = [this.editor.shapeAt(path), this.scene()];
    if (!shape || !scene) return;
    const stroke = { color: pen.palette.accent, width: 1.5 };
    const selected = <Item>(items: Item[], pathOf: (item: Item) => EntryPath) =>
      items.filter((item) => samePath(pathOf(item), path));
    const monitors = selected(scene.monitors, ({ name }) => ["monitors", name]);
    const spots = [
      ...selected(scene.sources, ({ entry }) => ["sources", entry]).flatMap(({ points, direction }) =>
        direction ? [] : points,
      ),
      ...monitors.flatMap(({ position }) => (position ? [position] : [])),
    ];
    for (const spot of spots) pen.outline(pen.disc(spot, 9), stroke);
    for (const { region } of monitors) if (region) pen.outline(pen.rectangles(region), stroke);
    // A shape that has no outline of its own takes the plan's.
    const planned = selected(scene.objects, ({ entry }) => ["objects", entry]).flatMap(({ loops }) => loops);
    pen.outline(shape.outline.flat().length > 1 ? pen.path(shape.outline, shape.closed) : pen.path(planned), stroke);
    for (const { at, stalk } of this.handles()) {
      const half: Point = times([4, 4], this.pixel);
      const mark = stalk ? pen.disc(at, 5) : pen.rectangles({ min: subtract(at, half), max: add(at, half) });
      if (stalk) pen.outline(pen.path([[at, stalk]], false), stroke);
      pen.fill(mark, stalk ? pen.palette.accent : pen.palette.paper);
      pen.stroke(mark, stroke);
    }
  }
}
