// Generated from the Rust types by `cargo xtask types`. Do not edit.

/**
 * What steps a grid.
 */
export type Processor = "cpu" | "gpu";
/**
 * Why a run ended.
 */
export type StoppedBy = "decay" | "steps" | "max_steps" | "solved";
/**
 * One monitor's result.
 */
export type MonitorResult =
  | (ProbeResult & {
      type: "probe";
    })
  | (FarFieldResult & {
      type: "far_field";
    })
  | (EnergyResult & {
      type: "energy";
    })
  | (FieldMapResult & {
      type: "field_map";
    })
  | (BoundaryReflectionResult & {
      type: "boundary_reflection";
    })
  | (CrossSectionsResult & {
      type: "cross_sections";
    })
  | (ReflectionTransmissionResult & {
      type: "reflection_transmission";
    })
  | (FluxResult & {
      type: "flux";
    })
  | (ResonancesResult & {
      type: "resonances";
    })
  | (ModeResult & {
      type: "mode";
    })
  | (FarField3DResult & {
      type: "far_field_3d";
    })
  | (CrossSections3DResult & {
      type: "cross_sections_3d";
    })
  | (PlaneMapResult & {
      type: "plane_map";
    })
  | (PortResult & {
      type: "port";
    })
  | (SParametersResult & {
      type: "s_parameters";
    })
  | (WireCurrentResult & {
      type: "wire_current";
    })
  | (EmissionResult & {
      type: "emission";
    })
  | (ScreenCrossSectionsResult & {
      type: "screen_cross_sections";
    })
  | (CurrentMapResult & {
      type: "current_map";
    })
  | (ModesResult & {
      type: "modes";
    })
  | (VectorMapResult & {
      type: "vector_map";
    })
  | (BandsResult & {
      type: "bands";
    });
/**
 * What a picture of the field shows.
 */
export type Quantity = ("Ex" | "Ey" | "Ez" | "Hx" | "Hy" | "Hz") | "intensity" | "energy" | "power_flow";
/**
 * What a curve is a function of.
 */
export type Axis = "angle" | "frequency" | "incidence";
/**
 * Whether large or small is good.
 */
export type Sense = "maximize" | "minimize";
/**
 * Why a search is over.
 */
export type Ending = "settled" | "spent" | "fruitless";
/**
 * What a step asks for.
 */
export type Question =
  | {
      kind: "target";
      number: string;
      aim: Aim;
    }
  | {
      kind: "number";
      number: string;
      within: number;
      percent: boolean;
    }
  | {
      kind: "choice";
      choices: string[];
      answer: number;
    };
/**
 * Where a target's number must lie. The ends count.
 */
export type Aim =
  | {
      value: number;
      within: number;
    }
  | {
      at_least?: number;
      at_most?: number;
    };
/**
 * What some strokes stand for.
 */
export type StrokeMark =
  ("electric_lines" | "magnetic_lines" | "poynting" | "wire_current" | "surface_current") | "wire_envelope";
/**
 * What can be asked for.
 */
export type SteadyOverlay = "field_lines" | "poynting" | "wire_current" | "surface_current";
/**
 * What came of a file that is not refused.
 */
export type Import =
  | (UnitQuestion & {
      outcome: "question";
    })
  | (FittedMaterial & {
      outcome: "fitted";
    });
/**
 * How the elements of the far-field arrays radiate.
 */
export type ElementFactor = "none" | "outward" | "both";
/**
 * What a number measures.
 */
export type Dimension =
  | "number"
  | "length"
  | "frequency"
  | "time"
  | "angle"
  | "steps"
  | "decibels"
  | "conductivity"
  | "magnetic_conductivity"
  | "current"
  | "voltage"
  | "current_per_length"
  | "voltage_per_length"
  | "resistance"
  | "inductance"
  | "capacitance";

/**
 * The result of a run, whole or so far.
 */
export interface RunResult {
  /**
   * Version of the result format.
   */
  version: number;
  /**
   * How the run went.
   */
  run: Run;
  /**
   * Present if the result is a weighted sum of stored runs, one for each source: their count. `run` is then of all
   * of them together.
   */
  superposed?: number;
  /**
   * Reasons to doubt the numbers.
   */
  warnings: Warning[];
  /**
   * Each monitor's result, by its name.
   */
  monitors: {
    [k: string]: MonitorResult;
  };
}
/**
 * Size and course of a run.
 */
export interface Run {
  /**
   * Cells in the grid, absorber included.
   */
  cells: number;
  /**
   * Time steps taken, in all passes together.
   */
  steps: number;
  /**
   * Wall-clock time of stepping and monitors, without set-up.
   */
  seconds: number;
  /**
   * Threads that stepped the grid.
   */
  threads: number;
  /**
   * What stepped the grid.
   */
  backend: Processor & string;
  /**
   * Why the run ended. Absent while it is still going.
   */
  stopped_by?: StoppedBy;
  /**
   * If the run ended early and its spectra were continued with a fitted tail: the share by which they may be off.
   */
  tail_error?: number;
  /**
   * Cell size along each axis.
   */
  cell: number[];
  /**
   * Seconds of simulated time in a step.
   */
  time_step: number;
}
/**
 * A reason to doubt a result.
 */
export interface Warning {
  /**
   * A fixed name that programs can test.
   */
  code: string;
  /**
   * Place, cause and cure, for people.
   */
  message: string;
}
/**
 * The field at one point.
 */
export interface ProbeResult {
  /**
   * Seconds.
   */
  time: number[];
  /**
   * V/m or A/m at each time, by component.
   */
  fields: {
    [k: string]: number[];
  };
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * What continuous sources would produce at each frequency, by component.
   */
  spectrum: {
    [k: string]: PhasorsOfDouble;
  };
  /**
   * True for a pulse in a nonlinear scene, which has no such response. `spectrum` is then the field's own Fourier
   * transform, per hertz.
   */
  raw_spectrum?: boolean;
}
/**
 * Complex values as peak amplitude and phase in degrees.
 */
export interface PhasorsOfDouble {
  /**
   * Peak values.
   */
  amplitude: number[];
  /**
   * From -180 to 180; positive leads.
   */
  phase: number[];
}
/**
 * The radiation pattern. The first index is the frequency.
 */
export interface FarFieldResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * 0 to 359, anticlockwise from +x.
   */
  angles: number[];
  /**
   * Linear, with mean 1. All zero until the wave reaches the arrays.
   */
  directivity: number[][];
  /**
   * The directivity from the outward Huygens elements alone.
   */
  outward_only: number[][];
  /**
   * W/m.
   */
  radiated_power: number[];
  /**
   * The main lobe's directivity, linear.
   */
  max_directivity: number[];
  /**
   * Degrees. Of equal lobes, the one at the smallest angle; 0 for a pattern that is the same all round.
   */
  main_lobe_direction: number[];
  /**
   * Width of the main lobe at half power, degrees. 360 if the pattern never falls that far.
   */
  half_power_beamwidth: number[];
  /**
   * The next highest lobe relative to the main one, dB. -100 if there is none.
   */
  side_lobe_level_db: number[];
  /**
   * The main lobe over the opposite direction, dB, at most 100.
   */
  front_to_back_db: number[];
  /**
   * The linear arrays, anticlockwise from the right. A side that lies on a wall has none.
   */
  arrays: ArrayResult[];
}
/**
 * One side of the far-field box as a linear array. The first index is the frequency.
 */
export interface ArrayResult {
  /**
   * `x+`, `y+`, `x-` or `y-`: the outward normal.
   */
  side: string;
  /**
   * (x, y) of each element, anticlockwise round the box.
   */
  positions: [number, number][];
  /**
   * Tangential E at each element, V/m.
   */
  e: PhasorsOf_ArrayOfDouble;
  /**
   * Tangential H at each element, A/m, signed so that an outgoing wave has it in phase with E.
   */
  h: PhasorsOf_ArrayOfDouble;
  /**
   * This side's pattern alone at each angle, on the scale of `directivity`. Sides add as fields, not as powers.
   */
  pattern: number[][];
  /**
   * The share of the radiated power that leaves through this side.
   */
  power_share: number[];
}
/**
 * Complex values as peak amplitude and phase in degrees.
 */
export interface PhasorsOf_ArrayOfDouble {
  /**
   * Peak values.
   */
  amplitude: number[][];
  /**
   * From -180 to 180; positive leads.
   */
  phase: number[][];
}
/**
 * Field energy in the domain against time.
 */
export interface EnergyResult {
  /**
   * Seconds.
   */
  time: number[];
  /**
   * J/m.
   */
  energy: number[];
  /**
   * The energy over its maximum so far, dB, at least -300.
   */
  energy_db: number[];
  /**
   * What the stop rule compares with its level, dB: the energy without its static part, or for a continuous wave
   * the change from one period to later ones.
   */
  decay_db: number[];
}
/**
 * The steady-state field over the domain.
 */
export interface FieldMapResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * The mapped component.
   */
  component: string;
  /**
   * Coordinates of the columns, ascending.
   */
  x: number[];
  /**
   * Coordinates of the rows, ascending.
   */
  y: number[];
  /**
   * Peak V/m or A/m, by frequency, row and column.
   */
  amplitude: number[][][];
  /**
   * Degrees, by frequency, row and column.
   */
  phase: number[][][];
}
/**
 * How well the boundaries absorb.
 */
export interface BoundaryReflectionResult {
  /**
   * The share of the outgoing energy that the boundaries send back.
   */
  energy_fraction: number;
}
/**
 * How much of a plane wave an object takes, as widths in the length unit.
 */
export interface CrossSectionsResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Sent elsewhere.
   */
  scattering: number[];
  /**
   * Turned into heat.
   */
  absorption: number[];
  /**
   * Their sum.
   */
  extinction: number[];
  /**
   * The directions of `bistatic`: 0 to 359, anticlockwise from +x.
   */
  angles: number[];
  /**
   * The bistatic scattering width; its mean over the angles is `scattering`. Absent on a layered substrate.
   */
  bistatic?: number[][];
  /**
   * The Bessel series, where the scene is one circular cylinder.
   */
  series?: Widths;
}
/**
 * Power per length of cylinder over the incident intensity.
 */
export interface Widths {
  /**
   * Sent elsewhere.
   */
  scattering: number[];
  /**
   * Turned into heat.
   */
  absorption: number[];
  /**
   * Their sum.
   */
  extinction: number[];
}
/**
 * What a periodic structure does to a plane wave.
 */
export interface ReflectionTransmissionResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * The plane wave's angle from the normal, degrees.
   */
  angle: number;
  /**
   * Sent back.
   */
  reflectance: number[];
  /**
   * Reaching the far side of the domain.
   */
  transmittance: number[];
  /**
   * The rest.
   */
  absorptance: number[];
  /**
   * The deepest minimum of the reflectance, if it lies between the ends.
   */
  dip?: Dip;
  /**
   * Order 0's tangential E over the incident wave's, with both continued to the origin.
   */
  reflection?: PhasorsOfDouble;
  /**
   * The same behind the structure. Absent at a wall, and where that wave dies away.
   */
  transmission?: PhasorsOfDouble;
  /**
   * The shares from transfer matrices, for the objects that are flat layers across the whole period.
   */
  layered?: PowerShares;
  /**
   * Whether those layers are the whole scene, so that `layered` is its exact answer.
   */
  only_layers: boolean;
  /**
   * Each diffraction order that travels at some frequency, ascending.
   */
  orders: OrderResult[];
  /**
   * For each frequency, the sweep over the monitor's `angles`. Empty without them.
   */
  by_angle: AngleSweep[];
}
/**
 * A minimum of reflectance. Positions are vacuum wavelengths in the length unit, or degrees in an angle sweep.
 */
export interface Dip {
  /**
   * Where it is.
   */
  position: number;
  /**
   * The reflectance there.
   */
  minimum: number;
  /**
   * Its width halfway up to the lower of its two shoulders.
   */
  width: number;
  /**
   * How far it moves per unit of the last medium's refractive index. Only with the monitor's `sensitivity`.
   */
  shift_per_riu?: number;
}
/**
 * Shares of the incident power, with all diffraction orders summed.
 */
export interface PowerShares {
  /**
   * Sent back.
   */
  reflectance: number[];
  /**
   * Reaching the far side of the domain.
   */
  transmittance: number[];
  /**
   * The rest.
   */
  absorptance: number[];
  /**
   * The deepest minimum of the reflectance, if it lies between the ends.
   */
  dip?: Dip;
}
/**
 * One diffraction order.
 */
export interface OrderResult {
  /**
   * Positive orders are turned towards the positive end of the periodic axis; in 3D, of the first of the two.
   */
  order: number;
  /**
   * In 3D: its number along the second.
   */
  second_order?: number;
  /**
   * Its share of the incident power on the near side; 0 where it does not travel.
   */
  reflectance: number[];
  /**
   * The same on the far side.
   */
  transmittance: number[];
}
/**
 * Reflectance and transmittance against the angle of incidence, at one frequency.
 */
export interface AngleSweep {
  /**
   * Degrees from the normal.
   */
  angles: number[];
  /**
   * Sent back.
   */
  reflectance: number[];
  /**
   * Reaching the far side of the domain.
   */
  transmittance: number[];
  /**
   * The rest.
   */
  absorptance: number[];
  /**
   * The deepest minimum of the reflectance, if it lies between the ends.
   */
  dip?: Dip;
  /**
   * The same from transfer matrices.
   */
  layered?: PowerShares;
}
/**
 * Power through a line, or in 3D a rectangle.
 */
export interface FluxResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * W/m, counted towards the right of the way from `from` to `to`. In 3D W, counted along the axis.
   */
  power: number[];
  /**
   * That over the sources' power: what currents deliver, what a beam or mode carries, or what a plane wave would
   * bring through this line. Absent if that is nothing.
   */
  fraction?: number[];
}
/**
 * The frequencies at which the field rings on, ascending.
 */
export interface ResonancesResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Quality factors. Where `q_is_lower_bound`, the run was too short to see a decay and Q is at least this.
   */
  q: number[];
  /**
   * See `q`.
   */
  q_is_lower_bound: boolean[];
  /**
   * Of the component out of the plane when the sources fall silent, V/m or A/m.
   */
  amplitude: number[];
  /**
   * An estimate of each frequency's relative error from the fit alone, without the grid's.
   */
  error: number[];
}
/**
 * What a guide carries through a line.
 */
export interface ModeResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * From the highest effective index down.
   */
  modes: GuidedMode[];
}
/**
 * One mode of a guide, against frequency. Forward is towards the right of the way from `from` to `to`.
 */
export interface GuidedMode {
  /**
   * 0 below its cut-off.
   */
  effective_index: number[];
  /**
   * W/m.
   */
  forward_power: number[];
  /**
   * W/m.
   */
  backward_power: number[];
  /**
   * The S-parameter from the scene's one mode source to the forward wave here. Absent with other sources.
   */
  s_forward?: PhasorsOfDouble;
  /**
   * The same for the backward wave.
   */
  s_backward?: PhasorsOfDouble;
}
/**
 * The radiation pattern, or with a plane wave that of the scattered field.
 */
export interface FarField3DResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * From +z: 0 to 180 in even steps.
   */
  theta: number[];
  /**
   * From +x: 0 to just below 360 in the same steps.
   */
  phi: number[];
  /**
   * By frequency, theta and phi; linear. Zero behind a wall, and until the wave reaches the box.
   */
  directivity: number[][][];
  /**
   * The main lobe's directivity, linear.
   */
  max_directivity: number[];
  /**
   * The main lobe's theta.
   */
  main_lobe_theta: number[];
  /**
   * The main lobe's phi.
   */
  main_lobe_phi: number[];
  /**
   * The main lobe over the opposite direction, dB, at most 100.
   */
  front_to_back_db: number[];
  /**
   * W.
   */
  radiated_power: number[];
  /**
   * The radiated power over what ports and dipoles deliver. Absent with a plane wave.
   */
  efficiency?: number[];
  /**
   * The main lobe's directivity times the efficiency, linear.
   */
  max_gain?: number[];
  /**
   * The same less the ports' mismatch. Only where ports are the only sources.
   */
  max_realized_gain?: number[];
  /**
   * The polarization in the main lobe.
   */
  polarization: PolarizationResult[];
  /**
   * The cut through the main lobe along its E, with the lobe at angle 0.
   */
  e_plane: PatternCut;
  /**
   * The same along its H.
   */
  h_plane: PatternCut;
  /**
   * The cut at theta = 90, against phi.
   */
  horizontal: PatternCut;
  /**
   * The cut through z and the main lobe, from the horizon on the lobe's side downwards: 90 is -z.
   */
  vertical: PatternCut;
  /**
   * With a plane wave: the radar cross-section back towards it, in the square of the length unit.
   */
  radar_cross_section?: number[];
  /**
   * With a plane wave: the factor from `directivity` to the bistatic radar cross-section, in the same unit.
   */
  bistatic_scale?: number[];
}
/**
 * The ellipse that E traces.
 */
export interface PolarizationResult {
  /**
   * Major over minor axis, dB: 0 is circular, and 60, the most, linear.
   */
  axial_ratio_db: number;
  /**
   * The major axis from the direction of rising theta towards that of rising phi, -90 to 90.
   */
  tilt: number;
  /**
   * `linear` above 30 dB, otherwise `right` or `left` as the IEEE defines them.
   */
  sense: string;
}
/**
 * A pattern on a great circle.
 */
export interface PatternCut {
  /**
   * By frequency, then a value a degree from 0 to 359; linear.
   */
  directivity: number[][];
  /**
   * Width of the cut's highest lobe at half power, degrees. 360 if it never falls that far.
   */
  half_power_beamwidth: number[];
  /**
   * Its next highest lobe, dB. -100 if there is none.
   */
  side_lobe_level_db: number[];
}
/**
 * How much of a plane wave a body takes, as areas in the square of the length unit.
 */
export interface CrossSections3DResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Sent elsewhere.
   */
  scattering: number[];
  /**
   * Turned into heat.
   */
  absorption: number[];
  /**
   * Their sum.
   */
  extinction: number[];
  /**
   * The radar cross-section back towards the source. Absent on a substrate.
   */
  radar_cross_section?: number[];
  /**
   * From integrals over the body. Absent with conductors, magnetic media or a substrate.
   */
  volume?: VolumeRoute;
  /**
   * Mie's series, where the scene is one sphere.
   */
  series?: Widths;
  /**
   * Where the extinction's second derivative has its minima, by ascending wavelength.
   */
  peaks: Peak[];
}
/**
 * Cross-sections from the field inside a body.
 */
export interface VolumeRoute {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Sent elsewhere.
   */
  scattering: number[];
  /**
   * Turned into heat.
   */
  absorption: number[];
  /**
   * Their sum.
   */
  extinction: number[];
  /**
   * The radar cross-section from that far field.
   */
  radar_cross_section: number[];
  /**
   * The largest difference between the two routes, over the highest extinction.
   */
  mismatch: number;
}
/**
 * A resonance in a spectrum.
 */
export interface Peak {
  /**
   * In vacuum, in the length unit.
   */
  wavelength: number;
  /**
   * In the frequency unit.
   */
  frequency: number;
  /**
   * The depth of its minimum in the second derivative, over the deepest.
   */
  strength: number;
}
/**
 * The steady field on a plane.
 */
export interface PlaneMapResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * `x`, `y` or `z`. Columns and rows then run along y and z, x and z, or x and y.
   */
  normal: string;
  /**
   * The plane's coordinate.
   */
  at: number;
  /**
   * Coordinates of the columns, ascending.
   */
  columns: number[];
  /**
   * Coordinates of the rows, ascending.
   */
  rows: number[];
  /**
   * |E|² by frequency, row and column: over the incident wave's if `relative`, otherwise in V²/m².
   */
  intensity: number[][][];
  /**
   * Whether a plane wave is the only source.
   */
  relative: boolean;
  /**
   * The largest intensity at each frequency.
   */
  max_intensity: number[];
  /**
   * The component that the monitor names.
   */
  component?: string;
  /**
   * That component in V/m or A/m, by frequency, row and column.
   */
  field?: PhasorsOf_ArrayOf_ArrayOfFloat;
}
/**
 * Complex values as peak amplitude and phase in degrees.
 */
export interface PhasorsOf_ArrayOf_ArrayOfFloat {
  /**
   * Peak values.
   */
  amplitude: number[][][];
  /**
   * From -180 to 180; positive leads.
   */
  phase: number[][][];
}
/**
 * What a port sees, with every source on.
 */
export interface PortResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * The port's name.
   */
  port: string;
  /**
   * Its own impedance, Ω.
   */
  reference_impedance: number;
  /**
   * Ω.
   */
  resistance: number[];
  /**
   * Ω.
   */
  reactance: number[];
  /**
   * The reflection coefficient.
   */
  s11: PhasorsOfDouble;
  /**
   * Its size in dB.
   */
  s11_db: number[];
  /**
   * The voltage standing-wave ratio, at most 1000.
   */
  vswr: number[];
  /**
   * The power that the port delivers, W.
   */
  power: number[];
  /**
   * The frequency of the best match, between the monitor's own.
   */
  best_match: number;
  /**
   * Where the reactance rises through zero.
   */
  resonances: number[];
  /**
   * The range round the best match in which S11 is below -10 dB. Absent if there is none.
   */
  bandwidth?: Bandwidth;
}
/**
 * A range of frequencies.
 */
export interface Bandwidth {
  /**
   * Its low end.
   */
  from: number;
  /**
   * Its high end.
   */
  to: number;
  /**
   * Its width over its middle.
   */
  fraction: number;
  /**
   * Whether it reaches an end of the monitor's band, so that it may be wider.
   */
  is_lower_bound: boolean;
}
/**
 * The scattering matrix of all ports.
 */
export interface SParametersResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * The ports' names, in the order of the matrix.
   */
  ports: string[];
  /**
   * Their impedances, Ω. A wave port's is that of its line, or else of its mode's wave, in the middle of the band.
   */
  reference_impedances: number[];
  /**
   * With wave ports, by frequency and port: its mode's. 0 below the cut-off, and for a lumped port.
   */
  effective_index?: number[][];
  /**
   * With a wave port on a line, by frequency and port: twice the power over the current's square, Ω. 0 for a port on
   * no line.
   */
  line_impedance?: number[][];
  /**
   * By frequency, receiving port and driven port. A column whose pass has not begun is zero.
   */
  s: PhasorsOf_ArrayOf_ArrayOfDouble;
}
/**
 * Complex values as peak amplitude and phase in degrees.
 */
export interface PhasorsOf_ArrayOf_ArrayOfDouble {
  /**
   * Peak values.
   */
  amplitude: number[][][];
  /**
   * From -180 to 180; positive leads.
   */
  phase: number[][][];
}
/**
 * The current along every thin wire.
 */
export interface WireCurrentResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * In the scenario's order, copies included. Then comes each port or load that lies on no wire.
   */
  wires: WireCurrent[];
}
/**
 * One wire's current, at the middle of each of its segments.
 */
export interface WireCurrent {
  /**
   * Where it stands in the scenario, such as `objects[0]`.
   */
  place: string;
  /**
   * The distances along it from its start, ascending.
   */
  positions: number[];
  /**
   * (x, y, z) of each.
   */
  points: [number, number, number][];
  /**
   * Peak values.
   */
  amplitude: number[][];
  /**
   * From -180 to 180; positive leads.
   */
  phase: number[][];
}
/**
 * What point sources give.
 */
export interface EmissionResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Their power over what it would be in the unbounded medium around them.
   */
  purcell: number[];
  /**
   * W, or in 2D W/m.
   */
  power: number[];
}
/**
 * How much of a plane wave the screens take.
 */
export interface ScreenCrossSectionsResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * What leaves as waves: `upward`, `downward` and `guided` together.
   */
  scattering: number[];
  /**
   * What lossy layers absorb of the scattered field.
   */
  absorption: number[];
  /**
   * What the screens take from the wave, by the optical theorem.
   */
  extinction: number[];
  /**
   * Radiated into the half-space above.
   */
  upward: number[];
  /**
   * Radiated into the one below; 0 if that has loss or is a conductor.
   */
  downward: number[];
  /**
   * Carried along lossless layers by surface waves.
   */
  guided: number[];
  /**
   * Back towards the source, without the layers' own reflection.
   */
  radar_cross_section: number[];
  /**
   * No area: the share of the extinction that scattering and absorption fail to match.
   */
  energy_balance: number[];
  /**
   * For each frequency, the sweep over the monitor's `angles`. Empty without them.
   */
  by_angle: ScreenAngleSweep[];
  /**
   * How the equations were solved.
   */
  solve: ScreenSolve;
}
/**
 * Cross-sections against the angle of incidence, at one frequency.
 */
export interface ScreenAngleSweep {
  /**
   * Degrees from the normal.
   */
  angles: number[];
  /**
   * What leaves as waves: `upward`, `downward` and `guided` together.
   */
  scattering: number[];
  /**
   * What lossy layers absorb of the scattered field.
   */
  absorption: number[];
  /**
   * What the screens take from the wave, by the optical theorem.
   */
  extinction: number[];
  /**
   * Radiated into the half-space above.
   */
  upward: number[];
  /**
   * Radiated into the one below; 0 if that has loss or is a conductor.
   */
  downward: number[];
  /**
   * Carried along lossless layers by surface waves.
   */
  guided: number[];
  /**
   * Back towards the source, without the layers' own reflection.
   */
  radar_cross_section: number[];
  /**
   * No area: the share of the extinction that scattering and absorption fail to match.
   */
  energy_balance: number[];
}
/**
 * The linear system and its solution.
 */
export interface ScreenSolve {
  /**
   * The size of the system.
   */
  unknowns: number;
  /**
   * By frequency; in a sweep, the most that an angle took.
   */
  iterations: number[];
  /**
   * The true residual over the right-hand side, in the same way.
   */
  residual: number[];
  /**
   * The cross-check by Gaussian elimination, for up to 800 unknowns.
   */
  direct?: DirectSolve;
}
/**
 * The same equations solved directly, at one of the run's frequencies.
 */
export interface DirectSolve {
  /**
   * In the frequency unit.
   */
  frequency: number;
  /**
   * How far the two solutions' currents differ, as a share of their norm.
   */
  difference: number;
  /**
   * An estimate of the matrix's condition number in the 1-norm.
   */
  condition: number;
}
/**
 * The surface current, as its mean over each cell or, on a large grid, over tiles of several cells.
 */
export interface CurrentMapResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Coordinates of the columns, ascending.
   */
  x: number[];
  /**
   * Coordinates of the rows, ascending.
   */
  y: number[];
  /**
   * From the highest down.
   */
  planes: PlaneCurrent[];
  /**
   * The largest magnitude on any plane at each frequency, A/m. At an edge it grows as the cell shrinks.
   */
  max_current: number[];
  /**
   * The share of the extinction that scattering and absorption fail to match.
   */
  energy_balance: number[];
  /**
   * How the equations were solved.
   */
  solve: ScreenSolve;
}
/**
 * The current on the screens at one height, both faces together: peak A/m by frequency, row and column.
 */
export interface PlaneCurrent {
  /**
   * The height.
   */
  z: number;
  /**
   * √(|Jx|² + |Jy|²).
   */
  magnitude: number[][][];
  /**
   * Along x.
   */
  jx: PhasorsOf_ArrayOf_ArrayOfFloat;
  /**
   * Along y.
   */
  jy: PhasorsOf_ArrayOf_ArrayOfFloat;
}
/**
 * A guide's modes.
 */
export interface ModesResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * Ascending, with equal ones repeated and TEM modes left out. They are those of the guide without its loss.
   */
  cutoff_frequencies: number[];
  /**
   * Ω, where there is exactly one inner conductor.
   */
  line_impedance?: number;
  /**
   * How many modes have no cut-off.
   */
  tem_modes: number;
  /**
   * The TEM mode of each inner conductor, and then a mode for each cut-off.
   */
  modes: GuideMode[];
  /**
   * One for each mode, by falling β² at each frequency. With one medium, that is the order of `modes`.
   */
  dispersion: Branch[];
  /**
   * Coordinates of the patterns' columns, ascending and graded like the mesh.
   */
  x: number[];
  /**
   * Coordinates of their rows.
   */
  y: number[];
  /**
   * The elements.
   */
  mesh: MeshResult;
}
/**
 * One mode, with its pattern at cut-off. Patterns go by row and column, and are 0 in conductors.
 */
export interface GuideMode {
  /**
   * Such as `TE10` in a plain rectangle, and otherwise `TE 1` for the first of its family.
   */
  name: string;
  /**
   * `TEM`, `TE` or `TM`. In a guide with several media the modes are that only at cut-off.
   */
  family: string;
  /**
   * 0 for a TEM mode.
   */
  cutoff_frequency: number;
  /**
   * For a TEM mode: its conductor against all the others.
   */
  line?: LineConstants;
  /**
   * E across the guide, scaled so that its largest size is 1.
   */
  ex: number[][];
  /**
   * See `ex`.
   */
  ey: number[][];
  /**
   * Hz of a TE mode or Ez of a TM mode, scaled in the same way. Empty for a TEM mode.
   */
  longitudinal: number[][];
}
/**
 * A transmission line at low frequencies, without its loss.
 */
export interface LineConstants {
  /**
   * Ω.
   */
  impedance: number;
  /**
   * F/m.
   */
  capacitance: number;
  /**
   * H/m.
   */
  inductance: number;
  /**
   * The square of the speed of light over that of the wave.
   */
  effective_permittivity: number;
}
/**
 * A dispersion curve, against frequency.
 */
export interface Branch {
  /**
   * β, rad/m. Without loss it is 0 below cut-off.
   */
  phase_constant: number[];
  /**
   * β over the vacuum wavenumber.
   */
  effective_index: number[];
  /**
   * dB/m, from the media's loss or from being below cut-off.
   */
  attenuation_db: number[];
}
/**
 * A mesh of rectangles, of which those that an outline crosses are cut into triangles.
 */
export interface MeshResult {
  /**
   * Where its lines cross the x axis.
   */
  x: number[];
  /**
   * Where they cross the y axis.
   */
  y: number[];
  /**
   * The slanted edges, each as x and y of one end and then of the other.
   */
  cuts: [number, number, number, number][];
  /**
   * Those outside the conductors.
   */
  elements: number;
  /**
   * Edges that lie on no electric conductor.
   */
  unknowns: number;
}
/**
 * The driven field in the plane. Maps go by frequency, row and column, and are 0 in conductors.
 */
export interface VectorMapResult {
  /**
   * In the scenario's frequency unit.
   */
  frequencies: number[];
  /**
   * In vacuum, in the scenario's length unit.
   */
  wavelengths: number[];
  /**
   * The component that the monitor names, to be shown first.
   */
  component?: string;
  /**
   * Coordinates of the columns, ascending and graded like the mesh.
   */
  x: number[];
  /**
   * Coordinates of the rows.
   */
  y: number[];
  /**
   * V/m.
   */
  ex: PhasorsOf_ArrayOf_ArrayOfFloat;
  /**
   * V/m.
   */
  ey: PhasorsOf_ArrayOf_ArrayOfFloat;
  /**
   * A/m.
   */
  hz: PhasorsOf_ArrayOf_ArrayOfFloat;
  /**
   * The mean over time, J/m.
   */
  electric_energy: number[];
  /**
   * The mean over time, J/m.
   */
  magnetic_energy: number[];
  /**
   * What the current delivers and the media absorb, W/m.
   */
  absorbed_power: number[];
  /**
   * The elements.
   */
  mesh: MeshResult;
}
/**
 * The frequencies of a crystal's Bloch modes along a path through its Brillouin zone.
 */
export interface BandsResult {
  /**
   * By point and band, ascending at each point. While the run goes on it has only the first points.
   */
  frequencies: number[][];
  /**
   * The ranges between these bands that no mode on the path has, ascending. Empty until the run has ended.
   */
  gaps: Gap[];
  /**
   * Each gap's width over its middle frequency.
   */
  gap_ratios: number[];
  /**
   * The largest of those, or 0 without a gap.
   */
  widest_gap: number;
  /**
   * The highest frequency of each band.
   */
  band_tops: number[];
  /**
   * Each point's wave vector (kx, ky), in units of 2π/a, where a is the length of the first lattice vector.
   */
  wave_vectors: [number, number][];
  /**
   * The length of the path up to each point, in the same unit.
   */
  distances: number[];
  /**
   * The path's named points.
   */
  corners: Corner[];
  /**
   * The two lattice vectors.
   *
   * @minItems 2
   * @maxItems 2
   */
  lattice_vectors: [[number, number], [number, number]];
  /**
   * c/a. A frequency over this is the normalised one, ωa/2πc.
   */
  lattice_frequency: number;
}
/**
 * A band gap.
 */
export interface Gap {
  /**
   * The top of the band below.
   */
  from: number;
  /**
   * The bottom of the band above.
   */
  to: number;
}
/**
 * A named point of a path.
 */
export interface Corner {
  /**
   * As in the monitor's `path`.
   */
  name: string;
  /**
   * Its index among the points.
   */
  point: number;
}
/**
 * A checked scenario's grid, cost and scene.
 */
export interface Plan {
  /**
   * `fdtd`, `screen`, `fem` or `bands`.
   */
  solver: string;
  /**
   * The scene of a 3D run. The rectangles below are then those in x and y, and the lists of the scene are empty.
   */
  space?: Space;
  /**
   * For the solver `screen`: what lies along z.
   */
  screens?: PlannedScreens;
  /**
   * The name of the length unit, such as `mm`.
   */
  length_unit: string;
  /**
   * The name of the frequency unit, such as `GHz`.
   */
  frequency_unit: string;
  /**
   * The domain without absorbers.
   */
  domain: Rectangle;
  /**
   * The whole grid, absorbers included.
   */
  grid: Rectangle;
  /**
   * What a picture of the field covers: the grid, with a short period repeated.
   */
  pictured: Rectangle;
  /**
   * The kind of each side: `x-`, `x+`, `y-`, `y+` and in 3D `z-`, `z+`, in that order.
   */
  boundaries: string[];
  /**
   * Cell size along each axis. Of a graded grid, the largest.
   */
  cell: number[];
  /**
   * Cells along each axis, absorbers included.
   */
  counts: number[];
  /**
   * The field components, the one out of the plane first.
   */
  components: string[];
  /**
   * Seconds of simulated time in a step.
   */
  time_step: number;
  /**
   * The middle of the waveform's band.
   */
  center_frequency: number;
  /**
   * Steps in the shortest period that the waveform holds. An animation that takes more than a quarter of this
   * between frames strobes.
   */
  steps_per_period: number;
  /**
   * Whether the sources never switch off.
   */
  continuous: boolean;
  /**
   * The level at which the run stops, dB. Absent for a fixed count of steps.
   */
  stop_db?: number;
  /**
   * What the run needs.
   */
  cost: Cost;
  /**
   * Whether it is large enough for the back end `auto` to try a graphics card.
   */
  suits_gpu?: boolean;
  /**
   * Every object, copies included, in drawing order.
   */
  objects: PlannedObject[];
  /**
   * Every source, copies included.
   */
  sources: PlannedSource[];
  /**
   * The monitors, in the scenario's order.
   */
  monitors: PlannedMonitor[];
  /**
   * Warnings that are known before the run.
   */
  warnings: Warning[];
}
/**
 * A 3D scene.
 */
export interface Space {
  /**
   * The domain without absorbers.
   */
  domain: Cuboid;
  /**
   * With them, and with the images in planes of symmetry.
   */
  grid: Cuboid;
  /**
   * The grid's planes, if it is graded.
   */
  graded?: GradedPlanes;
  /**
   * By axis: `pec` or `pmc` for a plane of symmetry, otherwise `none`.
   */
  symmetry: string[];
  /**
   * Every object but loads, copies included. Later ones cover earlier ones.
   */
  bodies: PlannedBody[];
  /**
   * Every source, copies included, and every load.
   */
  markers: PlannedMarker[];
  /**
   * The monitors, in the scenario's order.
   */
  monitors: PlannedRegion[];
}
/**
 * An axis-aligned box.
 */
export interface Cuboid {
  /**
   * The corner with the least coordinates.
   *
   * @minItems 3
   * @maxItems 3
   */
  min: [number, number, number];
  /**
   * The opposite one.
   *
   * @minItems 3
   * @maxItems 3
   */
  max: [number, number, number];
}
/**
 * How a graded grid divides the domain.
 */
export interface GradedPlanes {
  /**
   * By axis, ascending.
   *
   * @minItems 3
   * @maxItems 3
   */
  planes: [number[], number[], number[]];
  /**
   * The shortest side of any cell along each axis.
   *
   * @minItems 3
   * @maxItems 3
   */
  finest: [number, number, number];
}
/**
 * A body as it is drawn.
 */
export interface PlannedBody {
  /**
   * Index in the scenario's `objects`. Copies share it, and the original comes first.
   */
  entry: number;
  /**
   * `pec`, `pmc`, `dielectric`, `lossy` or `metal` in the middle of the band, `background` for a hollow, or `design`.
   */
  material: string;
  /**
   * Refractive index; absent for a perfect conductor.
   */
  index?: number;
  /**
   * Its surface: nine coordinates a triangle. Closed, but for a sheet; empty for a wire.
   */
  triangles: number[];
  /**
   * Whether it has no thickness.
   */
  sheet: boolean;
  /**
   * A wire's path.
   */
  path: [number, number, number][];
  /**
   * A wire's radius; otherwise 0.
   */
  radius: number;
}
/**
 * A source or a load as it is drawn.
 */
export interface PlannedMarker {
  /**
   * Index in the scenario's `sources`, or for a load in its `objects`.
   */
  entry: number;
  /**
   * `point`, `plane_wave`, `gaussian_beam`, `port`, `wave_port`, `mode` or `load`.
   */
  type: string;
  /**
   * A dipole's position, the two ends of a port or load, a wave port's middle, or the point where a wave comes in.
   */
  points: [number, number, number][];
  /**
   * The corners of a wave port, of a beam's width, or of a port or load with a width, in order round it.
   *
   * @minItems 4
   * @maxItems 4
   */
  outline?: [[number, number, number], [number, number, number], [number, number, number], [number, number, number]];
  /**
   * Where a wave goes, or along what a current flows: a unit vector.
   *
   * @minItems 3
   * @maxItems 3
   */
  direction: [number, number, number];
  /**
   * The direction of a plane wave's or a beam's E, or of most of a wave port's.
   *
   * @minItems 3
   * @maxItems 3
   */
  polarization?: [number, number, number];
  /**
   * The part of the domain that holds a plane wave. Outside it there is only the scattered field.
   */
  region?: Cuboid;
  /**
   * A port's name, or the component that a dipole drives.
   */
  label: string;
  /**
   * Whether it is a source with an amplitude.
   */
  driven: boolean;
}
/**
 * A monitor as it is drawn.
 */
export interface PlannedRegion {
  /**
   * Its key in the scenario.
   */
  name: string;
  /**
   * Its `type` in the scenario.
   */
  type: string;
  /**
   * Where it measures: a box, a plane or a point.
   */
  region?: Cuboid;
}
/**
 * The heights of screens and layers, and the wave on them.
 */
export interface PlannedScreens {
  /**
   * The heights that hold screens, descending.
   */
  planes: number[];
  /**
   * For each of the plan's `objects`, the index of its plane.
   */
  object_planes: number[];
  /**
   * The heights at which the medium changes, descending.
   */
  interfaces: number[];
  /**
   * Whether a perfect conductor lies under the last of them.
   */
  has_floor: boolean;
  /**
   * Where the wave goes: a unit vector.
   *
   * @minItems 3
   * @maxItems 3
   */
  direction: [number, number, number];
  /**
   * The real and the imaginary part of the direction of its E.
   *
   * @minItems 2
   * @maxItems 2
   */
  polarization: [[number, number, number], [number, number, number]];
}
/**
 * An axis-aligned rectangle.
 */
export interface Rectangle {
  /**
   * The lower left corner.
   *
   * @minItems 2
   * @maxItems 2
   */
  min: [number, number];
  /**
   * The upper right corner.
   *
   * @minItems 2
   * @maxItems 2
   */
  max: [number, number];
}
/**
 * What a run needs.
 */
export interface Cost {
  /**
   * Cells in the grid, absorber included.
   */
  cells: number;
  /**
   * Runs of the grid. A plane wave at an angle to periodic sides needs one for each frequency and angle.
   */
  passes: number;
  /**
   * Steps to expect if nothing resonates.
   */
  expected_steps: number;
  /**
   * Steps after which the run ends whatever happens.
   */
  max_steps: number;
  /**
   * Estimated peak memory.
   */
  bytes: number;
}
/**
 * An object as it is drawn.
 */
export interface PlannedObject {
  /**
   * Index in the scenario's `objects`. Copies share it, and the original comes first.
   */
  entry: number;
  /**
   * Closed loops. A sheet's loop has no area.
   */
  loops: [number, number][][];
  /**
   * Whether the loops are filled by the even-odd rule; otherwise the object is their union.
   */
  even_odd: boolean;
  /**
   * `pec`, `pmc`, `dielectric`, `lossy` or `metal`, in the middle of the band; `design` for a design region.
   */
  material: string;
  /**
   * Refractive index; absent for a perfect conductor.
   */
  index?: number;
  /**
   * How the index of a graded object varies. Only the first 64 such objects have it.
   */
  grading?: PlannedGrading;
}
/**
 * A graded object's refractive index at the centres of some tiles.
 */
export interface PlannedGrading {
  /**
   * What the tiles cover.
   */
  region: Rectangle;
  /**
   * Tiles in a row.
   */
  columns: number;
  /**
   * Row by row from the lowest y.
   */
  indices: number[];
}
/**
 * A source as it is drawn.
 */
export interface PlannedSource {
  /**
   * Index in the scenario's `sources`. Copies share it, and the original comes first.
   */
  entry: number;
  /**
   * Its `type` in the scenario.
   */
  type: string;
  /**
   * One point, or the two ends of a line or of a beam's width. A plane wave has the point where it comes in.
   */
  points: [number, number][];
  /**
   * Where a wave goes: a unit vector.
   *
   * @minItems 2
   * @maxItems 2
   */
  direction?: [number, number];
  /**
   * The part of the domain that holds a plane wave. Outside it there is only the scattered field.
   */
  region?: Rectangle;
  /**
   * The driven component.
   */
  component: string;
  /**
   * Peak value.
   */
  amplitude: number;
  /**
   * Degrees.
   */
  phase: number;
}
/**
 * A monitor as it is drawn.
 */
export interface PlannedMonitor {
  /**
   * Its key in the scenario.
   */
  name: string;
  /**
   * Its `type` in the scenario.
   */
  type: string;
  /**
   * A probe's position.
   *
   * @minItems 2
   * @maxItems 2
   */
  position?: [number, number];
  /**
   * The two ends of each line on which it measures.
   */
  lines: [[number, number], [number, number]][];
  /**
   * The box on which a far field's arrays lie.
   */
  region?: Rectangle;
}
/**
 * How far a run has come.
 */
export interface Progress {
  /**
   * Steps taken.
   */
  step: number;
  /**
   * Simulated seconds.
   */
  time: number;
  /**
   * An estimate from 0 to 1 that never falls.
   */
  fraction: number;
  /**
   * The level that the stop rule watches, dB.
   */
  decay_db: number;
  /**
   * Why the run ended. Absent while it is still going.
   */
  stopped_by?: StoppedBy;
}
/**
 * Curves that every run has, whatever its monitors.
 */
export interface Traces {
  /**
   * The times of `signal`, seconds.
   */
  signal_time: number[];
  /**
   * The current of a source with amplitude 1 and phase 0, so far.
   */
  signal: number[];
  /**
   * The field energy so far.
   */
  energy: EnergyResult;
  /**
   * For an iterative solver: the residual over the right-hand side after each step, dB.
   */
  residual_db: number[];
}
/**
 * One prediction beside the simulation.
 */
export interface Comparison {
  /**
   * What is predicted.
   */
  label: string;
  /**
   * The monitor's name.
   */
  monitor: string;
  /**
   * The field of its result; `frequencies` for the position of a peak.
   */
  field: string;
  /**
   * What `x` is. Absent for a single number.
   */
  axis?: Axis;
  /**
   * Which of the monitor's frequencies a pattern or a number is for.
   */
  frequency_index?: number;
  /**
   * Where a curve is compared. Empty for a single number.
   */
  x: number[];
  /**
   * What theory gives at each `x`, or its one number.
   */
  expected: number[];
  /**
   * What the simulation gives.
   */
  simulated: number[];
  /**
   * The largest difference.
   */
  error: number;
  /**
   * The largest difference allowed.
   */
  tolerance: number;
  /**
   * Whether `error` and `tolerance` are shares of the largest expected value, rather than in the field's unit.
   */
  relative: boolean;
  /**
   * Whether the error is within the tolerance.
   */
  holds: boolean;
  /**
   * The title of a plot that it shares with other curves.
   */
  plot?: string;
  /**
   * Whether its plot has a logarithmic scale.
   */
  logarithmic?: boolean;
}
/**
 * The outcome of a check.
 */
export interface Verification {
  /**
   * The scene's own solver, in words.
   */
  solver: string;
  /**
   * The name of the length unit.
   */
  length_unit: string;
  /**
   * The name of the frequency unit.
   */
  frequency_unit: string;
  /**
   * From the coarsest to the finest.
   */
  grids: CheckedGrid[];
  /**
   * The headline numbers, in the order of the monitors.
   */
  numbers: CheckedNumber[];
  /**
   * The main curves, on every grid and from the second solver.
   */
  overlays: Overlay[];
  /**
   * Absent if no other solver can take the scene.
   */
  second?: SecondSolver;
  /**
   * What the check could not do, and why.
   */
  notes: string[];
  /**
   * Those of the scene's own run.
   */
  warnings: Warning[];
}
/**
 * One run of a check.
 */
export interface CheckedGrid {
  /**
   * The cell size.
   */
  cell: number;
  /**
   * Cells along each axis.
   */
  counts: number[];
  /**
   * Wall-clock time, set-up included.
   */
  seconds: number;
  /**
   * Whether it is the scene's own grid.
   */
  is_own: boolean;
}
/**
 * A headline number on every grid.
 */
export interface CheckedNumber {
  /**
   * The monitor's name.
   */
  monitor: string;
  /**
   * Its path in the monitor's result on the scene's own grid, such as `extinction.2`.
   */
  field: string;
  /**
   * What it is, in words.
   */
  label: string;
  /**
   * Empty for a plain number.
   */
  unit: string;
  /**
   * Which of the monitor's frequencies it is for.
   */
  frequency?: number;
  /**
   * On the scene's own grid.
   */
  value: number;
  /**
   * On each grid. Empty if some grid has no such number, as with a resonance that one of them misses.
   */
  values: number[];
  /**
   * Absent if it has not converged.
   */
  estimate?: Estimate;
  /**
   * Why there is no estimate.
   */
  doubt?: string;
  /**
   * From a closed form that the result holds, such as Mie's series.
   */
  exact?: number;
  /**
   * The same number from the second solver.
   */
  second?: SecondValue;
}
/**
 * Where a number would end up on an infinitely fine grid.
 */
export interface Estimate {
  /**
   * Extrapolated if there is an `order`, and otherwise the finest grid's.
   */
  value: number;
  /**
   * The half-width of the error bar round `value`.
   */
  error: number;
  /**
   * The power of the cell size at which the error was seen to fall. Absent if the values only scatter or do not
   * change at all.
   */
  order?: number;
}
/**
 * A number from the second solver, which was refined in the same way.
 */
export interface SecondValue {
  /**
   * Its estimate, or without one its finest grid's value.
   */
  value: number;
  /**
   * The half-width of its error bar. Absent if it has not converged.
   */
  error?: number;
  /**
   * Whether the two error bars overlap. Absent unless both solvers have converged.
   */
  agrees?: boolean;
}
/**
 * Curves that should lie on each other.
 */
export interface Overlay {
  /**
   * The monitor's name.
   */
  monitor: string;
  /**
   * What runs along x.
   */
  x_label: string;
  /**
   * Its unit.
   */
  x_unit: string;
  /**
   * What is plotted.
   */
  y_label: string;
  /**
   * Its unit.
   */
  y_unit: string;
  /**
   * Which of the monitor's frequencies a pattern is for.
   */
  frequency?: number;
  /**
   * The grids' from the coarsest on, and then the second solver's.
   */
  curves: OverlayCurve[];
}
/**
 * One curve of an overlay.
 */
export interface OverlayCurve {
  /**
   * Its grid or solver.
   */
  label: string;
  /**
   * Ascending.
   */
  x: number[];
  /**
   * One for each x.
   */
  y: number[];
  /**
   * Whether the second solver made it.
   */
  is_second: boolean;
  /**
   * Whether its samples are separate things, which no line should join.
   */
  is_points: boolean;
}
/**
 * Another method on the same scene.
 */
export interface SecondSolver {
  /**
   * Its name, in words.
   */
  solver: string;
  /**
   * What it was given, before refinement. A guide takes two cavities, one for each polarization.
   */
  scenarios: {
    [k: string]: unknown;
  }[];
}
/**
 * What a check is doing.
 */
export interface CheckStage {
  /**
   * The solver at work, in words.
   */
  solver: string;
  /**
   * Its cells along each axis.
   */
  counts: number[];
  /**
   * Of the whole check: an estimate from 0 to 1 that never falls.
   */
  fraction: number;
}
/**
 * A scenario's monitors, and what is worth reading from each.
 */
export interface Catalogue {
  /**
   * In the scenario's order.
   */
  monitors: ListedMonitor[];
}
/**
 * A monitor as a source of numbers.
 */
export interface ListedMonitor {
  /**
   * Its key in the scenario.
   */
  name: string;
  /**
   * The `type` of its result.
   */
  kind: string;
  /**
   * In the frequency unit.
   */
  frequencies: number[];
  /**
   * The same as they can follow an `@`, such as `550 nm`.
   */
  band: string[];
  /**
   * Its headline numbers. A run may lack some, such as a dip or a second resonance.
   */
  offers: Offer[];
}
/**
 * A number of a monitor's result.
 */
export interface Offer {
  /**
   * Where it is in that result, with `*` for the index of the frequency.
   */
  path: string;
  /**
   * What to call it.
   */
  label: string;
  /**
   * May be empty.
   */
  unit: string;
  /**
   * How many angles it needs.
   */
  directions: number;
}
/**
 * A number to make as large or as small as some parameters allow.
 */
export interface SearchGoal {
  /**
   * Which of the two.
   */
  sense: Sense;
  /**
   * Its name, such as `glass.reflectance@550nm`.
   */
  number: string;
  /**
   * The parameters, such as `d` or `d=20:40`. Without any, all that have a slider.
   */
  vary: string[];
  /**
   * The most designs to run. Default: 200 for each parameter.
   */
  runs?: number;
  /**
   * The same seed gives the same designs.
   */
  seed: number;
}
/**
 * A design that has been run.
 */
export interface DesignPoint {
  /**
   * Its place in the sweep or search, from 0.
   */
  index: number;
  /**
   * One for each variable.
   */
  values: number[];
  /**
   * One for each measure; none where the result lacks it, or the run failed.
   */
  numbers: number[];
  /**
   * Reasons to doubt the numbers.
   */
  warnings: Warning[];
  /**
   * Why there is no result.
   */
  failure?: string;
  /**
   * The count of stored runs whose sum it is, if it took no run of its own.
   */
  superposed?: number;
}
/**
 * A search within the variables' bounds. Its first design is the scenario's own, brought within them.
 */
export interface Search {
  study: Study;
  sense: Sense;
  runs: number;
  seed: number;
}
/**
 * A scenario with the parameters to vary and the numbers to read.
 */
export interface Study {
  variables: Variable[];
  measures: Measure[];
}
/**
 * A parameter that is varied. Its numbers are in `unit`.
 */
export interface Variable {
  /**
   * Its key in `parameters`.
   */
  name: string;
  /**
   * What to call it.
   */
  label: string;
  /**
   * May be empty.
   */
  unit: string;
  /**
   * What must follow a value for it to keep its meaning, such as ` GHz`; mostly empty.
   */
  suffix: string;
  /**
   * Its value in the scenario.
   */
  value: number;
  /**
   * The lower bound.
   */
  min: number;
  /**
   * The upper bound.
   */
  max: number;
  /**
   * The values that were asked for by a list or a count, ascending. Without any, the slider's steps are used.
   */
  listed: number[];
}
/**
 * One number of a result, or a weighted sum of some.
 */
export interface Measure {
  /**
   * As it was written.
   */
  name: string;
  /**
   * What to call it.
   */
  label: string;
  /**
   * Empty if it has none, or is not among the [`Catalogue`]'s numbers.
   */
  unit: string;
}
/**
 * How far a search has come.
 */
export interface Standing {
  /**
   * The designs to run next. Empty once it is over.
   */
  wanted: Design[];
  /**
   * Designs so far, those wanted included.
   */
  count: number;
  /**
   * The index of the best point; of equal ones, the first.
   */
  best?: number;
  /**
   * Absent while it goes on.
   */
  ending?: Ending;
}
/**
 * Values for the variables.
 */
export interface Design {
  /**
   * Its place in the sweep or search, from 0.
   */
  index: number;
  /**
   * One for each variable.
   */
  values: number[];
}
/**
 * A curve or a map of designs.
 */
export interface Sweep {
  study: Study;
  axes: number[][];
}
/**
 * A pattern as polygons of its second material, in the scenario's length unit.
 */
export interface InverseLayout {
  /**
   * The design region's lower left and upper right corner.
   *
   * @minItems 2
   * @maxItems 2
   */
  corners: [[number, number], [number, number]];
  /**
   * Each one's outline, and then its holes.
   */
  polygons: [number, number][][][];
  /**
   * The narrowest feature or gap, up to twice `min_feature`.
   */
  least_feature: number;
  /**
   * The length unit's name.
   */
  unit: string;
  /**
   * That unit in metres.
   */
  meters: number;
}
/**
 * A design so far. Arrays go row by row from the lowest y, and lengths are in the scenario's unit.
 */
export interface InversePicture {
  /**
   * The design region. In 3D all is seen on the plane through its middle.
   */
  region: Rectangle;
  /**
   * That plane's z.
   */
  z: number;
  /**
   * The least feature.
   */
  min_feature: number;
  /**
   * The two materials' refractive indices.
   *
   * @minItems 2
   * @maxItems 2
   */
  indices: [number, number];
  /**
   * Tiles in a row.
   */
  columns: number;
  /**
   * The second material's share of each tile, from 0 to 255.
   */
  density: number[];
  /**
   * Empty until a forward run has mapped them.
   */
  fields: FieldPicture[];
}
/**
 * The strongest component of the steady field at one frequency.
 */
export interface FieldPicture {
  /**
   * Such as `Ez`.
   */
  component: string;
  /**
   * In the scenario's unit.
   */
  frequency: number;
  /**
   * The same as a wavelength in vacuum.
   */
  wavelength: number;
  /**
   * What the tiles cover.
   */
  extent: Rectangle;
  /**
   * Tiles in a row.
   */
  columns: number;
  /**
   * Each tile's real and imaginary part, with 127 for the end of the colour scale.
   */
  values: number[];
}
/**
 * All that a search needs to go on, besides the goal's values so far.
 */
export interface InverseState {
  /**
   * From 0.
   */
  stage: number;
  /**
   * The iterations that this stage has had.
   */
  used: number;
  /**
   * The least weight of the penalty for small features, in the goal's unit.
   */
  penalty: number;
  /**
   * In 16 bits each, the low byte first, as Base64.
   */
  pixels: string;
}
/**
 * A stroke of a round brush, in the scenario's length unit.
 */
export interface BrushStroke {
  /**
   * One point, or a path.
   */
  points: [number, number][];
  /**
   * The brush's.
   */
  diameter: number;
  /**
   * Whether it lays the second material, or the first.
   */
  is_solid: boolean;
}
/**
 * How one step went.
 */
export interface StepMark {
  /**
   * Whether the target is met or the prediction is right.
   */
  passed: boolean;
  /**
   * What the step's number came to. A result may lack it, as it may lack a dip.
   */
  value?: number;
}
/**
 * A step with a student's numbers and answer.
 */
export interface ExerciseTask {
  /**
   * Its texts and its question.
   */
  step: PosedStep;
  /**
   * The number that is marked, unless the step is a choice.
   */
  measure?: Measure;
  /**
   * The step's sliders.
   */
  sliders: FreeSlider[];
  /**
   * What to run: the scenario as the step began, with the answer's values.
   */
  scene: {
    [k: string]: unknown;
  };
}
/**
 * A step as a student reads it.
 */
export interface PosedStep {
  /**
   * What to do.
   */
  prompt: string;
  /**
   * May be empty.
   */
  hint: string;
  /**
   * May be empty.
   */
  explanation: string;
  /**
   * The parameters that the student may move.
   */
  sliders: string[];
  /**
   * What is marked.
   */
  question: Question;
}
/**
 * A slider that a student may move. Its numbers are in the scenario's units.
 */
export interface FreeSlider {
  /**
   * Its key in `parameters`.
   */
  name: string;
  /**
   * Where it stands as the step begins.
   */
  start: number;
  /**
   * The least that an answer may give.
   */
  min?: number;
  /**
   * The most that an answer may give.
   */
  max?: number;
  /**
   * What must follow a value for it to keep its meaning, such as ` GHz`; mostly empty.
   */
  suffix: string;
}
/**
 * What a [`super::SteadyField`] holds, and what another of the same scene could, in the scenario's units.
 */
export interface SteadyBand {
  /**
   * Those that it can show.
   */
  frequencies: number[];
  /**
   * The lowest and the highest that the sources serve: the monitors' band, or else the waveform's.
   *
   * @minItems 2
   * @maxItems 2
   */
  span: [number, number];
  /**
   * A frequency times its wavelength in vacuum.
   */
  light_speed: number;
  /**
   * The periods that pass in a time step, for each unit of frequency.
   */
  periods_per_step: number;
}
/**
 * A parameter's value and slider, in the scenario's units.
 */
export interface ResolvedParameter {
  /**
   * Its key in `parameters`.
   */
  name: string;
  /**
   * Its value.
   */
  value: number;
  /**
   * False if the value follows from other parameters.
   */
  slider: boolean;
  /**
   * The slider's lower end. The value may lie beyond it.
   */
  min: number;
  /**
   * The slider's upper end. The value may lie beyond it.
   */
  max: number;
  /**
   * The slider's step. Absent: continuous.
   */
  step?: number;
  /**
   * What to call it.
   */
  label: string;
  /**
   * Text to show after the value; may be empty.
   */
  unit: string;
  /**
   * What must follow a new value for it to keep its meaning, such as ` steps`; mostly empty.
   */
  suffix: string;
}
/**
 * One material of the library.
 */
export interface LibraryMaterial {
  /**
   * What a scenario calls it.
   */
  name: string;
  /**
   * What it is.
   */
  title: string;
  /**
   * Where its constants come from.
   */
  source: string;
  /**
   * The lowest and the highest frequency at which it holds, Hz.
   *
   * @minItems 2
   * @maxItems 2
   */
  valid: [number, number];
}
/**
 * What there is to plot of one material.
 */
export interface MaterialCurves {
  /**
   * One set of curves, or one for each axis of an anisotropic material.
   */
  curves: Curves[];
  /**
   * The lowest and the highest frequency at which the constants hold, Hz.
   *
   * @minItems 2
   * @maxItems 2
   */
  valid?: [number, number];
  /**
   * The lowest and the highest frequency that the scenario names, Hz.
   *
   * @minItems 2
   * @maxItems 2
   */
  used?: [number, number];
  /**
   * Where the constants come from.
   */
  source?: string;
}
/**
 * A material's constants by ascending frequency, in SI. Loss is positive.
 */
export interface Curves {
  /**
   * Hz.
   */
  frequencies: number[];
  /**
   * In vacuum, m.
   */
  wavelengths: number[];
  /**
   * The refractive index.
   */
  n: number[];
  /**
   * The extinction coefficient.
   */
  k: number[];
  /**
   * ε′, where the relative permittivity is ε′ - jε″.
   */
  epsilon_real: number[];
  /**
   * ε″.
   */
  epsilon_loss: number[];
}
/**
 * What to ask the user.
 */
export interface UnitQuestion {
  /**
   * The question.
   */
  text: string;
  /**
   * The answers, the most common first.
   */
  choices: UnitChoice[];
}
/**
 * One answer.
 */
export interface UnitChoice {
  /**
   * The unit.
   */
  value: string;
  /**
   * The unit, and the range that the file would cover.
   */
  label: string;
}
/**
 * Passive poles beside the measurement.
 */
export interface FittedMaterial {
  /**
   * What goes into a scenario's `materials`.
   */
  material: {
    [k: string]: unknown;
  };
  /**
   * The file's constants within the band.
   */
  measured: Curves;
  /**
   * The material's.
   */
  fitted: Curves;
  /**
   * The RMS of |fitted ε - measured ε|/|measured ε| over the file's points.
   */
  error: number;
  /**
   * The largest of those.
   */
  largest_error: number;
  /**
   * How many poles the material has.
   */
  pole_count: number;
  /**
   * Assumptions and warnings, to be shown.
   */
  notes: string[];
}
/**
 * Asks for the pattern of some of a far-field monitor's elements.
 */
export interface ShareQuery {
  /**
   * The monitor's name.
   */
  monitor: string;
  /**
   * Index into its frequencies.
   */
  frequency: number;
  /**
   * How the elements radiate.
   */
  factor: ElementFactor;
  /**
   * Index into its `arrays`. Absent: all of them.
   */
  array?: number;
  /**
   * Index into that array's elements. Absent: all of them.
   */
  element?: number;
}
/**
 * A plane through a 3D domain. Its picture's columns and rows run along y and z, x and z, or x and y.
 */
export interface Slice {
  /**
   * The axis across it: 0, 1 or 2 for x, y or z.
   */
  normal: number;
  /**
   * Its coordinate, in the scenario's length unit.
   */
  at: number;
}
/**
 * One mode of a band diagram.
 */
export interface BlochMode {
  /**
   * The name of a `bands` monitor.
   */
  monitor: string;
  /**
   * The first index into its `frequencies`.
   */
  point: number;
  /**
   * The second.
   */
  band: number;
}
/**
 * Some neighbouring elements, counted anticlockwise through all arrays and on round the box.
 */
export interface Stretch {
  /**
   * The index of the first.
   */
  first: number;
  /**
   * How many.
   */
  count: number;
  /**
   * Whether the inward elements radiate too.
   */
  inward: boolean;
}
/**
 * How to read and fit a file.
 */
export interface ImportOptions {
  /**
   * The unit of the file's wavelengths, energies or frequencies, such as the `value` of a [`Choice`].
   */
  unit?: string;
  /**
   * Two frequencies in Hz between which to fit. Default: all that the file has.
   *
   * @minItems 2
   * @maxItems 2
   */
  band?: [number, number];
  /**
   * At most this many poles, from 0 to 12. Default: 8.
   */
  max_poles?: number;
}
