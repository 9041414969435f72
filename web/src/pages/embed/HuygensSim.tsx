import { effect, type Signal, signal } from "@preact/signals";
import { render } from "preact";
import common from "text:common";
import embedStrings from "text:embed";
import type { JsonObject } from "../../document/json";
import type { Attempt, guideOf } from "../../features/exercise";
import { isBackend, scenarioText } from "../../solver/client/SolverClient";
import { type RunResult, Session } from "../../solver/session";
import { language, said, setLanguage } from "../../ui/language";
import { firstKnown } from "../../ui/languageChoice";
import viewerCss from "../../ui/styles/viewer.css";
import { Viewer } from "../../viewer/Viewer";
import { readOptions, VIEW_ATTRIBUTES } from "../../views/embedOptions";
import { PANEL_IDS } from "../../views/panels/ids";
import embedCss from "./embed.css";
import { attemptOptions, EXERCISE_ATTRIBUTES, pageOf } from "./exercise";
import { loadScenario, parameterValues, type ParameterValues, withParameters } from "./scenario";

const SOURCE_ATTRIBUTES = ["src", "link"];

const onPage = new Set<HuygensSim>();
let styleSheet: CSSStyleSheet | undefined;

/** `<huygens-sim>`: a viewer with a solver of its own. docs/using/embedding.md describes what is public. */
export class HuygensSim extends HTMLElement {
  static readonly observedAttributes = [...SOURCE_ATTRIBUTES, ...VIEW_ATTRIBUTES, ...EXERCISE_ATTRIBUTES, "backend"];

  /** Set by embed.html, whose scenario is chosen by whoever wrote its address. */
  fromAddress = false;

  readonly #box = Object.assign(document.createElement("div"), { className: "embed" });
  readonly #visible = signal(false);
  /** `held`: nothing runs until asked. `asked`: the host awaits a result, so the run goes on even out of sight. */
  readonly #demand = signal<"held" | "free" | "asked">("free");
  readonly #observer = new IntersectionObserver((entries) => {
    this.#visible.value = entries.at(-1)?.isIntersecting ?? false;
    if (this.#visible.value) this.#activate().catch(() => undefined);
  });
  #session?: Session;
  #stopEffects: (() => void)[] = [];
  /** What the host put into `scenario`. It outranks the attributes until one of them changes. */
  #given?: object | string;
  #loading?: Promise<Signal<JsonObject>>;
  #scenario?: Signal<JsonObject>;
  #exercise?: { attempt: Attempt; guideOf: typeof guideOf };
  #loadError?: string;

  constructor() {
    super();
    if (!styleSheet) (styleSheet = new CSSStyleSheet()).replaceSync(viewerCss + embedCss);
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [styleSheet];
    shadow.append(this.#box);
    // A scenario that was assigned before this script loaded hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "scenario");
    if (early && Reflect.deleteProperty(this, "scenario")) this.#given = early.value as object;
  }

  /** The scenario as it stands, with the user's changes. Undefined until it has loaded. */
  get scenario(): object | undefined {
    return this.#scenario && (JSON.parse(JSON.stringify(this.#scenario.peek())) as object);
  }

  set scenario(scenario: object | string) {
    this.#given = scenario;
    this.#reload();
  }

  /** Each parameter's value as it stands. */
  get parameters(): ParameterValues {
    return parameterValues(this.#scenario?.peek() ?? {});
  }

  /** Of the scenario as it stands. Undefined while that is still running. */
  get result(): RunResult | undefined {
    return this.#session?.outcome.peek()?.result;
  }

  /** Changes parameters and runs the scenario again. */
  async setParameters(values: ParameterValues): Promise<void> {
    const scenario = await this.#activate();
    const changed = withParameters(scenario.peek(), values);
    if (this.#exercise) await this.#exercise.attempt.answerWith(changed, Object.keys(values));
    else scenario.value = changed;
    this.#requestResult(scenario.peek());
  }

  /** Plays on, or from the beginning if the run has ended. */
  async start(): Promise<void> {
    const scenario = await this.#activate();
    this.#requestResult(scenario.peek());
    if (this.#session) this.#session.playing.value = true;
  }

  /** Pauses the animation and the run behind it. */
  stop(): void {
    const hold = () => {
      if (this.#session) this.#session.playing.value = false;
      this.#demand.value = "held";
    };
    hold();
    // Again after a start that is still waiting for the scenario.
    this.#loading?.then(hold, () => undefined);
  }

  connectedCallback(): void {
    onPage.add(this);
    this.#observer.observe(this);
    this.#render();
  }

  disconnectedCallback(): void {
    onPage.delete(this);
    this.#observer.disconnect();
    this.#visible.value = false;
    // A move within the page is a removal too, and should not lose the user's changes.
    this.#given = this.#exercise?.attempt.original ?? this.#scenario?.peek() ?? this.#given;
    this.#deactivate();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now || !onPage.has(this)) {
      if (before !== null && SOURCE_ATTRIBUTES.includes(name)) this.#given = undefined;
    } else if (SOURCE_ATTRIBUTES.includes(name)) {
      this.#given = undefined;
      this.#reload();
    } else if (EXERCISE_ATTRIBUTES.includes(name) || name === "backend") this.#reload();
    else this.#render();
  }

  /** Sees to it that a result follows. The viewer restarts a changed scenario, but not one that has already run. */
  #requestResult(scenario: JsonObject): void {
    const session = this.#session;
    if (session?.outcome.peek() ?? session?.error.peek()) session?.start(scenario);
    this.#demand.value = "asked";
  }

  /** Starts the worker and loads the scenario, once. */
  #activate(): Promise<Signal<JsonObject>> {
    if (this.#loading) return this.#loading;
    if (!this.isConnected) return Promise.reject(new Error(embedStrings.notOnPage));
    // Several pools would fight over the cores.
    const threads = onPage.size > 1 ? 1 : undefined;
    const session = (this.#session = new Session({ threads, backend: [this.getAttribute("backend")].find(isBackend) }));
    const { autoplay } = readOptions(this);
    session.playing.value = autoplay;
    this.#demand.value = autoplay ? "free" : "held";
    return (this.#loading = this.#load(session));
  }

  async #load(session: Session): Promise<Signal<JsonObject>> {
    try {
      const given = this.#given;
      await setLanguage(firstKnown([this.closest("[lang]")?.getAttribute("lang")]));
      this.#box.lang = language;
      const json = await (given ? session.cleanJson(scenarioText(given)) : loadScenario(this, session));
      const exercise = json.exercise === undefined ? undefined : await this.#beginExercise(json, session);
      const scenario = exercise?.attempt.scene ?? signal(json);
      if (session !== this.#session) {
        exercise?.attempt.close();
        return scenario;
      }
      [this.#scenario, this.#exercise] = [scenario, exercise];
      this.#watch(session, scenario);
      this.#render();
      return scenario;
    } catch (error) {
      if (session === this.#session) {
        session.dispose();
        this.#loadError = (error as Error).message;
        this.#render();
        this.#dispatch("error", { message: this.#loadError });
      }
      throw error;
    }
  }

  async #beginExercise(original: JsonObject, session: Session) {
    const { Attempt, guideOf } = await import("../../features/exercise");
    const tell = (type: "score" | "progress", detail: unknown) => {
      if (session === this.#session) this.#dispatch(type, detail);
    };
    return {
      attempt: await Attempt.begin(original, session, attemptOptions(this, original, this.#page, tell)),
      guideOf,
    };
  }

  get #page(): string {
    return pageOf(this, this.fromAddress);
  }

  #watch(session: Session, scenario: Signal<JsonObject>): void {
    const demand = this.#demand;
    const release = (from: "held" | "asked") => demand.peek() === from && (demand.value = "free");
    let seen = scenario.peek();
    this.#stopEffects = [
      effect(() => {
        session.suspended.value = demand.value === "held" || (demand.value === "free" && !this.#visible.value);
      }),
      // The user ends a hold by pressing play or moving a slider.
      effect(() => {
        if (session.playing.value || scenario.value !== seen) release("held");
        seen = scenario.value;
      }),
      session.outcome.subscribe((outcome) => {
        if (!outcome) return;
        release("asked");
        // Later, so that a listener that starts another run does so outside this one's update.
        queueMicrotask(() => this.#dispatch("result", outcome.result));
      }),
      session.error.subscribe((error) => {
        if (error) queueMicrotask(() => this.#dispatch("error", { message: error.message }));
      }),
    ];
  }

  #deactivate(): void {
    render(null, this.#box);
    for (const stopEffect of this.#stopEffects.splice(0)) stopEffect();
    this.#exercise?.attempt.close();
    this.#session?.dispose();
    this.#session = this.#loading = this.#scenario = this.#exercise = this.#loadError = undefined;
  }

  #reload(): void {
    this.#deactivate();
    this.#render();
    if (this.#visible.peek()) this.#activate().catch(() => undefined);
  }

  #dispatch(type: "result" | "error" | "score" | "progress", detail: unknown): void {
    // An `error` that bubbled would reach the host's window.onerror.
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== "error" }));
  }

  #render(): void {
    const [session, scenario, error] = [this.#session, this.#scenario, this.#loadError];
    const { panels, ...options } = readOptions(this);
    const confirmHeavy = this.fromAddress || this.hasAttribute("link");
    const shown = panels && PANEL_IDS.filter((panel) => panels.includes(panel));
    const about = shown?.includes("about");
    const guide = this.#exercise?.guideOf({ attempt: this.#exercise.attempt, page: this.#page, about });
    render(
      session && scenario ? (
        <Viewer
          session={session}
          scenario={scenario}
          panels={shown}
          confirmHeavy={confirmHeavy}
          {...options}
          {...(guide && { guide, editable: false })}
        />
      ) : (
        <p class="embed-notice" role={error ? "alert" : undefined}>
          {error ? said(error) : common.loading}
        </p>
      ),
      this.#box,
    );
  }
}
