import { effect, type Signal, signal, untracked } from "@preact/signals";
import text from "text:app";
import common from "text:common";
import openingScene from "../../../../examples/phased-array.json";
import { hasComments, isMeshFile, saveScenario, titleOf } from "../../document/file";
import { getAt, type JsonObject, textAt } from "../../document/json";
import { contentOf, type Source } from "../../document/SceneDocument";
import type { SceneKind } from "../../document/sceneKind";
import type { Session } from "../../solver/session";
import { said } from "../../ui/language";
import { applyTyping, isTyping } from "../../ui/typing";
import { newScene } from "./newScene";
import {
  forks,
  isInStorage,
  listScenes,
  readScene,
  removeScene,
  type SavedScene,
  writeScene,
  writesDone,
} from "./sceneStore";

const LESSON = "lesson";
const FOREIGN_NAME = /\.(nec|ez|gds|oas)\w*$/i;
const HAND_IN = ["exercise", "hand_in"];
/** The solver refuses files well below this size; no more than this is read to let it say so. */
const MAX_FILE_BYTES = 32e6;

export interface OpenScene {
  /** Differs for each opening. */
  key: number;
  scenario: Signal<JsonObject>;
  source: Signal<Source | undefined>;
  /** False for what came from a link, a file or storage, which may be heavy. */
  ours: boolean;
  /** An exercise that came by an address, or was handed in. It is worked through, and not edited. */
  isAssigned: boolean;
}

export interface Message {
  tone: "error" | "info";
  title: string;
  text: string;
  action?: { label: string; run: () => void };
}

/** A scene to open. With an id it is a saved one. */
type Opened = Partial<SavedScene> & { scenario: JsonObject; ours?: boolean };

/** One opening of a scene. */
interface SaveState {
  /** Once the user has changed it. */
  record?: SavedScene;
  /** Whether storage refused its latest version, which the user has been told. */
  isRefused?: boolean;
}

export const LESSON_ADDRESS = `#${LESSON}`;
/** With its query, which may name the language. */
const pageAddress = () => location.pathname + location.search;
const savedAddress = (id: string) => `${pageAddress()}#work=${id}`;

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const reasonOf = (error: unknown) => said(error instanceof Error ? error.message : String(error));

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
 * changed; from then on it names the user's scene, which is saved in storage. So Back and reload both return to it.
 * A history entry's state would not do: it is lost when the page first becomes isolated.
 */
export class Workspace {
  readonly open = signal<OpenScene | typeof LESSON | undefined>(undefined);
  readonly message = signal<Message | undefined>(undefined);
  /** A mesh, or a file of measured n and k, until the editor has taken it. */
  readonly imported = signal<File | undefined>(undefined);
  /** A NEC deck or a GDSII layout, while its dialog is open. */
  readonly foreign = signal<File | undefined>(undefined);
  readonly listScenes = listScenes;
  readonly removeScene = removeScene;
  private openings = 0;
  private saveState: SaveState = {};
  private stopSaving?: () => void;

  constructor(private readonly session: Session) {
    addEventListener("popstate", () => void this.followAddress());
    void this.followAddress().then(() => {
      // An edit that was made as the page was left is stored only now, so the address may name another tab's version.
      const own = forks.get(this.saveState.record?.id);
      if (!own) return;
      this.openSaved(own);
      this.reportFork();
    });
  }

  async openNew(kind: SceneKind): Promise<void> {
    try {
      const scenario = await newScene(kind);
      this.go(`#new=${kind}`, { scenario, ours: true });
    } catch {
      this.message.value = { tone: "error", title: text.notOpened, text: common.notLoaded };
    }
  }

  openSaved(record: SavedScene): void {
    this.go(savedAddress(record.id), record);
  }

  /** Opens a scenario as a new scene of the user's. */
  openScenario(scenario: JsonObject, source?: Source): void {
    this.go(pageAddress(), { scenario, source }, true);
  }

  async openFile(file: File): Promise<void> {
    try {
      const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES).arrayBuffer());
      const scenario = await this.session.cleanJson(bytes);
      this.openScenario(scenario, sourceOf(bytes, scenario));
      if (scenario.exercise && !getAt(scenario, HAND_IN)) this.offerExercise(scenario);
    } catch (error) {
      this.message.value = { tone: "error", title: text.badFile(file.name), text: reasonOf(error) };
    }
  }

  importFile(file: File): void {
    const open = this.open.peek();
    if (open === LESSON || open?.isAssigned) void this.openNew("plane");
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
    else if (FOREIGN_NAME.test(file.name) || /^GW[ \t,]+\d/m.test(start)) this.foreign.value = file;
    else if (/\.s\d+p$/i.test(file.name)) await this.layOver(file);
    else this.importFile(file);
  }

  private async layOver(file: File): Promise<void> {
    try {
      const [{ layOver }, plan] = [await import("../../features/volume/results/measured"), this.session.plan.peek()];
      if (plan) await layOver(file, plan);
    } catch (error) {
      this.message.value = { tone: "error", title: text.badFile(file.name), text: reasonOf(error) };
    }
  }

  /** What an address stands for. Version 1 named a saved scene by the history entry's state. */
  private async find(fragment: string): Promise<Opened | undefined> {
    const stated = textAt(history.state, ["work"]);
    if (!fragment) return stated ? readScene(stated) : undefined;
    const [, kind, name = ""] = /^(example|new|work)=(.*)/.exec(fragment) ?? [];
    if (!kind) return { scenario: await this.session.decodeLink(fragment) };
    if (kind === "example") return { scenario: await fetchExample(name), ours: true };
    if (kind === "new")
      return { scenario: await newScene(name in text.kinds ? (name as SceneKind) : "plane"), ours: true };
    return (await readScene(name)) ?? Promise.reject(new Error(text.noSuchWork));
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
      else if (this.saveState.record) history.replaceState(null, "", savedAddress(this.saveState.record.id));
      this.message.value = { tone: "error", title: text.badLink, text: reasonOf(error) };
    }
  }

  private async showFrontPage(): Promise<void> {
    const arriving = !this.open.peek();
    this.show({ scenario: openingScene, ours: true });
    const { saveState } = this;
    const [latest] = arriving ? await listScenes() : [];
    if (!latest || saveState !== this.saveState || saveState.record) return;
    const action = { label: text.resume, run: () => this.openSaved(latest) };
    this.message.value = { tone: "info", title: text.welcomeBack, text: titleOf(latest.scenario), action };
  }

  private go(address: string, opened: Opened, isUsers = false): void {
    applyTyping();
    history.pushState(null, "", address);
    this.show(opened, isUsers);
  }

  private replace(next: OpenScene | typeof LESSON, saveState: SaveState = {}): void {
    applyTyping();
    this.stopSaving?.();
    const left = this.saveState;
    this.saveState = saveState;
    this.open.value = next;
    this.message.value = undefined;
    if (left.record?.id !== saveState.record?.id) void this.reportClosed(left, saveState.record !== undefined);
  }

  /** Says what became of the saved scene that was open, once storage has answered. On a return to another, only a failure. */
  private async reportClosed(left: SaveState, isReturn: boolean): Promise<void> {
    const { saveState } = this;
    await writesDone();
    const record = left.record && (await readScene(left.record.id));
    const isSaved = record && isInStorage(record);
    if (!record || saveState !== this.saveState || (isSaved && (isReturn || this.message.peek()))) return;
    const [title, action] = [titleOf(record.scenario), { label: text.goBack, run: () => this.openSaved(record) }];
    this.message.value = isSaved
      ? { tone: "info", title: text.kept(title), text: text.keptWhere, action }
      : { tone: "error", title: text.leftUnkept(title), text: text.leftUnkeptCure, action };
  }

  /** A file opens for editing, but may have been given to a student. */
  private offerExercise(scenario: JsonObject): void {
    const run = () => void this.session.encodeLink(scenario).then((fragment) => (location.hash = fragment));
    this.message.value = { tone: "info", title: text.hasExercise, text: "", action: { label: text.takeExercise, run } };
  }

  private reportFork(): void {
    this.message.value = { tone: "info", title: text.forked, text: text.forkedWhere };
  }

  private show(opened: Opened, isUsers = false): void {
    const scene = {
      key: ++this.openings,
      scenario: signal(opened.scenario),
      source: signal(opened.source),
      ours: opened.ours ?? false,
      isAssigned: getAt(opened.scenario, isUsers || opened.id ? HAND_IN : ["exercise"]) !== undefined,
    };
    const stored = opened.id === undefined ? undefined : (opened as SavedScene);
    const saveState: SaveState = { record: stored };
    const version = { branch: newId(), base: opened.saved };
    this.replace(scene, saveState);
    if (scene.isAssigned && !isUsers) return;
    this.stopSaving = effect(() => {
      const [scenario, source, { record }] = [scene.scenario.value, scene.source.value, saveState];
      // Typing counts from its first key, because the address cannot change any more while the page is being left.
      const isChanged = record
        ? scenario !== record.scenario || source !== record.source
        : isUsers || isTyping() || (scenario !== opened.scenario && contentOf(scenario) !== contentOf(opened.scenario));
      if (!isChanged) return;
      const saved = Math.max(Date.now(), (record?.saved ?? 0) + 1);
      untracked(() => void this.save({ id: record?.id ?? version.branch, saved, scenario, source, ...version }, scene));
    });
  }

  private async save(record: SavedScene, scene: OpenScene): Promise<void> {
    const { saveState } = this;
    if (!saveState.record) history.replaceState(null, "", savedAddress(record.id));
    saveState.record = record;
    // An edit declines an offer to open another scene.
    const shown = this.message.peek();
    if (shown?.tone === "info" && shown.action) this.message.value = undefined;
    const id = await writeScene(record);
    const wasRefused = saveState.isRefused;
    const hasMoved = id !== undefined && id !== record.id;
    saveState.isRefused = id === undefined;
    if (hasMoved) saveState.record = { ...saveState.record, id };
    if (saveState !== this.saveState) return;
    if (hasMoved) {
      history.replaceState(null, "", savedAddress(id));
      this.reportFork();
    }
    if (!saveState.isRefused || wasRefused) return;
    const action = { label: text.save, run: () => saveScenario(scene.scenario.peek()) };
    this.message.value = { tone: "error", title: text.notKept, text: text.notKeptCure, action };
  }
}
