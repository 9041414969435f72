// What an element's host has to say about an exercise, and hears of it.
import type { AttemptOptions } from "../../features/exercise";

export const EXERCISE_ATTRIBUTES = ["seed", "progress"];

/** Each element's latest progress, and the attributes that it began with. */
const kept = new WeakMap<Element, { start: string; text: string }>();

/** The address of the page that opens a handed-in link. Empty in a bundle, which belongs to no site. */
export function pageOf(element: Element, isFrame: boolean): string {
  if (isFrame) return new URL("./", location.href).href;
  const scripts = [...document.scripts].filter(({ src }) => /\/embed(-sandboxed)?\.js$/.test(src));
  const [linked] = /^https?:[^#]*(?=#)/.exec(element.getAttribute("link") ?? "") ?? [];
  return scripts[0] ? new URL("./", scripts[0].src).href : (linked ?? "");
}

/** With the attribute `progress`, even an empty one, the host keeps the progress and the browser does not. */
export function attemptOptions(
  element: Element,
  original: object,
  page: string,
  tell: (type: "score" | "progress", detail: unknown) => void,
): AttemptOptions {
  const [seed, given] = [element.getAttribute("seed") || undefined, element.getAttribute("progress")];
  // An element that is moved loads again, and must not go back to what its attribute still says.
  const [before, start] = [kept.get(element), JSON.stringify([seed, given, original])];
  const read = () => (before?.start === start ? before.text : (given ?? ""));
  const write = (text: string) => {
    kept.set(element, { start, text });
    queueMicrotask(() => tell("progress", text));
    return true;
  };
  return {
    seed,
    store: given === null ? undefined : { read, write },
    onScore: (score, fragment) => tell("score", { ...score, link: `${page}#${fragment}` }),
  };
}
