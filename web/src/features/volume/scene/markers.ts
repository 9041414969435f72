import type { PlannedMarker } from "../../../solver/protocol/types";
import { boxAround } from "../../../views/geometry/space";

/** Whether a source of this type counts as a port. */
export const isPortType = (type: string) => type === "port" || type === "wave_port";

/** Whether it launches a wave one way from a rectangle. */
export const hasAperture = (type: string) => type === "wave_port" || type === "mode" || type === "gaussian_beam";

export const extentOfMarker = ({ points, outline }: PlannedMarker) => boxAround(outline ?? points);
