import type { BoundaryReflectionResult } from "../../solver/protocol/types";
import { decibels, formatFixed, formatNumber, withUnit } from "../../ui/format";
import { plotStrings } from "../../ui/strings/plots";
import type { MonitorView } from "./view";

export const boundaryReflectionView: MonitorView<BoundaryReflectionResult> = {
  figures({ energy_fraction: share }) {
    const level = share > 0 ? ` (${withUnit(formatFixed(decibels(share), 1), "dB")})` : "";
    return [
      {
        label: plotStrings.reflected,
        value: (share < 1e-6 ? formatNumber(share) : withUnit(formatNumber(100 * share), "%")) + level,
      },
    ];
  },
};
