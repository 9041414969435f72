export const quickFixStrings = {
  planeWave: "replace the sources by a plane wave",
  onlyPlaneWave: "keep only the plane wave",
  periodic: "make the sides periodic",
  open: "open all sides",
  turn: "turn the wave square on",
  enlarge: "enlarge the domain",
  pulse: "use a pulse",
  steady: "use a continuous wave, at one frequency",
  without: (monitor: string) => `remove “${monitor}”`,
  all: (steps: string[]) => new Intl.ListFormat("en-GB").format(steps).replace(/^./, (first) => first.toUpperCase()),
};
