/** An inverse design in progress. Its state is kept here, so a worker can be ended at any moment and nothing is lost. */
import { batch, signal } from "@preact/signals";
import { hashOf, type JsonObject } from "../../document/json";
import { browserHost } from "../../solver/client/host";
import { SolverClient } from "../../solver/client/SolverClient";
import type {
  BrushStroke,
  InverseLayout,
  InversePicture,
  Measure,
  SearchGoal,
  Warning,
} from "../../solver/protocol/types";
import { type Progress, recall, remember } from "./storage";

/** `standing` in crates/wasm/src/inverse.rs. */
export interface Standing extends Required<Progress> {
  /** The iterations that it will have had at the end. */
  expected: number;
  picture: InversePicture;
  measure: Measure;
}

/** The polygons, and what they give on a finer grid. */
export interface Outcome {
  scenario: JsonObject;
  value: number;
  terms: number[];
  warnings: Warning[];
  layout: InverseLayout;
  gds: number[];
  svg: string;
}

/** To show the design with its field, to search on, or to make polygons of it as it stands. */
type Action = "look" | "search" | "finish";

export class Search {
  readonly standing = signal<Standing | undefined>(undefined);
  /** What has been painted since the search last ran. */
  readonly strokes = signal<BrushStroke[]>([]);
  /** How many of those `standing` shows. */
  readonly shownStrokes = signal(0);
  readonly isRunning = signal(false);
  /** The share of the polygons' run that is done, while that goes on. */
  readonly checked = signal<number | undefined>(undefined);
  readonly outcome = signal<Outcome | undefined>(undefined);
  readonly error = signal<Error | undefined>(undefined);
  /** What the strokes are painted on. */
  private base: Progress;
  private readonly key: string;
  private client?: SolverClient;

  /** `threads`: default, all. */
  constructor(
    private readonly scenario: string,
    private readonly goal: SearchGoal,
    private readonly threads?: number,
  ) {
    this.key = hashOf(JSON.stringify([scenario, goal.sense, goal.number, goal.seed]));
    this.base = recall(this.key);
  }

  get isBlank(): boolean {
    return !this.base.state;
  }

  /** Ends whatever the worker does. */
  stop(): void {
    this.client?.close();
    this.client = undefined;
    batch(() => {
      this.isRunning.value = false;
      this.checked.value = undefined;
    });
  }

  paint(strokes: BrushStroke[]): void {
    this.shownStrokes.value = Math.min(this.shownStrokes.peek(), strokes.length);
    this.strokes.value = strokes;
    void this.request("look");
  }

  /** Shows the design that was stored, and its outcome if the search had ended. */
  async reopen(): Promise<void> {
    const isShown = await this.request("look");
    const standing = this.standing.peek();
    if (isShown && standing?.history.length === standing?.expected) await this.request("finish");
  }

  /** Goes back to the blank region. */
  clear(): void {
    this.base = { history: [] };
    remember(this.key, this.base);
    this.paint([]);
  }

  /** Tells whether it came to its end. */
  async request(action: Action): Promise<boolean> {
    this.stop();
    const strokes = this.strokes.peek();
    const take = (standing: Standing) => {
      const { state, history, picture } = standing;
      if (action === "search") [this.base, this.strokes.value] = [{ state, history }, []];
      if (this.base.state ?? strokes.length > 0) remember(this.key, { state, history });
      // The last field stays until the next has been found.
      const fields = picture.fields.length > 0 ? picture.fields : (this.standing.peek()?.picture.fields ?? []);
      this.standing.value = { ...standing, picture: { ...picture, fields } };
      this.shownStrokes.value = action === "search" ? 0 : strokes.length;
    };
    const onNote = (note: unknown) => {
      if (this.client !== client) return;
      if (typeof note === "number") this.checked.value = note;
      else batch(() => take(note as Standing));
    };
    const client = new SolverClient(browserHost(), { module: "full", maxMemory: true, threads: this.threads, onNote });
    this.client = client;
    batch(() => {
      this.outcome.value = this.error.value = undefined;
      this.isRunning.value = action !== "look";
    });
    try {
      const request = { action, goal: this.goal, ...this.base, strokes };
      const { outcome, ...last } = (await client.call("inverse", this.scenario, request)) as Standing & {
        outcome?: Outcome;
      };
      onNote(last);
      if (this.client === client) this.outcome.value = outcome;
    } catch (error) {
      if (this.client === client) this.error.value = error as Error;
    }
    if (this.client !== client) return false;
    this.stop();
    return !this.error.peek();
  }
}
