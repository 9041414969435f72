import tables from "../../../../crates/export/src/tables.json";

interface Sample {
  place: string;
  value: string;
}

export const plotStrings = {
  empty: "Nothing has been recorded yet.",
  overview: (title: string, y: string, x: string) => `${title}: ${y} against ${x}.`,
  extremes: (label: string, high: Sample, low: Sample) =>
    `${label} is highest at ${high.place} (${high.value}) and lowest at ${low.place} (${low.value}).`,
  cursorHelp: "The arrow keys move a cursor.",
  save: (title: string) => `Save “${title}”`,
  saveSvg: "Picture (SVG)",
  saveCsv: "Numbers (CSV)",

  time: "Time",
  frequency: "Frequency",
  wavelength: "Wavelength",
  angle: "Angle",
  amplitude: "Amplitude",
  phase: "Phase",
  simulation: "Simulation",
  theory: "Theory",
  at: (what: string, place: string) => `${what} at ${place}`,
  inDecibels: (what: string, unit: string) => `${what} (dB${unit && ` re 1 ${unit}`})`,
  rings: (quantity: string) => `Rings: ${quantity}`,
  beside: (label: string, method: string) => `${label}, ${method.toLowerCase()}`,
  ofPower: "Share of the power",
  incidence: "Angle of incidence",
  perRiu: (unit: string) => `${unit}/RIU`,
  pinned: (label: string) => `${label}, pinned`,

  current: "Relative strength",
  energy: "Energy",
  stopLevel: "Stop level",
  level: "Level",
  iteration: "Iteration",

  pattern: "Radiation pattern",
  shortPattern: "Pattern",
  directivity: tables.pattern.columns.directivity,
  outwardOnly: tables.pattern.columns.outward_only,
  eachSide: "Each side",
  arrayAmplitude: (name: string) => `${name}: amplitude on the arrays`,
  arrayPhase: (name: string) => `${name}: phase on the arrays`,
  directivitySweep: (name: string) => `${name}: directivity against frequency`,
  element: "Element, anticlockwise",
  mainLobe: "Main lobe",
  beamwidth: "Beamwidth",
  sideLobes: "Side lobes",
  frontToBack: "Front to back",
  power: "Power",
  none: "none",
  allRound: "all round",
  atLeast: (value: string) => `≥ ${value}`,
  hints: {
    directivity: "The main lobe over the mean of all directions in the plane",
    mainLobe: "Anticlockwise from +x",
    beamwidth: "Width of the main lobe at half power",
    sideLobes: "The highest lobe outside the main beam, relative to it",
    frontToBack: "The main lobe over the opposite direction",
    power: "Radiated power for each metre along z",
  },
};

export const sideStrings: Record<string, string> = tables.sides.columns;
