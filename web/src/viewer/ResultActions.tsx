import { useState } from "preact/hooks";
import type { SceneDocument } from "../document/SceneDocument";
import type { Session } from "../engine/session";
import type { Reading } from "../results";
import { viewerStrings as text } from "../strings/viewer";
import { Icon } from "../ui/Icon";
import { OnDemand } from "../ui/OnDemand";

export interface CheckProps {
  session: Session;
  doc: SceneDocument;
  /** The finished run of the scenario as it stood when the button was pressed. */
  reading: Reading;
  onClose: () => void;
}

const ACTIONS = [
  { icon: "check", label: text.check, load: async () => (await import("../verify")).CheckDialog },
  { icon: "download", label: text.files, load: async () => (await import("./FilesDialog")).FilesDialog },
] as const;

/** What can be done with a finished result. Each opens a dialog. */
export function ResultActions({ final, ...props }: Omit<CheckProps, "onClose"> & { final: boolean }) {
  const [open, setOpen] = useState<(typeof ACTIONS)[number] | undefined>(undefined);
  const load = async () => {
    const Dialog = await open?.load();
    return Dialog && <Dialog {...props} onClose={() => setOpen(undefined)} />;
  };
  return (
    <div class="result-actions">
      {ACTIONS.map((action) => (
        <button type="button" key={action.label} class="button quiet" disabled={!final} onClick={() => setOpen(action)}>
          <Icon name={action.icon} />
          {action.label}
        </button>
      ))}
      {open && <OnDemand load={load} />}
    </div>
  );
}
