import { autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { type EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { batch, effect, type Signal, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import inspectorStrings from "text:inspector";
import { type JsonObject, pathOfPlace, prettyJson } from "../../../document/json";
import { LINE_WIDTH, readAtOnce, rewritten } from "../../../document/rewrite";
import type { Source } from "../../../document/SceneDocument";
import { HuygensError } from "../../../solver/session";
import { said } from "../../../ui/language";
import { endTyping, startTyping } from "../../../ui/typing";
import { Style } from "../../../ui/Style";
import type { SceneProps } from "../../../views/sceneProps";
import { complete } from "./complete";
import { rangeAt } from "./tree";
import css from "./json.css";

const TYPING_PAUSE_MS = 300;

/** A refusal's place is a path into the scenario, or for text that is no JSON, a line and column. */
function rangeOf(state: EditorState, place: string) {
  const [, line, column = "1"] = /line (\d+)(?:, column (\d+))?/.exec(place) ?? [];
  if (!line) return rangeAt(state, pathOfPlace(place));
  const { from, to } = state.doc.line(Math.min(Math.max(Number(line), 1), state.doc.lines));
  return { from: Math.max(from, Math.min(from + Number(column), to) - 1), to };
}

/** The one stretch in which two texts differ, so that the cursor and the history keep their places. */
function difference(before: string, after: string) {
  let [from, tail] = [0, 0];
  const shortest = Math.min(before.length, after.length);
  while (from < shortest && before[from] === after[from]) from++;
  while (from + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** The user's own text for as long as there is one, brought up to date unless it waits for an error to be mended. */
function textOf(source: Source | undefined, scenario: JsonObject): string {
  return (source?.unapplied ? source.text : source && rewritten(source, scenario)) ?? prettyJson(scenario, LINE_WIDTH);
}

function mount(parent: HTMLElement, { doc, session }: SceneProps, unreadable: Signal<HuygensError | undefined>) {
  let pause: ReturnType<typeof setTimeout> | undefined;
  let refused: Source | undefined;

  /** The typed text, with what sliders and clicks have changed while it had an error. */
  function merged(source: Source): string {
    return rewritten(source, doc.scenario.peek()) ?? source.text;
  }

  function apply(text: string, scenario: JsonObject) {
    endTyping(parent);
    batch(() => {
      unreadable.value = undefined;
      doc.replace(scenario);
      doc.source.value = { text, base: scenario };
    });
  }

  async function read() {
    const [source, current] = [doc.source.peek(), doc.scenario.peek()];
    if (!source?.unapplied) return;
    const text = merged(source);
    const answer = await session.cleanJson(text).catch((error: HuygensError) => error);
    if (source !== doc.source.peek()) return;
    if (current !== doc.scenario.peek()) return read();
    if (answer instanceof HuygensError) [refused, unreadable.value] = [source, answer];
    else apply(text, answer);
  }

  function applyAtOnce() {
    const source = doc.source.peek();
    const text = source?.unapplied && source !== refused ? merged(source) : "";
    const scenario = readAtOnce(text);
    if (scenario) apply(text, scenario);
  }

  function takeTyped(text: string) {
    const source = doc.source.peek();
    doc.source.value = { text, base: source?.unapplied ? source.base : doc.scenario.peek(), unapplied: true };
    startTyping(parent, applyAtOnce);
    clearTimeout(pause);
    pause = setTimeout(() => void read(), TYPING_PAUSE_MS);
  }

  const view = new EditorView({
    parent,
    doc: textOf(doc.source.peek(), doc.scenario.peek()),
    extensions: [
      [json(), lineNumbers(), history(), bracketMatching(), closeBrackets(), indentOnInput(), EditorView.lineWrapping],
      syntaxHighlighting(classHighlighter),
      autocompletion({ override: [complete], icons: false }),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": inspectorStrings.json, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(Transaction.remote)))
          takeTyped(state.doc.toString());
      }),
    ],
  });
  void read();

  const stopShowing = effect(() => {
    const source = doc.source.value;
    if (source?.unapplied) return;
    const changes = difference(view.state.doc.toString(), textOf(source, doc.scenario.value));
    if (changes.from === changes.to && !changes.insert) return;
    view.dispatch({ changes, annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)] });
  });
  const stopMarking = effect(() => {
    const error = unreadable.value ?? session.error.value;
    const marks = error?.place
      ? [{ ...rangeOf(view.state, error.place), severity: "error" as const, message: said(error.message) }]
      : [];
    view.dispatch(setDiagnostics(view.state, marks));
  });
  return () => {
    stopShowing();
    stopMarking();
    view.destroy();
  };
}

/** The scenario as text. What is typed takes effect as soon as it reads as JSON. */
export function JsonPanel(props: SceneProps) {
  const parent = useRef<HTMLDivElement>(null);
  const unreadable = useSignal<HuygensError | undefined>(undefined);
  useEffect(() => (parent.current ? mount(parent.current, props, unreadable) : undefined), [props.doc]);
  return (
    <div class="json">
      <Style css={css} />
      <div ref={parent} class="json-text" />
      <p class="field-error" role="status">
        {unreadable.value && said(unreadable.value.message)}
      </p>
    </div>
  );
}
