import { computed, effect, type ReadonlySignal, untracked, useSignal } from "@preact/signals";
import { max } from "d3-array";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { getAt, type JsonObject, setAt, textAt } from "../../document/json";
import { contentOf } from "../../document/SceneDocument";
import { type Outcome, type Plan, type Session, SPEED } from "../../solver/session";
import { clamp } from "../../ui/format";
import { prefersReducedMotion } from "../../ui/hooks";
import { useThrottled } from "../../ui/signals";
import { isQuantity } from "../field/quantities";
import { monitorsByWavelength } from "../results";
import type { RunData } from "../results/view";
import type { SceneGuide } from "../sceneProps";

/** A scene from elsewhere waits for a click beyond about ten seconds of work on one thread, or this much memory. */
const HEAVY = { updates: 3e9, bytes: 256e6 };
/** In 3D a small edit can make a run this many times as long. If it is then heavy, it waits for a click too. */
const COST_JUMP = 4;
/** How long the previous result may stand in for one that is on its way. */
const STALE_RESULT_MS = 900;
/** Results in 3D take long to draw, so those of a run in progress are renewed only this often. */
const LIVE_EVERY_MS = 700;
/** The share of its peak below which a pulse counts as sent. */
const FADED = 0.3;

const updatesOf = ({ cost }: Plan) => cost.cells * cost.expected_steps;
export const isHeavy = (plan: Plan) => updatesOf(plan) > HEAVY.updates || plan.cost.bytes > HEAVY.bytes;

/** Whether two scenarios differ at most in sliders that only steer. Such a change needs no check of its cost. */
function onlySteers({ steeringSliders }: Session, ...pair: JsonObject[]): boolean {
  const rest = (whole: JsonObject) =>
    contentOf(steeringSliders.reduce((left, name) => setAt(left, ["parameters", name], undefined), whole));
  return new Set(pair.map(rest)).size === 1;
}

export interface Confirmation {
  plan: Plan;
  open: () => void;
}

interface RunOptions {
  autoplay?: boolean;
  confirmHeavy?: boolean;
  editable?: boolean;
  guide?: SceneGuide;
}

function applyView(session: Session, scenario: JsonObject): void {
  const [quantity, speed] = [textAt(scenario, ["view", "quantity"]), getAt(scenario, ["view", "speed"])];
  session.quantity.value = isQuantity(quantity) ? quantity : undefined;
  session.speed.value = typeof speed === "number" ? clamp(speed, SPEED.min, SPEED.max) : 1;
}

/** Paused at time zero a scene shows nothing. A wave is taken to its steady state, a pulse to where its source fades. */
function seekToStill(session: Session, { traces }: Outcome): void {
  const plan = session.plan.value;
  if (plan?.solver !== "fdtd" || session.playing.value || session.frame.value?.progress.step !== 0) return;
  if (plan.continuous) return void session.finish();
  const peak = max(traces.signal, Math.abs) ?? 0;
  const faded = traces.signal_time[traces.signal.findLastIndex((value) => Math.abs(value) > FADED * peak)];
  if (faded) void session.step(Math.round(faded / plan.time_step));
}

/** A 3D run that is paused stands still. One that begins so is taken to its result all the same, and then to a still. */
async function finishPaused(session: Session, plan: Plan): Promise<void> {
  const isUntouched = () => session.plan.peek() === plan && !session.playing.peek();
  if (!isUntouched() || session.outcome.peek()) return;
  await session.finish();
  const outcome = session.outcome.peek();
  if (!outcome || !isUntouched() || plan.continuous) return;
  await session.rewind();
  seekToStill(session, outcome);
}

/** Ends the run, and takes all that it showed away. */
function clear(session: Session): void {
  session.stop();
  const { plan, frame, live, outcome, lastOutcome, error, storedRuns } = session;
  for (const shown of [plan, frame, live, outcome, lastOutcome, error, storedRuns]) shown.value = undefined;
  session.superposed.value = false;
  session.frames.value = [];
}

/** Keeps the session running the scenario. Gives a confirmation while a heavy one waits for a click. */
export function useRun(
  session: Session,
  scenario: ReadonlySignal<JsonObject>,
  { autoplay = true, confirmHeavy = false, editable = false, guide }: RunOptions,
): Confirmation | undefined {
  const confirmation = useSignal<Confirmation | undefined>(undefined);
  useLayoutEffect(() => {
    const content = computed(() => contentOf(scenario.value));
    let trusted = !confirmHeavy;
    let started: JsonObject | undefined;
    /** The updates of the last 3D scene that ran. */
    let accepted = 0;
    let awaited: string | undefined;
    const start = () => {
      confirmation.value = undefined;
      // Only a scene that opens playing shows its wave setting out. After a change it is the new beam that matters.
      session.start(scenario.peek(), { settled: started !== undefined || !session.playing.peek() });
      started = scenario.peek();
    };
    const open = () => {
      trusted = true;
      start();
    };
    const startIfLight = (checked: string) =>
      session.check(scenario.peek()).then(
        (plan) => {
          if (checked !== awaited || guide?.isHeld.peek()) return;
          if (!isHeavy(plan) || (trusted && updatesOf(plan) < COST_JUMP * accepted)) return open();
          confirmation.value = { plan, open };
          if (!plan.space) return;
          // The geometry shows while it waits, and nothing of an earlier run.
          clear(session);
          session.plan.value = plan;
        },
        // Starting it shows the refusal. Its mended form is checked again.
        () => checked === awaited && start(),
      );
    const drawOnly = (checked: string) => {
      started = confirmation.value = undefined;
      clear(session);
      session.check(scenario.peek()).then(
        (plan) => checked === awaited && guide?.isHeld.peek() && (session.plan.value = plan),
        () => undefined,
      );
    };
    session.playing.value = autoplay && !prefersReducedMotion();
    const stopViewing = effect(() => applyView(session, scenario.value));
    const stopRunning = effect(() => {
      const changed = (awaited = content.value);
      if (guide?.isHeld.value) return untracked(() => drawOnly(changed));
      untracked(() => {
        const plan = session.plan.value;
        if (plan?.space && !confirmation.value) accepted = updatesOf(plan);
        if (trusted && !(editable && plan?.space)) return start();
        if (trusted && started && onlySteers(session, started, scenario.peek())) return start();
        // The last result must not pass for this scene's while it is checked.
        if (session.outcome.value ?? session.progress.value) session.stop();
        void startIfLight(changed);
      });
    });
    const stopSeeking = effect(() => {
      const outcome = session.outcome.value;
      if (outcome) untracked(() => seekToStill(session, outcome));
    });
    const stopFinishing = effect(() => {
      const plan = session.plan.value;
      if (plan?.space && !session.suspended.value && !confirmation.value)
        untracked(() => void finishPaused(session, plan));
    });
    return () => {
      stopFinishing();
      stopSeeking();
      awaited = undefined;
      stopViewing();
      stopRunning();
      // The next viewer of this session must not show this scene's remains.
      clear(session);
    };
  }, [session, scenario]);
  return confirmation.value;
}

export interface Shown {
  data: RunData & Partial<Outcome>;
  /** `updating` and `outdated` are of an earlier scene: its successor is on its way, or has been refused. */
  status: "final" | "updating" | "soFar" | "outdated";
}

/** The best numbers there are, and how far they can be trusted. */
export function useShown(session: Session, scenario: ReadonlySignal<JsonObject>): Shown | undefined {
  const [plan, outcome, previous] = [session.plan.value, session.outcome.value, session.lastOutcome.value];
  const expired = useSignal<Outcome | undefined>(undefined);
  useEffect(() => {
    if (outcome) return;
    const timer = setTimeout(() => (expired.value = previous), STALE_RESULT_MS);
    return () => clearTimeout(timer);
  }, [outcome, previous]);
  const live = useThrottled(session.live, LIVE_EVERY_MS, (value) => Boolean(value && session.plan.peek()?.space));
  const refused = session.error.value !== undefined;
  const soFar = session.interim.value ?? live.value;
  // While a large grid is built there is nothing newer.
  const stale = refused || previous !== expired.value || !soFar ? previous : undefined;
  const numbers = outcome ?? stale ?? (refused ? undefined : soFar);
  const status = refused ? "outdated" : outcome ? "final" : stale ? "updating" : "soFar";
  return useMemo(
    () =>
      numbers && plan && { data: { ...numbers, plan, byWavelength: monitorsByWavelength(scenario.peek()) }, status },
    [numbers, plan, status],
  );
}
