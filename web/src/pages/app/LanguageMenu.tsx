import text from "text:app";
import common from "text:common";
import { language } from "../../ui/language";
import { LANGUAGES } from "../../ui/languageChoice";
import { Menu } from "../../ui/Menu";
import { LANGUAGE_KEY } from "../../ui/pageLanguage";
import { attempt } from "../../ui/storage";

const GLOBE = "M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15c-4 4-4 11 0 15 4-4 4-11 0-15M2.5 10h15";

/** Loads the page anew, which brings back the scene and its changes. The address holds a choice that storage will not. */
function switchTo(code: string): void {
  const address = new URL(location.href);
  if (attempt((storage) => (storage.setItem(LANGUAGE_KEY, code), true))) address.searchParams.delete("lang");
  else address.searchParams.set("lang", code);
  if (address.href !== location.href) history.replaceState(history.state, "", address);
  location.reload();
}

export function LanguageMenu() {
  const items = Object.entries(LANGUAGES).map(([lang, label]) => ({
    label,
    lang,
    disabled: lang === language,
    action: () => switchTo(lang),
  }));
  return (
    <Menu icon={GLOBE} label={common.language} items={items}>
      <p class="muted small">
        {text.translated} {text.correct("web/locales")}
      </p>
    </Menu>
  );
}
