//! What a run reports.
//!
//! Frequencies, wavelengths and positions are in the scenario's units, angles in degrees, all else in SI.
//! A quantity that does not exist is left out; no NaN or null stands for a number.

mod bands;
mod fem;
mod optics;
mod screen;
mod volume;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize, Serializer};

pub use self::bands::*;
pub use self::fem::*;
pub use self::optics::*;
pub use self::screen::*;
pub use self::volume::*;

/// The result of a run, whole or so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RunResult {
    /// Version of the result format.
    pub version: u32,
    /// How the run went.
    pub run: Run,
    /// Present if the result is a weighted sum of stored runs, one for each source: their count. `run` is then of all
    /// of them together.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub superposed: Option<usize>,
    /// Reasons to doubt the numbers.
    pub warnings: Vec<Warning>,
    /// Each monitor's result, by its name.
    pub monitors: BTreeMap<String, MonitorResult>,
}

impl RunResult {
    /// A result in the current format.
    pub fn new(run: Run, warnings: Vec<Warning>, monitors: BTreeMap<String, MonitorResult>) -> Self {
        Self { version: 1, run, superposed: None, warnings, monitors }
    }
}

/// Size and course of a run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Run {
    /// Cells in the grid, absorber included.
    pub cells: u64,
    /// Time steps taken, in all passes together.
    pub steps: u64,
    /// Wall-clock time of stepping and monitors, without set-up.
    pub seconds: f64,
    /// Threads that stepped the grid.
    pub threads: usize,
    /// What stepped the grid.
    #[serde(default)]
    pub backend: Processor,
    /// Why the run ended. Absent while it is still going.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stopped_by: Option<StoppedBy>,
    /// If the run ended early and its spectra were continued with a fitted tail: the share by which they may be off.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tail_error: Option<f64>,
    /// Cell size along each axis.
    pub cell: Vec<f64>,
    /// Seconds of simulated time in a step.
    pub time_step: f64,
}

/// What steps a grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Processor {
    /// The central processor alone.
    #[default]
    Cpu,
    /// A graphics card.
    Gpu,
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum StoppedBy {
    /// The energy fell to the stop level, or a continuous wave or a fitted tail settled to it.
    Decay,
    /// The exact count of steps was reached.
    Steps,
    /// The step limit came before the decay.
    MaxSteps,
    /// A frequency-domain solver came to its end.
    Solved,
}

/// A reason to doubt a result.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Warning {
    /// A fixed name that programs can test.
    pub code: String,
    /// Place, cause and cure, for people.
    pub message: String,
}

impl From<huygens_model::Warning> for Warning {
    fn from(warning: huygens_model::Warning) -> Self {
        crate::refusal::notify(&warning.diagnostic);
        Self { code: warning.code.into(), message: warning.message }
    }
}

/// Writes what only 3D, screens and edge elements give, in such a way that the page's first module is linked without it.
#[doc(hidden)]
pub fn of_further_solvers<S: Serializer>(value: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    if huygens_model::has_all_solvers() { value.serialize(serializer) } else { serializer.serialize_unit() }
}

/// One monitor's result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum MonitorResult {
    Probe(ProbeResult),
    FarField(Box<FarFieldResult>),
    Energy(EnergyResult),
    FieldMap(FieldMapResult),
    BoundaryReflection(BoundaryReflectionResult),
    CrossSections(Box<CrossSectionsResult>),
    ReflectionTransmission(Box<ReflectionTransmissionResult>),
    Flux(FluxResult),
    #[serde(serialize_with = "of_further_solvers")]
    Resonances(ResonancesResult),
    #[serde(serialize_with = "of_further_solvers")]
    Mode(ModeResult),
    #[serde(rename = "far_field_3d", serialize_with = "of_further_solvers")]
    FarField3d(Box<FarField3dResult>),
    #[serde(rename = "cross_sections_3d", serialize_with = "of_further_solvers")]
    CrossSections3d(Box<CrossSections3dResult>),
    #[serde(serialize_with = "of_further_solvers")]
    PlaneMap(Box<PlaneMapResult>),
    #[serde(serialize_with = "of_further_solvers")]
    Port(Box<PortResult>),
    #[serde(serialize_with = "of_further_solvers")]
    SParameters(Box<SParametersResult>),
    #[serde(serialize_with = "of_further_solvers")]
    WireCurrent(WireCurrentResult),
    #[serde(serialize_with = "of_further_solvers")]
    Emission(EmissionResult),
    #[serde(serialize_with = "of_further_solvers")]
    ScreenCrossSections(Box<ScreenCrossSectionsResult>),
    #[serde(serialize_with = "of_further_solvers")]
    CurrentMap(Box<CurrentMapResult>),
    #[serde(serialize_with = "of_further_solvers")]
    Modes(Box<ModesResult>),
    #[serde(serialize_with = "of_further_solvers")]
    VectorMap(Box<VectorMapResult>),
    #[serde(serialize_with = "of_further_solvers")]
    Bands(Box<BandsResult>),
}

/// The frequencies of a spectral result, in the order asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Band {
    /// In the scenario's frequency unit.
    pub frequencies: Vec<f64>,
    /// In vacuum, in the scenario's length unit.
    pub wavelengths: Vec<f64>,
}

/// Complex values as peak amplitude and phase in degrees.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Phasors_of_{T}")]
pub struct Phasors<T> {
    /// Peak values.
    pub amplitude: Vec<T>,
    /// From -180 to 180; positive leads.
    pub phase: Vec<T>,
}

/// The field at one point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ProbeResult {
    /// Seconds.
    pub time: Vec<f64>,
    /// V/m or A/m at each time, by component.
    pub fields: BTreeMap<String, Vec<f64>>,
    /// The frequencies of `spectrum`.
    #[serde(flatten)]
    pub band: Band,
    /// What continuous sources would produce at each frequency, by component.
    pub spectrum: BTreeMap<String, Phasors<f64>>,
    /// True for a pulse in a nonlinear scene, which has no such response. `spectrum` is then the field's own Fourier
    /// transform, per hertz.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub raw_spectrum: bool,
}

/// The radiation pattern. The first index is the frequency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FarFieldResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// 0 to 359, anticlockwise from +x.
    pub angles: Vec<f64>,
    /// Linear, with mean 1. All zero until the wave reaches the arrays.
    pub directivity: Vec<Vec<f64>>,
    /// The directivity from the outward Huygens elements alone.
    pub outward_only: Vec<Vec<f64>>,
    /// W/m.
    pub radiated_power: Vec<f64>,
    /// The main lobe's directivity, linear.
    pub max_directivity: Vec<f64>,
    /// Degrees. Of equal lobes, the one at the smallest angle; 0 for a pattern that is the same all round.
    pub main_lobe_direction: Vec<f64>,
    /// Width of the main lobe at half power, degrees. 360 if the pattern never falls that far.
    pub half_power_beamwidth: Vec<f64>,
    /// The next highest lobe relative to the main one, dB. -100 if there is none.
    pub side_lobe_level_db: Vec<f64>,
    /// The main lobe over the opposite direction, dB, at most 100.
    pub front_to_back_db: Vec<f64>,
    /// The linear arrays, anticlockwise from the right. A side that lies on a wall has none.
    pub arrays: Vec<ArrayResult>,
}

/// One side of the far-field box as a linear array. The first index is the frequency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ArrayResult {
    /// `x+`, `y+`, `x-` or `y-`: the outward normal.
    pub side: String,
    /// (x, y) of each element, anticlockwise round the box.
    pub positions: Vec<[f64; 2]>,
    /// Tangential E at each element, V/m.
    pub e: Phasors<Vec<f64>>,
    /// Tangential H at each element, A/m, signed so that an outgoing wave has it in phase with E.
    pub h: Phasors<Vec<f64>>,
    /// This side's pattern alone at each angle, on the scale of `directivity`. Sides add as fields, not as powers.
    pub pattern: Vec<Vec<f64>>,
    /// The share of the radiated power that leaves through this side.
    pub power_share: Vec<f64>,
}

/// Field energy in the domain against time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct EnergyResult {
    /// Seconds.
    pub time: Vec<f64>,
    /// J/m.
    pub energy: Vec<f64>,
    /// The energy over its maximum so far, dB, at least -300.
    pub energy_db: Vec<f64>,
    /// What the stop rule compares with its level, dB: the energy without its static part, or for a continuous wave
    /// the change from one period to later ones.
    pub decay_db: Vec<f64>,
}

/// The steady-state field over the domain.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FieldMapResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// The mapped component.
    pub component: String,
    /// Coordinates of the columns, ascending.
    pub x: Vec<f64>,
    /// Coordinates of the rows, ascending.
    pub y: Vec<f64>,
    /// Peak V/m or A/m, by frequency, row and column.
    pub amplitude: Vec<Vec<Vec<f32>>>,
    /// Degrees, by frequency, row and column.
    pub phase: Vec<Vec<Vec<f32>>>,
}

/// How well the boundaries absorb.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct BoundaryReflectionResult {
    /// The share of the outgoing energy that the boundaries send back.
    pub energy_fraction: f64,
}
