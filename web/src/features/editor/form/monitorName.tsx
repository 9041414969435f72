import { batch } from "@preact/signals";
import fieldStrings from "text:field";
import inspectorStrings from "text:inspector";
import { withMonitorRenamed } from "../../../document/monitors";
import type { Field, FieldProps } from "../core/kind";
import { TextRow } from "./rows";

/** A monitor's name is its key, not a field of its own. */
function MonitorName({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const name = String(parent[1]);
  const rename = (typed: string) => {
    if (typed === name) return;
    if (!typed || doc.get(["monitors", typed]) !== undefined) throw new Error(inspectorStrings.nameTaken);
    batch(() => {
      doc.replace(withMonitorRenamed(doc.scenario.peek(), name, typed));
      editor.select([["monitors", typed]]);
    });
  };
  return <TextRow label={fieldStrings.name} value={name} onCommit={rename} />;
}

export const monitorName: Field = { key: "name", Control: MonitorName };
