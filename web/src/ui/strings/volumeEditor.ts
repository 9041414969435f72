export const solidStrings = {
  sheet: "Sheet",
  sphere: "Sphere",
  ellipsoid: "Ellipsoid",
  cylinder: "Cylinder",
  cone: "Cone",
  prism: "Prism",
  wire: "Wire",
  loop: "Wire loop",
  mesh: "Mesh (STL)",
  islandFilm: "Island film",
  load: "Load (R, L, C)",
  dipole: "Dipole",
  port: "Port",
  portMonitor: "Impedance and match",
  sParameters: "S-parameters",
  importMesh: "A body from an STL file",
};

export const solidFieldStrings = {
  rotation: "Rotation",
  height: "Height",
  wireRadius: "Wire radius",
  normal: "Normal",
  across: "Across",
  at: "At",
  moment: "Moment (A·m or V·m)",
  rotationAboutZ: "Rotation about z",
  grain: "Largest grain",
  scale: "Scale",
  pitch: "Pitch",
  fill: "Fill",
  seed: "Seed",
  resistance: "Resistance",
  inductance: "Inductance",
  capacitance: "Capacitance",
  impedance: "Impedance",
  port: "Port",
  eDirection: "E along",
  cellAlong: "Cells that differ by axis",
  symmetry: (axis: string) => `Symmetry in ${axis}`,
  side: (side: string) => `Side ${side.replace("-", "−")}`,
  intensityOnly: "Intensity alone",
  meshSize: (characters: number) => `The file is part of the scenario: ${Math.ceil(characters / 1000)} KB.`,
};

export const polarizationStrings = {
  vector: "A vector",
  s: "s (across the plane of incidence)",
  p: "p (in the plane of incidence)",
  left: "Left-hand circular",
  right: "Right-hand circular",
};

export const symmetryStrings = { "": "None", pec: "E normal to the plane (PEC)", pmc: "E in the plane (PMC)" };

export const volumeEditorStrings = {
  portNameTaken: "Each port needs a name of its own.",
  invitation: "Choose xy, xz or yz under the field to move things in a slice, or draw in one with the tools above it.",
};

export const meshStrings = {
  title: (name: string) => `Import ${name}`,
  tooLarge: (megabytes: number) =>
    `The file is larger than ${megabytes} MB. Export it as binary STL, or with fewer triangles.`,
  notAdded: (name: string) => `${name} cannot be imported`,
  together: "With the meshes that it has already, the scene would be too large. Remove one, or use fewer triangles.",
  whichUnit: "An STL file does not say what unit its lengths are in. Which is it?",
  unit: "Unit of the file",
  measures: "The body then measures",
  frequency: "Frequency",
  add: "Add it to this scene",
  fit: "Fit this scene round it",
  fitDetail: (domain: string, cell: string) => `The domain becomes ${domain}, with cells of ${cell}.`,
  heavy: (memory: string) => `That is a long run, which takes ${memory} of memory.`,
  cannotRun: (reason: string) => `The scene would not run. ${reason}`,
  tooManyCells: (cell: string) => `With cells of ${cell} its grid is too large for a browser.`,
  newScene: "Make a new scene for it",
  newSceneDetail: (frequency: string) => `A 3D scene in which it scatters a plane wave of ${frequency}.`,
  centred: "It goes in the middle.",
  beside: "It goes beside the source, which it would otherwise cover.",
  misfits: { large: "It is too large for the domain.", small: "It is too small for the cells to show it well." },
};
