import type { ComponentChildren } from "preact";

interface NoticeProps {
  title: string;
  tone?: "error" | "info";
  /** Buttons. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** A message that asks for attention. */
export function Notice({ title, tone = "error", actions, children }: NoticeProps) {
  return (
    <div class={`notice ${tone}`} role="alert">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {actions && <div class="actions">{actions}</div>}
    </div>
  );
}
