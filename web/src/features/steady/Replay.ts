import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { max } from "d3-array";
import { textAt } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import type { Frame, HuygensError, Outcome, Session, Slice } from "../../solver/session";
import type { View } from "../../solver/worker/Playback";
import { deepComputed } from "../../ui/signals";
import type { Picture } from "../../views/field/picture";
import { StrokePainter } from "./StrokePainter";
import { type Choice, Supplier } from "./Supplier";
import { settingsOf } from "./view";

/** A pulse counts as gone once its energy stays this far below its peak, dB. The colour scale then hardly shows it. */
const FADED_DB = -30;
/** After a run that took longer, the steady state gets a run of its own only on request. */
const LONGEST_UNASKED_SECONDS = 60;
const ONLY_PLANE: Slice[] = [{ normal: 2, at: 0 }];

function fadingTime({ traces: { energy } }: Outcome): number {
  return energy.time[energy.decay_db.findLastIndex((level) => level > FADED_DB) + 1] ?? Infinity;
}

/** Takes a session's animation over with the scene's steady state. */
export class Replay {
  readonly settings = deepComputed(() => settingsOf(this.doc.scenario.value));
  readonly supplier: Supplier;
  /** The instant on show. */
  readonly periods = signal(0);
  /** Of the frames on show. */
  painter?: StrokePainter;
  private readonly isAsked = signal(false);
  private steps = 0;
  private drawn = "";
  private scale = { key: "", level: 0 };

  private readonly frequency = computed(() => this.settings.value?.frequency);
  private readonly draws = computed(() => Boolean(this.settings.value?.overlays.length));

  /** A continuous wave and a sum of stored runs are steady already. */
  private readonly addsSomething = computed(() => {
    const { plan, superposed } = this.session;
    const isSteady = plan.value?.continuous || (superposed.value && !this.frequency.value);
    return this.draws.value || !isSteady;
  });

  /** Whether the steady state waits for a click, because it takes another long run. */
  readonly isCostly = computed(
    () => !this.isAsked.value && this.session.cpuSeconds(this.session.outcome.value) > LONGEST_UNASKED_SECONDS,
  );

  private readonly isWanted = computed(() => {
    const { wantsSteady, playing, plan } = this.session;
    const isComing = playing.value && (plan.value?.continuous || this.settings.value?.replay !== "pulse");
    return this.addsSomething.value && !this.isCostly.value && Boolean(wantsSteady.value || isComing);
  });

  /** What is on show, if this has the animation. */
  readonly shown = computed(() =>
    this.session.wantsSteady.value && this.addsSomething.value ? this.supplier.choice.value : undefined,
  );

  constructor(
    readonly session: Session,
    readonly doc: SceneDocument,
  ) {
    this.supplier = new Supplier(session, doc, {
      isWanted: this.isWanted,
      frequency: this.frequency,
      draws: this.draws,
    });
  }

  /** Works until the returned function is called. */
  start(): () => void {
    const { session, doc } = this;
    const title = computed(() => textAt(doc.scenario.value, ["title"]));
    const stops = [
      // Another scene begins with its pulse. After a mere change it is the new steady state that matters.
      title.subscribe(() => (session.wantsSteady.value = this.settings.peek()?.replay === "steady")),
      session.frame.subscribe((frame) => this.watchPulse(frame)),
      effect(() => this.takeOver()),
      effect(() => this.giveUp()),
      this.supplier.start(),
      () => void (session.wantsSteady.value = false),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Goes to the steady state now, or as soon as it is there. */
  ask(): void {
    batch(() => {
      if (this.settings.peek()?.replay === "pulse") this.doc.setView("replay", undefined);
      this.supplier.error.value = undefined;
      this.session.wantsSteady.value = this.isAsked.value = true;
    });
  }

  /** Goes back to the pulse, and stays with it. */
  showPulse(): void {
    this.doc.setView("replay", "pulse");
    void this.session.rewind();
  }

  pick(frequency: number): void {
    batch(() => {
      this.doc.setView("frequency", frequency);
      this.ask();
    });
  }

  /** Pauses at an instant. */
  seek(periods: number): void {
    this.periods.value = periods;
    void this.session.step(0);
  }

  private watchPulse(frame: Frame | undefined): void {
    const { outcome, plan, wantsSteady } = this.session;
    const [ended, isPulsed] = [outcome.peek(), !plan.peek()?.continuous];
    if (!frame || frame.frequency || wantsSteady.peek() || this.supplier.error.peek()) return;
    if (isPulsed && this.settings.peek()?.replay === "pulse") return;
    wantsSteady.value = frame.over || Boolean(isPulsed && ended && frame.progress.time >= fadingTime(ended));
  }

  /** A pulse that has no steady state to wait for stops at its end, if it is not replayed. */
  private giveUp(): void {
    const { supplier, session } = this;
    const isWaiting = this.isCostly.value && supplier.outcome.value && !supplier.choice.value;
    if (session.wantsSteady.value && (supplier.error.value ?? isWaiting)) session.wantsSteady.value = false;
  }

  private takeOver() {
    const { session } = this;
    if (!this.shown.value) return;
    // A change of overlays is drawn at once.
    void this.settings.value;
    session.replay = (steps, view) => this.show(steps, view);
    untracked(() => {
      // Plots against time no longer follow the animation.
      session.live.value = session.outcome.peek();
      void session.redraw();
    });
    return () => {
      session.replay = undefined;
      queueMicrotask(
        () => !session.replay && session.outcome.peek() && session.wantsSteady.peek() && void session.redraw(),
      );
    };
  }

  private async show(steps: number, view: View): Promise<void> {
    const { session } = this;
    const [choice, plan, progress] = [this.shown.peek(), session.plan.peek(), session.frame.peek()?.progress];
    if (!choice || !plan || !progress) return;
    // Every frequency moves at the pace that the speed control names.
    const periods = (this.periods.value = (this.periods.peek() + steps / plan.steps_per_period) % 1);
    const step = (this.steps += steps);
    try {
      const [pictures, strokes] = await this.fetch(choice, periods, view);
      if (!pictures[0] || this.shown.peek()?.field !== choice.field || !session.replay) return;
      const painter = (this.painter = strokes?.length
        ? new StrokePainter(strokes, view.slices[0]?.normal ?? 2)
        : undefined);
      const shared = {
        quantity: view.quantity,
        progress: { ...progress, step },
        over: false,
        frequency: choice.frequency,
      };
      const frames = pictures.flatMap((picture, index): Picture[] =>
        picture
          ? [{ ...picture, ...shared, level: this.scale.level, slice: view.slices[index], overlay: painter }]
          : [],
      );
      batch(() => {
        session.frame.value = frames[0];
        session.frames.value = frames;
      });
    } catch (error) {
      if (this.shown.peek()?.field !== choice.field) return;
      this.supplier.error.value = error as HuygensError;
      this.supplier.store.close();
    }
  }

  /** All calls are made before any is awaited, so that no other frame's come between. */
  private async fetch({ field: { remote, draws }, index }: Choice, periods: number, view: View) {
    const { overlays = [], isFlat = false } = this.settings.peek() ?? {};
    const slices = view.slices.length > 0 ? view.slices : ONLY_PLANE;
    const picture = (at: number) =>
      Promise.all([
        remote.call("seek", index, at),
        ...slices.map((slice) => remote.call("slice", view.quantity, slice, view.resolution)),
      ] as const).then(([, ...pictures]) => pictures);
    const [isDrawn, drawing] = [
      draws && overlays.length > 0,
      JSON.stringify([remote.id, index, overlays, slices, isFlat]),
    ];
    const prepared = isDrawn && drawing !== this.drawn && remote.call("draw", index, overlays, slices, isFlat);
    if (isDrawn) this.drawn = drawing;
    // A standing wave's colours must not be stretched as it passes through zero.
    const key = JSON.stringify([remote.id, index, view.quantity, slices]);
    const others = key === this.scale.key ? [] : [0, 1 / 8, 1 / 4, 3 / 8].map(picture);
    const [pictures, strokes, samples] = await Promise.all([
      picture(periods),
      isDrawn ? remote.call("strokes", periods) : undefined,
      Promise.all(others),
      prepared,
    ]);
    if (others.length > 0) this.scale = { key, level: max(samples.flat(), (each) => each?.level) ?? 0 };
    return [pictures, strokes] as const;
  }
}
