import text from "text:sample";
import type { BoundaryReflectionResult } from "../../solver/protocol/types";
import { decibels, formatNumber, inDb, withUnit } from "../../ui/format";
import type { MonitorView } from "./view";

export const boundaryReflectionView: MonitorView<BoundaryReflectionResult> = {
  figures({ energy_fraction: share }) {
    const level = share > 0 ? ` (${inDb(decibels(share))})` : "";
    return [
      {
        label: text.reflected,
        value: (share < 1e-6 ? formatNumber(share) : withUnit(formatNumber(100 * share), "%")) + level,
      },
    ];
  },
};
