import { batch, computed, effect, type Signal, signal, untracked } from "@preact/signals";
import text from "text:exercise";
import { getAt, type JsonObject, listAt, setAt } from "../../document/json";
import { scopeOf, valuePath } from "../../document/quantity";
import { contentOf } from "../../document/SceneDocument";
import { Classroom } from "../../solver/client/Classroom";
import type { ExerciseTask, FreeSlider, RunResult, Session, StepMark } from "../../solver/session";
import { clamp, tidy } from "../../ui/format";
import { translated } from "../../ui/language";
import {
  type Answer,
  ANSWER_DIGITS,
  browserStore,
  decode,
  encode,
  fingerprintOf,
  fresh,
  HAND_IN,
  handInOf,
  type Outline,
  outlineOf,
  type Progress,
  progressIn,
  type ProgressStore,
  type Score,
  scoreOf,
} from "./progress";
import { SceneRunner } from "./SceneRunner";

export interface AttemptOptions {
  /** Chosen by the host, so that the student is not asked. */
  seed?: string;
  /** Default: the browser's storage. */
  store?: ProgressStore;
  /** Called each time that every answer has its mark again, with the fragment of the link to hand in. */
  onScore?: (score: Score, fragment: string) => void;
}

/** The step on show. */
export interface Posed extends ExerciseTask {
  index: number;
}

/** How the run of the scene on show has ended. Without a result, it was refused. */
interface Ended {
  content: string;
  result?: RunResult;
}

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const rounded = (value: number) => tidy(value, ANSWER_DIGITS);
const allowed = (value: number, { start, min = -Infinity, max = Infinity }: FreeSlider) =>
  rounded(rounded(value) === rounded(start) ? value : clamp(value, min, max));

/**
 * One student's way through an exercise. The solver poses and marks the steps; this keeps the answers, and the scene
 * that the viewer runs. All that has to ask the solver happens in `update`, one call at a time, so nothing overtakes.
 */
export class Attempt {
  readonly scene: Signal<JsonObject>;
  readonly progress: Signal<Progress>;
  readonly posed = signal<Posed | undefined>(undefined);
  /** The latest mark of the step on show, which stands in while the next is on its way. */
  readonly reading = signal<StepMark | undefined>(undefined);
  readonly isKept = signal(true);
  readonly failure = signal<string | undefined>(undefined);
  /** A scene must not run before its prediction is made. */
  readonly isHeld = computed(() => {
    const index = this.posed.value?.index;
    return index === undefined || !(this.outline[index] ?? this.progress.value.answers[index]);
  });
  /** By step, the last answer that met its target. */
  readonly solutions = new Map<number, Answer>();

  private readonly start: Progress;
  private readonly runner = new SceneRunner(() => this.schedule());
  /** Steps that passed on a superposed result. `huygens mark` runs the scene itself, so that is done here too. */
  private readonly unconfirmed = new Set<number>();
  private readonly stopEffects: (() => void)[] = [];
  private ended?: Ended;
  /** What `reading` was last worked out from. */
  private read?: Ended;
  /** The content of the scene that the step on show has as its answer. After a prediction, the student may stray. */
  private answered?: string;
  private queue: Promise<unknown> = Promise.resolve();
  private isScheduled = false;
  private mustPose = true;
  private mustReport = true;
  private isClosed = false;

  /** Rejects with the solver's refusal if the exercise is malformed. */
  static async begin(original: JsonObject, session: Session, options: AttemptOptions = {}): Promise<Attempt> {
    const classroom = new Classroom();
    try {
      const outline = outlineOf(await classroom.request(original, "tasks", {}));
      const attempt = new Attempt(original, session, outline, classroom, options);
      await attempt.queue;
      return attempt;
    } catch (error) {
      classroom.close();
      throw error;
    }
  }

  private constructor(
    readonly original: JsonObject,
    readonly session: Session,
    readonly outline: Outline,
    private readonly classroom: Classroom,
    readonly options: AttemptOptions,
  ) {
    const fingerprint = fingerprintOf(original, options.seed);
    const store = options.store ?? browserStore(fingerprint);
    this.start = this.isHandIn ? progressIn(original, outline) : fresh(outline);
    this.progress = signal(decode(store.read() ?? "", outline, fingerprint) ?? this.start);
    this.scene = signal(original);
    const content = computed(() => contentOf(this.scene.value));
    this.stopEffects = [
      this.progress.subscribe((progress) => (this.isKept.value = store.write(encode(progress, fingerprint)))),
      content.subscribe(() => this.schedule()),
      effect(() => {
        const [result, isRefused] = [session.outcome.value?.result, session.error.value?.kind === "refused"];
        // What is there before the first step is of the scene that the session ran last.
        const hasEnded = this.posed.peek() && (result ?? isRefused);
        this.ended = hasEnded ? { content: content.peek(), result } : undefined;
        untracked(() => this.schedule());
      }),
    ];
  }

  /** Whether it was opened from a link that holds a student's work. */
  get isHandIn(): boolean {
    return getAt(this.original, HAND_IN) !== undefined;
  }

  get seed(): string | undefined {
    return this.isHandIn ? this.progress.value.seed : (this.options.seed ?? this.progress.value.seed);
  }

  get needsSeed(): boolean {
    return this.seed === undefined && !this.isHandIn && listAt(this.original, ["exercise", "draw"]).length > 0;
  }

  get handIn(): JsonObject {
    return handInOf(this.original, this.outline, { ...this.progress.value, seed: this.seed });
  }

  get score(): Score {
    const passMark = getAt(this.original, ["exercise", "pass_mark"]) as number | undefined;
    return scoreOf(this.progress.value, this.outline, passMark);
  }

  /** Whether there is anything for `restart` to drop. */
  get hasBegun(): boolean {
    const { seed, answers } = this.progress.value;
    return seed !== this.start.seed || !same(answers, this.start.answers);
  }

  /** Goes back to no answers, or to those that were handed in. Without a seed, the student is asked for one again. */
  restart(seed = this.start.seed): void {
    this.change(() => {
      this.solutions.clear();
      this.unconfirmed.clear();
      this.mustReport = true;
      batch(() => {
        this.progress.value = { ...this.start, seed };
        this.posed.value = undefined;
      });
    });
  }

  goTo(step: number): void {
    this.change(() => void (this.progress.value = { ...this.progress.peek(), step }));
  }

  /** It is final: a second one is ignored. */
  predict(index: number, prediction: number): void {
    this.change(() => {
      if (!this.progress.peek().answers[index]) this.record(index, [rounded(prediction)]);
      // An embed that waits to be played.
      if (this.session.suspended.peek()) this.session.playing.value = true;
    });
  }

  returnToSolution(index: number): void {
    this.change(() => this.record(index, this.solutions.get(index)));
  }

  /** Takes the values that `names` have in `scene` as the answer in every target that leaves them free. */
  answerWith(scene: JsonObject, names: string[]): Promise<void> {
    const fixed = names.find((name) => !this.outline.some((free) => free?.includes(name)));
    if (fixed !== undefined) return Promise.reject(new Error(text.notFree(fixed)));
    const answered = this.enqueue(async () => {
      const values = await this.valuesIn(scene);
      for (const [index, free] of this.outline.entries()) {
        if (!free?.some((name) => names.includes(name))) continue;
        const { sliders } = await this.classroom.request(this.handIn, "task", { step: index });
        const before = this.progress.peek().answers[index];
        const valueOf = (slider: FreeSlider, at: number) =>
          names.includes(slider.name) ? allowed(values(slider), slider) : (before?.[at] ?? null);
        this.record(index, sliders.map(valueOf));
      }
      this.mustReport = true;
      if (!this.needsSeed) await this.pose();
    });
    this.schedule();
    return answered;
  }

  close(): void {
    this.isClosed = true;
    for (const stopEffect of this.stopEffects) stopEffect();
    this.runner.stop();
    this.classroom.close();
  }

  private enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** The student's own action, which comes after the sliders' last move and leads to a step being posed. */
  private change(action: () => void): void {
    this.attend(async () => {
      await this.takeSliders();
      action();
      this.mustPose = true;
      await this.update();
    });
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.attend(() => {
      this.isScheduled = false;
      return this.update();
    });
  }

  private attend(work: () => Promise<void>): void {
    this.enqueue(work).then(
      () => (this.failure.value = undefined),
      (error: Error) => (this.failure.value = this.isClosed ? undefined : error.message),
    );
  }

  private async update(): Promise<void> {
    if (this.needsSeed || this.isClosed) return;
    await (this.mustPose ? this.pose() : this.takeSliders());
    await this.markShown();
    if (!(await this.markOthers()) || !this.mustReport || !this.options.onScore) return;
    this.mustReport = false;
    this.options.onScore(this.score, await this.session.encodeLink(this.handIn));
  }

  private async pose(): Promise<void> {
    const index = this.progress.peek().step;
    const worded = { ...this.handIn, exercise: translated(this.handIn).exercise };
    const task = await this.classroom.request(worded, "task", { step: index });
    this.mustPose = false;
    [this.read, this.answered] = [undefined, contentOf(task.scene)];
    batch(() => {
      this.reading.value = this.progress.peek().marks[index];
      this.posed.value = { ...task, index };
      this.scene.value = setAt(task.scene, ["view"], this.scene.peek().view);
    });
  }

  private async valuesIn(scene: JsonObject): Promise<(slider: FreeSlider) => number> {
    const parameters = await this.classroom.request(scopeOf(scene), "parameters", {});
    return ({ name, start }) => parameters.find((each) => each.name === name)?.value ?? start;
  }

  /** Makes the sliders of the target on show its answer, and brings back any that was typed beyond its ends. */
  private async takeSliders(): Promise<void> {
    const [posed, scene] = [this.posed.peek(), this.scene.peek()];
    if (!posed || this.mustPose || !this.outline[posed.index]) return;
    const values = await this.valuesIn(scene);
    const answer = posed.sliders.map((slider) => allowed(values(slider), slider));
    const before = this.progress.peek().answers[posed.index];
    const stood = posed.sliders.map(({ start }, at) => rounded(before?.[at] ?? start));
    if (!same(answer, stood)) this.record(posed.index, answer);
    const withinEnds = (inside: JsonObject, slider: FreeSlider, at: number) => {
      const value = slider.suffix ? `${answer[at]}${slider.suffix}` : answer[at];
      return answer[at] === rounded(values(slider)) ? inside : setAt(inside, valuePath(scene, slider.name), value);
    };
    this.answered = contentOf(posed.sliders.reduce(withinEnds, scene));
    const live = this.scene.peek();
    if (contentOf(live) === contentOf(scene)) this.scene.value = posed.sliders.reduce(withinEnds, live);
  }

  /** Later steps begin where a target's sliders are left, so their marks go too. */
  private record(index: number, answer: Answer | undefined): void {
    const progress = this.progress.peek();
    if (same(answer, progress.answers[index])) return;
    const isKept = (at: number) => at < index || (at > index && !this.outline[index]);
    const marks = progress.marks.map((mark, at) => (isKept(at) ? mark : undefined));
    this.progress.value = { ...progress, answers: progress.answers.with(index, answer), marks };
    this.mustReport = true;
  }

  private async mark(index: number, result: RunResult | undefined): Promise<void> {
    const mark = await this.classroom.request(this.handIn, "mark", { step: index, result });
    if (mark.passed && result?.superposed) this.unconfirmed.add(index);
    else this.unconfirmed.delete(index);
    if (index === this.posed.peek()?.index) this.reading.value = mark;
    const { answers, marks, ...rest } = this.progress.peek();
    // A target that is met as its step begins is answered by leaving it so.
    const answer = answers[index] ?? (mark.passed ? this.outline[index]?.map(() => null) : undefined);
    if (!answer) return;
    if (mark.passed) this.solutions.set(index, answer);
    this.mustReport ||= marks[index]?.passed !== mark.passed;
    this.progress.value = { ...rest, answers: answers.with(index, answer), marks: marks.with(index, mark) };
  }

  private async markShown(): Promise<void> {
    const [posed, { ended }] = [this.posed.peek(), this];
    if (!posed || !ended || ended === this.read || this.isHeld.peek()) return;
    if (ended.content !== this.answered) return;
    await this.mark(posed.index, ended.result);
    this.read = ended;
  }

  /** Marks the answers that the run on show does not settle. False while it waits for a run. */
  private async markOthers(): Promise<boolean> {
    const posed = this.posed.peek();
    const isOpen = (index: number) => this.progress.peek().answers[index] && !this.progress.peek().marks[index];
    const isOnShow = posed && (this.outline[posed.index] ?? contentOf(this.scene.peek()) === this.answered);
    // The student's own run has the cores first.
    if (posed?.measure && isOpen(posed.index) && isOnShow) {
      this.runner.stop();
      return false;
    }
    for (const index of this.outline.keys()) {
      if (!isOpen(index) && !this.unconfirmed.has(index)) continue;
      const { measure, scene } = await this.classroom.request(this.handIn, "task", { step: index });
      const ending = measure && this.runner.endingOf(scene);
      if (measure && !ending) return false;
      if (ending !== "unrun") await this.mark(index, ending === "refused" ? undefined : ending);
    }
    return true;
  }
}
