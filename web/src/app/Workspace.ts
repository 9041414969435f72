import { effect, type Signal, signal, untracked } from "@preact/signals";
import openingScene from "../../../examples/phased-array.json";
import { type JsonObject, textAt } from "../document/json";
import { contentOf } from "../document/SceneDocument";
import type { Session } from "../engine/session";
import { loadSolverPage, type SceneKind } from "../solvers";
import { appStrings as text } from "../strings/app";
import { common } from "../strings/common";
import { hasUnsavedWork, listWork, readWork, type Work, writeWork } from "./storage";

const EXAMPLE_PREFIX = "example=";
const LESSON = "lesson";
/** The solver refuses files well below this size; no more than this is read to let it say so. */
const MOST_FILE_BYTES = 32e6;

const NEW_SCENE = {
  version: 1,
  title: text.newTitle,
  units: { length: "mm", frequency: "GHz" },
  parameters: { f: { value: 3, min: 1.5, max: 3.9, step: 0.05, label: text.frequency, unit: "GHz" } },
  domain: { size: [900, 650], cell: 5 },
  sources: [{ type: "point", position: [0, 0] }],
  waveform: { type: "continuous" },
  monitors: { far: { type: "far_field", frequencies: ["f"] } },
  stop: { decay_db: -40 },
};

export interface OpenScene {
  /** Differs for each opening. */
  key: number;
  scenario: Signal<JsonObject>;
  /** False for what came from a link, a file or storage, which may be heavy. */
  ours: boolean;
}

export interface Message {
  tone: "error" | "info";
  title: string;
  text: string;
  action?: { label: string; run: () => void };
}

export const titleOf = (scenario: JsonObject) => textAt(scenario, ["title"]) || common.untitled;
export const exampleAddress = (name: string) => `#${EXAMPLE_PREFIX}${name}`;
export const LESSON_ADDRESS = `#${LESSON}`;

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function fetchExample(name: string): Promise<JsonObject> {
  const response = await fetch(`examples/${encodeURIComponent(name)}.json`);
  if (!response.ok) throw new Error(text.noSuchExample);
  return (await response.json()) as JsonObject;
}

/**
 * Which scene is open, and where changes to it go. The address names a link or an example until it is changed; from
 * then on it is the user's work, kept in storage and named by the history entry. So Back and reload both return to it.
 */
export class Workspace {
  readonly open = signal<OpenScene | typeof LESSON | undefined>(undefined);
  readonly message = signal<Message | undefined>(undefined);
  /** A file of measured n and k, until the editor has taken it. */
  readonly measured = signal<File | undefined>(undefined);
  private openings = 0;
  private work: Work | undefined;
  private stopKeeping?: () => void;

  constructor(private readonly session: Session) {
    addEventListener("popstate", () => void this.followAddress());
    addEventListener("beforeunload", (event) => hasUnsavedWork() && event.preventDefault());
    void this.followAddress();
  }

  async openNew(kind: SceneKind): Promise<void> {
    try {
      const scenario = (await loadSolverPage(kind))?.newScene ?? NEW_SCENE;
      history.pushState(null, "", location.pathname);
      this.show(scenario, true);
    } catch {
      this.message.value = { tone: "error", title: text.notOpened, text: common.notLoaded };
    }
  }

  openWork(work: Work): void {
    history.pushState({ work: work.id }, "", location.pathname);
    this.show(work.scenario, false, work);
  }

  async openFile(file: File): Promise<void> {
    try {
      const scenario = await this.session.cleanJson(new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer()));
      history.pushState(null, "", location.pathname);
      this.show(scenario, false);
      this.keep(scenario);
    } catch (error) {
      this.message.value = { tone: "error", title: text.badFile(file.name), text: reasonOf(error) };
    }
  }

  importMaterial(file: File): void {
    if (this.open.peek() === LESSON) void this.openNew("plane");
    this.measured.value = file;
  }

  /** Opens a scenario, and imports anything else as a material. A scenario begins with a brace or a comment. */
  async takeFile(file: File): Promise<void> {
    const start = await file
      .slice(0, 1000)
      .text()
      .catch(() => "{");
    if (/\.jsonc?$/i.test(file.name) || /^[\s\0\ufffd]*(\{|\/\0?[/*])/.test(start)) await this.openFile(file);
    else this.importMaterial(file);
  }

  private async followAddress(): Promise<void> {
    const fragment = location.hash.slice(1);
    const work = readWork(textAt(history.state, ["work"]));
    const opening = ++this.openings;
    if (fragment === LESSON) return this.replace(LESSON);
    if (!fragment) return work ? this.show(work.scenario, false, work) : this.showFrontPage();
    const isExample = fragment.startsWith(EXAMPLE_PREFIX);
    try {
      const scenario = await (isExample
        ? fetchExample(fragment.slice(EXAMPLE_PREFIX.length))
        : this.session.decodeLink(fragment));
      if (opening === this.openings) this.show(scenario, isExample);
    } catch (error) {
      if (opening !== this.openings) return;
      if (!this.open.peek()) this.show(openingScene, true);
      else if (this.work) this.nameInHistory(this.work);
      this.message.value = { tone: "error", title: text.badLink, text: reasonOf(error) };
    }
  }

  private showFrontPage(): void {
    const arriving = !this.open.peek();
    const [latest] = listWork();
    this.show(openingScene, true);
    if (!arriving || !latest) return;
    const action = { label: text.resume, run: () => this.openWork(latest) };
    this.message.value = { tone: "info", title: text.welcomeBack, text: titleOf(latest.scenario), action };
  }

  private replace(next: OpenScene | typeof LESSON): void {
    const left = this.work && readWork(this.work.id);
    this.stopKeeping?.();
    this.work = undefined;
    this.open.value = next;
    this.message.value = left && {
      tone: "info",
      title: text.kept(titleOf(left.scenario)),
      text: text.keptWhere,
      action: { label: text.goBack, run: () => this.openWork(left) },
    };
  }

  private show(opened: JsonObject, ours: boolean, work?: Work): void {
    const scenario = signal(opened);
    this.replace({ key: ++this.openings, scenario, ours });
    if (work) this.message.value = undefined;
    this.work = work;
    this.stopKeeping = effect(() => {
      const current = scenario.value;
      if (current === (this.work?.scenario ?? opened)) return;
      if (this.work || contentOf(current) !== contentOf(opened)) untracked(() => this.keep(current));
    });
  }

  private keep(scenario: JsonObject): void {
    const before = this.work;
    // If another tab has changed the same work since, both versions stay.
    const id = before && (readWork(before.id)?.saved ?? before.saved) === before.saved ? before.id : newId();
    this.work = { id, saved: Date.now(), scenario };
    const warned = hasUnsavedWork();
    if (!writeWork(this.work) && !warned)
      this.message.value = { tone: "error", title: text.notKept, text: text.notKeptCure };
    else if (this.message.peek()?.tone === "info") this.message.value = undefined;
    if (id !== before?.id) this.nameInHistory(this.work);
  }

  private nameInHistory({ id }: Work): void {
    history.replaceState({ work: id }, "", location.pathname);
  }
}
