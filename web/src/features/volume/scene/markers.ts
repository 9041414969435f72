import type { PlannedMarker } from "../../../solver/protocol/types";
import { boxAround } from "../../../views/geometry/space";

/** Whether a source of this type counts as a port. */
export const isPortType = (type: string) => type === "port" || type === "wave_port";

export const extentOfMarker = ({ points, outline }: PlannedMarker) => boxAround(outline ?? points);
