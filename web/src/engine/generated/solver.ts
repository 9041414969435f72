// Generated from the Rust types by `cargo xtask types`. Do not edit.

/**
 * Why a run ended.
 */
export type StoppedBy = "decay" | "steps" | "max_steps";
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
    });
/**
 * What a picture of the field shows.
 */
export type Quantity = ("Ex" | "Ey" | "Ez" | "Hx" | "Hy" | "Hz") | "intensity" | "energy" | "power_flow";
/**
 * What a curve is a function of.
 */
export type Axis = "angle" | "frequency";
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
  | "voltage_per_length";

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
   * Time steps taken.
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
   * Why the run ended. Absent while it is still going.
   */
  stopped_by?: StoppedBy;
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
 * A checked scenario's grid, cost and scene.
 */
export interface Plan {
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
   * The kind of each side: `x-`, `x+`, `y-`, `y+` in that order.
   */
  boundaries: string[];
  /**
   * Cell size along each axis.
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
   * Doubts that are known before the run.
   */
  warnings: Warning[];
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
   * `pec`, `pmc`, `dielectric` or `lossy`.
   */
  material: string;
  /**
   * Refractive index; absent for a perfect conductor.
   */
  index?: number;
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
   * One point, or the two ends of a line.
   */
  points: [number, number][];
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
