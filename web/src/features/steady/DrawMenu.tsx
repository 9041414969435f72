import { useEffect, useRef, useState } from "preact/hooks";
import text from "text:steady";
import type { SteadyOverlay } from "../../solver/protocol/types";
import { Button } from "../../ui/Button";
import { OnDemand } from "../../ui/OnDemand";
import { Message } from "../../views/panels/Message";
import type { Replay } from "./Replay";
import { overlaysOf } from "./view";

const PHASE_STEP = 5;

/** It changes with every frame, so it is a component of its own. */
function PhaseSlider({ replay }: { replay: Replay }) {
  const degrees = PHASE_STEP * Math.round((360 * replay.periods.value) / PHASE_STEP);
  return (
    <label class="level phase">
      {text.phase}
      <input
        type="range"
        min={0}
        max={360 - PHASE_STEP}
        step={PHASE_STEP}
        value={degrees % 360}
        aria-label={text.phase}
        aria-valuetext={`${degrees % 360}°`}
        onInput={(event) => replay.seek(event.currentTarget.valueAsNumber / 360)}
      />
      <span aria-hidden="true">{degrees % 360}°</span>
    </label>
  );
}

function Panel({ replay, onClose, onWavelets }: { replay: Replay; onClose: () => void; onWavelets: () => void }) {
  const { session, doc, supplier } = replay;
  const [plan, chosen] = [session.plan.value, replay.settings.value?.overlays ?? []];
  const panel = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    // The button that opened it comes before it, and closes it itself.
    const opener = panel.current?.previousElementSibling as HTMLElement | null | undefined;
    const listening = new AbortController();
    const closeUnlessInside = (event: Event) =>
      !event.composedPath().some((own) => own === panel.current || own === opener) && onClose();
    const closeOnEscape = ({ key }: KeyboardEvent) => {
      if (key !== "Escape") return;
      opener?.focus();
      onClose();
    };
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, closeUnlessInside, listening);
    addEventListener("keydown", closeOnEscape, listening);
    return () => listening.abort();
  }, []);
  const toggle = (overlay: SteadyOverlay) => {
    const next = chosen.includes(overlay) ? chosen.filter((other) => other !== overlay) : [...chosen, overlay];
    doc.setView("draw", next.length > 0 ? next : undefined);
    if (next.includes(overlay)) replay.ask();
  };
  const offered = new Set([...(plan ? overlaysOf(plan) : []), ...chosen]);
  const [error, progress] = [supplier.error.value, supplier.progress.value];
  return (
    <fieldset ref={panel} class="menu-items draw-menu" aria-label={text.menu}>
      {[...offered].map((overlay) => (
        <label key={overlay} class="level">
          <input type="checkbox" checked={chosen.includes(overlay)} onChange={() => toggle(overlay)} />
          {text.overlays[overlay]}
        </label>
      ))}
      {replay.shown.value && <PhaseSlider replay={replay} />}
      {!replay.shown.value && progress !== undefined && <progress aria-label={text.working} value={progress} />}
      {error && plan?.continuous && (
        <small class="field-error" role="status">
          <Message>{error.message}</Message>
        </small>
      )}
      {plan?.monitors.some(({ type }) => type === "far_field") && (
        <Button quiet onClick={onWavelets}>
          {text.wavelets}
        </Button>
      )}
    </fieldset>
  );
}

export function DrawMenu({ replay, isOpen, onClose }: { replay: Replay; isOpen: boolean; onClose: () => void }) {
  const [showsWavelets, setShowsWavelets] = useState(false);
  const loadWavelets = async () => {
    const { WaveletDialog } = await import("../wavelets");
    return <WaveletDialog session={replay.session} doc={replay.doc} onClose={() => setShowsWavelets(false)} />;
  };
  const onWavelets = () => {
    onClose();
    setShowsWavelets(true);
  };
  return (
    <>
      {isOpen && <Panel {...{ replay, onClose, onWavelets }} />}
      {showsWavelets && <OnDemand load={loadWavelets} />}
    </>
  );
}
