import type { Plan, Quantity } from "../../solver/protocol/types";

const count = (number: number, noun: string) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function duration(seconds: number): string {
  if (seconds < 90) return count(Math.ceil(seconds), "second");
  return seconds < 5400 ? count(Math.round(seconds / 60), "minute") : count(Math.round(seconds / 3600), "hour");
}

export const panelStrings = {
  about: "Title and description",
  field: "Field",
  sliders: "Sliders",
  pattern: "Main plot and figures",
  plots: "Other plots",
};

const component = (symbol: string) => ({ symbol, name: `Field ${symbol}` });

export const quantityStrings: Record<Quantity, { symbol: string; name: string }> = {
  Ex: component("Ex"),
  Ey: component("Ey"),
  Ez: component("Ez"),
  Hx: component("Hx"),
  Hy: component("Hy"),
  Hz: component("Hz"),
  intensity: { symbol: "|E|²", name: "Intensity |E|²" },
  energy: { symbol: "u", name: "Energy density" },
  power_flow: { symbol: "|S|", name: "Power flow" },
};

export const sideKindStrings: Record<string, string> = { pec: "PEC", pmc: "PMC", mur: "Mur", liao: "Liao" };

const table = (words: Record<string, string>) => new Map(Object.entries(words));

/** For the solver's messages. */
export const placeStrings = {
  named: (kind: string, name: string) => `${kind} “${name}”`,
  slider: "Slider",
  material: "Material",
  prediction: "Prediction",
  /** Keys and paths that the forms call otherwise. */
  keys: table({
    center: "centre",
    epsilon: "permittivity",
    mu: "permeability",
    index: "refractive index",
    waveform: "signal",
    stl: "file",
    vary: "sliders to vary",
    number: "result number",
    runs: "most runs",
    "domain.cell": "cell",
    "domain.boundaries": "sides",
    "domain.pml_layers": "PML layers",
    "domain.background": "background",
    "domain.layers": "layers",
    "domain.polarization": "polarization",
    "stop.decay_db": "stop level",
    "stop.max_steps": "most steps",
    "stop.steps": "exact steps",
  }),
  /** The format's words for kinds of thing. */
  words: table({
    pec: "metal (PEC)",
    pmc: "PMC",
    pml: "open (PML)",
    periodic: "periodic",
    plane_wave: "plane wave",
    far_field: "far field",
    field_map: "field map",
    current_map: "current map",
    cross_sections: "cross sections",
    s_parameters: "S-parameters",
    boundary_reflection: "reflection from the sides",
    reflection_transmission: "reflectance and transmittance",
    pml_layers: "PML layers",
    max_steps: "most steps",
  }),
};

export const viewerStrings = {
  scene: "Scene",
  field: "Field",
  results: "Results",
  result: "result",
  tryThis: "Try this.",
  valueOf: (label: string) => `Value of ${label}`,

  play: "Play",
  pause: "Pause",
  step: "One step",
  reset: "Back to the start",
  finish: "Skip to the end",
  speed: "Speed",
  quantity: "What the field shows",
  ruler: "Ruler",
  rulerKeys: "The arrow keys move the ruler's far end, and with Shift its near end.",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  saveField: "Save the field",
  savePicture: "Picture (PNG)",
  saveAnimation: "Animation…",
  describeField: (plan: Plan | undefined) =>
    plan
      ? `The field of ${count(plan.sources.length, "source")} among ${count(plan.objects.length, "object")}. ` +
        "Plus and minus zoom, and the arrow keys pan."
      : "The field.",
  totalField: "Total field",
  onePeriod: "One period",
  clock: (time: string, step: number) => `t = ${time} · step ${step}`,
  steadyField: (frequency: string) => `Steady field at ${frequency}`,
  stored: (runs: number) => `${runs} sources stored`,
  storedHint: "Each source has been run alone, so a change of amplitudes or phases takes no new run",
  superposed: (runs: number) => `Superposed from ${runs} runs`,
  superposedHint: "The sum of one stored run for each source. “Back to the start” runs the scene itself",
  iteration: (step: number, done: boolean) => (done ? "Solved" : `Solving · step ${step}`),
  progress: "Progress",
  valueAt: (symbol: string, value: string, place: string) => `${symbol} = ${value} at ${place}`,
  cells: (counts: number[]) => `${counts.join(" × ")} cells`,
  threads: (threads: number) => count(threads, "thread"),
  oneThreadBecause: {
    not_isolated: "More threads need a page that is cross-origin isolated",
    pool_failed: "This browser could not start more threads",
    one_thread: "One thread was asked for, or there is only one core",
  },

  refused: "This scene cannot run",
  failed: "The run failed. Your scene is kept",
  retry: "Run again",
  removeMonitor: (name: string) => `Remove the monitor “${name}”`,
  heavy: "This scene is heavy",
  cost: (cells: number, steps: number, memory: string, seconds?: number) =>
    `${count(cells, "cell")} for about ${count(steps, "step")}: ${memory} of memory` +
    (seconds === undefined ? "." : ` and roughly ${duration(seconds)}.`),
  useCell: (cell: string) => `Use a cell of ${cell}`,
  onCommandLine: "To run it as it is, save it and use the command line:",
  saveScenario: "Save the scenario",
  runAnyway: "Run it",
  ready: "Ready to run",
  notRunning: "Paused",
  run: "Run",

  noResult: "No result yet.",
  status: { final: "Finished", updating: "Updating…", outdated: "Out of date" },
  soFar: (percent: number) => `So far · ${percent} %`,
  passes: (done: number, all: number) => `Run ${done} of ${all}`,
  check: "Check this result",
  files: "Files",
  design: { sweep: "Sweep", search: "Optimise" },
  pin: "Pin",
  pinHint: "Keep this result, to compare it with the next",
  pinnedWith: (settings: string[]) => `Pinned with ${settings.join(", ")}`,
  was: (value: string) => `was ${value}`,
  nearest: (name: string, wanted: string, shown: string) => `“${name}” has no ${wanted}, so it is shown at ${shown}.`,
  pinnedAt: (place: string) => `The pinned result is at ${place}.`,
  saveResult: "Save the result (JSON)",
  plots: ["Plot", "Second plot", "Third plot"] as const,
  morePlots: "More plots",
  scale: "Scale",
  linear: "Linear",
  overlays: "Overlays",
  livePattern: "Building up",

  theory: "Theory beside the simulation",
  agrees: "Agrees",
  differs: "Differs",
  changed: "The scene has changed since this was predicted",
  pair: (expected: string, simulated: string) => `Theory ${expected}, simulation ${simulated}`,
  deviation: (verdict: string, error: string, tolerance: string) => `${verdict}: off by ${error}, ${tolerance} allowed`,
};
