import { useEffect, useId, useRef, useState } from "preact/hooks";

interface TextFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  multiline?: boolean;
  /** Takes the text on Enter or on leaving. If it throws, the text stays in the field with the error below it. */
  onCommit: (text: string) => void | Promise<void>;
}

export function TextField({ label, value, placeholder, multiline, onCommit }: TextFieldProps) {
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const [error, setError] = useState("");
  const [checking, setChecking] = useState(false);
  const errorId = useId();
  const typed = useRef("");
  const revert = () => {
    setDraft(undefined);
    setError("");
  };
  useEffect(revert, [value]);
  const commit = async (text: string) => {
    setChecking(true);
    try {
      await onCommit(text.trim());
      if (typed.current === text) revert();
    } catch (refusal) {
      // The solver calls any field "value". Here the place is plain to see.
      const message = refusal instanceof Error ? refusal.message : String(refusal);
      setError(message.replace(/^value: (.)/, (_, first: string) => first.toUpperCase()));
    }
    setChecking(false);
  };
  type Typing = { currentTarget: { value: string } };
  const shared = {
    "aria-label": label,
    "aria-busy": checking,
    "aria-invalid": error !== "",
    "aria-describedby": error ? errorId : undefined,
    value: draft ?? value,
    placeholder,
    onInput: ({ currentTarget }: Typing) => setDraft((typed.current = currentTarget.value)),
    onChange: ({ currentTarget }: Typing) => void commit(currentTarget.value),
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
