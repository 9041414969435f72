import { useEffect, useState } from "preact/hooks";
import common from "text:common";
import text from "text:file";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { download, forSpreadsheets } from "../../ui/download";
import { formatSi } from "../../ui/format";
import { said } from "../../ui/language";
import { Style } from "../../ui/Style";
import type { ResultDialogProps } from "../../views/results/view";
import css from "./files.css";

type Files = { name: string; bytes: Uint8Array }[];

const formatOf = (name: string) =>
  (text.formats as Record<string, string>)[name.replace(/.*\./, "").replace(/^s\d+p$/, "touchstone")];

const contentOf = (name: string, bytes: Uint8Array) =>
  name.endsWith(".csv") ? forSpreadsheets(new TextDecoder().decode(bytes)) : (bytes as Uint8Array<ArrayBuffer>);

function FileList({ files }: { files: Files }) {
  return (
    <ul>
      {files.map(({ name, bytes }) => (
        <li key={name} class="flow">
          <Button icon="download" quiet onClick={() => download(name, new Blob([contentOf(name, bytes)]))}>
            {name}
          </Button>
          <small class="muted">{[formatOf(name), formatSi(bytes.length, "B")].filter(Boolean).join(" · ")}</small>
        </li>
      ))}
    </ul>
  );
}

/** Each monitor's files, as the command line writes them. */
export function FilesDialog({ session, doc, data: { result }, onClose }: ResultDialogProps) {
  const names = Object.keys(result.monitors);
  const [written, setWritten] = useState(new Map<string, Files | Error>());
  useEffect(() => {
    const [scenario, closed] = [doc.scenario.peek(), new AbortController()];
    void (async () => {
      for (const name of names) {
        const files = await session.exportFiles(scenario, result, name).catch((error: Error) => error);
        if (closed.signal.aborted) return;
        setWritten((before) => new Map(before).set(name, files));
      }
    })();
    return () => closed.abort();
  }, []);
  return (
    <Dialog title={text.title} onClose={onClose}>
      <Style css={css} />
      <div class="files">
        {names.length === 0 && <p class="muted">{text.noMonitors}</p>}
        {names.map((name) => {
          const files = written.get(name);
          return (
            <section key={name} aria-label={name}>
              <h3>{name}</h3>
              {files instanceof Error ? (
                <p class="field-error">{said(files.message)}</p>
              ) : files ? (
                <FileList files={files} />
              ) : (
                <p class="muted">{common.loading}</p>
              )}
            </section>
          );
        })}
      </div>
    </Dialog>
  );
}
