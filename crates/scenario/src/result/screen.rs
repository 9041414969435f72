//! Results of the solver for screens. The band is the first index.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Band, Phasors};

/// How much of a plane wave the screens take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ScreenCrossSectionsResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// Against frequency, for the wave as it is given.
    #[serde(flatten)]
    pub areas: ScreenAreas,
    /// For each frequency, the sweep over the monitor's `angles`. Empty without them.
    pub by_angle: Vec<ScreenAngleSweep>,
    /// How the equations were solved.
    pub solve: ScreenSolve,
}

/// Powers over the incident intensity, in the square of the length unit.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ScreenAreas {
    /// What leaves as waves: `upward`, `downward` and `guided` together.
    pub scattering: Vec<f64>,
    /// What lossy layers absorb of the scattered field.
    pub absorption: Vec<f64>,
    /// What the screens take from the wave, by the optical theorem.
    pub extinction: Vec<f64>,
    /// Radiated into the half-space above.
    pub upward: Vec<f64>,
    /// Radiated into the one below; 0 if that has loss or is a conductor.
    pub downward: Vec<f64>,
    /// Carried along lossless layers by surface waves.
    pub guided: Vec<f64>,
    /// Back towards the source, without the layers' own reflection.
    pub radar_cross_section: Vec<f64>,
    /// No area: the share of the extinction that scattering and absorption fail to match.
    pub energy_balance: Vec<f64>,
}

/// Cross-sections against the angle of incidence, at one frequency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ScreenAngleSweep {
    /// Degrees from the normal.
    pub angles: Vec<f64>,
    /// By angle.
    #[serde(flatten)]
    pub areas: ScreenAreas,
}

/// The linear system and its solution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ScreenSolve {
    /// The size of the system.
    pub unknowns: usize,
    /// By frequency; in a sweep, the most that an angle took.
    pub iterations: Vec<u64>,
    /// The true residual over the right-hand side, in the same way.
    pub residual: Vec<f64>,
    /// The cross-check by Gaussian elimination, for up to 800 unknowns.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub direct: Option<DirectSolve>,
}

/// The same equations solved directly, at one of the run's frequencies.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct DirectSolve {
    /// In the frequency unit.
    pub frequency: f64,
    /// How far the two solutions' currents differ, as a share of their norm.
    pub difference: f64,
    /// An estimate of the matrix's condition number in the 1-norm.
    pub condition: f64,
}

/// The surface current, as its mean over each cell or, on a large grid, over tiles of several cells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CurrentMapResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// Coordinates of the columns, ascending.
    pub x: Vec<f64>,
    /// Coordinates of the rows, ascending.
    pub y: Vec<f64>,
    /// From the highest down.
    pub planes: Vec<PlaneCurrent>,
    /// The largest magnitude on any plane at each frequency, A/m. At an edge it grows as the cell shrinks.
    pub max_current: Vec<f64>,
    /// The share of the extinction that scattering and absorption fail to match.
    pub energy_balance: Vec<f64>,
    /// How the equations were solved.
    pub solve: ScreenSolve,
}

/// The current on the screens at one height, both faces together: peak A/m by frequency, row and column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PlaneCurrent {
    /// The height.
    pub z: f64,
    /// √(|Jx|² + |Jy|²).
    pub magnitude: Vec<Vec<Vec<f32>>>,
    /// Along x.
    pub jx: Phasors<Vec<Vec<f32>>>,
    /// Along y.
    pub jy: Phasors<Vec<Vec<f32>>>,
}
