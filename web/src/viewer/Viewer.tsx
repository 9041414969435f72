import { effect, type Signal, untracked } from "@preact/signals";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import common from "text:common";
import text from "text:viewer";
import { type JsonObject, objectAt, textAt } from "../document/json";
import { documentOf, type SceneDocument, type Source } from "../document/SceneDocument";
import { hasDesignRegion, isTimed, sceneKindOf } from "../document/sceneKind";
import type { DesignMode } from "../features/design";
import type { RunResult, Session } from "../solver/session";
import { Button } from "../ui/Button";
import { unbroken } from "../ui/format";
import { useLoaded } from "../ui/hooks";
import { keyOf } from "../ui/keys";
import { translated } from "../ui/language";
import { OnDemand } from "../ui/OnDemand";
import { Style } from "../ui/Style";
import { PANEL_IDS, type PanelId } from "../views/panels/ids";
import { MessageScope } from "../views/panels/Message";
import { RunNotice } from "../views/panels/RunNotice";
import { Sliders, slidersOf } from "../views/panels/Sliders";
import { useRun } from "../views/panels/useRun";
import { addDefaultViews } from "../views/results";
import type { SceneGuide } from "../views/sceneProps";
import { Stage as PlainStage } from "../views/stage/Stage";
import { SteadyScope } from "../views/steady/scope";
import { DesignButtons } from "./DesignButtons";
import { Results } from "./Results";
import { loadSolverPage, solverPages } from "./solverPages";
import { useSteady } from "./useSteady";

export interface ViewerProps {
  /** The host makes it and disposes of it, and may play, pause and suspend it. */
  session: Session;
  /** Runs whenever it changes. The viewer writes slider values, edits and the view into it. */
  scenario: Signal<JsonObject>;
  /** Default: all. */
  panels?: readonly PanelId[];
  /** The parameters that get a slider. Default: all. */
  sliders?: readonly string[];
  /** Loads the editor. */
  editable?: boolean;
  autoplay?: boolean;
  /** Makes a costly scenario wait for a click. */
  confirmHeavy?: boolean;
  /** Whether undo's keys work wherever the focus is, as suits a viewer that fills the page. */
  ownsKeys?: boolean;
  /** Where the scenario's text is kept, if the user writes it. */
  source?: Signal<Source | undefined>;
  /** A mesh, or a file of measured n and k. The editor takes it, and empties the signal. */
  imported?: Signal<File | undefined>;
  /** Opens another scene that the editor has made. Default: it takes this one's place. */
  onOpen?: (scenario: JsonObject) => void;
  /** An exercise. */
  guide?: SceneGuide;
  /** While this is given, the viewer fills the window with the field, some sliders and one plot. It calls it to stop. */
  onEndPresenting?: () => void;
  /** Called each time a run ends. */
  onResult?: (result: RunResult) => void;
}

/** Undo and redo by key, except in text fields, which have their own. */
function handleUndoKeys(event: KeyboardEvent, doc: SceneDocument): void {
  const [target] = event.composedPath();
  if (target instanceof Element && target.matches("input[type=text], textarea, [contenteditable], dialog *")) return;
  const key = keyOf(event);
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) doc.redo();
  else doc.undo();
}

/** A running scene with its sliders and results. It keeps no state outside itself. */
export function Viewer(props: ViewerProps) {
  const { session, scenario, panels = PANEL_IDS, editable = false, onResult } = props;
  const root = useRef<HTMLDivElement>(null);
  const doc = documentOf(scenario, props.source);
  const confirmation = useRun(session, scenario, props);
  const { value: editor, error: editorMissing } = useLoaded(
    () =>
      editable
        ? import("../features/editor").then(({ createEditor }) => createEditor(doc, session, props.onOpen))
        : undefined,
    [doc, session, editable],
  );

  const kind = sceneKindOf(scenario.value);
  const page = solverPages.value[kind];
  const { error: pageMissing } = useLoaded(async () => {
    const loaded = await loadSolverPage(kind);
    const editing = editor && (await loaded?.editing());
    if (kind === sceneKindOf(scenario.peek())) editor?.use(editing);
  }, [kind, editor]);
  const needsViews = Object.values(objectAt(scenario.value, ["monitors"])).some(
    (monitor) => textAt(monitor, ["type"]) !== "far_field",
  );
  const { error: viewsMissing } = useLoaded(
    () =>
      needsViews ? import("../views/results/plane").then(({ PLANE_VIEWS }) => addDefaultViews(PLANE_VIEWS)) : undefined,
    [needsViews],
  );
  const Stage = page?.Stage ?? PlainStage;

  const imported = props.imported?.value;
  useEffect(() => {
    if (!editor || !imported || !props.imported) return;
    editor.importFile(imported);
    props.imported.value = undefined;
  }, [editor, imported]);

  const report = useRef(onResult);
  report.current = onResult;
  useEffect(
    () =>
      effect(() => {
        const outcome = session.outcome.value;
        if (outcome) untracked(() => report.current?.(outcome.result));
      }),
    [session],
  );
  useEffect(() => {
    const listening = new AbortController();
    const target = props.ownsKeys ? document.documentElement : root.current;
    target?.addEventListener("keydown", (event) => handleUndoKeys(event, doc), listening);
    return () => listening.abort();
  }, [doc, props.ownsKeys]);

  const [designing, setDesigning] = useState<DesignMode | undefined>(undefined);
  const loadDesign = async () => {
    const { DesignPanel } = await import("../features/design");
    return designing && <DesignPanel {...{ session, doc }} first={designing} onClose={() => setDesigning(undefined)} />;
  };
  const [isOptimizing, setOptimizing] = useState(false);
  const loadInverse = async () => {
    const { InverseDialog } = await import("../features/inverse");
    const onClose = () => setOptimizing(false);
    const onOpen = (found: JsonObject) => {
      onClose();
      if (props.onOpen) props.onOpen(found);
      else doc.replace(found);
    };
    return <InverseDialog {...{ session, doc, onOpen, onClose }} />;
  };

  const { onEndPresenting } = props;
  const { value: presenter, error: presenterMissing } = useLoaded(
    () => onEndPresenting && import("../features/present"),
    [!onEndPresenting],
  );
  useEffect(() => presenter && editor?.rest(), [presenter]);

  const shows = (panel: PanelId) => panels.includes(panel);
  const [steady, steadyMissing] = useSteady({ session, doc }, isTimed(kind) && shows("field"));
  const [title, description, question] = ["title", "description", "question"].map((key) =>
    unbroken(textAt(translated(scenario.value), [key])),
  );
  const sliders = shows("sliders")
    ? slidersOf(scenario.value).filter(({ name }) => props.sliders?.includes(name) ?? true)
    : [];
  const offersInverse = hasDesignRegion(scenario.value) && (editable || shows("sliders"));
  const explore = props.guide?.panel ?? (
    <div class="explore stack">
      {shows("about") && <h2>{title || common.untitled}</h2>}
      {shows("about") && description && <p class="description muted">{description}</p>}
      <Sliders session={session} doc={doc} sliders={sliders} />
      {editable && sliders.length > 0 && <DesignButtons onOpen={setDesigning} sweepsOnly={offersInverse} />}
      {shows("about") && question && (
        <p class="question">
          <b>{text.tryThis}</b> {question}
        </p>
      )}
      {(editorMissing ?? pageMissing ?? viewsMissing ?? presenterMissing ?? steadyMissing) !== undefined && (
        <p class="field-error">{common.notLoaded}</p>
      )}
    </div>
  );
  const offersRun = !shows("field") || !isTimed(kind);
  const scope = useMemo(() => ({ doc, links: editor?.links }), [doc, editor]);
  const notice = (
    <RunNotice {...{ session, doc, confirmation, editable, offersRun }} quickFix={editor && <editor.QuickFix />} />
  );

  return (
    <MessageScope.Provider value={scope}>
      <div class="hy viewer" ref={root}>
        {page?.css && <Style css={page.css} />}
        {!shows("field") && notice}
        <SteadyScope.Provider value={steady}>
          <div class={presenter ? "presenting" : "columns stack"}>
            {presenter && <presenter.Controls {...{ session, doc, sliders }} onEnd={onEndPresenting} />}
            {shows("field") && (
              <Stage
                {...{ session, doc }}
                layer={editor?.layer}
                keyHelp={editor?.keyHelp}
                toolbar={editable && (editor ? <editor.Toolbar /> : <div class="bar tools" />)}
              >
                {notice}
              </Stage>
            )}
            {(shows("about") || sliders.length > 0 || editable || offersInverse || props.guide) && (
              <section class="side card" aria-label={text.scene}>
                {/* The sliders keep their place in the tree, and so their focus, when the editor arrives. */}
                {editor && <editor.Tabs />}
                {offersInverse && (
                  <div class="actions optimize">
                    <Button primary icon="play" onClick={() => setOptimizing(true)}>
                      {text.design.search}
                    </Button>
                  </div>
                )}
                {(editor?.isExploring.value ?? true) && explore}
                {editor && <editor.Panel />}
              </section>
            )}
            {designing && <OnDemand load={loadDesign} />}
            {(shows("pattern") || shows("plots")) && (
              <Results
                {...{ session, doc }}
                pattern={shows("pattern")}
                plots={shows("plots")}
                Alone={presenter?.PresentedPlot}
              />
            )}
          </div>
        </SteadyScope.Provider>
        {isOptimizing && <OnDemand load={loadInverse} />}
        {editor && <editor.Dialogs />}
      </div>
    </MessageScope.Provider>
  );
}
