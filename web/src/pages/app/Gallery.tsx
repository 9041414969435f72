import { groups } from "d3-array";
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { useLoaded } from "../../ui/hooks";
import { IconButton } from "../../ui/Icon";
import { appStrings } from "../../ui/strings/app";
import { common } from "../../ui/strings/common";
import { galleryStrings as text } from "../../ui/strings/gallery";
import { listScenes, removeScene, type SavedScene } from "./sceneStore";
import { exampleAddress, titleOf, type Workspace } from "./Workspace";

interface Example {
  name: string;
  title: string;
  description: string;
  topics: string[];
}

/** How many of the user's scenes show before they ask for all. */
const RECENT = 3;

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

function OwnScenes(props: {
  scenes: SavedScene[];
  onOpen: (record: SavedScene) => void;
  onRemove: (record: SavedScene) => void;
}) {
  const { scenes, onOpen, onRemove } = props;
  return (
    <ul class="own-scenes">
      {scenes.map((record) => (
        <li key={record.id}>
          <button type="button" onClick={() => onOpen(record)}>
            <b>{titleOf(record.scenario)}</b>
            <small>{text.changed(new Date(record.saved))}</small>
          </button>
          <IconButton icon="trash" label={text.remove(titleOf(record.scenario))} onClick={() => onRemove(record)} />
        </li>
      ))}
    </ul>
  );
}

export function Gallery({ workspace, onClose }: { workspace: Workspace; onClose: () => void }) {
  const { value: examples = [], error } = useLoaded(fetchExamples, []);
  const [removals, setRemovals] = useState(0);
  const { value: scenes = [] } = useLoaded(listScenes, [removals]);
  const [query, setQuery] = useState("");
  const [topic, setTopic] = useState(text.all);
  const topics = [
    text.all,
    ...(scenes.length > 0 ? [text.yours] : []),
    ...new Set(examples.flatMap(({ topics }) => topics.slice(0, 1))),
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
    void removeScene(record.id).then(() => setRemovals((count) => count + 1));
  };

  return (
    <Dialog wide title={appStrings.gallery} onClose={onClose}>
      <div class="gallery">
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
        {own.length > 0 && <OwnScenes scenes={own} onOpen={open} onRemove={remove} />}
        {groups(found, ({ topics }) => topics[0]).map(([section, members]) => (
          <Fragment key={section}>
            <h3>{section}</h3>
            <ul class="examples">
              {members.map(({ name, title, description }) => (
                <li key={name}>
                  <a href={exampleAddress(name)} onClick={() => setTimeout(onClose)}>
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
