import { useEffect, useRef } from "preact/hooks";
import { getAt, textAt } from "../../document/json";
import { Icon, IconButton } from "../../ui/Icon";
import { Menu } from "../../ui/Menu";
import { inspectorStrings as text } from "../../ui/strings/editor";
import { additions } from "./additions";
import type { EntryPath, ListName, Setting } from "./core/editing";
import { type Editor, samePath } from "./core/Editor";
import { Fields } from "./form/rows";

/** Whether the refusal in force points into the part at `place`. */
function isFaulty({ session }: Editor, place: string): boolean {
  const named = session.error.value?.place;
  return named?.startsWith(place) === true && /^($|[.[])/.test(named.slice(place.length));
}

/** One source, object or monitor: a line that unfolds while it is selected. */
function Entry({ editor, path }: { editor: Editor; path: EntryPath }) {
  const [list, key] = path;
  const entry = editor.doc.get(path);
  const kind = editor.kindOf(list, entry);
  const { tag, first, last } = editor.editing.value.lists[list];
  const selected = samePath(path, editor.selection.value);
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // Only the panel may scroll: on a phone, moving the page would pull the canvas from under the finger.
    const panel = element.current?.closest(".inspector");
    if (!selected || !panel || !element.current) return;
    const [outer, inner] = [panel.getBoundingClientRect(), element.current.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top;
  }, [selected]);
  const label = kind?.label ?? textAt(entry, [tag]);
  const name = typeof key === "string" ? key : textAt(entry, ["name"]);
  const faulty = isFaulty(editor, typeof key === "string" ? `${list}.${key}` : `${list}[${key}]`);
  return (
    <li ref={element} class={selected ? "entry selected" : "entry"}>
      <div class="entry-head">
        <button type="button" aria-expanded={selected} onClick={() => editor.select(selected ? undefined : path)}>
          <Icon name={faulty ? "warning" : (kind?.icon ?? "fit")} />
          <span>
            {getAt(entry, ["repeat"]) === undefined ? label : text.repeated(label)} <span class="muted">{name}</span>
          </span>
        </button>
        {selected && <IconButton icon="copy" label={text.duplicate} onClick={() => editor.duplicate(path)} />}
        {selected && <IconButton icon="trash" label={text.delete} onClick={() => editor.remove(path)} />}
      </div>
      {selected && kind && (
        <div class="fields">
          <Fields editor={editor} parent={path} fields={[...first, ...kind.fields, ...last]} />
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
  const { lists, settings } = editor.editing.value;
  return (
    <div class="inspector">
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
    </div>
  );
}
