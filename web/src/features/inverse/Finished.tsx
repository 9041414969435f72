import { useEffect, useRef } from "preact/hooks";
import text from "text:inverse";
import { type JsonObject, textAt } from "../../document/json";
import type { Measure } from "../../solver/protocol/types";
import { Button } from "../../ui/Button";
import { download, downloadText, fileName } from "../../ui/download";
import { formatNumber, withUnit } from "../../ui/format";
import { said } from "../../ui/language";
import { Warnings } from "../../views/panels/Warnings";
import { termsOf } from "./GoalForm";
import type { Outcome } from "./Search";

interface FinishedProps {
  outcome: Outcome;
  measure: Measure;
  onOpen: (scenario: JsonObject) => void;
}

/** What the polygons give, and the ways to take them away. */
export function Finished({ outcome, measure, onOpen }: FinishedProps) {
  const { scenario, value, terms, warnings, layout, gds, svg } = outcome;
  const [title, names] = [textAt(scenario, ["title"]), termsOf(measure.name)];
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => void element.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div ref={element} class="best stack" role="status">
      <span>
        {said(measure.label)} <b>{withUnit(formatNumber(value, 4), measure.unit)}</b>
      </span>
      {terms.length > 1 &&
        terms.map((term, at) => (
          <small key={at}>
            <code>{names[at]?.[1]}</code> {formatNumber(term, 4)}
          </small>
        ))}
      <small class="muted">
        {text.finished(layout.polygons.length, withUnit(formatNumber(layout.least_feature), layout.unit))}
      </small>
      <Warnings warnings={warnings} />
      <div class="actions">
        <Button primary onClick={() => onOpen(scenario)}>
          {text.open}
        </Button>
        <Button icon="download" onClick={() => download(fileName(title, "gds"), new Blob([new Uint8Array(gds)]))}>
          GDSII
        </Button>
        <Button icon="download" onClick={() => downloadText(title, "svg", "image/svg+xml", svg)}>
          SVG
        </Button>
      </div>
    </div>
  );
}
