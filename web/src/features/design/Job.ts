import { signal } from "@preact/signals";
import { least } from "d3-array";
import { getAt, type JsonObject, setAt, textAt } from "../../document/json";
import { valuePath } from "../../document/quantity";
import type { Design, Ending, SearchGoal, Study, Variable } from "../../solver/protocol/types";
import { translated } from "../../ui/language";
import { type Point, type Task, WorkerPool } from "./WorkerPool";

/** Drawing thousands of points after each of them would keep the workers waiting. */
const SHOW_EVERY_MS = 200;

const written = ({ suffix }: Variable, value = 0) => (suffix ? `${value}${suffix}` : value);

/** The scenario with a design's values. */
function withValues(scenario: JsonObject, variables: Variable[], values: number[]): JsonObject {
  return variables.reduce(
    (changed, each, at) => setAt(changed, valuePath(changed, each.name), written(each, values[at])),
    scenario,
  );
}

const comparable = (scenario: JsonObject) => JSON.stringify({ ...scenario, view: undefined, goal: undefined });

/** A sweep, or with a goal a search, of the scenario as it was when the job was made. */
export class Job {
  /** Known once the task is accepted. A search has no axes, and may end before its total. */
  readonly layout = signal<{ study: Study; axes: number[][]; total: number } | undefined>(undefined);
  /** By ascending index. */
  readonly points = signal<Point[]>([]);
  readonly state = signal<"running" | "stopped" | "done" | Ending | Error>("stopped");
  /** The design that a search set out from, if that is none of its points: it may lie outside the bounds. */
  private readonly ownStart = signal<Point | undefined>(undefined);
  private readonly known = new Map<number, Point>();
  private showing?: number;
  private pool?: WorkerPool;

  constructor(
    readonly scenario: JsonObject,
    readonly task: Task,
    readonly goal?: SearchGoal,
  ) {}

  /** This job again if it is the same work, so that its points are kept; otherwise a new one. */
  static after(last: Job | undefined, scenario: JsonObject, task: Task, goal?: SearchGoal): Job {
    if (!last?.isSameRequest(scenario, task, goal)) return new Job(scenario, task, goal);
    const job = new Job(last.scenario, task, goal);
    job.layout.value = last.layout.peek();
    job.ownStart.value = last.ownStart.peek();
    for (const [index, point] of last.known) if (!point.failure && index < (goal?.runs ?? Infinity)) job.take(point);
    job.show();
    return job;
  }

  isSameRequest(scenario: JsonObject, task: Task, goal?: SearchGoal): boolean {
    const same = JSON.stringify([task, goal?.sense, goal?.seed]);
    return same === JSON.stringify([this.task, this.goal?.sense, this.goal?.seed]) && this.fits(scenario);
  }

  /** Whether a scenario differs from the job's in nothing but what is varied. */
  fits(scenario: JsonObject): boolean {
    const zeros = this.variables.map(() => 0);
    return comparable(withValues(scenario, this.variables, zeros)) === comparable(this.designOf(zeros));
  }

  get variables(): Variable[] {
    const labelOf = ({ name, label }: Variable) =>
      textAt(translated(this.scenario), ["parameters", name, "label"]) || label;
    return (this.layout.value?.study.variables ?? []).map((each) => ({ ...each, label: labelOf(each) }));
  }

  designOf(values: number[]): JsonObject {
    return withValues(this.scenario, this.variables, values);
  }

  /** The point whose design is this scenario. */
  pointOf(scenario: JsonObject): Point | undefined {
    if (!this.fits(scenario)) return undefined;
    const own = this.variables.map(({ name }) => getAt(scenario, valuePath(scenario, name)));
    return this.points.value.find(({ values }) =>
      this.variables.every((each, at) => written(each, values[at]) === own[at]),
    );
  }

  private bestOf(points: Point[]): Point | undefined {
    const sign = this.goal?.sense === "maximize" ? -1 : 1;
    return least(points, ({ numbers }) => sign * (numbers[0] ?? NaN));
  }

  /** Of a search; of equal points, the first. */
  get best(): Point | undefined {
    return this.bestOf(this.points.value);
  }

  /** The user's own design. */
  get start(): Point | undefined {
    return this.ownStart.value ?? this.points.value.find(({ index }) => index === 0);
  }

  /** Whether the user's design is none of the points, and none of them betters it. */
  get isStartBest(): boolean {
    const own = this.ownStart.value;
    return own !== undefined && this.bestOf([own, ...this.points.value]) === own;
  }

  /** `shown` is the scene as it stands, whose sliders may have moved. Never rejects: `state` tells how it went. */
  async run(shown: JsonObject): Promise<void> {
    const pool = (this.pool = new WorkerPool());
    this.state.value = "running";
    const state = await (this.goal ? this.search(pool, this.goal, shown) : this.sweep(pool)).catch(
      (error: Error) => error,
    );
    pool.close();
    this.show();
    if (this.state.peek() === "running") this.state.value = state;
  }

  stop(): void {
    if (this.state.peek() === "running") this.state.value = "stopped";
    this.pool?.close();
  }

  private readonly take = (point: Point) => {
    this.known.set(point.index, point);
    this.showing ??= setTimeout(() => this.show(), SHOW_EVERY_MS);
  };

  private show(): void {
    clearTimeout(this.showing);
    this.showing = undefined;
    this.points.value = [...this.known.values()].sort((a, b) => a.index - b.index);
  }

  private async sweep(pool: WorkerPool): Promise<"done"> {
    const { sweep, designs, bytes } = await pool.request(this.scenario, "sweep", this.task);
    this.layout.value = { ...sweep, total: designs.length };
    const open = designs.filter(({ index }) => !this.known.has(index));
    await pool.evaluateAll(this.scenario, this.task, { designs: open, bytes, summable: designs.length }, this.take);
    return "done";
  }

  private async search(pool: WorkerPool, goal: SearchGoal, shown: JsonObject): Promise<Ending> {
    const { search, bytes } = await pool.request(this.scenario, "search", { goal });
    const { variables } = (shown === this.scenario ? { search } : await pool.request(shown, "search", { goal })).search
      .study;
    this.layout.value = { study: search.study, axes: [], total: search.runs };
    const evaluate = (designs: Design[], take: (point: Point) => void) =>
      pool.evaluateAll(this.scenario, this.task, { designs, bytes, summable: 0 }, take);
    const request = () => pool.request(this.scenario, "standing", { goal, points: [...this.known.values()] });
    let standing = await request();
    const own = { index: 0, values: variables.map(({ value }) => value) };
    const isOwn = ({ values }: Design) => String(values) === String(own.values);
    if (![...this.known.values(), ...standing.wanted.slice(0, 1)].some(isOwn))
      await evaluate([own], (point) => (this.ownStart.value = point));
    for (; !standing.ending; standing = await request()) await evaluate(standing.wanted, this.take);
    return standing.ending;
  }
}
