import { useEffect, useId } from "preact/hooks";
import { textAt } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import { Choice } from "../../ui/Choice";
import { downloadCsv } from "../../ui/download";
import { Icon } from "../../ui/Icon";
import { Notice } from "../../ui/Notice";
import { Message } from "../../views/panels/Message";
import type { Job } from "./Job";
import { Outcome } from "./JobResults";
import { NumberPicker } from "./NumberPicker";
import type { Entry } from "./numbers";
import { Ranges } from "./Ranges";
import { text } from "./strings";
import { type Desk, type Form, usualSense } from "./StudyController";
import type { Choices, Crew } from "./WorkerPool";

const MOST = { runs: 100_000, seed: 2 ** 32 - 1 };

interface DeskViewProps {
  desk: Desk;
  form: Form;
  doc: SceneDocument;
  choices: Choices;
  entries: Entry[];
  adviser: Crew;
  /** Whether it starts by itself, if it never has. */
  eager: boolean;
}

function Status({ job }: { job: Job }) {
  const [state, count, total] = [job.state.value, job.points.value.length, job.layout.value?.total];
  if (state !== "running") return null;
  return (
    <>
      {/* It moves by itself until the first point, which may have to wait for the runs that are superposed. */}
      <progress aria-label={text.progress} max={total} value={total && count > 0 ? count : undefined} />
      <span class="muted">{total ? text.counted(count, total, Boolean(job.goal)) : text.starting}</span>
    </>
  );
}

function endingOf(job: Job): string | undefined {
  const [state, points] = [job.state.value, job.points.value];
  if (typeof state !== "string" || state === "running") return undefined;
  const stored = state === "done" && points.find(({ superposed }) => superposed)?.superposed;
  return stored ? text.summed(points.length, stored) : text.endings[state](points.length);
}

export function DeskView({ desk, form, doc, choices, entries, adviser, eager }: DeskViewProps) {
  const [formId, job, { isSweep }] = [useId(), desk.job.value, desk];
  const setTrouble = (trouble?: Error) => void (desk.trouble.value = trouble);
  const state = job?.state.value;
  const work = desk.work(form, choices, entries);
  const change = (changes: Partial<Form>) => (desk.form.value = { ...form, ...changes });
  const start = () => {
    setTrouble(form.ranges.length > 0 ? undefined : new Error(text.noneTicked));
    if (form.ranges.length > 0) void desk.start(...work);
  };
  useEffect(() => void (eager && !job && start()), []);
  const submit = (event: Event) => {
    event.preventDefault();
    if (state !== "running") start();
  };
  const saveCsv = (of: Job) =>
    adviser.ask(of.scenario, "csv", { ...of.task, points: of.points.peek() }).then((csv) => {
      downloadCsv(text.fileName(textAt(of.scenario, ["title"]), isSweep), csv);
    }, setTrouble);
  const error = desk.trouble.value;
  const count = job?.points.value.length ?? 0;
  const resumes = state === "stopped" && count > 0 && job?.isSameWork(doc.scenario.value, ...work);
  const whole = (key: keyof typeof MOST, least: number) => (
    <label class="inline">
      {text[key]}
      <input
        type="number"
        min={least}
        max={MOST[key]}
        placeholder={key === "runs" ? text.automatic : "0"}
        value={form[key]}
        onInput={(event) => change({ [key]: event.currentTarget.value })}
      />
    </label>
  );

  return (
    <div class="design-body">
      <div class="design-row">
        {/* One element for both, so that it keeps the focus. */}
        <button
          type="submit"
          form={formId}
          class={state === "running" ? "button" : "button primary"}
          onClick={(event) => {
            if (state !== "running") return;
            event.preventDefault();
            job?.stop();
          }}
        >
          <Icon name={state === "running" ? "pause" : "play"} />
          {state === "running" ? text.stop : resumes ? text.resume : text.start}
        </button>
        {job && <Status job={job} />}
        <span class="muted ending" role="status">
          {job && endingOf(job)}
        </span>
        {job && count > 0 && state !== "running" && (
          <button type="button" class="button quiet" title={text.csvHint} onClick={() => void saveCsv(job)}>
            <Icon name="download" />
            {text.csv}
          </button>
        )}
      </div>
      {!job && <p class="muted">{isSweep ? text.sweepIntro : text.searchIntro}</p>}
      {error && (
        <Notice title={text.refused}>
          <Message>{error.message}</Message>
        </Notice>
      )}
      {job && <Outcome key={job.task.numbers[0]} job={job} doc={doc} onOpen={(point) => desk.open(job, point)} />}
      <form id={formId} onSubmit={submit}>
        {isSweep ? (
          <h3>{text.plot}</h3>
        ) : (
          <Choice label={text.goal} value={form.sense} options={text.senses} onChange={(sense) => change({ sense })} />
        )}
        <NumberPicker
          entries={entries}
          name={form.number}
          onChange={(number) => {
            const isOther = usualSense(number) !== usualSense(form.number);
            change({ number, sense: isOther ? usualSense(number) : form.sense });
          }}
        />
        <Ranges
          sliders={choices.sliders}
          ranges={form.ranges}
          isSweep={isSweep}
          onChange={(ranges) => change({ ranges })}
        />
        {!isSweep && (
          <div class="design-row">
            {whole("runs", 1)}
            {whole("seed", 0)}
          </div>
        )}
      </form>
    </div>
  );
}
