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
import type { Editing, EntryPath, ListName, Tool } from "./editing";
import { EntryShape } from "./EntryShape";
import { ExpressionCache } from "./ExpressionCache";
import type { Kind } from "./kind";
import { materialOf } from "./presets";

export type Tab = "explore" | "edit" | "json";

/** About this many snapping steps span what the canvas shows; without snapping, a step is about a pixel. */
const STEPS_ACROSS = { snapped: 150, free: 1000 };

export const samePath = (a: EntryPath | undefined, b: EntryPath | undefined) => a?.[0] === b?.[0] && a?.[1] === b?.[1];

/** What the canvas, the toolbar and the inspector share. */
export class Editor {
  readonly selection = signal<EntryPath | undefined>(undefined);
  /** Undefined: select and move. */
  readonly tool = signal<Tool | undefined>(undefined);
  readonly snapping = signal(true);
  /** The choices of a material for new objects, the latest last, each with the scenario's own name that it rests on. */
  private readonly materials = signal<{ id: string; own?: string }[]>([]);
  /** The preset or the name that new objects are made of: the latest choice that undo has not taken away. */
  readonly material = computed(
    () =>
      this.materials.value.findLast(({ own }) => own === undefined || this.doc.get(["materials", own]))?.id ?? "pec",
  );
  /** An STL file that waits for its unit and its place. */
  readonly meshRequest = signal<File | undefined>(undefined);
  /** Opens the material editor: on the material at `path`, or for new objects; with a `file` to import. */
  readonly materialRequest = signal<{ path?: Path; file?: File } | undefined>(undefined);
  /** Why a file gave no shapes. */
  readonly problem = signal("");
  readonly tab = signal<Tab>("explore");
  /** The section of the settings to unfold, by its key in the scenario. Each request is a new object. */
  readonly sectionRequest = signal<{ key: string } | undefined>(undefined);
  readonly numbers: ExpressionCache;
  /** The width of what the canvas shows, in the scene's unit. */
  visibleWidth = 1;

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

  select(path: EntryPath | undefined): void {
    this.selection.value = path;
    const plot = path && this.kindOf(path[0], this.doc.get(path))?.plot;
    if (plot) this.doc.setView("plot", `${plot}:${path[1]}`);
    if (path && this.tab.peek() === "explore") this.tab.value = "edit";
  }

  /** `id` is a preset's key, or a name after `NAMED`. */
  chooseMaterial(id: string): void {
    const name = materialOf(id);
    const own = typeof name === "string" && this.doc.get(["materials", name]) ? name : undefined;
    this.materials.value = [...this.materials.peek(), { id, own }];
  }

  /** Gives an entry a new shape, with whatever is attached to it. `from` is the scenario as the change began. */
  reshape(path: EntryPath, entry: JsonObject, from = this.doc.scenario.peek(), gesture?: string): void {
    const attached = this.editing.peek().attachedTo?.(this, from, path, entry) ?? [];
    const changes = [[path, entry] as const, ...attached];
    this.doc.replace(
      changes.reduce((scenario, [at, value]) => setAt(scenario, at, value), this.doc.scenario.peek()),
      gesture,
    );
  }

  /** Takes a scenario that may have more entries, or more copies of one. */
  extend(next: JsonObject): void {
    this.doc.replace(this.editing.peek().settled?.(this.doc.scenario.peek(), next) ?? next);
  }

  /** Adds entries as one step to undo, and selects the last. */
  add(list: ListName, ...entries: JsonObject[]): void {
    let scenario = this.doc.scenario.peek();
    let path: EntryPath | undefined;
    for (const entry of entries) {
      const byName = () =>
        freeKey(objectAt(scenario, [list]), this.kindOf(list, entry)?.name ?? textAt(entry, ["type"]));
      path = [list, list === "monitors" ? byName() : listAt(scenario, [list]).length];
      scenario = setAt(scenario, path, entry);
    }
    batch(() => {
      this.extend(scenario);
      this.tool.value = undefined;
      this.select(path);
    });
  }

  /** Imports a file as a body, or as the material of the selected object or else of the last. */
  importFile(file: File): void {
    if (isMeshFile(file)) return void (this.meshRequest.value = file);
    const selected = this.selection.peek();
    const object = selected?.[0] === "objects" ? selected : this.entries("objects").at(-1);
    const open = this.materialRequest.peek();
    this.materialRequest.value = { path: open ? open.path : object && [...object, "material"], file };
  }

  duplicate(path: EntryPath): void {
    const shape = this.shapeAt(path);
    const offset = this.snap(this.visibleWidth / 25);
    if (shape) this.add(path[0], shape.with(shape.moved([offset, -offset])));
  }

  remove(path: EntryPath): void {
    batch(() => {
      if (path[0] === "monitors") this.doc.replace(withoutMonitor(this.doc.scenario.peek(), String(path[1])));
      else this.doc.set(path, undefined);
      this.selection.value = undefined;
    });
  }
}
