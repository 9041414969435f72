import { useRef, useState } from "preact/hooks";
import text from "text:bench";
import { CopyField } from "../../features/share/CopyField";
import { Button } from "../../ui/Button";
import { said } from "../../ui/language";
import { Notice } from "../../ui/Notice";
import { COLUMNS, measure, ROUNDS, type Sample, type Trial } from "./measure";
import { facts, markdownOf, rowsOf } from "./table";

function Rates({ samples }: { samples: Sample[] }) {
  return (
    <table>
      <caption>{text.unit}</caption>
      <thead>
        <tr>
          <th scope="col">{text.scene}</th>
          {COLUMNS.map((column) => (
            <th key={column} scope="col">
              {text.threads(column)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rowsOf(samples).map(({ name, title, cells }) => (
          <tr key={name}>
            <th scope="row">
              {name} <small>{title}</small>
            </th>
            {cells.map((cell, index) => (
              <td key={index}>
                <b>{cell?.rate ?? text.notYet}</b> <small>{cell?.note}</small>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Benchmark() {
  const [samples, setSamples] = useState<Sample[]>([]);
  const [running, setRunning] = useState<(Trial & { fraction: number }) | undefined>(undefined);
  const [ending, setEnding] = useState<"done" | "cancelled" | Error | undefined>(undefined);
  const stop = useRef<AbortController | undefined>(undefined);

  function start() {
    const { signal } = (stop.current = new AbortController());
    setSamples([]);
    setEnding(undefined);
    const onProgress = (trial: Trial, fraction: number) => setRunning({ ...trial, fraction });
    const onSample = (sample: Sample) => setSamples((before) => [...before, sample]);
    void measure({ onProgress, onSample }, signal)
      .then(
        () => setEnding("done"),
        (error: Error) => setEnding(signal.aborted ? "cancelled" : error),
      )
      .finally(() => setRunning(undefined));
  }

  return (
    <main class="hy bench">
      <a href="./">{text.back}</a>
      <h1>{text.title}</h1>
      <p>{text.intro(ROUNDS)}</p>
      <div class="bench-run flow">
        <Button primary={!running} onClick={running ? () => stop.current?.abort() : start}>
          {running ? text.cancel : ending ? text.again : text.start}
        </Button>
        {running && <progress aria-label={text.progress} value={running.fraction} />}
        <span class="muted">{running && text.running(running.round + 1, ROUNDS, running.scene, running.column)}</span>
        <span role="status">{typeof ending === "string" && text.ended[ending]}</span>
      </div>
      {ending instanceof Error && <Notice title={text.failed}>{said(ending.message)}</Notice>}
      <section class="card">
        <Rates samples={samples} />
        {!running && samples.length > 0 && <CopyField label={text.table} text={markdownOf(samples)} />}
      </section>
      <section class="card">
        <h2>{text.offer}</h2>
        <dl>{facts().map(([name, value]) => [<dt key={name}>{name}</dt>, <dd key={`${name}:`}>{value}</dd>])}</dl>
      </section>
    </main>
  );
}
