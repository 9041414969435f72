import common from "text:common";
import text from "text:share";
import { Select } from "../../ui/Choice";
import { LANGUAGES } from "../../ui/languageChoice";

/** The language of an embed or a bundle. Empty leaves it to the reader. */
export function LanguageSelect(props: { value: string; onChange: (code: string) => void }) {
  return (
    <div class="share-row">
      <strong>{common.language}</strong>
      <Select label={common.language} options={[["", text.anyLanguage], ...Object.entries(LANGUAGES)]} {...props} />
    </div>
  );
}
