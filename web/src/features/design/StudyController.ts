import { effect, signal, untracked } from "@preact/signals";
import type { SceneDocument } from "../../document/SceneDocument";
import type { SearchGoal, Sense } from "../../solver/protocol/types";
import { Job } from "./Job";
import { type Entry, nameOf, withOtherNumbers } from "./numbers";
import { type Range, rangeFrom, rangeText } from "./Ranges";
import type { Choices, Point, Task } from "./WorkerPool";

export interface Form {
  number: string;
  ranges: Range[];
  sense: Sense;
  runs: string;
  seed: string;
}

/** Numbers that a designer nearly always wants small. */
const LOSSES = /reflectance|s11|vswr|side_lobe|energy_fraction/;
/** All that a search writes into the scene is one step to undo. */
const GESTURE = "search";

export const defaultSense = (number: string): Sense => (LOSSES.test(number) ? "minimize" : "maximize");

/** The form and the latest job of a sweep or of a search. It outlasts the panel, so that closing that loses nothing. */
export class StudyController {
  readonly form = signal<Form | undefined>(undefined);
  readonly job = signal<Job | undefined>(undefined);
  /** Why the last thing that was asked for was not done. */
  readonly error = signal<Error | undefined>(undefined);
  /** The scenario's goal from which the form was filled in. */
  private filledFrom = "";

  constructor(
    private readonly doc: SceneDocument,
    readonly isSweep: boolean,
  ) {}

  /** Fills in the form, at first and when the scenario's goal has been edited. */
  prepare({ sliders, goal }: Choices, [entry]: Entry[]): void {
    const source = JSON.stringify(goal && [goal.sense, goal.number, goal.vary]);
    if (this.form.peek() && (this.isSweep || source === this.filledFrom)) return;
    this.filledFrom = source;
    const number = goal?.number ?? (entry ? nameOf({ entry, angles: [] }) : "");
    const vary = goal?.vary.length ? goal.vary : sliders.map(({ name }) => name);
    const ranges = vary.slice(0, this.isSweep ? 1 : undefined).map(rangeFrom);
    this.form.value = {
      runs: "",
      seed: "1",
      ...this.form.peek(),
      number,
      ranges,
      sense: goal?.sense ?? defaultSense(number),
    };
  }

  /** What the form asks for. */
  request({ number, ranges, sense, runs, seed }: Form, { sliders }: Choices, entries: Entry[]): [Task, SearchGoal?] {
    const vary = ranges.map((range) => rangeText(range, sliders));
    if (this.isSweep) return [{ vary, numbers: withOtherNumbers(number, entries) }];
    return [
      { vary, numbers: [number] },
      { sense, number, vary, runs: runs ? Number(runs) : undefined, seed: Number(seed) },
    ];
  }

  async start(task: Task, goal?: SearchGoal): Promise<void> {
    const last = this.job.peek();
    const job = (this.job.value = Job.after(last, this.doc.scenario.peek(), task, goal));
    const done = job.run(this.doc.scenario.peek());
    const stopFollowing = goal && this.follow(job, goal);
    await done;
    stopFollowing?.();
    this.doc.endGesture();
    const state = job.state.peek();
    if (state instanceof Error) this.error.value = state;
    // A slip in the form must not cost the points of the last job.
    if (!job.layout.peek() && this.job.peek() === job) this.job.value = last;
  }

  /** Puts a point's design on show. Only an edited scene changes in more than its sliders. */
  open(job: Job, { values }: Point): void {
    const { view, goal } = this.doc.scenario.peek();
    this.doc.replace(withoutUndefined({ ...job.designOf(values), view, goal }));
  }

  /** Shows each design that betters the best, and saves the goal with it. An edit of the scene ends the search. */
  private follow(job: Job, { sense, number, vary }: SearchGoal): () => void {
    // The points of an earlier run must not replace the user's design before that has been judged.
    let shown = job.best;
    return effect(() => {
      const { best } = job;
      const scenario = this.doc.scenario.value;
      if (!job.fits(scenario)) return job.layout.value && untracked(() => job.stop());
      if (!best || best === shown || job.isStartBest) return;
      shown = best;
      const next = { ...job.designOf(best.values), view: scenario.view, goal: { [sense]: number, vary } };
      untracked(() => this.doc.replace(withoutUndefined(next), GESTURE));
    });
  }
}

const withoutUndefined = (object: object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
