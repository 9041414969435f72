/** What the stage shows of screens, as the scenario's `view` has it. */
import text from "text:screenStage";
import { getAt, type JsonObject, textAt } from "../../document/json";
import type { Plan, PlannedScreens } from "../../solver/protocol/types";
import { clamp, commaList, formatNumber, withUnit } from "../../ui/format";

/** The `view.quantity` that stands for the surface current. */
export const CURRENT = "current";

export interface ViewState {
  /** The picture's axes. */
  axes: keyof typeof text.looks;
  /** The axis across it: a side view goes through the origin. */
  normal: 0 | 1 | 2;
  /** Index of the plane that is seen from above. */
  plane: number;
  /** Whether the scene has a map of the current, which is then the default from above. */
  hasCurrent: boolean;
  showsCurrent: boolean;
}

export function viewStateOf(scenario: JsonObject, plan: Plan | undefined): ViewState {
  const [look, quantity] = [textAt(scenario, ["view", "look"]), textAt(scenario, ["view", "quantity"])];
  const axes = look === "xz" || look === "yz" ? look : "xy";
  const written = Math.round(Number(getAt(scenario, ["view", "plane"]))) || 0;
  const hasCurrent = plan?.monitors.some(({ type }) => type === "current_map") ?? false;
  return {
    axes,
    normal: ({ yz: 0, xz: 1, xy: 2 } as const)[axes],
    plane: clamp(written, 0, (plan?.screens?.planes.length ?? 1) - 1),
    hasCurrent,
    showsCurrent: hasCurrent && axes === "xy" && (quantity || CURRENT) === CURRENT,
  };
}

export const planeText = (axis: string, at: number, plan: Plan) =>
  `${axis}\u00a0=\u00a0${withUnit(formatNumber(at, 4), plan.length_unit)}`;

export function waveText({ direction: [x, y, z], polarization: [real, imaginary] }: PlannedScreens): string {
  const degrees = (Math.atan2(Math.hypot(x, y), Math.abs(z)) * 180) / Math.PI;
  const [major, minor] = Math.hypot(...real) < Math.hypot(...imaginary) ? [imaginary, real] : [real, imaginary];
  const ratio = Math.hypot(...minor) / Math.hypot(...major);
  const axis = "xyz"[major.findIndex((part) => Math.abs(part) > 0.9999)];
  const vector = `(${commaList(major.map((part) => formatNumber(Number(part.toFixed(2)))))})`;
  const polarization = ratio < 0.01 ? text.along(axis ?? vector) : ratio > 0.99 ? text.circular : text.elliptical;
  return text.wave(z > 0, degrees < 0.05 ? "" : `${formatNumber(degrees)}°`, polarization);
}
