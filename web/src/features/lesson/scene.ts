import text from "text:lesson";

export const MONITOR = "far";

/** Two sources, whose exact pattern is known wherever they stand. The wavelength is 100 mm. */
export const LESSON_SCENE = {
  version: 1,
  title: text.title,
  units: { length: "mm", frequency: "GHz" },
  parameters: {
    offset: { value: 0, min: 0, max: 150, step: 5, label: text.offset, unit: "mm" },
    d: { value: 25, min: 10, max: 100, step: 5, label: text.spacing, unit: "mm" },
    lead: { value: -90, min: -180, max: 180, step: 5, label: text.phase, unit: "°" },
  },
  domain: { size: [640, 640], cell: 4 },
  sources: [
    { type: "point", position: ["offset - d/2", "offset"] },
    { type: "point", position: ["offset + d/2", "offset"], phase: "lead" },
  ],
  waveform: { type: "continuous" },
  monitors: { [MONITOR]: { type: "far_field", wavelengths: [100], size: [496, 496] } },
  stop: { decay_db: -50 },
  theory: [
    {
      label: text.exact,
      monitor: MONITOR,
      field: "directivity",
      curve: "1 + cos(lead + 360*d/100*cos(angle))",
      normalize: "mean",
    },
  ],
};
