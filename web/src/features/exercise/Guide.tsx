import { useLayoutEffect, useRef, useState } from "preact/hooks";
import text from "text:exercise";
import { titleOf } from "../../document/file";
import { textAt } from "../../document/json";
import { Button } from "../../ui/Button";
import { unbroken } from "../../ui/format";
import { Icon } from "../../ui/Icon";
import { said, translated } from "../../ui/language";
import { Style } from "../../ui/Style";
import type { Attempt } from "./Attempt";
import css from "./exercise.css";
import { HandIn } from "./HandIn";
import { isDone, isReachable, SEED_LENGTH } from "./progress";
import { StepView } from "./StepView";

export interface GuideProps {
  attempt: Attempt;
  /** The address of a page that opens links. Empty if none is known. */
  page: string;
  /** Whether to show the title and the description. */
  about?: boolean;
}

function SeedForm({ attempt }: { attempt: Attempt }) {
  const [typed, setTyped] = useState("");
  const begin = () => attempt.restart(typed.trim() || String(crypto.getRandomValues(new Uint16Array(1))[0]));
  return (
    <>
      <label class="stack">
        <b>{text.seed}</b>
        <input
          type="text"
          maxLength={SEED_LENGTH}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && begin()}
        />
      </label>
      <p class="muted small">{text.seedWhy}</p>
      <Button primary onClick={begin}>
        {text.begin}
      </Button>
    </>
  );
}

function Steps({ attempt, current }: { attempt: Attempt; current: number }) {
  const { outline, score } = attempt;
  const { answers, marks } = attempt.progress.value;
  const stateOf = (index: number) => {
    if (!marks[index]) return answers[index] ? "marking" : "open";
    return marks[index].passed ? "passed" : outline[index] ? "open" : "failed";
  };
  return (
    <nav class="exercise-steps flow" aria-label={text.steps}>
      {outline.map((_, index) => {
        const state = stateOf(index);
        return (
          <button
            type="button"
            key={index}
            class={state}
            aria-label={text.states[state](text.step(index + 1))}
            disabled={!isReachable(attempt.progress.value, outline, index)}
            aria-current={index === current && "step"}
            onClick={() => attempt.goTo(index)}
          >
            {state === "passed" ? <Icon name="check" /> : state === "failed" ? <Icon name="close" /> : index + 1}
          </button>
        );
      })}
      <span class="exercise-score muted end">
        {text.score(score.steps.filter(({ passed }) => passed).length, outline.length)}
      </span>
    </nav>
  );
}

/** It asks in place, because a sandboxed frame may not show `confirm`. */
function Restart({ attempt }: { attempt: Attempt }) {
  const [isAsking, setAsking] = useState(false);
  const restart = () => {
    setAsking(false);
    attempt.restart();
  };
  return isAsking ? (
    <div class="actions" role="alert">
      <b>{attempt.isHandIn ? text.confirmRevert : text.confirmRestart}</b>
      <Button onClick={restart}>{text.delete}</Button>
      <Button onClick={() => setAsking(false)}>{text.keep}</Button>
    </div>
  ) : (
    <button type="button" class="link muted small" onClick={() => setAsking(true)}>
      {attempt.isHandIn ? text.revert : text.restart}
    </button>
  );
}

function Work({ attempt, page, index }: GuideProps & { index: number }) {
  const { outline, seed } = attempt;
  const isHosted = attempt.options.store !== undefined;
  const [isHandingIn, setHandingIn] = useState(false);
  const isOpen = (step: number) => !isDone(attempt.progress.value, outline, step);
  const next = index + 1 < outline.length ? index + 1 : outline.findIndex((_, step) => step < index && isOpen(step));
  return (
    <>
      <div class="actions">
        {next >= 0 && isReachable(attempt.progress.value, outline, next) && (
          <Button primary={!isOpen(index)} onClick={() => attempt.goTo(next)}>
            {isOpen(index) ? text.skip : text.next}
          </Button>
        )}
        <Button
          primary={next < 0 && !isOpen(index) && !isHandingIn && !isHosted}
          aria-expanded={isHandingIn}
          onClick={() => setHandingIn(!isHandingIn)}
        >
          {text.handIn}
        </Button>
      </div>
      {isHandingIn && <HandIn {...{ attempt, page }} />}
      {!attempt.isKept.value && <p class="muted small">{text.notKept}</p>}
      <div class="exercise-foot flow">
        {seed !== undefined && <span class="muted small">{text.numbersOf(seed)}</span>}
        {/* A host that keeps the progress also says when it begins anew. */}
        {isHosted ? (
          <span class="muted small">{text.keptByHost}</span>
        ) : (
          attempt.hasBegun && <Restart attempt={attempt} />
        )}
      </div>
    </>
  );
}

/** The button that led here is gone. On a phone, the title makes way for the field below the step. */
function turnToStep(panel: HTMLElement | null): void {
  panel?.querySelector("h3")?.focus({ preventScroll: true });
  panel
    ?.querySelector("nav")
    ?.scrollIntoView({ block: matchMedia("(max-width: 640px)").matches ? "start" : "nearest" });
}

/** The student's panel, in place of the viewer's sliders. */
export function Guide({ attempt, page, about = true }: GuideProps) {
  const [posed, description] = [attempt.posed.value, textAt(translated(attempt.original), ["description"])];
  const panel = useRef<HTMLDivElement>(null);
  const isFirstShow = useRef(true);
  useLayoutEffect(() => {
    if (!isFirstShow.current) turnToStep(panel.current);
    isFirstShow.current = false;
  }, [posed?.index, attempt.isHeld.value]);
  return (
    <div ref={panel} class="exercise stack" data-held={attempt.isHeld.value}>
      <Style css={css} />
      {about && <h2>{titleOf(attempt.original)}</h2>}
      {about && description && <p class="exercise-about muted">{unbroken(description)}</p>}
      {attempt.isHandIn && <p class="question">{text.isHandIn}</p>}
      {attempt.needsSeed && <SeedForm attempt={attempt} />}
      {posed && (
        <>
          <Steps attempt={attempt} current={posed.index} />
          <div key={posed.index} class="exercise-step stack">
            <h3 class="muted small" tabIndex={-1}>
              {text.stepOf(posed.index + 1, attempt.outline.length)}
            </h3>
            <StepView {...{ attempt, posed }} />
          </div>
          <Work {...{ attempt, page }} index={posed.index} />
        </>
      )}
      {attempt.failure.value && (
        <p class="field-error" role="alert">
          {said(attempt.failure.value)}
        </p>
      )}
    </div>
  );
}
