import text from "text:viewer";
import { type Quantity, SPEED } from "../../solver/session";
import { Select } from "../../ui/Choice";
import { formatNumber, tidy } from "../../ui/format";
import { IconButton } from "../../ui/Icon";
import { quantityName } from "../field/quantities";
import type { SceneProps } from "../sceneProps";

const DERIVED: Quantity[] = ["intensity", "energy", "power_flow"];

/** What the field shows: a component, or a quantity derived from them. */
export function QuantityChoice({ session, doc }: SceneProps) {
  const quantities = [...((session.plan.value?.components ?? ["Ez"]) as Quantity[]), ...DERIVED];
  return (
    <Select
      label={text.quantity}
      value={quantities.find((quantity) => quantity === session.quantity.value) ?? quantities[0] ?? "Ez"}
      options={quantities.map((quantity) => [quantity, quantityName(quantity)])}
      onChange={(quantity) => doc.setView("quantity", quantity)}
    />
  );
}

/** In place of the transport, for a solver without a time axis. */
export function SolverProgress({ session }: SceneProps) {
  const [progress, done] = [session.progress.value, session.outcome.value !== undefined];
  if (session.error.value || !session.plan.value || (session.suspended.value && !done)) return null;
  return (
    <div class="solving level">
      <progress aria-label={text.progress} value={done ? 1 : (progress?.fraction ?? 0)} />
      <span class="muted">{text.iteration(progress?.step ?? 0, done)}</span>
    </div>
  );
}

/** Play, step and speed. */
export function Transport({ session, doc }: SceneProps) {
  const playing = session.playing.value;
  const speed = session.speed.value;
  return (
    <>
      <div class="group">
        <IconButton
          primary
          icon={playing ? "pause" : "play"}
          label={playing ? text.pause : text.play}
          onClick={() => (session.playing.value = !playing)}
        />
        <IconButton icon="step" label={text.step} onClick={() => void session.step()} />
        <IconButton icon="reset" label={text.reset} onClick={() => void session.rewind()} />
        <IconButton icon="finish" label={text.finish} onClick={() => void session.finish()} />
      </div>
      <label class="speed muted level">
        <span>{text.speed}</span>
        <input
          aria-label={text.speed}
          title={text.speed}
          type="range"
          min={Math.log2(SPEED.min)}
          max={Math.log2(SPEED.max)}
          step={0.25}
          value={Math.log2(speed)}
          aria-valuetext={`${formatNumber(speed, 2)}×`}
          onInput={(event) => doc.setView("speed", tidy(2 ** event.currentTarget.valueAsNumber, 3))}
        />
      </label>
    </>
  );
}
