import type { MonitorViews } from "../../../views/results";
import { wireCurrentView } from "../../wires/wireCurrent";
import { areasView } from "./areas";
import { patternView } from "./pattern";
import { planeMapView } from "./planeMap";
import { portView } from "./port";
import { sParametersView } from "./sParameters";

/** The results in three dimensions. Screens have some of them too. */
export const SPACE_VIEWS: MonitorViews = {
  far_field_3d: patternView,
  cross_sections_3d: areasView,
  plane_map: planeMapView,
  port: portView,
  s_parameters: sParametersView,
  wire_current: wireCurrentView,
};
