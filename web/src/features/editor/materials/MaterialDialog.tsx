/** The material editor, which is loaded on demand. */
import { useEffect, useState } from "preact/hooks";
import text from "text:materialEditor";
import { type Path, setAt, textAt } from "../../../document/json";
import { Button } from "../../../ui/Button";
import { Choice, Select } from "../../../ui/Choice";
import { Dialog } from "../../../ui/Dialog";
import { chooseFile } from "../../../ui/download";
import { Style } from "../../../ui/Style";
import type { Editor } from "../core/Editor";
import { NAMED } from "../core/presets";
import { EditPane } from "./EditPane";
import { ImportPane } from "./ImportPane";
import { LibraryPane } from "./LibraryPane";
import css from "./materials.css";

type Tab = keyof typeof text.tabs;

/** What can be given a material. New objects have no place in the scenario yet. */
function targetsOf(editor: Editor): { label: string; path?: Path }[] {
  const objects = editor.entries("objects").map((path, index) => {
    const entry = editor.doc.get(path);
    const label = text.object(index + 1, editor.kindOf("objects", entry)?.label ?? "", textAt(entry, ["name"])).trim();
    return { label, path: editor.materialPathOf(path) };
  });
  return [...objects, { label: text.background, path: ["domain", "background"] }, { label: text.newObjects }];
}

export function MaterialDialog({ editor }: { editor: Editor }) {
  const { doc, materialRequest } = editor;
  const { path, file } = materialRequest.value ?? {};
  const [wanted, setTab] = useState<Tab>(file ? "import" : "edit");
  // A file may be dropped while the dialog is open. Each file begins with fresh options.
  const [imports, setImports] = useState(0);
  useEffect(() => {
    if (!file) return;
    setTab("import");
    setImports((count) => count + 1);
  }, [file]);
  const tab = wanted === "edit" && !path ? "library" : wanted;
  const tabs = (Object.entries(text.tabs) as [Tab, string][]).filter(([id]) => id !== "edit" || path);
  const targets = targetsOf(editor);
  const close = () => (materialRequest.value = undefined);
  const use = (name: string, definition?: unknown) => {
    const scenario = definition ? setAt(doc.scenario.peek(), ["materials", name], definition) : doc.scenario.peek();
    doc.replace(path ? setAt(scenario, path, name) : scenario);
    if (!path) editor.chooseMaterial(NAMED + name);
    close();
  };
  const retarget = (key: string) =>
    (materialRequest.value = { file, path: targets.find((target) => String(target.path) === key)?.path });
  const askForFile = () => chooseFile("", (chosen) => (materialRequest.value = { path, file: chosen }));
  return (
    <Dialog wide title={text.title} onClose={close}>
      <Style css={css} />
      <div class="material-head flow">
        <Choice look="tabs" label={text.part} value={tab} options={tabs} onChange={setTab} />
        <label class="level">
          {text.target}
          <Select
            label={text.target}
            value={String(path)}
            options={targets.map((target) => [String(target.path), target.label])}
            onChange={retarget}
          />
        </label>
      </div>
      {tab === "edit" && path && <EditPane key={String(path)} {...{ editor, path }} />}
      {tab === "library" && (
        <LibraryPane editor={editor} current={path ? textAt(doc.scenario.value, path) : ""} onUse={use} />
      )}
      {tab === "import" && (
        <div class="material-drop flow">
          <Button onClick={askForFile}>{text.chooseFile}</Button>
          <p class="muted">{text.invitation}</p>
        </div>
      )}
      {tab === "import" && file && imports > 0 && <ImportPane key={imports} {...{ editor, file }} onUse={use} />}
    </Dialog>
  );
}
