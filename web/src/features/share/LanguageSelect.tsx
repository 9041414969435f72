import appText from "text:app";
import text from "text:share";
import { Select } from "../../ui/Choice";
import { LANGUAGES } from "../../ui/languageChoice";

/** The language of an embed or a bundle. Empty leaves it to the reader. */
export function LanguageSelect(props: { value: string; onChange: (code: string) => void }) {
  return (
    <div class="share-row">
      <strong>{appText.language}</strong>
      <Select label={appText.language} options={[["", text.anyLanguage], ...Object.entries(LANGUAGES)]} {...props} />
    </div>
  );
}
