/** Which mode the stage shows. The choice is kept in the scenario's view. */
import { getAt, type JsonObject } from "../../document/json";
import type { BandsResult } from "../../solver/protocol/types";
import { clamp, formatFixed } from "../../ui/format";

export interface ChosenMode {
  point: number;
  band: number;
}

/** Counted from 0, as in the result. At first it is the lowest band at the second named point. */
export function chosenMode(scenario: JsonObject, { corners, distances, band_tops }: BandsResult): ChosenMode {
  const index = (key: string, fallback: number, count: number) => {
    const wanted = getAt(scenario, ["view", key]);
    return typeof wanted === "number" ? clamp(Math.round(wanted), 0, Math.max(count - 1, 0)) : fallback;
  };
  return { point: index("point", corners[1]?.point ?? 0, distances.length), band: index("band", 0, band_tops.length) };
}

export const cornerName = (name: string) => (name === "G" ? "Γ" : name);

/** A named point, or the way from one to the next and the share of it. */
export function pointName({ corners }: BandsResult, point: number): string {
  const [from, to] = [corners.findLast((own) => own.point <= point), corners.find((own) => own.point >= point)];
  if (!from || !to || from === to) return cornerName(from?.name ?? "");
  const share = (point - from.point) / (to.point - from.point);
  return `${formatFixed(share, to.point - from.point > 100 ? 3 : 2)} ${cornerName(from.name)}→${cornerName(to.name)}`;
}
