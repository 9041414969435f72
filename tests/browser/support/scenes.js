// Scenarios for the tests of the engine, the embed and the package.

const BASE = { version: 1, units: { length: "mm", frequency: "GHz" } };

/** Two sources a quarter wavelength apart. With `lag` 90 the beam points to 0°, with -90 to 180°. */
export const PAIR = {
  ...BASE,
  title: "Pair",
  parameters: {
    lag: { value: 90, min: -180, max: 180, label: "Lag" },
    gap: { value: 25, min: 10, max: 100, label: "Gap" },
  },
  domain: { size: [300, 300], cell: 5 },
  sources: [
    { type: "point", position: ["-gap/2", 0] },
    { type: "point", position: ["gap/2", 0], phase: "-lag" },
  ],
  waveform: { type: "continuous", frequency: 3 },
  monitors: { far: { type: "far_field", frequencies: [3] } },
};

/** Large enough to be split between threads, with a lossy rod, a conductor and a wall across the split. */
export const mixedScene = (polarization) => ({
  ...BASE,
  domain: { size: [420, 400], cell: 1, polarization, boundaries: { "y-": "pec" } },
  objects: [
    { shape: "circle", center: [40, 3], radius: 37.3, material: { epsilon: 3, conductivity: 0.05 } },
    { shape: "box", center: [-90, 0], size: [6, 120], rotation: 20, material: "pec" },
  ],
  sources: [{ type: "point", position: [-40.3, 11.6] }],
  monitors: {
    far: { type: "far_field", frequencies: [8, 10] },
    probe: { type: "probe", position: [100.5, -30] },
    energy: { type: "energy" },
  },
  stop: { steps: 900 },
});

/** Would run for hours. */
export const ENDLESS = { ...PAIR, domain: { size: [2000, 2000], cell: 5 }, stop: { steps: 10_000_000 } };

/** A result without the two entries that may differ between equal runs. */
export function physics(result) {
  return { ...result, run: { ...result.run, seconds: 0, threads: 0 } };
}

/** Which way a PAIR's beam points. */
export const beam = (result) => (result.monitors.far.directivity[0][0] > 1 ? "right" : "left");
