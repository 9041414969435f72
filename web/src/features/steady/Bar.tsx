import text from "text:steady";
import { Choice } from "../../ui/Choice";
import { formatNumber, tidy, withUnit } from "../../ui/format";
import { Message } from "../../views/panels/Message";
import { monitorsByWavelength } from "../../views/results";
import type { Replay } from "./Replay";

const MODES = [
  ["pulse", text.pulse],
  ["steady", text.steady],
] as const;
const SLIDER_STEPS = 200;

/** In frequency or in wavelength, as the scene's spectra are. */
function BandSlider({ replay }: { replay: Replay }) {
  const { session, doc, supplier } = replay;
  const [band, plan] = [supplier.band.value, session.plan.value];
  if (!band || !plan) return null;
  const byWavelength = monitorsByWavelength(doc.scenario.value).length > 0;
  const convert = (value: number) => (byWavelength ? band.light_speed / value : value);
  const [low = 0, high = 0] = band.span.map(convert).toSorted((a, b) => a - b);
  const place = convert(supplier.target.value ?? supplier.choice.value?.frequency ?? band.frequencies[0] ?? 0);
  // Enough to tell the slider's steps apart.
  const digits = low < high ? Math.max(3, Math.ceil(Math.log10((high * SLIDER_STEPS) / (high - low)))) : 4;
  const reading = withUnit(formatNumber(place, digits + 1), byWavelength ? plan.length_unit : plan.frequency_unit);
  const browse = () => (supplier.isBrowsing.value = true);
  return (
    <>
      {low < high && (
        <input
          type="range"
          class={session.wantsSteady.value ? undefined : "unused"}
          aria-label={byWavelength ? text.wavelength : text.frequency}
          aria-valuetext={reading}
          title={text.pickHint}
          min={0}
          max={SLIDER_STEPS}
          value={Math.round((SLIDER_STEPS * (place - low)) / (high - low))}
          onPointerEnter={browse}
          onInput={({ currentTarget: { valueAsNumber: step } }) => {
            browse();
            replay.pick(convert(tidy(low + ((high - low) * step) / SLIDER_STEPS, digits + 1)));
          }}
        />
      )}
      <output>{reading}</output>
    </>
  );
}

function hintOf({ session, isCostly, shown }: Replay): string | undefined {
  const outcome = session.outcome.value;
  if (!outcome) return session.wantsSteady.value && !session.error.value ? text.afterRun : undefined;
  return isCostly.value && !shown.value ? text.onRequest : undefined;
}

export function Bar({ replay }: { replay: Replay }) {
  const { session, supplier } = replay;
  const [error, progress, wantsSteady] = [supplier.error.value, supplier.progress.value, session.wantsSteady.value];
  const isUnsettled = replay.shown.value && session.outcome.value?.result.run.stopped_by !== "decay";
  const hint = !supplier.band.value && hintOf(replay);
  return (
    <>
      <Choice
        label={text.show}
        value={wantsSteady ? "steady" : "pulse"}
        options={MODES}
        onChange={(mode) => (mode === "pulse" ? replay.showPulse() : replay.ask())}
      />
      {!error && <BandSlider replay={replay} />}
      {hint && <small class="muted">{hint}</small>}
      <progress
        class={progress === undefined || !wantsSteady ? "idle" : undefined}
        aria-label={text.working}
        value={progress ?? 0}
      />
      {(error ?? isUnsettled) && (
        <small class="steady-note muted" role="status">
          {error ? <Message>{error.message}</Message> : text.unsettled}
        </small>
      )}
    </>
  );
}
