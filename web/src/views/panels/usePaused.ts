import { useEffect } from "preact/hooks";
import type { Session } from "../../solver/session";

/** Holds the animation for as long as a dialog is mounted, since it would take the processor from the dialog's work. */
export function usePaused(session: Session): void {
  useEffect(() => {
    const wasPlaying = session.playing.peek();
    session.playing.value = false;
    return () => void (session.playing.value = wasPlaying);
  }, [session]);
}
