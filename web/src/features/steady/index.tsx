/** The steady state of a time-domain scene, replayed at any frequency of its band, with what a textbook draws over it. */
import plotStrings from "text:plot";
import type { SceneDocument } from "../../document/SceneDocument";
import type { Session } from "../../solver/session";
import { Style } from "../../ui/Style";
import type { Axis, SteadyView } from "../../views/steady/scope";
import { Bar } from "./Bar";
import { DrawMenu } from "./DrawMenu";
import { Replay } from "./Replay";
import css from "./steady.css";
import { saveSvg } from "./svg";

/** A frequency times its wavelength, as any monitor's band gives it. */
function lightSpeedOf({ outcome }: Session): number | undefined {
  const products = Object.values(outcome.value?.result.monitors ?? {}).map((monitor) =>
    "wavelengths" in monitor ? (monitor.wavelengths[0] ?? 0) * (monitor.frequencies[0] ?? 0) : 0,
  );
  return products.find(Boolean);
}

/** Turns a place along a spectrum's axis into a frequency, and back. Undefined for any other axis. */
function converterOf(session: Session, { label, unit }: Axis): ((value: number) => number) | undefined {
  const [plan, lightSpeed] = [session.plan.value, lightSpeedOf(session)];
  if (!plan || plan.continuous) return undefined;
  if (unit === plan.frequency_unit) return (value) => value;
  return label === plotStrings.wavelength && lightSpeed ? (value) => lightSpeed / value : undefined;
}

export function createSteady(session: Session, doc: SceneDocument): SteadyView & { start(): () => void } {
  const replay = new Replay(session, doc);
  return {
    start: () => replay.start(),
    Bar: () => <Bar replay={replay} />,
    Menu: (props) => (
      <>
        <DrawMenu replay={replay} {...props} />
        <Style css={css} />
      </>
    ),
    markOn(axis) {
      const frequency = replay.shown.value && (replay.supplier.target.value ?? replay.shown.value.frequency);
      return frequency && converterOf(session, axis)?.(frequency);
    },
    pickerOn(axis) {
      const convert = converterOf(session, axis);
      return convert && ((place) => replay.pick(convert(place)));
    },
    saveSvg: (canvas) => saveSvg(replay, canvas),
  };
}
