import { useEffect, useId } from "preact/hooks";
import text from "text:design";
import { textAt } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import { Button } from "../../ui/Button";
import { Choice, type Options } from "../../ui/Choice";
import { downloadCsv } from "../../ui/download";
import { Icon } from "../../ui/Icon";
import type { Job } from "./Job";
import { JobResults } from "./JobResults";
import { NumberPicker } from "./NumberPicker";
import type { Entry } from "./numbers";
import { Ranges } from "./Ranges";
import { Refused } from "./Refused";
import { SearchSetting, type Setting } from "./SearchSetting";
import { defaultSense, type Form, type StudyController } from "./StudyController";
import type { Choices, WorkerPool } from "./WorkerPool";

interface StudyViewProps {
  study: StudyController;
  form: Form;
  doc: SceneDocument;
  choices: Choices;
  entries: Entry[];
  queries: WorkerPool;
  /** Whether it starts by itself, if it never has. */
  autoStart: boolean;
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
  if (state === "fruitless") return text.endings.fruitless;
  return stored ? text.summed(points.length, stored) : text.endings[state](points.length);
}

export function StudyView({ study, form, doc, choices, entries, queries, autoStart }: StudyViewProps) {
  const [formId, job, { isSweep }] = [useId(), study.job.value, study];
  const setError = (error?: Error) => void (study.error.value = error);
  const state = job?.state.value;
  const request = study.request(form, choices, entries);
  const change = (changes: Partial<Form>) => (study.form.value = { ...form, ...changes });
  const start = () => {
    setError(form.ranges.length > 0 ? undefined : new Error(text.noneTicked));
    if (form.ranges.length > 0) void study.start(...request);
  };
  useEffect(() => void (autoStart && !job && start()), []);
  const submit = (event: Event) => {
    event.preventDefault();
    if (state !== "running") start();
  };
  const saveCsv = (of: Job) =>
    queries.request(of.scenario, "csv", { ...of.task, points: of.points.peek() }).then((csv) => {
      downloadCsv(text.fileName(textAt(of.scenario, ["title"]), isSweep), csv);
    }, setError);
  const error = study.error.value;
  const count = job?.points.value.length ?? 0;
  const resumes = state === "stopped" && count > 0 && job?.isSameRequest(doc.scenario.value, ...request);
  const whole = (key: Setting) => (
    <SearchSetting
      setting={key}
      label={text[key]}
      placeholder={key === "runs" ? text.automatic : "0"}
      value={form[key]}
      onInput={(event) => change({ [key]: event.currentTarget.value })}
    />
  );

  return (
    <div class="design-body stack">
      <div class="design-row flow">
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
          <Button icon="download" quiet title={text.csvHint} onClick={() => void saveCsv(job)}>
            {text.csv}
          </Button>
        )}
      </div>
      {!job && <p class="muted">{isSweep ? text.sweepIntro : text.searchIntro}</p>}
      {error && <Refused error={error} />}
      {job && <JobResults key={job.task.numbers[0]} job={job} doc={doc} onOpen={(point) => study.open(job, point)} />}
      <form class="stack" id={formId} onSubmit={submit}>
        {isSweep ? (
          <h3>{text.plot}</h3>
        ) : (
          <Choice
            label={text.goal}
            value={form.sense}
            options={Object.entries(text.senses) as Options<typeof form.sense>}
            onChange={(sense) => change({ sense })}
          />
        )}
        <NumberPicker
          entries={entries}
          name={form.number}
          onChange={(number) => {
            const isOther = defaultSense(number) !== defaultSense(form.number);
            change({ number, sense: isOther ? defaultSense(number) : form.sense });
          }}
        />
        <Ranges
          sliders={choices.sliders}
          ranges={form.ranges}
          isSweep={isSweep}
          onChange={(ranges) => change({ ranges })}
        />
        {!isSweep && (
          <div class="design-row flow">
            {whole("runs")}
            {whole("seed")}
          </div>
        )}
      </form>
    </div>
  );
}
