import { useState } from "preact/hooks";
import text from "text:viewer";
import { Button } from "../ui/Button";
import { OnDemand } from "../ui/OnDemand";
import type { ResultDialogProps } from "../views/results/view";

const ACTIONS = [
  { icon: "check", name: "check", load: async () => (await import("../features/verify")).CheckDialog },
  {
    icon: "download",
    name: "files",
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
        <Button icon={action.icon} key={action.name} quiet disabled={!final} onClick={() => setOpen(action)}>
          {text[action.name]}
        </Button>
      ))}
      {open && <OnDemand load={load} />}
    </div>
  );
}
