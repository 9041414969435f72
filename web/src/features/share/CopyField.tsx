import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import shareStrings from "text:share";
import { Button } from "../../ui/Button";

interface CopyFieldProps {
  label: string;
  text: string;
  /** More buttons, beside the one that copies. */
  children?: ComponentChildren;
}

export function CopyField({ label, text, children }: CopyFieldProps) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [report, setReport] = useState<{ text: string; message: string }>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setReport({ text, message: shareStrings.copied });
    } catch {
      field.current?.focus();
      setReport({ text, message: shareStrings.copyByHand });
    }
  }

  return (
    <div class="share-copy stack">
      <textarea ref={field} aria-label={label} readOnly rows={3} value={text} onFocus={() => field.current?.select()} />
      <div class="share-row">
        <Button primary onClick={() => void copy()}>
          {shareStrings.copy(label)}
        </Button>
        {children}
        <span role="status">{report?.text === text && report.message}</span>
      </div>
    </div>
  );
}
