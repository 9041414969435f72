const ofMonitor = (what: string) => (name: string) => `${name}: ${what}`;

/** The results of the monitors that measure power and resonance. */
export const opticsStrings = {
  predicted: (method: string, value: string) => `${method.toLowerCase()} ${value}`,

  widths: ofMonitor("cross sections"),
  width: "Width",
  widthHint: "Power for each length of cylinder, over the incident intensity",
  series: "Series",
  bistatic: ofMonitor("bistatic pattern"),
  bistaticWidth: "Scattering width",

  spectrum: (name: string, angle: string) => `${name}: R and T at ${angle}`,
  byAngle: (name: string, place: string) => `${name}: against angle, ${place}`,
  exactLayers: "Transfer matrices",
  flatLayers: "Flat layers",
  reflectance: ofMonitor("reflectance"),
  reflected: "Reflected orders",
  layers: "Layers",
  shareAt: (part: string, angle: string) => `${part.charAt(0)} at ${angle}`,
  atAngle: (angle: string) => `At an angle of incidence of ${angle}`,
  orders: ofMonitor("diffraction orders"),
  ordersAt: (name: string, place: string) => `${name}: orders at ${place}`,
  order: "Order",
  dip: "Dip",
  dipFigures: {
    position: { label: "Dip", hint: "The deepest minimum of the reflectance" },
    width: { label: "Dip width", hint: "Halfway up to the lower of its two shoulders" },
    minimum: { label: "Lowest R", hint: "The reflectance in the dip" },
    shift_per_riu: {
      label: "Shift",
      hint: "How far the dip moves for each unit of the last medium's refractive index",
    },
  },

  fluxShare: "Flux, as a share of the sources' power",
  fluxPower: "Flux",
  fluxOf: ofMonitor("flux"),
  fluxHint: "Power through the line, the way of its arrow",

  resonances: ofMonitor("resonances"),
  resonance: (number: number) => `Resonance ${number}`,
  qualities: ofMonitor("Q of the resonances"),
  lowerBound: "Q is at least this",
  quality: (value: string, isBound: boolean) => `Q ${isBound ? "≥ " : ""}${value}`,
  qualityHint: "The run was too short to see this resonance decay",
  noResonance: "none found",

  port: (name: string, mode: number | undefined, way = "") =>
    [name, mode === undefined ? "" : `mode ${mode}`, way].filter(Boolean).join(" "),
  ways: { forward: "forward", backward: "backward" },
  sPower: "S-parameters, power",
  sLevel: "S-parameters, dB",
  sPhase: "S-parameters, phase",
  modePower: "Power in the modes",
  effectiveIndex: "Effective index",
  indexOf: (port: string) => `${port} index`,
  cutOff: "cut off",
};

/** Of probes, field maps and the boundary's reflection. */
export const sampleStrings = {
  probeField: (name: string, field: string) => `${name}: ${field} against time`,
  probeSpectrum: (name: string, field: string) => `${name}: spectrum of ${field}`,
  rawSpectrum: (name: string, field: string) => `${name}: raw spectrum of ${field}`,
  rawAmplitude: "Fourier amplitude",
  rawNote: "The scene is nonlinear: this is the transform of the field itself, not a response to each frequency.",
  probePhase: (name: string) => `${name}: phase spectrum`,
  amplitudeOf: (name: string, component: string) => `${name}: amplitude of ${component}`,
  mapPhase: (name: string, component: string) => `${name}: phase of ${component}`,
  reflected: "Energy reflected by the sides",
};
