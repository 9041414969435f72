import { plotStrings } from "./plots";

const { at } = plotStrings;

export const spaceStrings = {
  look: "View",
  inSpace: "3D",
  slices: "Slices",
  showSlice: (axis: string) => `Show the slice across ${axis}`,
  slicePlace: (axis: string) => `Slice along ${axis}`,
  describe: (bodies: number, slices: string[]) =>
    `${bodies} ${bodies === 1 ? "body" : "bodies"} in space, with the field on ${slices.join(" and ") || "no slice"}. ` +
    "The arrow keys turn the view, plus and minus zoom, and Shift with the arrow keys pans.",
  noWebGl: "This browser has no WebGL, so there is no view in space. The slices show everything.",
  port: (name: string) => (/^\d/.test(name) ? `port ${name}` : name),
  symmetry: (kind: string) => `${kind.toUpperCase()} symmetry`,
  waveOut: "⊙ The wave comes towards you",
  waveIn: "⊗ The wave goes away from you",
  loading: "Loading the 3D solver…",
  building: "Building the grid…",
  expected: (memory: string, time?: string) => (time ? `${memory}, about ${time}` : memory),
  left: (time: string) => `${time} left`,
  noNewRun: "No new run",
  took: (memory: string, time: string) => `${memory}, took ${time}`,
  newTitle: "My 3D antenna",
  length: "Length",
};

export const patternStrings = {
  heading: (name: string, place: string) => at(`Far field (${name})`, place),
  pattern: (name: string, place: string) => at(`3D pattern (${name})`, place),
  cuts: (name: string, place: string) => at(`E, H cuts (${name})`, place),
  horizontal: (name: string, place: string) => at(`Cut at θ = 90° (${name})`, place),
  vertical: (name: string, place: string) => at(`Cut through z and the lobe (${name})`, place),
  map: (name: string, place: string) => at(`Pattern over θ and φ (${name})`, place),
  gainSweep: (name: string) => `Gain against frequency (${name})`,
  radarSweep: (name: string) => `Radar cross-section (${name})`,
  turnHelp: "The arrow keys turn it.",
  fromLobe: "Angles count from the main lobe.",
  fromHorizon: "Angles count downwards from the horizon on the lobe's side.",
  horizontalCut: "Horizontal cut",
  verticalCut: "Vertical cut",
  realized: (value: string) => `realized ${value}`,
  efficiency: "Efficiency",
  beamwidths: "Beamwidth E, H",
  polarization: "Polarization",
  senses: { linear: "Linear", right: "Right-hand", left: "Left-hand" } as Record<string, string>,
  ellipses: { right: "Elliptical, right", left: "Elliptical, left" } as Record<string, string>,
  tilt: (angle: string) => `tilt ${angle}`,
  axialRatio: (ratio: string) => `axial ratio ${ratio}`,
  bistatic: "Bistatic cross-section",
  hints: {
    directivity: "The main lobe over the mean of all directions",
    gain: "Directivity times efficiency. The realized gain also counts the mismatch",
    efficiency: "The radiated power over the power that the sources deliver",
    mainLobe: "θ from +z and φ from +x",
    beamwidths: "Width of the main lobe at half power, in the E-plane and in the H-plane",
    sideLobes: "The next highest lobe in the E- or H-plane, relative to the main one",
    polarization: "In the main lobe. The tilt counts from the direction of θ towards that of φ",
    radar: "The radar cross-section back towards the source",
  },
};

export const areaStrings = {
  title: (name: string) => `Cross-sections (${name})`,
  scatteringAlone: (name: string) => `Scattering alone (${name})`,
  area: "Cross-section",
  mie: "Mie",
  volume: "Volume integrals",
  heading: (name: string, place: string) => at(`Cross-sections (${name})`, place),
  resonance: (count: number) => `Resonance ${count}`,
  resonanceHint: "A minimum of the extinction's second derivative",
  routes: "Routes differ by",
  byMie: (value: string) => `Mie ${value}`,
  backwards: "Radar",
  routesHint:
    "Fluxes through a box against integrals over the body: their largest difference over the highest extinction",
};

export const mapStrings = {
  title: (name: string, symbol: string, plane: string, place: string) => at(`${symbol} on ${plane} (${name})`, place),
  linear: (title: string) => `${title}, linear`,
  logarithmic: (title: string) => `${title}, logarithmic`,
  highest: (name: string, symbol: string) => `Highest ${symbol} (${name})`,
  at: (place: string, point: string) => `at ${place}, ${point}`,
};

export const portStrings = {
  s11: (name: string) => `S11 (${name})`,
  smith: (name: string) => `Smith chart (${name})`,
  impedancePlot: (name: string) => `Impedance (${name})`,
  vswrPlot: (name: string) => `VSWR (${name})`,
  impedance: "Impedance",
  parts: "Resistance / reactance",
  centre: (impedance: string) => `Centre: ${impedance}`,
  at,
  heading: (name: string, place: string) => at(`Port (${name})`, place),
  withOthersOn: (title: string) => `${title}, active`,
  activeImpedance: "Active impedance",
  activeS11: "Active S11",
  activeNote:
    "Other sources are on, so these include what the port receives from them. S-parameters drive one port at a time.",
  cappedNote: (most: number) => `A VSWR of ${most} stands for that or more.`,
  bestMatch: "Best match",
  bandwidth: "Bandwidth",
  bandwidthHint: "Where S11 is below −10 dB",
  range: (from: string, to: string) => `${from}–${to}`,
  resonance: "Resonance",
  resonanceHint: "Where the reactance rises through zero",
  matrix: (name: string) => `S-parameters (${name})`,
  phases: (name: string) => `Phases of S (${name})`,
  inDb: (title: string) => `${title}, in dB`,
  receiving: "To \\ from",
};
