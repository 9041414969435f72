import viewerStrings from "text:viewer";
import type { Figure } from "../results/view";

/** Headline numbers, each with its pinned counterpart. */
export function Figures({ figures, pinned }: { figures: Figure[]; pinned?: Figure[] }) {
  if (figures.length === 0) return null;
  return (
    <dl class="figures">
      {figures.map(({ label, value, beside, hint }, index) => (
        <div key={index} title={hint} class={value === undefined ? "heading" : undefined}>
          <dt>{label}</dt>
          <dd>{value}</dd>
          {beside && <dd class="beside">{beside}</dd>}
          {pinned?.[index]?.label === label && pinned[index].value && (
            <dd class="pinned">{viewerStrings.was(pinned[index].value)}</dd>
          )}
        </div>
      ))}
    </dl>
  );
}
