/** Scenarios stay English, so that a link, a saved scene and a hand-in mean the same in any language. */
import type { Catalogue } from "./catalogue";

/** A scene is the gallery's while two of these are unedited. One might be chance. */
const TELLING = ["title", "description", "question", "exercise.steps.0.prompt"];

type Tree = Partial<Record<string, unknown>>;

const at = (tree: unknown, path: string[]) => path.reduce((inner, key) => (inner as Tree | null)?.[key], tree);

function replaced(tree: unknown, [key, ...rest]: string[], text: string): unknown {
  if (key === undefined) return text;
  const copy = Array.isArray(tree) ? [...(tree as unknown[])] : { ...(tree as Tree) };
  return Object.assign(copy, { [key]: replaced((tree as Tree)[key], rest, text) });
}

export function sceneTranslator({ places, texts }: Catalogue["scenes"]) {
  const known = new WeakMap<object, unknown>();

  function translate(scene: object): unknown {
    /** The translation of the text at a place, if that is still the gallery's. */
    const ownAt = (place: string, index = -1) => {
      const [english, own] = texts[index] ?? [];
      return at(scene, place.split(".")) === english ? own : undefined;
    };
    const original = places.find((each) => TELLING.filter((place) => ownAt(place, each[place])).length > 1);
    return Object.entries(original ?? {}).reduce<unknown>((changed, [place, index]) => {
      const own = ownAt(place, index);
      return own ? replaced(changed, place.split("."), own) : changed;
    }, scene);
  }

  return <Scene extends object>(scene: Scene) => {
    if (!known.has(scene)) known.set(scene, translate(scene));
    return known.get(scene) as Scene;
  };
}
