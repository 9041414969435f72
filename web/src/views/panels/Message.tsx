import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Path } from "../../document/json";
import type { SceneDocument } from "../../document/SceneDocument";
import { useLoaded } from "../../ui/hooks";
import { said } from "../../ui/language";
import type { KindLabel } from "./places";

/** What an editor can do for a message. */
export interface MessageLinks {
  kindLabel: KindLabel;
  /** What selects the thing at a path and shows its form, if it has one. */
  revealer(path: Path): (() => void) | undefined;
  /** Whether the user is at work on the JSON, where the path itself tells most. */
  showsPaths(): boolean;
}

/** The scene that messages speak of. */
export const MessageScope = createContext<{ doc?: SceneDocument; links?: MessageLinks }>({});

/** It loads with the first message. */
let places: typeof import("./places") | undefined;

/** A refusal or a warning of the solver, in the page's words. A click on a thing's name selects it. */
export function Message({ children: message }: { children: string }) {
  const { doc, links } = useContext(MessageScope);
  const { error } = useLoaded(() => import("./places").then((loaded) => (places = loaded)), []);
  if (!doc || error || links?.showsPaths()) return <>{said(message)}</>;
  return (
    <>
      {places?.phrasesOf(message, doc.scenario.value, links?.kindLabel).map(({ words, path }, index) => {
        const reveal = path && links?.revealer(path);
        if (!reveal) return words;
        return (
          <button type="button" key={index} class="link" onClick={reveal}>
            {words}
          </button>
        );
      })}
    </>
  );
}
