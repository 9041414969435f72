import { batch, computed, signal, type Signal } from "@preact/signals";
import { tickStep } from "d3-array";
import { isMeshFile } from "../../../document/file";
import { freeKey, type JsonObject, listAt, objectAt, type Path, setAt, textAt } from "../../../document/json";
import { withoutMonitor } from "../../../document/monitors";
import type { SceneDocument } from "../../../document/SceneDocument";
import type { Plan, Session } from "../../../solver/session";
import { tidy } from "../../../ui/format";
import { overAllPeriods } from "../../../views/field/periods";
import { type Point, sizeOf } from "../../../views/geometry/plane";
import type { Change, Editing, EntryPath, ListName, Tool } from "./editing";
import { EntryShape } from "./EntryShape";
import { ExpressionCache } from "./ExpressionCache";
import type { Kind } from "./kind";
import { materialOf } from "./presets";

export type Tab = "explore" | "edit" | "json";

/** About this many snapping steps span what the canvas shows; without snapping, a step is about a pixel. */
const STEPS_ACROSS = { snapped: 150, free: 1000 };

export const samePath = (a: EntryPath | undefined, b: EntryPath | undefined) => a?.[0] === b?.[0] && a?.[1] === b?.[1];

/** An entry to add. A monitor gets `name` if that is free. */
export interface NewEntry {
  list: ListName;
  entry: JsonObject;
  name?: string;
}

/** What the canvas, the toolbar and the inspector share. */
export class Editor {
  /** In the order in which they were picked. Undo may have taken some away: `selected` has those that exist. */
  readonly selection = signal<EntryPath[]>([]);
  /** Whether the selection was made by adding and taking away. Its form then stays folded, so that the list stands still. */
  private readonly isToggled = signal(false);
  /** Whether a press adds to the selection, as it does with Shift. A finger has no Shift. */
  readonly picking = signal(false);
  /** The entry whose form was last asked for. */
  readonly formRequest = signal<EntryPath | undefined>(undefined);
  /** Undefined: select and move. */
  readonly tool = signal<Tool | undefined>(undefined);
  readonly snapping = signal(true);
  /** The choices of a material for new objects, the latest last, each with the scenario's own name that it rests on. */
  private readonly materials = signal<{ id: string; own?: string }[]>([]);
  /** The preset or the name that new objects are made of: the latest choice that undo has not taken away. */
  readonly material = computed(
    () =>
      this.materials.value.findLast(({ own }) => own === undefined || this.doc.get(["materials", own]))?.id ??
      this.editing.value.firstMaterial ??
      "pec",
  );
  /** An STL file that waits for its unit and its place. */
  readonly meshRequest = signal<File | undefined>(undefined);
  /** Opens the material editor: on the material at `path`, or for new objects; with a `file` to import. */
  readonly materialRequest = signal<{ path?: Path; file?: File } | undefined>(undefined);
  /** Why a file or a paste gave no shapes. */
  readonly problem = signal("");
  readonly tab = signal<Tab>("explore");
  /** The section of the settings to unfold, by its key in the scenario. Each request is a new object. */
  readonly sectionRequest = signal<{ key: string } | undefined>(undefined);
  readonly numbers: ExpressionCache;
  /** The width of what the canvas last showed. A view in space has none. */
  paintedWidth?: number;

  constructor(
    readonly doc: SceneDocument,
    readonly session: Session,
    /** The tools and forms of the scene's kind. */
    readonly editing: Signal<Editing>,
    /** Opens another scene. */
    readonly open = (scenario: JsonObject) => doc.replace(scenario),
  ) {
    this.numbers = new ExpressionCache(doc, session);
  }

  /** The plan that the canvas shows. */
  get plan(): Plan | undefined {
    return this.editing.value.plan?.(this) ?? this.session.plan.value;
  }

  /** In the scene's unit. */
  get visibleWidth(): number {
    return this.paintedWidth ?? (this.plan ? sizeOf(this.plan.pictured)[0] : 1);
  }

  get step(): number {
    return tickStep(0, this.visibleWidth, STEPS_ACROSS[this.snapping.peek() ? "snapped" : "free"]);
  }

  readonly snap = (length: number): number => tidy(Math.round(length / this.step) * this.step);
  readonly snapPoint = ([x, y]: Point): Point => [this.snap(x), this.snap(y)];

  /** The size that suits new things: a wavelength, unless the domain is small for that. */
  get wavelength(): number {
    const { plan } = this;
    if (!plan) return 1;
    const wavelength = this.numbers.of(`c / (${plan.center_frequency} ${plan.frequency_unit})`, "length") ?? Infinity;
    return Math.min(wavelength, Math.min(...sizeOf(overAllPeriods(plan, plan.domain))) / 2);
  }

  entries(list: ListName): EntryPath[] {
    const scenario = this.doc.scenario.value;
    const keys = list === "monitors" ? Object.keys(objectAt(scenario, [list])) : [...listAt(scenario, [list]).keys()];
    return keys.map((key) => [list, key]);
  }

  get allEntries(): EntryPath[] {
    return (["sources", "objects", "monitors"] as const).flatMap((list) => this.entries(list));
  }

  get selected(): EntryPath[] {
    return this.selection.value.filter((path) => this.doc.get(path) !== undefined);
  }

  /** The entry that has handles and an open form. */
  get sole(): EntryPath | undefined {
    const { selected } = this;
    return selected.length === 1 && !this.isToggled.value ? selected[0] : undefined;
  }

  isSelected(path: EntryPath | undefined): boolean {
    return this.selection.value.some((each) => samePath(each, path));
  }

  kindOf(list: ListName, entry: unknown): Kind | undefined {
    const { tag, kinds } = this.editing.value.lists[list];
    const key = textAt(entry, [tag]);
    return Object.hasOwn(kinds, key) ? kinds[key] : undefined;
  }

  shapeOf(list: ListName, entry: unknown): EntryShape | undefined {
    const kind = this.kindOf(list, entry);
    return kind && (this.editing.value.shapeOf?.(entry, kind, this) ?? new EntryShape(entry, kind, this.numbers));
  }

  shapeAt(path: EntryPath | undefined): EntryShape | undefined {
    return path && this.shapeOf(path[0], this.doc.get(path));
  }

  /** Selects, and leaves the panels as they are. */
  mark(paths: EntryPath[], isToggled = false): void {
    batch(() => {
      this.selection.value = paths;
      this.isToggled.value = isToggled;
      this.problem.value = "";
    });
  }

  /** Selects, and opens the inspector. One entry shows its form and its plot. */
  select(paths: EntryPath[], isToggled = false): void {
    this.mark(paths, isToggled);
    const path = this.sole;
    const plot = path && this.kindOf(path[0], this.doc.get(path))?.plot;
    if (plot) this.doc.setView("plot", `${plot}:${path[1]}`);
    this.formRequest.value = path && [...path];
    if (paths.length > 0 && this.tab.peek() === "explore") this.tab.value = "edit";
  }

  toggle(path: EntryPath): void {
    const others = this.selected.filter((each) => !samePath(each, path));
    this.select(this.isSelected(path) ? others : [...others, path], true);
  }

  /** `id` is a preset's key, or a name after `NAMED`. */
  chooseMaterial(id: string): void {
    const name = materialOf(id);
    const own = typeof name === "string" && this.doc.get(["materials", name]) ? name : undefined;
    this.materials.value = [...this.materials.peek(), { id, own }];
  }

  /** The selected entries as they are now, to be changed later. */
  get selectedShapes(): { path: EntryPath; shape: EntryShape }[] {
    return this.selected.flatMap((path) => {
      const shape = this.shapeAt(path);
      return shape ? { path, shape } : [];
    });
  }

  /** Gives entries new shapes, with whatever is attached to them. `from` is the scenario as the change began. */
  reshape(changes: Change[], from = this.doc.scenario.peek(), gesture?: string): void {
    const attached = this.editing.peek().attachedTo?.(this, from, changes) ?? [];
    this.doc.replace(
      [...attached, ...changes].reduce((scenario, [at, value]) => setAt(scenario, at, value), this.doc.scenario.peek()),
      gesture,
    );
  }

  /** Takes a scenario that may have more entries, or more copies of one. */
  extend(next: JsonObject): void {
    this.doc.replace(this.editing.peek().settled?.(this.doc.scenario.peek(), next) ?? next);
  }

  add(list: ListName, ...entries: JsonObject[]): void {
    this.insert(entries.map((entry) => ({ list, entry })));
  }

  /** Adds entries to `scenario`, takes that as one step to undo, and selects them. */
  insert(entries: NewEntry[], scenario = this.doc.scenario.peek()): void {
    const paths = entries.map(({ list, entry, name }): EntryPath => {
      const taken = objectAt(scenario, [list]);
      const stem = name && !taken[name] ? name : (this.kindOf(list, entry)?.name ?? textAt(entry, ["type"]));
      const path = [list, list === "monitors" ? freeKey(taken, stem) : listAt(scenario, [list]).length] as const;
      scenario = setAt(scenario, path, entry);
      return path;
    });
    batch(() => {
      this.extend(scenario);
      this.tool.value = undefined;
      this.select(paths);
    });
  }

  /** Imports a file as a body, or as the material of the selected object or else of the last. */
  importFile(file: File): void {
    if (isMeshFile(file)) return void (this.meshRequest.value = file);
    const object = this.selected.findLast(([list]) => list === "objects") ?? this.entries("objects").at(-1);
    const open = this.materialRequest.peek();
    this.materialRequest.value = { path: open ? open.path : object && this.materialPathOf(object), file };
  }

  /** Of a design region, that of its features. */
  materialPathOf(object: EntryPath): Path {
    return this.doc.get([...object, "shape"]) === "design" ? [...object, "materials", 1] : [...object, "material"];
  }

  /** How far a copy lies from its original. */
  get copyOffset(): Point {
    const offset = this.snap(this.visibleWidth / 25);
    return [offset, -offset];
  }

  readonly duplicate = (): void =>
    this.insert(
      this.selectedShapes.map(({ path: [list], shape }) => ({ list, entry: shape.with(shape.moved(this.copyOffset)) })),
    );

  readonly remove = (): void => {
    // From the back, so that the places in a list stay true.
    const rest = this.allEntries
      .filter((path) => this.isSelected(path))
      .reduceRight(
        (scenario, path) =>
          path[0] === "monitors" ? withoutMonitor(scenario, String(path[1])) : setAt(scenario, path, undefined),
        this.doc.scenario.peek(),
      );
    batch(() => {
      this.doc.replace(rest);
      this.mark([]);
    });
  };
}
