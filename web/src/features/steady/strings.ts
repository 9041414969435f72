import type { SteadyOverlay, StrokeMark } from "../../solver/protocol/types";

export const steadyStrings = {
  show: "Pulse or steady state",
  pulse: "Pulse",
  steady: "Steady state",
  frequency: "Frequency of the steady state",
  wavelength: "Wavelength of the steady state",
  pickHint: "A click on any spectrum also picks it",
  working: "Working out the steady state",
  afterRun: "It follows when the run ends.",
  onRequest: "It takes one more run.",
  unsettled: "The run ended before the field had died away, so this picture is approximate.",

  menu: "Draw over the steady state",
  overlays: {
    field_lines: "Field lines",
    poynting: "Power flow (Poynting vector)",
    wire_current: "Current on wires",
    surface_current: "Current on metal",
  } satisfies Record<SteadyOverlay, string>,
  phase: "Phase",
  wavelets: "Huygens’ wavelets…",

  /** What some strokes are, and what the longest of them stands for. */
  legend: {
    electric_lines: () => "E lines",
    magnetic_lines: () => "H lines",
    poynting: (most: string) => `Mean power flow, to ${most}`,
    wire_current: (most: string) => `Wire current, to ${most}`,
    surface_current: (most: string) => `Surface current, to ${most}`,
  } satisfies Partial<Record<StrokeMark, (most: string) => string>>,
};
