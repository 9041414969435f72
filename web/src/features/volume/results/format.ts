import type { Plan } from "../../../solver/protocol/types";
import { formatNumber, withUnit } from "../../../ui/format";
import type { Axis } from "../../../views/plots/types";
import { axisOf } from "../../../views/results/tables";

export const inDegrees = (angle: number) => `${formatNumber(Number(angle.toFixed(1)), 4)}°`;
export const asArea = (value: number, { length_unit }: Plan) => withUnit(formatNumber(value, 4), `${length_unit}²`);
export const areaAxis = (...axis: Parameters<typeof axisOf>): Axis => ({ ...axisOf(...axis), includes: [0] });
