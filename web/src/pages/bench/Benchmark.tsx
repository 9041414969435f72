import { useRef, useState } from "preact/hooks";
import text from "text:bench";
import { CopyField } from "../../features/share/CopyField";
import { isBackend } from "../../solver/client/SolverClient";
import type { Adapter } from "../../solver/protocol/adapter";
import type { Backend } from "../../solver/protocol/types";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { said } from "../../ui/language";
import { Notice } from "../../ui/Notice";
import { attempt, BACKEND_KEY } from "../../ui/storage";
import { type Column, columnsFor, measure, ROUNDS, type Sample, type Trial } from "./measure";
import { facts, headingOf, markdownOf, rowsOf } from "./table";

const describe = ({ round, scene, column }: Trial) =>
  column === "gpu" ? text.runningOnCard(round + 1, ROUNDS, scene) : text.running(round + 1, ROUNDS, scene, column);

function BackendChoice() {
  const stored = () => [attempt((storage) => storage.getItem(BACKEND_KEY))].find(isBackend) ?? "auto";
  const [backend, setBackend] = useState(stored);
  const choose = (chosen: Backend) => {
    attempt((storage) => storage.setItem(BACKEND_KEY, chosen));
    setBackend(stored());
  };
  const options = Object.entries(text.backends) as [Backend, string][];
  return (
    <section class="card">
      <h2>{text.choose}</h2>
      <Choice label={text.choose} value={backend} options={options} onChange={choose} />
      <p class="muted">{text.chooseHint}</p>
    </section>
  );
}

function Rates({ samples, columns }: { samples: Sample[]; columns: Column[] }) {
  return (
    <table>
      <caption>{text.unit}</caption>
      <thead>
        <tr>
          <th scope="col">{text.scene}</th>
          {columns.map((column) => (
            <th key={column} scope="col">
              {headingOf(column)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rowsOf(samples, columns).map(({ name, title, cells }) => (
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

export function Benchmark({ adapter }: { adapter?: Adapter }) {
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
    void measure(adapter, { onProgress, onSample }, signal)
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
        <span class="muted">{running && describe(running)}</span>
        <span role="status">{typeof ending === "string" && text.ended[ending]}</span>
      </div>
      {ending instanceof Error && <Notice title={text.failed}>{said(ending.message)}</Notice>}
      <section class="card">
        <Rates samples={samples} columns={columnsFor(adapter)} />
        {!running && samples.length > 0 && <CopyField label={text.table} text={markdownOf(samples, adapter)} />}
      </section>
      <BackendChoice />
      <section class="card">
        <h2>{text.offer}</h2>
        <dl>
          {facts(adapter).map(([name, value]) => [<dt key={name}>{name}</dt>, <dd key={`${name}:`}>{value}</dd>])}
        </dl>
      </section>
    </main>
  );
}
