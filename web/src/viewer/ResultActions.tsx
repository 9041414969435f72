import { useState } from "preact/hooks";
import { Button } from "../ui/Button";
import { OnDemand } from "../ui/OnDemand";
import { viewerStrings as text } from "../ui/strings/viewer";
import type { ResultDialogProps } from "../views/results/view";

const ACTIONS = [
  { icon: "check", label: text.check, load: async () => (await import("../features/verify")).CheckDialog },
  {
    icon: "download",
    label: text.files,
    load: async () => (await import("../features/files/FilesDialog")).FilesDialog,
  },
] as const;

/** What can be done with a finished result. Each opens a dialog. */
export function ResultActions({ final, ...props }: Omit<ResultDialogProps, "onClose"> & { final: boolean }) {
  const [open, setOpen] = useState<(typeof ACTIONS)[number] | undefined>(undefined);
  const load = async () => {
    const Dialog = await open?.load();
    return Dialog && <Dialog {...props} onClose={() => setOpen(undefined)} />;
  };
  return (
    <div class="result-actions">
      {ACTIONS.map((action) => (
        <Button icon={action.icon} key={action.label} quiet disabled={!final} onClick={() => setOpen(action)}>
          {action.label}
        </Button>
      ))}
      {open && <OnDemand load={load} />}
    </div>
  );
}
