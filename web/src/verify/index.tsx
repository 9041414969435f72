import { viewerStrings } from "../strings/viewer";
import { Dialog } from "../ui/Dialog";
import type { CheckProps } from "../viewer/ResultActions";

export function CheckDialog({ onClose }: CheckProps) {
  return (
    <Dialog title={viewerStrings.check} onClose={onClose}>
      {null}
    </Dialog>
  );
}
