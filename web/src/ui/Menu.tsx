import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "./Icon";

export interface MenuItem {
  label: string;
  /** Of the label, where it is not the page's. */
  lang?: string;
  icon?: IconName;
  disabled?: boolean;
  action: () => void;
}

interface MenuProps {
  icon: IconName;
  label: string;
  /** Whether the label is written beside the icon. */
  labelled?: boolean;
  items: readonly MenuItem[];
  /** A note below the items. */
  children?: ComponentChildren;
}

/** A button that unfolds a list of actions. */
export function Menu({ icon, label, labelled, items, children }: MenuProps) {
  const menu = useRef<HTMLDetailsElement>(null);
  const fold = () => {
    menu.current?.removeAttribute("open");
    menu.current?.querySelector("summary")?.focus();
  };
  useEffect(() => {
    const foldUnlessInside = (event: Event) => {
      if (menu.current && !event.composedPath().includes(menu.current)) menu.current.open = false;
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, foldUnlessInside, listening);
    return () => listening.abort();
  }, []);
  return (
    <details ref={menu} class="menu" onKeyDown={(event) => event.key === "Escape" && fold()}>
      <summary class={labelled ? "button quiet" : "icon-button"} title={label} aria-label={label}>
        <Icon name={icon} />
        {labelled && <span class="button-label">{label}</span>}
      </summary>
      <div class="menu-items">
        {items.map((item) => (
          <button
            type="button"
            key={item.label}
            lang={item.lang}
            disabled={item.disabled}
            onClick={() => {
              fold();
              item.action();
            }}
          >
            {item.icon && <Icon name={item.icon} />}
            {item.label}
          </button>
        ))}
        {children}
      </div>
    </details>
  );
}
