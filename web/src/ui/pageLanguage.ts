import { language, setLanguage } from "./language";
import { firstKnown, languageInAddress } from "./languageChoice";
import { attempt } from "./storage";

export const LANGUAGE_KEY = "huygens.v1.language";

/** For a page of the site: the language of its address, or else the menu's last choice, or else the browser's. */
export async function loadPageLanguage(): Promise<void> {
  await setLanguage(firstKnown([languageInAddress(), attempt((storage) => storage.getItem(LANGUAGE_KEY))]));
  document.documentElement.lang = language;
}
