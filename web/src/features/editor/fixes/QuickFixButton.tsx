import { setAt } from "../../../document/json";
import { Button } from "../../../ui/Button";
import { useLoaded } from "../../../ui/hooks";
import type { Editor } from "../core/Editor";

/** Makes a refused scene run in one click, where a way is known. */
export function QuickFixButton({ editor }: { editor: Editor }) {
  const { doc, session } = editor;
  const error = session.error.value;
  const { value } = useLoaded(async () => {
    if (error?.kind !== "refused") return undefined;
    const { findQuickFix } = await import("./quickFix");
    return { error, fix: await findQuickFix(editor, error) };
  }, [error]);
  const fix = value?.error === error ? value?.fix : undefined;
  if (!fix) return null;
  return (
    <Button primary onClick={() => doc.replace(setAt(fix.scenario, ["view"], doc.get(["view"])))}>
      {fix.label}
    </Button>
  );
}
