import type { MonitorViews } from ".";
import { boundaryReflectionView } from "./boundaryReflection";
import { crossSectionsView } from "./crossSections";
import { emissionView } from "./emission";
import { fieldMapView } from "./fieldMap";
import { fluxView } from "./flux";
import { modeView } from "./mode";
import { probeView } from "./probe";
import { reflectionTransmissionView } from "./reflectionTransmission";
import { resonancesView } from "./resonances";

export const PLANE_VIEWS: MonitorViews = {
  probe: probeView,
  field_map: fieldMapView,
  boundary_reflection: boundaryReflectionView,
  cross_sections: crossSectionsView,
  reflection_transmission: reflectionTransmissionView,
  flux: fluxView,
  emission: emissionView,
  resonances: resonancesView,
  mode: modeView,
  // Every run has its energy plotted, with or without this monitor.
  energy: {},
};
