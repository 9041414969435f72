import { useEffect, useState } from "preact/hooks";
import text from "text:app";
import common from "text:common";
import { hasComments, saveScenario, saveWithComments, titleOf } from "../../document/file";
import type { JsonObject } from "../../document/json";
import type { SceneKind } from "../../document/sceneKind";
import type { Session } from "../../solver/session";
import { Button } from "../../ui/Button";
import { chooseFile } from "../../ui/download";
import { useTabFlag } from "../../ui/hooks";
import { Icon, IconButton, type IconName } from "../../ui/Icon";
import { Menu, type MenuItem } from "../../ui/Menu";
import { Notice } from "../../ui/Notice";
import { OnDemand } from "../../ui/OnDemand";
import { toggleTheme } from "../../ui/storage";
import { Viewer } from "../../viewer/Viewer";
import { LanguageMenu } from "./LanguageMenu";
import { LESSON_ADDRESS, type OpenScene, type Workspace } from "./Workspace";

/** The dialogs about the scene on show. */
const DIALOGS = {
  ShareDialog: async () => (await import("../../features/share")).ShareDialog,
  EmbedDialog: async () => (await import("../../features/share")).EmbedDialog,
  ExportDialog: async () => (await import("../../features/bundle")).ExportDialog,
  ExerciseDialog: async () => (await import("../../features/exercise/form")).ExerciseDialog,
};

type DialogName = "gallery" | "course" | keyof typeof DIALOGS;

interface AppProps {
  session: Session;
  workspace: Workspace;
}

function NavButton(props: { icon: IconName; label: string; look?: string; onClick: () => void }) {
  const { icon, label, look = "quiet", onClick } = props;
  return (
    <button type="button" class={`button ${look}`} title={label} onClick={onClick}>
      <Icon name={icon} />
      <span class="button-label">{label}</span>
    </button>
  );
}

function savesOf({ scenario, source }: OpenScene): MenuItem[] {
  const written = source.value;
  const saves = [{ label: text.save, action: () => saveScenario(scenario.peek()) }];
  if (!written || !hasComments(written.text)) return saves;
  return [...saves, { label: text.saveWithComments, action: () => void saveWithComments(scenario.peek(), written) }];
}

const PRESENT_ICON = "M2.5 3.5h15M4 3.5V13h12V3.5M10 13v2l-3 2.5M10 15l3 2.5";

interface HeaderProps {
  workspace: Workspace;
  scene?: OpenScene;
  onDialog: (name: DialogName) => void;
  onPresent: () => void;
}

function Header({ workspace, scene, onDialog, onPresent }: HeaderProps) {
  const write = () => {
    if (scene?.isAssigned) workspace.openScenario(scene.scenario.peek());
    onDialog("ExerciseDialog");
  };
  const teaching = [
    // The form shows the answers, so it is not offered to a lecturer's students.
    ...(scene && (scene.ours || !scene.isAssigned) ? [{ label: text.writeExercise, action: write }] : []),
    ...(scene ? [{ label: text.export, action: () => onDialog("ExportDialog") }] : []),
  ];
  const course = { label: text.course, action: () => onDialog("course") };
  const files = [
    { label: text.open, action: () => chooseFile(".json,.jsonc,.txt", (file) => void workspace.openFile(file)) },
    ...(scene ? savesOf(scene) : []),
    ...teaching,
    { label: text.importMaterial, action: () => chooseFile("", (file) => workspace.importFile(file)) },
    { label: text.importMesh, action: () => chooseFile(".stl", (file) => workspace.importFile(file)) },
    { label: text.importForeign, action: () => chooseFile("", (file) => (workspace.foreign.value = file)) },
    { label: text.bench, action: () => location.assign("bench.html") },
  ];
  const kinds = Object.entries(text.kinds).map(([kind, label]) => ({
    label,
    action: () => void workspace.openNew(kind as SceneKind),
  }));
  return (
    <header class="app-header level">
      <h1 class="level">
        <img src="icon.svg" alt="" />
        <span class="app-name">{text.name}</span>
      </h1>
      <nav aria-label={text.scenes}>
        <NavButton icon="gallery" label={text.gallery} onClick={() => onDialog("gallery")} />
        <Menu labelled icon="plus" label={text.new} items={kinds} />
        <Menu labelled icon="file" label={text.file} items={files} />
        <NavButton icon="lesson" label={text.lesson} onClick={() => location.assign(LESSON_ADDRESS)} />
        <div class="wide-only">
          <Menu labelled icon="check" label={text.exercises} items={[course, ...teaching]} />
        </div>
      </nav>
      <div class="group end">
        <LanguageMenu />
        <IconButton icon="theme" label={text.theme} onClick={toggleTheme} />
        {scene?.isAssigned === false && <NavButton icon={PRESENT_ICON} label={text.present} onClick={onPresent} />}
        {scene && <NavButton icon="embed" look="" label={text.embed} onClick={() => onDialog("EmbedDialog")} />}
        {scene && <NavButton icon="link" look="primary" label={text.share} onClick={() => onDialog("ShareDialog")} />}
      </div>
    </header>
  );
}

function Banner({ workspace: { message } }: { workspace: Workspace }) {
  if (!message.value) return null;
  const { tone, title, text, action } = message.value;
  const actions = (
    <>
      {action && <Button onClick={action.run}>{action.label}</Button>}
      <IconButton icon="close" label={common.close} onClick={() => (message.value = undefined)} />
    </>
  );
  return <Notice {...{ tone, title, actions }}>{text}</Notice>;
}

/** Opens a file that is dropped anywhere on the page. */
function listenForDrops(workspace: Workspace): () => void {
  const listening = new AbortController();
  const admit = (event: DragEvent) => event.dataTransfer?.types.includes("Files") && event.preventDefault();
  addEventListener("dragover", admit, listening);
  const open = (event: DragEvent) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    void workspace.takeFile(file);
  };
  addEventListener("drop", open, { capture: true, signal: listening.signal });
  return () => listening.abort();
}

export function App({ session, workspace }: AppProps) {
  const [dialog, setDialog] = useState<DialogName | undefined>(undefined);
  const [presenting, setPresenting] = useTabFlag("huygens.v1.presenting");
  const open = workspace.open.value;
  const scene = open === "lesson" ? undefined : open;
  const title = scene ? titleOf(scene.scenario.value) : text.lesson;
  useEffect(() => void (document.title = open ? `${title} · ${text.name}` : text.name), [open, title]);
  useEffect(() => listenForDrops(workspace), [workspace]);

  const onClose = () => setDialog(undefined);
  const onOpen = (scenario: JsonObject) => workspace.openScenario(scenario);
  const loadLesson = async () => {
    const { Lesson } = await import("../../features/lesson/Lesson");
    return <Lesson {...{ session, onOpen }} onGallery={() => setDialog("gallery")} />;
  };
  const loadGallery = () =>
    import("./Gallery").then(({ Gallery }) => (
      <Gallery title={text.gallery} course={dialog === "course"} {...{ workspace, onClose }} />
    ));
  const loadDialog = async (name: keyof typeof DIALOGS, { scenario }: OpenScene) => {
    const Dialog = await DIALOGS[name]();
    return <Dialog {...{ scenario, session, onClose }} onDialog={setDialog} />;
  };
  const loadExercise = async ({ scenario, ours }: OpenScene) => {
    const { Exercise } = await import("../../features/exercise");
    return (
      <Exercise
        session={session}
        original={scenario.peek()}
        view={(props) => <Viewer session={session} confirmHeavy={!ours} {...props} />}
      />
    );
  };
  const loadForeign = () =>
    import("../../features/foreign").then(({ ForeignDialog }) => (
      <ForeignDialog file={workspace.foreign} {...{ session, onOpen }} />
    ));
  const isGallery = dialog === "gallery" || dialog === "course";

  return (
    <div class="hy app">
      <Header workspace={workspace} scene={scene} onDialog={setDialog} onPresent={() => setPresenting(true)} />
      <main>
        <Banner workspace={workspace} />
        {scene?.isAssigned && <OnDemand key={scene.key} load={() => loadExercise(scene)} />}
        {scene?.isAssigned === false && (
          <Viewer
            key={scene.key}
            session={session}
            scenario={scene.scenario}
            confirmHeavy={!scene.ours}
            source={scene.source}
            imported={workspace.imported}
            onOpen={onOpen}
            onEndPresenting={presenting ? () => setPresenting(false) : undefined}
            editable
            ownsKeys
          />
        )}
        {open === "lesson" && <OnDemand load={loadLesson} />}
      </main>
      {workspace.foreign.value && <OnDemand load={loadForeign} />}
      {isGallery && <OnDemand load={loadGallery} />}
      {dialog && !isGallery && scene && <OnDemand key={dialog} load={() => loadDialog(dialog, scene)} />}
    </div>
  );
}
