import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { least, range } from "d3-array";
import type { SceneDocument } from "../../document/SceneDocument";
import type { HuygensError, Outcome, Session, SteadyBand } from "../../solver/session";
import { clamp } from "../../ui/format";
import { FieldStore, type HeldField, PHASOR_SHARE, SPARE_BYTES } from "./FieldStore";

/** A result or a frequency must stand this long before it is run for, so that dragging a slider costs nothing. */
const REST_MS = 120;
/** Frequencies this near to each other, as a share, give the same picture. */
const SAME = 2e-5;
/** While the slider moves, the picture follows at so many frequencies across the band, if they cost no more than these runs. */
const COMB = { least: 5, most: 21, runSeconds: 3 };

/** A field, and the index of one of its frequencies. */
export interface Choice {
  field: HeldField;
  index: number;
  frequency: number;
}

export interface Demand {
  isWanted: ReadonlySignal<boolean>;
  /** Undefined for the scene's own. */
  frequency: ReadonlySignal<number | undefined>;
  draws: ReadonlySignal<boolean>;
}

/** Keeps the steady state that is asked for at hand, and meanwhile offers the nearest that it has. */
export class Supplier {
  /** Of the last scene that had one. */
  readonly band = signal<SteadyBand | undefined>(undefined);
  /** How far the run for the frequency that is asked for has come. */
  readonly progress = signal<number | undefined>(undefined);
  readonly error = signal<HuygensError | undefined>(undefined);
  /** Whether other frequencies are likely to be asked for. */
  readonly isBrowsing = signal(false);
  readonly store: FieldStore;
  /** The finished run, once what it kept has been taken. */
  readonly outcome = signal<Outcome | undefined>(undefined);
  /** Of the scene on show: what it serves, and the frequency that it takes unasked. */
  private readonly span = signal<SteadyBand["span"] | undefined>(undefined);
  private own?: number;

  readonly target = computed(() => {
    const [wanted, span] = [this.demand.frequency.value, this.span.value];
    return wanted && span ? clamp(wanted, ...span) : wanted;
  });

  readonly choice = computed<Choice | undefined>(() => {
    const target = this.target.value;
    const choices = this.store.fields.value.flatMap((field) =>
      field.band.frequencies.map((frequency, index) => ({ field, index, frequency })),
    );
    const drawable = choices.filter(({ field }) => field.draws || !this.demand.draws.value);
    const miss = ({ frequency }: Choice) => Math.abs(frequency - (target ?? this.own ?? frequency));
    return least(drawable.length > 0 ? drawable : choices, miss);
  });

  private readonly isMet = computed(() => {
    const [choice, target] = [this.choice.value, this.target.value ?? this.own];
    const draws = choice?.field.draws || !this.demand.draws.value;
    return Boolean(choice && draws && target && Math.abs(choice.frequency / target - 1) < SAME);
  });

  constructor(
    private readonly session: Session,
    private readonly doc: SceneDocument,
    private readonly demand: Demand,
  ) {
    this.store = new FieldStore(session);
  }

  /** Works until the returned function is called. */
  start(): () => void {
    const stops = [
      effect(() => this.followOutcome()),
      effect(() => this.supply()),
      effect(() => this.supplyComb()),
      () => this.store.close(),
    ];
    return () => stops.forEach((stop) => stop());
  }

  private followOutcome() {
    const [outcome, over] = [this.session.outcome.value, new AbortController()];
    untracked(() => {
      this.store.drop();
      this.own = this.outcome.value = this.span.value = this.error.value = undefined;
      this.isBrowsing.value = false;
      if (outcome && this.session.plan.value?.solver === "fdtd") void this.takeKept(outcome, over.signal);
    });
    return () => over.abort();
  }

  private async takeKept(outcome: Outcome, cancelled: AbortSignal): Promise<void> {
    await this.store.takeKept(cancelled).catch(() => undefined);
    if (cancelled.aborted) return;
    const [kept] = this.store.fields.peek();
    if (kept) this.learn(kept.band, this.target.peek());
    this.outcome.value = outcome;
  }

  private learn(band: SteadyBand, asked: number | undefined): void {
    if (asked === undefined) this.own = band.frequencies[0];
    if (!this.span.peek()) this.span.value = (this.band.value = band).span;
  }

  private request(frequencies: number[]) {
    const [plan, scenario] = [this.session.plan.peek(), JSON.stringify(this.doc.scenario.peek())];
    return plan && { plan, scenario, frequencies, draws: this.demand.draws.peek() };
  }

  private get mayRun(): boolean {
    return Boolean(this.outcome.value && this.demand.isWanted.value && !this.session.suspended.value);
  }

  private supply() {
    if (!this.mayRun || this.error.value || this.isMet.value) return;
    const [target, over] = [this.target.value, new AbortController()];
    // A change of module runs it again.
    void this.demand.draws.value;
    const timer = setTimeout(() => void this.run(target, over.signal), REST_MS);
    return () => {
      clearTimeout(timer);
      over.abort();
      this.progress.value = undefined;
    };
  }

  private async run(target: number | undefined, cancelled: AbortSignal): Promise<void> {
    const request = this.request(target ? [target] : []);
    if (!request) return;
    this.progress.value = 0;
    try {
      await this.store.compute(request, cancelled, (fraction, band) => {
        this.progress.value = fraction;
        this.learn(band, target);
      });
    } catch (error) {
      if (cancelled.aborted) return;
      // The view's frequency may lie beyond the band, which the scene's own run tells.
      if (target && !this.span.peek()) return this.run(undefined, cancelled);
      this.error.value = error as HuygensError;
    }
  }

  private supplyComb() {
    if (!this.isBrowsing.value || !this.mayRun) return;
    const [[low, high] = [0, 0], draws] = [this.span.value, this.demand.draws.value];
    const { cost, continuous } = this.session.plan.peek() ?? {};
    const count = Math.min(Math.floor(SPARE_BYTES / PHASOR_SHARE / (cost?.bytes ?? Infinity)), COMB.most);
    const isQuick = this.session.cpuSeconds(this.outcome.peek()) < COMB.runSeconds && cost?.passes === 1;
    const isThere = this.store.fields.peek().some((own) => own.band.frequencies.length > 1 && (own.draws || !draws));
    const request = this.request(range(count).map((index) => low + ((high - low) * index) / (count - 1)));
    if (!request || continuous || low === high || count < COMB.least || !isQuick || isThere) return;
    const over = new AbortController();
    // Without it each frequency still gets its own run.
    untracked(() => void this.store.compute(request, over.signal).catch(() => undefined));
    return () => over.abort();
  }
}
