import type { PlannedMarker } from "../../../solver/protocol/types";
import { boxAround } from "../../../views/geometry/space";

/** Whether a source of this type counts as a port. */
export const isPortType = (type: string) => type === "port" || type === "wave_port";

/** Whether it is a rectangle across a guide. */
export const isOnGuide = (type: string) => type === "wave_port" || type === "mode";

export const extentOfMarker = ({ points, outline }: PlannedMarker) => boxAround(outline ?? points);
