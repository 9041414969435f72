import { useState } from "preact/hooks";
import text from "text:materialEditor";
import { Button } from "../../../ui/Button";
import { useLoaded } from "../../../ui/hooks";
import { said } from "../../../ui/language";
import type { Editor } from "../core/Editor";
import { Preview } from "./Preview";

interface LibraryPaneProps {
  editor: Editor;
  /** The name to show first, if the library has it. */
  current: string;
  onUse: (name: string) => void;
}

export function LibraryPane({ editor, current, onUse }: LibraryPaneProps) {
  const { value: library = [] } = useLoaded(() => editor.session.materialLibrary(), []);
  const [wanted, setWanted] = useState(current);
  const chosen = library.find(({ name }) => name === wanted) ?? library[0];
  if (!chosen) return null;
  return (
    <div class="material-pane">
      <fieldset class="library" aria-label={text.libraryList}>
        {library.map(({ name, title }) => (
          <button type="button" key={name} aria-pressed={name === chosen.name} onClick={() => setWanted(name)}>
            {said(title)} <code>{name}</code>
          </button>
        ))}
      </fieldset>
      <div class="material-plots stack">
        <div class="panel-head">
          <h3>{said(chosen.title)}</h3>
          <Button primary onClick={() => onUse(chosen.name)}>
            {text.use}
          </Button>
        </div>
        <Preview editor={editor} material={chosen.name} />
      </div>
    </div>
  );
}
