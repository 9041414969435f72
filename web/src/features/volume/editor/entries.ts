/** The kinds of source and monitor in space. */
import deviceStrings from "text:device";
import label from "text:field";
import kindStrings from "text:kind";
import solidLabel from "text:solidField";
import text from "text:solid";
import wireStrings from "text:wire";
import { AXIS_NAMES } from "../../../views/geometry/space";
import type { Kind } from "../../editor/core/kind";
import { atSceneFrequency, band, overSceneBand } from "../../editor/form/band";
import { choice, pair, quantity } from "../../editor/form/fields";
import { MONITORS as flat } from "../../editor/kinds/monitors";
import { beamShape, phase, wave } from "../../editor/kinds/sources";
import { box } from "../../editor/kinds/shapes";
import { cutOf } from "./cut";
import { direction, named, place, polarization, portChoice, PortDirection, portNames, sheetWidth } from "./fields";
import { ends, ICONS, sectioned } from "./solids";

const COMPONENTS = named(["Ez", "Ex", "Ey", "Hx", "Hy", "Hz"]);
const position = place("position", label.position);

const rectangle = [place("center", label.center), pair("size", label.size, { axes: "xyz", role: "extent" })];
const onGuide = [
  ...rectangle,
  { key: "direction", Control: PortDirection },
  quantity("mode", label.mode, "number", { fallback: 0, whole: true }),
];

export const SOURCES: Record<string, Kind<never>> = {
  point: {
    label: text.dipole,
    icon: "point",
    fields: [
      position,
      choice("component", label.component, COMPONENTS),
      quantity("amplitude", solidLabel.moment, "number", { fallback: 1 }),
      phase,
    ],
  },
  port: {
    label: text.port,
    icon: ICONS.port,
    fields: [
      ...ends,
      sheetWidth,
      quantity("impedance", solidLabel.impedance, "resistance", { fallback: 50 }),
      quantity("amplitude", label.amplitude, "voltage", { fallback: 1 }),
      phase,
    ],
  },
  wave_port: {
    label: deviceStrings.wavePort,
    icon: ICONS.wavePort,
    fields: [...onGuide, quantity("amplitude", deviceStrings.amplitude, "number", { fallback: 1 }), phase],
    ...sectioned(box),
  },
  mode: { label: kindStrings.modeSource, icon: "mode", fields: [...onGuide, ...wave], ...sectioned(box) },
  plane_wave: { label: kindStrings.planeWave, icon: "planeWave", fields: [direction, polarization, ...wave] },
  gaussian_beam: {
    label: kindStrings.beam,
    icon: "beam",
    fields: [position, direction, polarization, ...beamShape, ...wave],
  },
};

export const MONITORS: Record<string, Kind<never>> = {
  far_field: {
    ...flat.far_field,
    plot: "lobes",
    fields: [
      band,
      pair("size", label.boxSize, { axes: "xyz", role: "extent", optional: true }),
      pair("center", label.center, { axes: "xyz", role: "position", optional: true }),
    ],
  },
  port: {
    label: text.portMonitor,
    icon: ICONS.port,
    name: "match",
    plot: "s11",
    fields: [portChoice, band],
    initial: (editor) => ({ port: portNames(editor)[0], ...overSceneBand(editor) }),
  },
  s_parameters: { label: text.sParameters, name: "matrix", plot: "matrix", fields: [band], initial: overSceneBand },
  wire_current: {
    label: wireStrings.monitor,
    name: "wires",
    plot: "current",
    fields: [band],
    initial: atSceneFrequency,
  },
  cross_sections: { ...flat.cross_sections, name: "areas" },
  reflection_transmission: flat.reflection_transmission,
  field_map: {
    label: kindStrings.fieldMap,
    name: "map",
    plot: "map",
    fields: [
      choice("normal", solidLabel.across, named(["z", "x", "y"])),
      quantity("at", solidLabel.at, "length", { fallback: 0 }),
      choice("component", label.component, { "": solidLabel.intensityOnly, ...COMPONENTS }),
      band,
    ],
    initial: (editor) => ({
      normal: AXIS_NAMES[cutOf(editor).normal],
      at: cutOf(editor).at,
      ...atSceneFrequency(editor),
    }),
  },
  probe: { ...flat.probe, fields: [position, band] },
  resonances: { ...flat.resonances, fields: [position, band] },
  flux: { ...flat.flux, fields: [...rectangle, band], ...sectioned(box) },
  mode: {
    ...flat.mode,
    square: false,
    fields: [...rectangle, quantity("count", label.modeCount, "number", { fallback: 1, whole: true }), band],
    ...sectioned(box),
  },
  emission: flat.emission,
  energy: flat.energy,
};
