import { computed, type Signal, signal } from "@preact/signals";
import { getAt, type JsonObject, type Path, setAt } from "./json";
import { withTheoryMark } from "./theory";

const UNDO_DEPTH = 500;

/** The scenario without its view: all that a result depends on, and all that counts as the user's work. */
export function contentOf(scenario: JsonObject): string {
  return JSON.stringify(setAt(scenario, ["view"], undefined));
}

/** A scenario as the user wrote it, with its comments and its layout. */
export interface Source {
  text: string;
  /** The scenario that the text stood for when it was last read. */
  base: JsonObject;
  /** Whether it has been edited since, and is not read yet or cannot be. */
  unapplied?: boolean;
}

/** The one scenario that sliders, canvas, form and JSON editor all change, with its undo history. */
export class SceneDocument {
  private readonly past = signal<JsonObject[]>([]);
  private readonly future = signal<JsonObject[]>([]);
  private gesture: string | undefined;

  readonly canUndo = computed(() => this.past.value.length > 0);
  readonly canRedo = computed(() => this.future.value.length > 0);

  constructor(
    readonly scenario: Signal<JsonObject>,
    readonly source = signal<Source | undefined>(undefined),
  ) {}

  get(path: Path): unknown {
    return getAt(this.scenario.value, path);
  }

  set(path: Path, value: unknown, gesture?: string): void {
    this.replace(setAt(this.scenario.peek(), path, value), gesture);
  }

  /** Changes that name the same `gesture` make one undo step, until `endGesture`. */
  replace(next: JsonObject, gesture?: string): void {
    const current = this.scenario.peek();
    if (JSON.stringify(next) === JSON.stringify(current)) return;
    if (gesture === undefined || gesture !== this.gesture) {
      this.past.value = [...this.past.peek(), current].slice(-UNDO_DEPTH);
    }
    this.gesture = gesture;
    this.future.value = [];
    this.scenario.value = withTheoryMark(current, next);
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  /** How the scene is looked at travels with links and files, but is no edit to undo. */
  setView(key: string, value: unknown): void {
    this.scenario.value = setAt(this.scenario.peek(), ["view", key], value);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Signal<JsonObject[]>, to: Signal<JsonObject[]>): void {
    const target = from.peek().at(-1);
    if (!target) return;
    const current = this.scenario.peek();
    this.endGesture();
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), current];
    this.scenario.value = withTheoryMark(current, setAt(target, ["view"], current.view));
  }
}

const documents = new WeakMap<Signal<JsonObject>, SceneDocument>();

/** The same document for all that edit one scenario, so that they share its undo history. */
export function documentOf(scenario: Signal<JsonObject>, source?: Signal<Source | undefined>): SceneDocument {
  const doc = documents.get(scenario) ?? new SceneDocument(scenario, source);
  documents.set(scenario, doc);
  return doc;
}
