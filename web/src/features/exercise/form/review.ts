/** What the solver makes of an exercise that is being written. */
import text from "text:exerciseForm";
import { getAt, type JsonObject, listAt, pathOfPlace, setAt } from "../../../document/json";
import type { Classroom } from "../../../solver/client/Classroom";
import { HuygensError, type RunResult } from "../../../solver/session";
import { messageAt } from "../../../ui/messageAt";
import type { Reading } from "./StepForm";

/** The form's name for each key that a refusal may name. */
const FIELDS: Record<string, string> = {
  ...text.fields,
  prompt: text.prompt,
  hint: text.hint,
  explanation: text.explanation,
  number: text.number,
  sliders: text.sliders,
  set: text.set,
  choices: text.choices,
  answer: text.choices,
  draw: text.draw,
  pass_mark: text.passMark,
};

/** A refusal with its place as the form calls it. */
export function refusalText(error: unknown, scenario: JsonObject): string {
  const place = (error instanceof HuygensError && error.place) || "";
  const [top, list, index, ...rest] = pathOfPlace(place);
  if (top !== "exercise") return messageAt("", error);
  const field = [list, ...rest].findLast((key) => Object.hasOwn(FIELDS, String(key)));
  const names = [list === "steps" && typeof index === "number" && text.step(index + 1), FIELDS[String(field)]];
  // The solver's words for these two are about JSON.
  const written = getAt(scenario, pathOfPlace(place));
  const isUnticked = field === "answer" && written === undefined;
  const isBlank = written === "" && Object.hasOwn(text.fields, String(field));
  const words = isUnticked ? text.tickRight : isBlank ? text.blank : messageAt(place, error);
  return `${names.filter(Boolean).join(" · ") || place}: ${words}`;
}

/** Each step's number in `result`, even while its other fields are empty. After a `set`, the scene is another. */
export async function readingsOf(classroom: Classroom, scenario: JsonObject, result: RunResult) {
  const steps = listAt(scenario, ["exercise", "steps"]);
  const read = async (step: JsonObject): Promise<Reading> => {
    const alone = setAt(scenario, ["exercise"], { steps: [{ prompt: text.prompt, ...step }] });
    const { measure } = await classroom.request(alone, "task", { step: 0 });
    return { ...(await classroom.request(alone, "mark", { step: 0, result })), unit: measure?.unit };
  };
  const readings = steps.map(async (step, index) => {
    const [target, predicted] = [getAt(step, ["target"]), getAt(step, ["predict", "number"])];
    if (steps.slice(0, index + 1).some((each) => getAt(each, ["set"]))) return undefined;
    const bare = { predict: { number: predicted ?? getAt(target, ["number"]), within: 0 } };
    return read(target ? { target } : bare)
      .catch(() => read(bare))
      .catch(() => undefined);
  });
  return Promise.all(readings);
}
