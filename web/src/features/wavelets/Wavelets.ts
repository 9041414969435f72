import { batch, computed, effect, signal } from "@preact/signals";
import { maxIndex, sum } from "d3-array";
import type * as Bindings from "huygens:solver";
import type { SceneDocument } from "../../document/SceneDocument";
import { browserHost } from "../../solver/client/host";
import { SolverClient } from "../../solver/client/SolverClient";
import { Remote } from "../../solver/remote/Remote";
import type { FarFieldResult, HuygensError, Quantity, Session, Stretch } from "../../solver/session";
import { clamp } from "../../ui/format";
import { deepComputed } from "../../ui/signals";
import type { Picture } from "../../views/field/picture";
import { nearestIndex } from "../../views/plots/scale";

/** From one element to the whole box. */
const BUILD_UP_MS = 7000;

/** A finished run's far field, and the index of the frequency on show. */
export interface Box {
  far: FarFieldResult;
  frequency: number;
  total: number;
}

export const wrapped = (index: number, total: number) => ((index % total) + total) % total;

/** The chosen stretch of a far field's elements, with its wavelets and its pattern. It keeps the session's time. */
export class Wavelets {
  readonly inward = signal(true);
  readonly picture = signal<Picture | undefined>(undefined);
  /** A stretch's power pattern, with the box that it is a part of. */
  readonly share = signal<{ box: Box; pattern: number[] } | undefined>(undefined);
  readonly error = signal<HuygensError | undefined>(undefined);
  readonly isBuilding = signal(false);
  /** The middle of the stretch, as an element's index, and its count. */
  private readonly chosen = signal<{ middle: number; count: number } | undefined>(undefined);
  private readonly wantedFrequency = computed(() => this.doc.get(["view", "frequency"]));

  readonly box = computed<Box | undefined>(() => {
    const monitors = Object.values(this.session.lastOutcome.value?.result.monitors ?? {});
    const [far, wanted] = [monitors.find((monitor) => monitor.type === "far_field"), this.wantedFrequency.value];
    if (!far) return undefined;
    const near = typeof wanted === "number" ? wanted : (this.session.plan.peek()?.center_frequency ?? 0);
    const total = sum(far.arrays, ({ positions }) => positions.length);
    return { far, frequency: nearestIndex(far.frequencies, near) ?? 0, total };
  });

  private readonly extent = deepComputed(() => this.picture.value?.extent);

  /** The session's, but over the wavelets' own picture, which reaches further out and has no absorber. */
  readonly plan = computed(() => {
    const [plan, extent] = [this.session.plan.value, this.extent.value];
    return plan && extent ? { ...plan, pictured: extent, domain: extent } : plan;
  });

  /** Until one is chosen, the middle element of the side that radiates most. */
  readonly stretch = computed<Stretch>(() => {
    const { far, frequency = 0, total = 1 } = this.box.value ?? {};
    const { first, count } = this.side(maxIndex(far?.arrays ?? [], ({ power_share }) => power_share[frequency]));
    const chosen = this.chosen.value ?? { middle: first + (count >> 1), count: 1 };
    const kept = clamp(chosen.count, 1, total);
    return { first: wrapped(Math.ceil(chosen.middle - (kept - 1) / 2), total), count: kept, inward: this.inward.value };
  });

  constructor(
    private readonly session: Session,
    private readonly doc: SceneDocument,
  ) {}

  get middle(): number {
    const { first, count } = this.stretch.value;
    return wrapped(this.chosen.value?.middle ?? first + (count - 1) / 2, this.box.value?.total ?? 1);
  }

  /** The elements of one array. */
  side(array: number): { first: number; count: number } {
    const counts = this.box.peek()?.far.arrays.map(({ positions }) => positions.length) ?? [];
    return { first: sum(counts.slice(0, array)), count: counts[array] ?? 1 };
  }

  choose(middle: number, count: number): void {
    batch(() => {
      this.isBuilding.value = false;
      this.chosen.value = { middle, count };
    });
  }

  chooseFrom({ first, count }: { first: number; count: number }): void {
    this.choose(first + (count - 1) / 2, count);
  }

  /** Works until the returned function is called. */
  start(): () => void {
    const client = new SolverClient(browserHost(), { threads: 1, module: "full" });
    const stops = [effect(() => this.follow(client)), effect(() => this.buildUp()), () => client.close()];
    return () => stops.forEach((stop) => stop());
  }

  /** Grows the stretch at both ends: slowly at first, where each element still shows. */
  private buildUp() {
    if (!this.isBuilding.value) return;
    let [frame, began] = [0, 0];
    const grow = (now: number, middle: number, from: number, total: number) => {
      const count = Math.round((Math.cbrt(from) + (Math.cbrt(total) * (now - (began ||= now))) / BUILD_UP_MS) ** 3);
      this.chosen.value = { middle, count: Math.min(count, total) };
      if (count >= total) this.isBuilding.value = false;
      else frame = requestAnimationFrame((next) => grow(next, middle, from, total));
    };
    frame = requestAnimationFrame((now) => {
      const [{ count }, total] = [this.stretch.value, this.box.value?.total ?? 1];
      grow(now, this.middle, count < total ? count : 1, total);
    });
    return () => cancelAnimationFrame(frame);
  }

  /** Asks the worker for one thing at a time, so that a drag builds up no queue. */
  private follow(client: SolverClient) {
    const box = this.box.value;
    if (!box) return;
    const remote = new Remote<Bindings.Wavelets>(client);
    const scenario = JSON.stringify(this.doc.scenario.peek());
    let work: Promise<unknown> = client.call(
      "openWavelets",
      remote.id,
      scenario,
      JSON.stringify(box.far),
      box.frequency,
    );
    let [isCurrent, isQueued] = [true, false];
    let drawn: Stretch | undefined;
    const draw = async () => {
      isQueued = false;
      const [stretch, plan, frame] = [this.stretch.peek(), this.session.plan.peek(), this.session.frame.peek()];
      if (!isCurrent || !plan || !frame) return;
      const pattern = stretch === drawn ? undefined : await remote.call("choose", (drawn = stretch));
      const picture = await remote.call("frame", frame.progress.step / plan.steps_per_period);
      if (!isCurrent || !picture) return;
      const about = { quantity: plan.components[0] as Quantity, frequency: box.far.frequencies[box.frequency] };
      batch(() => {
        this.picture.value = { ...picture, ...about, progress: frame.progress, over: false };
        if (pattern) this.share.value = { box, pattern: Array.from(pattern) };
        this.error.value = undefined;
      });
    };
    const stop = effect(() => {
      void [this.stretch.value, this.session.frame.value];
      if (isQueued) return;
      isQueued = true;
      work = work.then(draw);
      work.catch((error: HuygensError) => isCurrent && (this.error.value = error));
    });
    return () => {
      isCurrent = false;
      stop();
      remote.free();
    };
  }
}
