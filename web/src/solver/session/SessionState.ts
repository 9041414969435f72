import { signal } from "@preact/signals";
import type { HuygensError } from "../protocol/error";
import type { Frame, Live, Outcome, Plan, Progress, Quantity, Slice, ThreadInfo } from "../protocol/types";
import type { View } from "../worker/Playback";

/** What the page and its session tell each other. */
export class SessionState {
  // Written by the page.
  /** Whether the animation moves. The full-speed run goes on regardless, unless it is the one in the picture. */
  readonly playing = signal(true);
  /** Halts all work without changing `playing`, for a viewer that is out of sight. */
  readonly suspended = signal(false);
  /** 1 is two of the waveform's shortest periods a second. Never more than a quarter period passes between frames. */
  readonly speed = signal(1);
  /** Whether a pulse replays once it has died away. A continuous wave always plays on. */
  readonly loop = signal(true);
  /** What frames show. Undefined, or a component that the scene lacks: the component out of the plane. */
  readonly quantity = signal<Quantity | undefined>(undefined);
  /** The most samples along a frame's longer side. */
  readonly resolution = signal(512);
  /** The planes through a 3D scene that `frames` show. Without any they show z = 0. */
  readonly slices = signal<readonly Slice[]>([]);
  /** Whether the steady state is to be on show, as soon as it is there. A rewind ends that. */
  readonly wantsSteady = signal(false);
  /** While this is set, it moves the animation on and writes `frames`, in place of the run. */
  replay?: (steps: number, view: View) => Promise<void>;

  // Written by the session.
  readonly engine = signal<ThreadInfo | undefined>(undefined);
  /** Of the last scenario that was accepted. */
  readonly plan = signal<Plan | undefined>(undefined);
  /** What holds up the first frame: the download of the further solvers, or the set-up of their grid. */
  readonly stage = signal<"loading" | "building" | undefined>(undefined);
  /** The first of `frames`. */
  readonly frame = signal<Frame | undefined>(undefined);
  /** One for each of `slices`, all of one instant. A 2D scene has one. */
  readonly frames = signal<Frame[]>([]);
  /** Renewed several times a second while the animation moves. */
  readonly live = signal<Live | undefined>(undefined);
  /** Of the run that will give `outcome`. */
  readonly progress = signal<Progress | undefined>(undefined);
  /** An estimate of the time until `outcome`, while the run is at full speed. */
  readonly secondsLeft = signal<number | undefined>(undefined);
  /** In a run of several passes: the result of those that are done, renewed until `outcome` is there. */
  readonly interim = signal<Live | undefined>(undefined);
  /** The finished run of the scenario last started. Undefined from `start` until it is there. */
  readonly outcome = signal<Outcome | undefined>(undefined);
  /** The last run to finish, perhaps of an earlier scenario. It keeps changing during a slider drag. */
  readonly lastOutcome = signal<Outcome | undefined>(undefined);
  /** How many runs of single sources are stored for the scene, once all are. Steering it then takes no run. */
  readonly storedRuns = signal<number | undefined>(undefined);
  /** Whether `plan` and `frames` are of a sum of stored runs: the steady field at the plan's `center_frequency`. */
  readonly superposed = signal(false);
  /** Why the scenario last started is not running. Cleared when one is accepted. */
  readonly error = signal<HuygensError | undefined>(undefined);
}
