import type { ComponentChildren } from "preact";
import { Icon } from "../../ui/Icon";

interface VerdictProps {
  tone: "passed" | "failed" | "open";
  title: string;
  /** The name and the value of the number that is marked. */
  label?: string;
  value?: string;
  children?: ComponentChildren;
}

/** How a step stands. It keeps its height, so that nothing moves under a finger on a slider. */
export function Verdict({ tone, title, label, value = "–", children }: VerdictProps) {
  return (
    <div class={`verdict ${tone}`} role="status">
      <b class="level">
        {tone !== "open" && <Icon name={tone === "passed" ? "check" : "close"} />}
        {title}
      </b>
      {label && (
        <p class="verdict-number">
          <span>{label}</span> <strong>{value}</strong>
        </p>
      )}
      {children && <p>{children}</p>}
    </div>
  );
}
