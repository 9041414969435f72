import { autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { type EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { effect, type Signal, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { type JsonObject, pathOfPlace, prettyJson } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import type { HuygensError, Session } from "../../engine/session";
import { inspectorStrings } from "../../strings/editor";
import { complete } from "./complete";
import { rangeAt } from "./tree";

const TYPING_PAUSE_MS = 300;
const LINE_WIDTH = 44;

/** A refusal's place is a path into the scenario, or for text that is no JSON, a line and column. */
function rangeOf(state: EditorState, place: string) {
  const [, line, column = "1"] = /line (\d+)(?:, column (\d+))?/.exec(place) ?? [];
  if (!line) return rangeAt(state, pathOfPlace(place));
  const { from, to } = state.doc.line(Math.min(Math.max(Number(line), 1), state.doc.lines));
  return { from: Math.max(from, Math.min(from + Number(column), to) - 1), to };
}

interface JsonPanelProps {
  doc: SceneDocument;
  session: Session;
}

function mount(parent: HTMLElement, { doc, session }: JsonPanelProps, unreadable: Signal<HuygensError | undefined>) {
  /** The scenario that the text stands for. While that is the current one, the text stays as it was typed. */
  let shown: JsonObject | undefined;
  let pending: ReturnType<typeof setTimeout> | undefined;

  async function read() {
    pending = undefined;
    const text = view.state.doc;
    try {
      const scenario = await session.cleanJson(text.toString());
      if (text !== view.state.doc) return;
      unreadable.value = undefined;
      doc.replace((shown = scenario));
    } catch (error) {
      if (text === view.state.doc) unreadable.value = error as HuygensError;
    }
  }

  const view = new EditorView({
    parent,
    extensions: [
      [json(), lineNumbers(), history(), bracketMatching(), closeBrackets(), indentOnInput(), EditorView.lineWrapping],
      syntaxHighlighting(classHighlighter),
      autocompletion({ override: [complete], icons: false }),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": inspectorStrings.json, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (!docChanged || transactions.some((transaction) => transaction.annotation(Transaction.remote))) return;
        clearTimeout(pending);
        pending = setTimeout(() => void read(), TYPING_PAUSE_MS);
      }),
    ],
  });

  const stopShowing = effect(() => {
    if (doc.scenario.value === shown) return;
    shown = doc.scenario.value;
    unreadable.value = undefined;
    const changes = { from: 0, to: view.state.doc.length, insert: prettyJson(shown, LINE_WIDTH) };
    view.dispatch({ changes, annotations: Transaction.remote.of(true) });
  });
  const stopMarking = effect(() => {
    const error = unreadable.value ?? session.error.value;
    const marks = error?.place
      ? [{ ...rangeOf(view.state, error.place), severity: "error" as const, message: error.message }]
      : [];
    view.dispatch(setDiagnostics(view.state, marks));
  });
  return () => {
    stopShowing();
    stopMarking();
    if (pending) {
      clearTimeout(pending);
      void read();
    }
    view.destroy();
  };
}

/** The scenario as text. What is typed takes effect as soon as it reads as JSON. */
export function JsonPanel(props: JsonPanelProps) {
  const parent = useRef<HTMLDivElement>(null);
  const unreadable = useSignal<HuygensError | undefined>(undefined);
  useEffect(() => (parent.current ? mount(parent.current, props, unreadable) : undefined), [props.doc]);
  return (
    <div class="json">
      <div ref={parent} class="json-text" />
      <p class="field-error" role="status">
        {unreadable.value?.message}
      </p>
    </div>
  );
}
