import { groups, sort } from "d3-array";
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import common from "text:common";
import text from "text:gallery";
import { titleOf } from "../../document/file";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { useLoaded } from "../../ui/hooks";
import { IconButton } from "../../ui/Icon";
import { language, translated } from "../../ui/language";
import { Style } from "../../ui/Style";
import type { SavedScene } from "./sceneStore";
import type { Workspace } from "./Workspace";
import css from "./gallery.css";

interface Example {
  name: string;
  title: string;
  description: string;
  topics: string[];
}

/** How many of the user's scenes show before they ask for all. */
const RECENT = 3;
/** Choices beside the scenes' topics. */
const [ALL, YOURS, COURSE] = ["#all", "#yours", "#course"];

/** A search finds a scene by its English too. */
async function fetchExamples() {
  const examples = (await (await fetch("examples/index.json")).json()) as Example[];
  return examples.map((english) => {
    const example = translated(english);
    const words = [example, english].flatMap(({ title, description, topics }) => [title, description, ...topics]);
    return { ...example, words, isCourse: example.name.startsWith("course-") };
  });
}

/** English leaves the order of day and month to the browser. */
const dateOf = ({ saved }: SavedScene) =>
  new Date(saved).toLocaleString(language === "en" ? undefined : language, { dateStyle: "medium", timeStyle: "short" });

/** Without case, accents or hyphens: "cutoff" finds "Cut-off". */
const plain = (words: string) =>
  words
    .normalize("NFD")
    .replace(/[\p{M}-]/gu, "")
    .toLowerCase();

function matches(query: string, ...texts: string[]): boolean {
  const all = plain(texts.join(" "));
  return plain(query)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

interface GalleryProps {
  title: string;
  /** Whether it opens at the course's exercises. */
  course: boolean;
  workspace: Workspace;
  onClose: () => void;
}

/** It imports nothing of the app, which would split that over two files of the first load. */
export function Gallery({ title, course, workspace, onClose }: GalleryProps) {
  const { value: examples = [], error } = useLoaded(fetchExamples, []);
  const [removals, setRemovals] = useState(0);
  const { value: scenes = [] } = useLoaded(workspace.listScenes, [removals]);
  const [query, setQuery] = useState("");
  const [topic, setTopic] = useState(course ? COURSE : ALL);
  const topics = new Map([[ALL, text.all]]);
  if (scenes.length > 0) topics.set(YOURS, text.yours);
  for (const {
    isCourse,
    topics: [first = ""],
  } of sort(examples, ({ isCourse }) => !isCourse)) {
    topics.set(isCourse ? COURSE : first, first);
  }
  const found = examples.filter(
    ({ isCourse, topics, words }) =>
      (topic === ALL || (topic === COURSE ? isCourse : topics.includes(topic))) && matches(query, ...words),
  );
  const own = scenes
    .filter((record) => matches(query, titleOf(record.scenario)))
    .slice(0, topic === YOURS ? undefined : topic === ALL ? RECENT : 0);

  const open = (record: SavedScene) => {
    onClose();
    workspace.openSaved(record);
  };
  const remove = (record: SavedScene) => {
    if (!confirm(text.confirmRemove(titleOf(record.scenario)))) return;
    void workspace.removeScene(record.id).then(() => setRemovals((count) => count + 1));
  };

  const entry = (record: SavedScene) => (
    <li key={record.id} class="level">
      <button type="button" onClick={() => open(record)}>
        <b>{titleOf(record.scenario)}</b>
        <small>{dateOf(record)}</small>
      </button>
      <IconButton icon="trash" label={text.remove(titleOf(record.scenario))} onClick={() => remove(record)} />
    </li>
  );

  return (
    <Dialog wide title={title} onClose={onClose}>
      <Style css={css} />
      <div class="gallery stack">
        <div class="gallery-filter">
          <input
            type="search"
            autofocus={matchMedia("(pointer: fine)").matches}
            aria-label={text.search}
            placeholder={text.search}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
          <Choice look="chips" label={text.topic} value={topic} options={[...topics]} onChange={setTopic} />
        </div>
        {own.length > 0 && <h3>{text.yours}</h3>}
        {own.length > 0 && <ul class="own-scenes">{own.map(entry)}</ul>}
        {groups(found, ({ topics }) => topics[0]).map(([section, members]) => (
          <Fragment key={section}>
            <h3>{section}</h3>
            <ul class="examples">
              {members.map(({ name, title, description }) => (
                <li key={name}>
                  <a href={`#example=${name}`} onClick={() => setTimeout(onClose)}>
                    <img src={`examples/${name}.png`} alt="" loading="lazy" />
                    <b>{title}</b>
                    <small>{description}</small>
                  </a>
                </li>
              ))}
            </ul>
          </Fragment>
        ))}
        <p class="muted" role="status">
          {error ? common.notLoaded : examples.length > 0 && text.found(found.length + own.length)}
        </p>
      </div>
    </Dialog>
  );
}
