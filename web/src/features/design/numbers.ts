/** The names of result numbers, put together and taken apart for the form. The solver alone judges them. */
import { getAt } from "../../document/json";
import type { ListedMonitor, Offer, RunResult } from "../../solver/protocol/types";
import { said } from "../../ui/language";

export const WHOLE_BAND = ["min", "mean", "max"] as const;
/** Along +x: in the plane, and as theta and phi. */
const FORWARDS = [[], ["0"], ["90", "0"]];

export interface Entry extends Offer {
  monitor: ListedMonitor;
  /** The name without its place. */
  stem: string;
  /** What can follow the `@` for the band. Empty if nothing need. */
  places: string[];
}

export interface Parts {
  entry: Entry;
  place?: string;
  angles: string[];
}

export const compact = (text: string) => text.replaceAll(" ", "");

/** All that the monitors offer, or with a `result` only what that has. */
export function entriesOf(monitors: ListedMonitor[], result?: RunResult): Entry[] {
  return monitors.flatMap((monitor) => {
    const own = result?.monitors[monitor.name];
    const found = monitor.offers.filter(
      ({ path }) => !own || getAt(own, path.replace("*", "0").split(".")) !== undefined,
    );
    return found.map((offer) => ({
      ...offer,
      label: said(offer.label),
      monitor,
      stem: `${monitor.name}.${offer.path.replace(/\.\*$/, "")}`,
      places: offer.path.includes("*") && monitor.band.length > 1 ? [...monitor.band.map(compact), ...WHOLE_BAND] : [],
    }));
  });
}

/** Keeps what fits of the place and the angles, and otherwise takes the band's middle and the direction +x. */
export function nameOf({ entry, place = "", angles }: Parts): string {
  const { stem, places, directions, monitor } = entry;
  const inBand = places.includes(place) ? place : places[Math.floor(monitor.band.length / 2)];
  const direction = angles.length === directions ? angles : (FORWARDS[directions] ?? []);
  const parts = [...(inBand ? [inBand] : []), ...direction.map((angle) => `${angle}deg`)];
  return parts.length > 0 ? `${stem}@${parts.join(",")}` : stem;
}

/** Nothing for a name that the lists cannot show. */
export function partsOf(name: string, entries: Entry[]): Parts | undefined {
  const entry = entries.find(({ stem }) => name === stem || name.startsWith(`${stem}@`));
  if (!entry) return undefined;
  const after = compact(name.slice(entry.stem.length + 1)).split(",");
  const angles = after.flatMap((part) => /^(.*)deg$/.exec(part)?.[1] ?? []);
  const parts = { entry, place: after.find((part) => entry.places.includes(part)), angles };
  return compact(nameOf(parts)) === compact(name) ? parts : undefined;
}

/** `name` and then every other number at the same place, so that the plot can be changed without a new sweep. */
export function withOtherNumbers(name: string, entries: Entry[]): string[] {
  const chosen = partsOf(name, entries);
  const others = entries.filter((entry) => entry !== chosen?.entry);
  return [name, ...others.map((entry) => nameOf({ entry, place: chosen?.place, angles: chosen?.angles ?? [] }))];
}
