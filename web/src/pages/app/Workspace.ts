import { effect, signal, type Signal, untracked } from "@preact/signals";
import openingScene from "../../../../examples/phased-array.json";
import { hasComments, isMeshFile, saveScenario } from "../../document/file";
import { type JsonObject, textAt } from "../../document/json";
import { contentOf, type Source } from "../../document/SceneDocument";
import type { SceneKind } from "../../document/sceneKind";
import type { Session } from "../../solver/session";
import { appStrings as text } from "../../ui/strings/app";
import { common } from "../../ui/strings/common";
import { applyTyping, isTyping } from "../../ui/typing";
import { newScene } from "./newScene";
import { isInStorage, listWork, readWork, type Work, writesDone, writeWork } from "./sceneStore";

const LESSON = "lesson";
/** The solver refuses files well below this size; no more than this is read to let it say so. */
const MOST_FILE_BYTES = 32e6;

export interface OpenScene {
  /** Differs for each opening. */
  key: number;
  scenario: Signal<JsonObject>;
  source: Signal<Source | undefined>;
  /** False for what came from a link, a file or storage, which may be heavy. */
  ours: boolean;
}

export interface Message {
  tone: "error" | "info";
  title: string;
  text: string;
  action?: { label: string; run: () => void };
}

/** A scene to open. With an id it is stored work. */
type Opened = Partial<Work> & { scenario: JsonObject; ours?: boolean };

/** One opening of a scene. */
interface Keeping {
  /** Once it is the user's work. */
  work?: Work;
  /** Whether storage refused its latest version, which the user has been told. */
  isRefused?: boolean;
}

export const titleOf = (scenario: JsonObject) => textAt(scenario, ["title"]) || common.untitled;
export const exampleAddress = (name: string) => `#example=${name}`;
export const LESSON_ADDRESS = `#${LESSON}`;
const workAddress = (id: string) => `${location.pathname}#work=${id}`;

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function fetchExample(name: string): Promise<JsonObject> {
  const response = await fetch(`examples/${encodeURIComponent(name)}.json`);
  if (!response.ok) throw new Error(text.noSuchExample);
  return (await response.json()) as JsonObject;
}

/** A file's own text, if it has comments to keep. */
function sourceOf(bytes: Uint8Array, base: JsonObject): Source | undefined {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  return hasComments(text) ? { text, base } : undefined;
}

/**
 * Which scene is open, and where changes to it go. The address names a link, an example or a new scene until that is
 * changed; from then on it names the user's work, which is kept in storage. So Back and reload both return to it.
 * A history entry's state would not do: it is lost when the page first becomes isolated.
 */
export class Workspace {
  readonly open = signal<OpenScene | typeof LESSON | undefined>(undefined);
  readonly message = signal<Message | undefined>(undefined);
  /** A mesh, or a file of measured n and k, until the editor has taken it. */
  readonly imported = signal<File | undefined>(undefined);
  private openings = 0;
  private keeping: Keeping = {};
  private stopKeeping?: () => void;

  constructor(private readonly session: Session) {
    addEventListener("popstate", () => void this.followAddress());
    void this.followAddress();
  }

  async openNew(kind: SceneKind): Promise<void> {
    try {
      const scenario = await newScene(kind);
      this.go(`#new=${kind}`, { scenario, ours: true });
    } catch {
      this.message.value = { tone: "error", title: text.notOpened, text: common.notLoaded };
    }
  }

  openWork(work: Work): void {
    this.go(workAddress(work.id), work);
  }

  /** Opens a scenario as new work. */
  openScenario(scenario: JsonObject, source?: Source): void {
    this.go(location.pathname, { scenario, source }, true);
  }

  async openFile(file: File): Promise<void> {
    try {
      const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
      const scenario = await this.session.cleanJson(bytes);
      this.openScenario(scenario, sourceOf(bytes, scenario));
    } catch (error) {
      this.message.value = { tone: "error", title: text.badFile(file.name), text: reasonOf(error) };
    }
  }

  importFile(file: File): void {
    if (this.open.peek() === LESSON) void this.openNew("plane");
    this.imported.value = file;
  }

  /** Opens a scenario, and imports anything else. A scenario begins with a brace or a comment. */
  async takeFile(file: File): Promise<void> {
    const start = await file
      .slice(0, 1000)
      .text()
      .catch(() => "{");
    const isScenario = /\.jsonc?$/i.test(file.name) || /^[\s\0\ufffd]*(\{|\/\0?[/*])/.test(start);
    if (isScenario && !isMeshFile(file)) await this.openFile(file);
    else this.importFile(file);
  }

  /** What an address stands for. Version 1 named work by the history entry's state. */
  private async find(fragment: string): Promise<Opened | undefined> {
    const stated = textAt(history.state, ["work"]);
    if (!fragment) return stated ? readWork(stated) : undefined;
    const [, kind, name = ""] = /^(example|new|work)=(.*)/.exec(fragment) ?? [];
    if (!kind) return { scenario: await this.session.decodeLink(fragment) };
    if (kind === "example") return { scenario: await fetchExample(name), ours: true };
    if (kind === "new")
      return { scenario: await newScene(name in text.kinds ? (name as SceneKind) : "plane"), ours: true };
    return (await readWork(name)) ?? Promise.reject(new Error(text.noSuchWork));
  }

  private async followAddress(): Promise<void> {
    const fragment = location.hash.slice(1);
    const opening = ++this.openings;
    if (fragment === LESSON) return this.replace(LESSON);
    try {
      const found = await this.find(fragment);
      if (opening !== this.openings) return;
      if (found) this.show(found);
      else await this.showFrontPage();
    } catch (error) {
      if (opening !== this.openings) return;
      if (!this.open.peek()) this.show({ scenario: openingScene, ours: true });
      else if (this.keeping.work) history.replaceState(null, "", workAddress(this.keeping.work.id));
      this.message.value = { tone: "error", title: text.badLink, text: reasonOf(error) };
    }
  }

  private async showFrontPage(): Promise<void> {
    const arriving = !this.open.peek();
    this.show({ scenario: openingScene, ours: true });
    const { keeping } = this;
    const [latest] = arriving ? await listWork() : [];
    if (!latest || keeping !== this.keeping || keeping.work) return;
    const action = { label: text.resume, run: () => this.openWork(latest) };
    this.message.value = { tone: "info", title: text.welcomeBack, text: titleOf(latest.scenario), action };
  }

  private go(address: string, opened: Opened, isWork = false): void {
    applyTyping();
    history.pushState(null, "", address);
    this.show(opened, isWork);
  }

  private replace(next: OpenScene | typeof LESSON, keeping: Keeping = {}): void {
    applyTyping();
    this.stopKeeping?.();
    const left = this.keeping;
    this.keeping = keeping;
    this.open.value = next;
    this.message.value = undefined;
    if (left.work?.id !== keeping.work?.id) void this.tellWhatIsLeft(left, keeping.work !== undefined);
  }

  /** Says what became of the work that was open, once storage has answered. On a return to other work, only if it is bad. */
  private async tellWhatIsLeft(left: Keeping, isReturn: boolean): Promise<void> {
    const { keeping } = this;
    await writesDone();
    const work = left.work && (await readWork(left.work.id));
    const isKept = work && isInStorage(work);
    if (!work || keeping !== this.keeping || (isKept && (isReturn || this.message.peek()))) return;
    const [title, action] = [titleOf(work.scenario), { label: text.goBack, run: () => this.openWork(work) }];
    this.message.value = isKept
      ? { tone: "info", title: text.kept(title), text: text.keptWhere, action }
      : { tone: "error", title: text.leftUnkept(title), text: text.leftUnkeptCure, action };
  }

  private show(opened: Opened, isWork = false): void {
    const scene = {
      key: ++this.openings,
      scenario: signal(opened.scenario),
      source: signal(opened.source),
      ours: opened.ours ?? false,
    };
    const stored = opened.id === undefined ? undefined : (opened as Work);
    const keeping: Keeping = { work: stored };
    const version = { branch: newId(), base: opened.saved };
    this.replace(scene, keeping);
    this.stopKeeping = effect(() => {
      const [scenario, source, { work }] = [scene.scenario.value, scene.source.value, keeping];
      // Typing counts from its first key, because the address cannot change any more while the page is being left.
      const isChanged = work
        ? scenario !== work.scenario || source !== work.source
        : isWork || isTyping() || (scenario !== opened.scenario && contentOf(scenario) !== contentOf(opened.scenario));
      if (!isChanged) return;
      const saved = Math.max(Date.now(), (work?.saved ?? 0) + 1);
      untracked(() => void this.keep({ id: work?.id ?? version.branch, saved, scenario, source, ...version }, scene));
    });
  }

  private async keep(work: Work, scene: OpenScene): Promise<void> {
    const { keeping } = this;
    if (!keeping.work) history.replaceState(null, "", workAddress(work.id));
    keeping.work = work;
    if (this.message.peek()?.tone === "info") this.message.value = undefined;
    const id = await writeWork(work);
    const wasRefused = keeping.isRefused;
    const hasMoved = id !== undefined && id !== work.id;
    keeping.isRefused = id === undefined;
    if (hasMoved) keeping.work = { ...keeping.work, id };
    if (keeping !== this.keeping) return;
    if (hasMoved) history.replaceState(null, "", workAddress(id));
    if (!keeping.isRefused || wasRefused) return;
    const action = { label: text.save, run: () => saveScenario(scene.scenario.peek()) };
    this.message.value = { tone: "error", title: text.notKept, text: text.notKeptCure, action };
  }
}
