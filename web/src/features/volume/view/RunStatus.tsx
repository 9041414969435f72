import viewerStrings from "text:viewer";
import text from "text:space";
import type { Session } from "../../../solver/session";
import { duration } from "../../../ui/duration";
import { formatSi } from "../../../ui/format";

function statusText(session: Session): string {
  const [plan, stage] = [session.plan.value, session.stage.value];
  const [outcome, left] = [session.outcome.value, session.secondsLeft.value];
  if (stage === "loading") return text.loading;
  if (!plan?.space || session.error.value) return "";
  const memory = formatSi(plan.cost.bytes, "B");
  if (session.superposed.value) return text.noNewRun;
  if (outcome) return text.took(memory, duration(outcome.result.run.seconds));
  const seconds = session.expectedSeconds(plan);
  const expected = text.expected(memory, seconds === undefined ? undefined : duration(seconds));
  if (stage === "building") return `${text.building} ${expected}`;
  return left === undefined ? expected : `${memory}, ${text.left(duration(left))}`;
}

/** The memory and time that the run needs, and how far it has come. */
export function RunStatus({ session }: { session: Session }) {
  const fraction = session.outcome.value ? 1 : (session.progress.value?.fraction ?? 0);
  return (
    <p class="run-status muted level">
      <progress aria-label={viewerStrings.progress} value={fraction} />
      <span>{statusText(session)}</span>
    </p>
  );
}
