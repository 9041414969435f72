import { groups } from "d3-array";
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { titleOf } from "../../document/file";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { useLoaded } from "../../ui/hooks";
import { IconButton } from "../../ui/Icon";
import { common } from "../../ui/strings/common";
import { galleryStrings as text } from "../../ui/strings/gallery";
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
/** The first of the `topics` of each file in examples/course. */
const COURSE_TOPIC = "Exercises";

const fetchExamples = async () => (await (await fetch("examples/index.json")).json()) as Example[];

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
  const [topic, setTopic] = useState(course ? COURSE_TOPIC : text.all);
  const topics = [
    text.all,
    ...(scenes.length > 0 ? [text.yours] : []),
    ...new Set([COURSE_TOPIC, ...examples.flatMap(({ topics }) => topics.slice(0, 1))]),
  ];
  const found = examples.filter(
    (example) =>
      (topic === text.all || example.topics.includes(topic)) &&
      matches(query, example.title, example.description, ...example.topics),
  );
  const own = scenes
    .filter((record) => matches(query, titleOf(record.scenario)))
    .slice(0, topic === text.yours ? undefined : topic === text.all ? RECENT : 0);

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
        <small>{text.changed(new Date(record.saved))}</small>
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
          <Choice
            look="chips"
            label={text.topic}
            value={topic}
            options={topics.map((each) => [each, each])}
            onChange={setTopic}
          />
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
