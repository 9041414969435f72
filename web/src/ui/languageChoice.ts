/** Each language by its own name. */
export const LANGUAGES = {
  en: "English",
  uk: "Українська",
  ru: "Русский",
  es: "Español",
  de: "Deutsch",
  zh: "中文",
};

/** The first of some language tags, and then of the browser's, that there is a catalogue for. */
export function firstKnown(tags: (string | null | undefined)[]): string {
  const codes = [...tags, ...navigator.languages].map((tag) => tag?.toLowerCase().split(/[-_]/)[0] ?? "");
  return codes.find((code) => Object.keys(LANGUAGES).includes(code)) ?? "en";
}

export const languageInAddress = () => new URLSearchParams(location.search).get("lang");
