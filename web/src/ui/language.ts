/** The language of the page. It is set once, before anything is shown: modules that load later may keep its texts. */
import fetchLanguage from "language:fetch";
import { type Diagnostic, diagnosticOf } from "../solver/protocol/diagnostics";

/** What a language's script gives. */
export interface Translation {
  /** The groups of locales/en. */
  page: Record<string, object>;
  marks: string[];
  diagnostic(english: Diagnostic): Diagnostic;
  said(english: string, diagnostic?: Diagnostic): string;
  scene<Scene extends object>(english: Scene): Scene;
}

export type Tools = { plural: typeof plural; grouped: typeof grouped };

declare global {
  var huygensLanguages: Partial<Record<string, (tools: Tools) => Translation>> | undefined;
}

export let language = "en";
export let decimalMark = ".";
/** What follows the place, the cause and the cure of a diagnostic. */
export let marks = [": ", ". ", "."];
let translation: Translation | undefined;
let loading: Promise<void> | undefined;
const waiting: (() => void)[] = [];

export const grouped = (number: number) => number.toLocaleString(language);

export const plural = (count: number, forms: Partial<Record<string, string>>) =>
  forms[count] ?? forms[new Intl.PluralRules(language).select(count)] ?? forms.other;

/** Calls `use` once there is a translation, if there ever is. */
export const whenTranslated = (use: () => void) => void (translation ? use() : waiting.push(use));

/** A group of English texts, which the translation replaces in place. */
export function translatable(name: string, group: object): object {
  whenTranslated(() => Object.assign(group, translation?.page[name]));
  return group;
}

/** A text that comes in English, from the solver or as an error's message, in the page's language. */
export const said = (english: string) => translation?.said(english, diagnosticOf(english)) ?? english;

export const inLanguage = (english: Diagnostic) => translation?.diagnostic(english) ?? english;

/** For show: a scene of the gallery or the course, with those of its texts translated that no one has edited. */
export const translated = <Scene extends object>(scene: Scene) => translation?.scene(scene) ?? scene;

async function load(code: string): Promise<void> {
  if (code === "en") return;
  // A bundle holds its languages.
  if (!self.huygensLanguages?.[code]) await fetchLanguage(code);
  translation = self.huygensLanguages?.[code]?.({ plural, grouped });
  if (!translation) return;
  [language, marks] = [code, translation.marks];
  decimalMark = grouped(0.5).charAt(1);
  for (const use of waiting) use();
}

/** Only the first call counts. If the language cannot be loaded, the page stays in English. */
export const setLanguage = (code: string) => (loading ??= load(code).catch(() => undefined));
