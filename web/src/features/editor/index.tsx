/** The editor, which a viewer loads on demand. */
import { computed, signal } from "@preact/signals";
import text from "text:inspector";
import type { JsonObject } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import type { Session } from "../../solver/session";
import { Choice } from "../../ui/Choice";
import { OnDemand } from "../../ui/OnDemand";
import type { Layer } from "../../views/field/layer";
import { sizeOf } from "../../views/geometry/plane";
import { DrawLayer } from "./canvas/DrawLayer";
import { SelectLayer } from "./canvas/SelectLayer";
import type { Editing } from "./core/editing";
import { Editor, type Tab } from "./core/Editor";
import { QuickFixButton } from "./fixes/QuickFixButton";
import { PLANE_EDITING } from "./kinds";
import { messageLinksOf } from "./messageLinks";
import { Toolbar } from "./Toolbar";

function canvasLayer(editor: Editor): Layer {
  const selecting = new SelectLayer(editor);
  const current = computed<Layer>(() => (editor.tool.value ? new DrawLayer(editor, editor.tool.value) : selecting));
  return {
    scene: () => selecting.scene(),
    press: (pointer) => current.value.press?.(pointer),
    hover: (pointer) => current.value.hover?.(pointer),
    key: (event, viewport) => current.value.key?.(event, viewport) ?? false,
    paint(pen) {
      editor.paintedWidth = sizeOf(pen.viewport.visible)[0];
      current.value.paint(pen);
    },
  };
}

export function createEditor(doc: SceneDocument, session: Session, open?: (scenario: JsonObject) => void) {
  const editor = new Editor(doc, session, signal(PLANE_EDITING), open);
  const isUnapplied = computed(() => doc.source.value?.unapplied);
  const loadJson = () => import("./json/JsonPanel").then(({ JsonPanel }) => <JsonPanel doc={doc} session={session} />);
  const loadMaterials = () =>
    import("./materials/MaterialDialog").then(({ MaterialDialog }) => <MaterialDialog editor={editor} />);
  const loadInspector = () => import("./Inspector").then(({ Inspector }) => <Inspector editor={editor} />);
  const loadMesh = (file: File) =>
    import("./mesh/MeshDialog").then(({ MeshDialog }) => <MeshDialog {...{ editor, file }} />);

  function Tabs() {
    const tab = editor.tab.value;
    const tabs = Object.entries(text.tabs) as [Tab, string][];
    return (
      <>
        <Choice
          look="tabs"
          label={text.panel}
          value={tab}
          options={tabs}
          onChange={(next) => (editor.tab.value = next)}
        />
        {tab !== "json" && isUnapplied.value && (
          <p class="warning unapplied">
            <span>
              {text.unapplied}{" "}
              <button type="button" class="link" onClick={() => (editor.tab.value = "json")}>
                {text.showJson}
              </button>
            </span>
          </p>
        )}
      </>
    );
  }

  /** The open tab. The viewer draws most of the first one itself. */
  function Panel() {
    const tab = editor.tab.value;
    if (tab === "explore") return <p class="invitation muted">{editor.editing.value.invitation ?? text.invitation}</p>;
    return <OnDemand key={tab} load={tab === "edit" ? loadInspector : loadJson} />;
  }

  return {
    layer: canvasLayer(editor),
    keyHelp: text.keys.join(" "),
    Toolbar: () => <Toolbar editor={editor} />,
    Tabs,
    Panel,
    isExploring: computed(() => editor.tab.value === "explore"),
    QuickFix: () => <QuickFixButton editor={editor} />,
    Dialogs() {
      const [{ Effects }, mesh] = [editor.editing.value, editor.meshRequest.value];
      return (
        <>
          {Effects && <Effects editor={editor} />}
          {editor.materialRequest.value && <OnDemand load={loadMaterials} />}
          {mesh && <OnDemand key={mesh} load={() => loadMesh(mesh)} />}
        </>
      );
    },
    /** Takes the tools and forms of another kind of scene. */
    use(editing: Editing = PLANE_EDITING) {
      if (editing !== editor.editing.peek()) editor.tool.value = undefined;
      editor.editing.value = editing;
    },
    /** Lays the tool down, and lets go of the selection. */
    rest() {
      editor.tool.value = undefined;
      editor.picking.value = false;
      editor.mark([]);
    },
    importFile: (file: File) => editor.importFile(file),
    links: messageLinksOf(editor),
  };
}
