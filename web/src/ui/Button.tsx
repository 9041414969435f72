import type { ComponentChildren } from "preact";

export function Button(props: { onClick: () => void; primary?: boolean; children: ComponentChildren }) {
  return (
    <button type="button" class={props.primary ? "button primary" : "button"} onClick={props.onClick}>
      {props.children}
    </button>
  );
}
