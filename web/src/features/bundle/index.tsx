/** Exports a scene as one HTML file or a SCORM package. The solver writes both, as it does for `huygens bundle`. */
import { strToU8, zipSync } from "fflate";
import { useState } from "preact/hooks";
import text from "text:bundle";
import { type JsonObject, textAt } from "../../document/json";
import { Classroom } from "../../solver/client/Classroom";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { download, fileName } from "../../ui/download";
import { formatSi } from "../../ui/format";
import { said } from "../../ui/language";
import { Style } from "../../ui/Style";
import css from "../../ui/styles/share.css";
import { LanguageSelect } from "../share/LanguageSelect";
import { type LinkDialogProps, siteUrl } from "../share/link";

type Kind = keyof typeof text.kinds;

async function siteFile(file: string): Promise<string> {
  const response = await fetch(siteUrl(file)).catch(() => undefined);
  if (!response?.ok) throw new Error(text.notFetched(file));
  return response.text();
}

async function bundleOf(scenario: JsonObject, kind: Kind, lang: string): Promise<Blob> {
  const isWanted = (file: string) => !lang || !file.startsWith("language-") || file === `language-${lang}.js`;
  const listed = JSON.parse(await siteFile("bundle.json")) as string[];
  const scripts = await Promise.all(listed.filter(isWanted).map(siteFile));
  const classroom = new Classroom();
  try {
    if (kind === "html")
      return new Blob([await classroom.request(scenario, "page", { scripts })], { type: "text/html" });
    const files = await classroom.request(scenario, "scorm", { scripts });
    const zipped = zipSync(Object.fromEntries(files.map(([name, content]) => [name, strToU8(content)])));
    return new Blob([zipped], { type: "application/zip" });
  } finally {
    classroom.close();
  }
}

export function ExportDialog({ scenario, onClose }: LinkDialogProps) {
  const [report, setReport] = useState<{ words: string; isError?: boolean }>();
  const [lang, setLang] = useState("");
  const save = async (kind: Kind) => {
    setReport({ words: text.working });
    try {
      const name = fileName(textAt(scenario.peek(), ["title"]), kind);
      const bundle = await bundleOf(scenario.peek(), kind, lang);
      download(name, bundle);
      setReport({ words: text.saved(name, formatSi(bundle.size, "B")) });
    } catch (error) {
      setReport({ words: said((error as Error).message), isError: true });
    }
  };
  return (
    <Dialog title={text.title} onClose={onClose}>
      <Style css={css} />
      <div class="share stack">
        <p>{text.intro}</p>
        <LanguageSelect value={lang} onChange={setLang} />
        {(["html", "zip"] as const).map((kind) => (
          <div key={kind} class="share-row">
            <Button icon="download" disabled={report?.words === text.working} onClick={() => void save(kind)}>
              {text.kinds[kind].action}
            </Button>
            <span class="share-hint">{text.kinds[kind].about}</span>
          </div>
        ))}
        <p class="muted">{scenario.value.exercise ? text.scored : text.unscored}</p>
        <p class={report?.isError ? "field-error" : undefined} role="status">
          {report?.words}
        </p>
      </div>
    </Dialog>
  );
}
