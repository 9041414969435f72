/** Applies typed text before the user's next action, so that the action sees it and it cannot land on something else. */
import { signal } from "@preact/signals";

/** Every action begins with one of these. */
const ACTIONS = ["pointerdown", "keydown", "click", "input", "popstate"];

/** `isLastChance`: the page is being left, so even text that is refused is better kept than lost. */
type Apply = (isLastChance: boolean) => void;

const pending = signal<{ field: Element; apply: Apply } | undefined>(undefined);

export const isTyping = () => pending.value !== undefined;

/** Notes that `field` holds text which `apply` puts into effect at once. */
export function startTyping(field: Element, apply: Apply): void {
  if (pending.peek()?.field !== field) applyTyping();
  pending.value = { field, apply };
  for (const type of ACTIONS) addEventListener(type, beforeEvent, true);
}

/** For a field that has applied or dropped its text by itself. */
export function endTyping(field: Element): void {
  if (pending.peek()?.field === field) pending.value = undefined;
}

export function applyTyping(isLastChance = false): void {
  const typed = pending.peek();
  pending.value = undefined;
  typed?.apply(isLastChance);
}

function beforeEvent(event: Event): void {
  const field = pending.peek()?.field;
  if (field && !event.composedPath().includes(field)) applyTyping();
}
