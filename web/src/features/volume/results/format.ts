import type { Plan } from "../../../solver/protocol/types";
import { formatFixed, formatNumber, withUnit } from "../../../ui/format";
import type { Axis } from "../../../views/plots/types";

export const inDb = (level: number, unit = "dB") => withUnit(formatFixed(level, 1), unit);
export const inDegrees = (angle: number) => `${formatNumber(Number(angle.toFixed(1)), 4)}°`;
export const asArea = (value: number, { length_unit }: Plan) => withUnit(formatNumber(value, 4), `${length_unit}²`);
export const asFrequency = (value: number, plan: Plan) => withUnit(formatNumber(value, 4), plan.frequency_unit);
export const areaAxis = (label: string, plan: Plan): Axis => ({ label, unit: `${plan.length_unit}²`, includes: [0] });
