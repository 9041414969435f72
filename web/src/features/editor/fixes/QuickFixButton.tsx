import { setAt } from "../../../document/json";
import { Button } from "../../../ui/Button";
import { useLoaded } from "../../../ui/hooks";
import { remedyStrings } from "../../../ui/strings/editor";
import type { Editor } from "../core/Editor";

/** Makes a refused scene run in one click, where a way is known. */
export function RemedyButton({ editor }: { editor: Editor }) {
  const { doc, session } = editor;
  const error = session.error.value;
  const { value } = useLoaded(async () => {
    if (error?.kind !== "refused") return undefined;
    const { findRemedy } = await import("./quickFix");
    return { error, remedy: await findRemedy(editor, error) };
  }, [error]);
  const remedy = value?.error === error ? value?.remedy : undefined;
  if (!remedy) return null;
  return (
    <Button primary onClick={() => doc.replace(setAt(remedy.scenario, ["view"], doc.get(["view"])))}>
      {remedyStrings.all(remedy.steps)}
    </Button>
  );
}
