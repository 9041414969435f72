import { signal } from "@preact/signals";
import type { HuygensError } from "./error";
import type {
  Dimension,
  EngineInfo,
  Frame,
  JsonObject,
  Live,
  Outcome,
  Plan,
  Progress,
  Quantity,
  ScenarioInput,
  ShareQuery,
} from "./types";

export { HuygensError } from "./error";
export type * from "./types";

/** The range of `Session.speed`. */
export const SPEED = { min: 1 / 8, max: 8 };

export interface SessionOptions {
  /** At most this many threads. Default: one for each core. */
  threads?: number;
}

/**
 * The page's only way to the solver. It owns one worker, started on first use.
 *
 * A started scenario is run twice over: paced, for the eye (`frame`, `live`), and at full speed (`outcome`).
 * Methods that return a promise reject with a `HuygensError`.
 */
export class Session {
  // Written by the page.
  /** Whether the animation moves. The full-speed run goes on regardless. */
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

  // Written by the session.
  readonly engine = signal<EngineInfo | undefined>(undefined);
  /** Of the last scenario that was accepted. */
  readonly plan = signal<Plan | undefined>(undefined);
  readonly frame = signal<Frame | undefined>(undefined);
  /** Renewed several times a second while the animation moves. */
  readonly live = signal<Live | undefined>(undefined);
  /** Of the run that will give `outcome`. */
  readonly progress = signal<Progress | undefined>(undefined);
  /** The finished run of the scenario last started. Undefined from `start` until it is there. */
  readonly outcome = signal<Outcome | undefined>(undefined);
  /** The last run to finish, perhaps of an earlier scenario. It keeps changing during a slider drag. */
  readonly lastOutcome = signal<Outcome | undefined>(undefined);
  /** Why the scenario last started is not running. Cleared when one is accepted. */
  readonly error = signal<HuygensError | undefined>(undefined);

  constructor(readonly options: SessionOptions = {}) {}

  /** Runs a scenario in place of the current one. Call it as often as you like: only the latest call counts. */
  declare start: (scenario: ScenarioInput) => void;
  /** Ends the run and frees its grids. */
  declare stop: () => void;
  /** Takes the animation back to time zero. `outcome` stays. */
  declare rewind: () => void;
  /** Pauses, and moves the animation on by this many time steps. Resolves once `frame` shows it. */
  declare step: (steps?: number) => Promise<void>;
  /** Takes the animation to the run's end at full speed. */
  declare finish: () => void;
  /** The pattern of some far-field elements, of the finished run if there is one: 360 values on directivity's scale. */
  declare elementShare: (query: ShareQuery) => Promise<number[] | undefined>;
  /** Checks a scenario and gives its cost, without running it. */
  declare check: (scenario: ScenarioInput) => Promise<Plan>;
  /** The value of a form field's text, in the scenario's units. */
  declare evaluate: (scenario: ScenarioInput, text: string, dimension: Dimension) => Promise<number>;
  /** Reads JSON as people save it: any Unicode encoding, comments, trailing commas. */
  declare cleanJson: (file: Uint8Array | string) => Promise<JsonObject>;
  /** The fragment of a link, without `#`. */
  declare encodeLink: (scenario: object) => Promise<string>;
  /** The scenario in a link or its fragment. */
  declare decodeLink: (link: string) => Promise<JsonObject>;
  /** The scenario format's JSON Schema. */
  declare schema: () => Promise<JsonObject>;
  /** Ends the worker. */
  declare dispose: () => void;
}
