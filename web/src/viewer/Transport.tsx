import type { SceneDocument } from "../document/SceneDocument";
import { type Quantity, type Session, SPEED } from "../engine/session";
import { quantityStrings, viewerStrings as text } from "../strings/viewer";
import { Select } from "../ui/Choice";
import { formatNumber, tidy } from "../ui/format";
import { IconButton } from "../ui/Icon";

const DERIVED: Quantity[] = ["intensity", "energy", "power_flow"];

/** Play, step, speed, and what the field shows. */
export function Transport({ session, doc }: { session: Session; doc: SceneDocument }) {
  const playing = session.playing.value;
  const speed = session.speed.value;
  const quantities = [...((session.plan.value?.components ?? ["Ez"]) as Quantity[]), ...DERIVED];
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
      <label class="speed">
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
      <Select
        label={text.quantity}
        value={quantities.find((quantity) => quantity === session.quantity.value) ?? quantities[0] ?? "Ez"}
        options={quantities.map((quantity) => [quantity, quantityStrings[quantity].name])}
        onChange={(quantity) => doc.setView("quantity", quantity)}
      />
    </>
  );
}
