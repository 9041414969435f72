import text from "text:viewer";
import type { DesignMode } from "../features/design";
import { Button } from "../ui/Button";

/** Opens the panel that moves the sliders by itself. */
export function DesignButtons({ onOpen, sweepsOnly }: { onOpen: (mode: DesignMode) => void; sweepsOnly: boolean }) {
  return (
    <div class="actions">
      <Button onClick={() => onOpen("sweep")}>{text.design.sweep}</Button>
      {!sweepsOnly && <Button onClick={() => onOpen("search")}>{text.design.search}</Button>}
    </div>
  );
}
