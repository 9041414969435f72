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

/** Opens the check of a finished result. */
export function CheckButton({ final, ...props }: Omit<CheckProps, "onClose"> & { final: boolean }) {
  const [open, setOpen] = useState(false);
  const load = async () => {
    const { CheckDialog } = await import("../verify");
    return <CheckDialog {...props} onClose={() => setOpen(false)} />;
  };
  return (
    <>
      <button type="button" class="button quiet check" disabled={!final} onClick={() => setOpen(true)}>
        <Icon name="check" />
        {text.check}
      </button>
      {open && <OnDemand load={load} />}
    </>
  );
}
