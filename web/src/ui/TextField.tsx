import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageAt } from "./messageAt";
import { endTyping, startTyping } from "./typing";

export interface TextFieldProps<Value> {
  label: string;
  value: string;
  placeholder?: string;
  multiline?: boolean;
  /** Works out the text as it is typed. If it rejects, the text stays in the field with the error below it. */
  read?: (text: string) => Promise<Value | undefined>;
  /**
   * Takes the text on Enter, on leaving, or before the next action, which cannot wait for `read` and so may leave
   * `value` out. It may throw as `read` rejects.
   */
  onCommit: (text: string, value?: Value) => void;
}

/** Text that is not applied yet. */
interface Edit {
  /** Resolves once `read` has answered: with its message if it refuses the text. */
  refusal: Promise<string | undefined>;
  apply: (isLastChance?: boolean) => void;
  field: Element;
}

/** The solver calls any field "value". Here the place is plain to see. */
const messageOf = (refusal: unknown) => messageAt("value", refusal);

export function TextField<Value>({ label, value, placeholder, multiline, read, onCommit }: TextFieldProps<Value>) {
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const [error, setError] = useState("");
  const [checking, setChecking] = useState(false);
  const errorId = useId();
  const edit = useRef<Edit | undefined>(undefined);
  const dropEdit = () => {
    if (edit.current) endTyping(edit.current.field);
    edit.current = undefined;
  };
  const revert = () => {
    dropEdit();
    setDraft(undefined);
    setError("");
  };
  useEffect(() => void (edit.current ?? revert()), [value]);
  useLayoutEffect(() => () => edit.current?.apply(), []);

  type Typing = { currentTarget: Element & { value: string } };
  const onInput = ({ currentTarget: field }: Typing) => {
    const text = field.value.trim();
    const answer: { value?: Value; refusal?: string } = {};
    const refusal = Promise.resolve(read?.(text)).then(
      (value) => void (answer.value = value),
      (reason: unknown) => (answer.refusal = messageOf(reason)),
    );
    const apply = (isLastChance = false) => {
      dropEdit();
      if (answer.refusal && !isLastChance) return setError(answer.refusal);
      try {
        onCommit(text, answer.value);
        revert();
      } catch (reason) {
        setError(messageOf(reason));
      }
    };
    setDraft(field.value);
    // Left until the next press, the error would move the button from under it.
    setError("");
    startTyping(field, apply);
    edit.current = { refusal, apply, field };
  };
  const settle = async () => {
    const settling = edit.current;
    setChecking(true);
    const refusal = await settling?.refusal;
    setChecking(false);
    if (settling !== edit.current) return;
    if (refusal) setError(refusal);
    else settling?.apply();
  };
  const shared = {
    "aria-label": label,
    "aria-busy": checking,
    "aria-invalid": error !== "",
    "aria-describedby": error ? errorId : undefined,
    value: draft ?? value,
    placeholder,
    onInput,
    onChange: () => void settle(),
    onKeyDown: ({ key }: KeyboardEvent) => key === "Escape" && revert(),
  };
  return (
    <>
      {multiline ? (
        <textarea rows={3} {...shared} />
      ) : (
        <input type="text" spellcheck={false} autocomplete="off" {...shared} />
      )}
      {error && (
        <p id={errorId} class="field-error" role="alert">
          {error}
        </p>
      )}
    </>
  );
}
