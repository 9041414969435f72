/** What the scenario's `view` says of the steady state. It travels with links and files. */
import { getAt, type JsonObject, listAt } from "../../document/json";
import type { SteadyOverlay, Plan } from "../../solver/protocol/types";
import { PLANE_NAMES } from "../../views/geometry/space";

const OVERLAYS: SteadyOverlay[] = ["field_lines", "poynting", "wire_current", "surface_current"];

export interface SteadySettings {
  frequency: number | undefined;
  /** Without one, a pulse plays once and its steady state follows. */
  replay: "pulse" | "steady" | undefined;
  overlays: SteadyOverlay[];
  /** Whether a plane through a 3D scene is seen square on. */
  isFlat: boolean;
}

export function settingsOf(scenario: JsonObject): SteadySettings {
  const [frequency, replay, look] = ["frequency", "replay", "look"].map((key) => getAt(scenario, ["view", key]));
  return {
    frequency: typeof frequency === "number" && frequency > 0 ? frequency : undefined,
    replay: replay === "pulse" || replay === "steady" ? replay : undefined,
    overlays: OVERLAYS.filter((each) => listAt(scenario, ["view", "draw"]).includes(each)),
    isFlat: PLANE_NAMES.some((name) => name === look),
  };
}

/** Those for which a scene has something to show. */
export function overlaysOf({ space, objects, boundaries }: Plan): SteadyOverlay[] {
  const solids = space?.bodies.filter(({ path }) => path.length === 0) ?? objects;
  const has = {
    field_lines: true,
    poynting: true,
    wire_current:
      space?.bodies.some(({ path }) => path.length > 0) || space?.markers.some(({ type }) => type === "port"),
    surface_current: boundaries.includes("pec") || solids.some(({ material }) => ["pec", "metal"].includes(material)),
  };
  return OVERLAYS.filter((each) => has[each]);
}
