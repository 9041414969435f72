// Small scenes with waves, materials and the monitors that measure power.

const LIGHT = { version: 1, units: { length: "nm", frequency: "THz" } };
const BAND = { wavelengths: { from: 500, to: 700, count: 11 } };

export const ROD = {
  ...LIGHT,
  title: "Rod",
  domain: { size: [900, 700], cell: 15 },
  objects: [{ shape: "circle", center: [0, 0], radius: 120, material: { index: 1.5 } }],
  sources: [{ type: "plane_wave", direction: [1, 0] }],
  monitors: { rod: { type: "cross_sections", ...BAND } },
};

/** Half a wavelength thick at 600 nm, where it reflects nothing. */
export const SLAB = {
  ...LIGHT,
  title: "Slab",
  domain: { size: [900, 20], cell: 5, boundaries: { y: "periodic" } },
  objects: [{ shape: "box", center: [0, 0], size: [150, 100], material: { index: 2 } }],
  sources: [{ type: "plane_wave", direction: 0 }],
  monitors: { slab: { type: "reflection_transmission", ...BAND } },
};

export const GUIDE = {
  ...LIGHT,
  title: "Guide",
  domain: { size: [1600, 1200], cell: 20 },
  objects: [{ shape: "box", center: [0, 0], size: [4000, 200], material: { index: 2 } }],
  sources: [{ type: "mode", from: [-600, -500], to: [-600, 500] }],
  monitors: {
    out: { type: "mode", from: [400, -500], to: [400, 500], ...BAND },
    line: { type: "flux", from: [600, -500], to: [600, 500], ...BAND },
  },
};

/** A metal box, whose lowest mode is at 2.5 GHz. */
export const CAVITY = {
  version: 1,
  units: { length: "mm", frequency: "GHz" },
  title: "Cavity",
  domain: { size: [100, 75], cell: 2.5, boundaries: "pec" },
  sources: [{ type: "point", position: [13, 7] }],
  waveform: { type: "pulse", frequency: 3, bandwidth: 2 },
  monitors: { ring: { type: "resonances", position: [-21, 9] } },
  stop: { steps: 4000 },
};
