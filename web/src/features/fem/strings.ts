export const stageStrings = {
  mode: "Mode",
  driven: "Driven field",
  mesh: "Mesh",
  meshHint: "Show the elements",
  across: "E across the guide",
  along: (symbol: string) => `${symbol}, along the guide`,
  amplitude: "|E| with arrows",
  ofLine: (name: string, impedance: string) => `${name}: no cut-off, ${impedance}`,
  ofMode: (name: string, cutoff: string) => `${name} at its cut-off of ${cutoff}`,
  ofCurrent: (frequency: string) => `The field of the current at ${frequency}`,
  scaled: "Arrows show E; the scale is arbitrary",
  atPeak: "Arrows show E at its strongest instant",
  elements: (count: number) => `${count.toLocaleString("en")} elements`,
};

export const resultStrings = {
  modes: "Modes and their cut-offs",
  lineImpedance: "Impedance",
  effectivePermittivity: "Effective ε",
  lineHint: (capacitance: string, inductance: string) =>
    `${capacitance} and ${inductance}, at low frequencies and without loss`,
  singleMode: "One mode travels",
  between: (from: string, to: string) => `${from} to ${to}`,
  upTo: (to: string) => `up to ${to}`,
  firstCutoff: "First cut-off",
  dispersion: "Dispersion",
  branch: (number: number) => `Branch ${number}`,
  sortedNote: "A curve is named for the cut-off at which it starts. Where two cross, they trade names.",
  energy: "Stored energy",
  atProbe: (component: string, name: string) => `${name}: ${component}`,
};

export const editorStrings = {
  modes: "Modes",
  count: "Count",
  current: "Current",
  currentAlong: (axis: string) => `J${axis} in x and y`,
  factor: "Factor",
  invitation: "Draw conductors and dielectrics in the guide’s cross-section.",
};
