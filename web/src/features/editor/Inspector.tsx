import { useEffect, useRef } from "preact/hooks";
import text from "text:inspector";
import { getAt, textAt } from "../../document/json";
import { Icon, IconButton } from "../../ui/Icon";
import { Menu } from "../../ui/Menu";
import { Style } from "../../ui/Style";
import { additions } from "./additions";
import { SelectionBar } from "./arrange/SelectionBar";
import { handleSelectionKey } from "./canvas/selectionKeys";
import type { EntryPath, ListName, Setting } from "./core/editing";
import { type Editor, samePath } from "./core/Editor";
import { Fields } from "./form/rows";
import css from "./inspector.css";
import { SETTINGS } from "./kinds/settings";

/** Whether the refusal in force points into the part at `place`. */
function isFaulty({ session }: Editor, place: string): boolean {
  const named = session.error.value?.place;
  return named?.startsWith(place) === true && /^($|[.[])/.test(named.slice(place.length));
}

/** One source, object or monitor: a line that unfolds while it alone is selected. */
function Entry({ editor, path }: { editor: Editor; path: EntryPath }) {
  const [list, key] = path;
  const entry = editor.doc.get(path);
  const kind = editor.kindOf(list, entry);
  const { tag, first, last } = editor.editing.value.lists[list];
  const [selected, isOpen, request] = [editor.isSelected(path), samePath(path, editor.sole), editor.formRequest.value];
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    const panel = element.current?.closest(".inspector");
    if (!isOpen || !panel || !element.current) return;
    // Where the panel scrolls, the page must not: that would pull the canvas from under the pointer.
    const [outer, inner] = [panel.getBoundingClientRect(), element.current.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top;
    // On a phone the page scrolls instead, under a field that stays.
    if (!samePath(path, request) || getComputedStyle(panel).overflowY !== "visible") return;
    editor.formRequest.value = undefined;
    element.current.scrollIntoView({ block: "nearest" });
  }, [isOpen, request]);
  const click = (event: MouseEvent) =>
    event.shiftKey || event.ctrlKey || event.metaKey ? editor.toggle(path) : editor.select(isOpen ? [] : [path]);
  const label = kind?.label ?? textAt(entry, [tag]);
  const name = typeof key === "string" ? key : textAt(entry, ["name"]);
  const faulty = isFaulty(editor, typeof key === "string" ? `${list}.${key}` : `${list}[${key}]`);
  return (
    <li ref={element} class={selected ? "entry selected" : "entry"}>
      <div class="entry-head">
        <label class="level">
          <input
            type="checkbox"
            aria-label={text.pick(label, name)}
            checked={selected}
            onChange={() => editor.toggle(path)}
          />
        </label>
        <button type="button" aria-expanded={isOpen} onClick={click}>
          <Icon name={faulty ? "warning" : (kind?.icon ?? "fit")} />
          <span>
            {getAt(entry, ["repeat"]) === undefined ? label : text.repeated(label)} <span class="muted">{name}</span>
          </span>
        </button>
        {isOpen && <IconButton icon="duplicate" label={text.duplicate} onClick={editor.duplicate} />}
        {isOpen && <IconButton icon="trash" label={text.delete} onClick={editor.remove} />}
      </div>
      {isOpen && kind && (
        <div class="fields">
          <Fields
            editor={editor}
            parent={path}
            fields={kind.hasOwnFieldsOnly ? kind.fields : [...first, ...kind.fields, ...last]}
          />
        </div>
      )}
    </li>
  );
}

function EntryList({ editor, list }: { editor: Editor; list: ListName }) {
  const items = additions(editor, list, editor.editing.value.tools, (tool) => (editor.tool.value = tool));
  return (
    <div class="entries">
      <div class="panel-head">
        <h3>{text.lists[list]}</h3>
        <Menu icon="plus" label={text.addTo[list]} items={items} />
      </div>
      <ul>
        {editor.entries(list).map((path) => (
          <Entry key={path[1]} editor={editor} path={path} />
        ))}
      </ul>
    </div>
  );
}

function Section({ editor, setting: { title, key, fields } }: { editor: Editor; setting: Setting }) {
  const [element, request] = [useRef<HTMLDetailsElement>(null), editor.sectionRequest.value];
  useEffect(() => {
    if (!request || request.key !== key || !element.current) return;
    editor.sectionRequest.value = undefined;
    element.current.open = true;
    element.current.scrollIntoView({ block: "nearest" });
  }, [request]);
  return (
    <details ref={element} class="section">
      <summary>
        {title} {key && isFaulty(editor, key) && <Icon name="warning" />}
      </summary>
      <div class="fields">
        <Fields editor={editor} parent={key ? [key] : []} fields={fields} />
      </div>
    </details>
  );
}

/** The scenario as a form. */
export function Inspector({ editor }: { editor: Editor }) {
  const { lists, settings = SETTINGS } = editor.editing.value;
  const panel = useRef<HTMLDivElement>(null);
  const isInList = ({ target }: Event) =>
    (target as Element).closest(".entry-head, .selection-bar :is(label, button.icon-button)") !== null;
  // The control in use may go with what it deletes or cuts, and the next key must still arrive here.
  const keepFocus = () =>
    setTimeout(() => {
      const isLost = document.activeElement === document.body || panel.current?.querySelector(":disabled:focus");
      if (isLost) panel.current?.querySelector<HTMLElement>(".selection-bar input")?.focus({ preventScroll: true });
    });
  const onKeyDown = (event: KeyboardEvent) => {
    if (!isInList(event) || !handleSelectionKey(editor, event)) return;
    event.preventDefault();
    keepFocus();
  };
  const onClickCapture = (event: MouseEvent) => isInList(event) && keepFocus();
  return (
    <div ref={panel} class="inspector" {...{ onKeyDown, onClickCapture }}>
      {(Object.keys(lists) as ListName[]).map((list) => (
        <EntryList key={list} editor={editor} list={list} />
      ))}
      {settings.map((setting) => (
        <Section key={setting.title} {...{ editor, setting }} />
      ))}
      <details class="section">
        <summary>{text.keyboard}</summary>
        <div class="fields">
          {text.keys.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
      </details>
      <SelectionBar editor={editor} />
      <Style css={css} />
    </div>
  );
}
