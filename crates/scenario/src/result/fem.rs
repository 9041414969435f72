//! Results of the edge-element solver.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Band, Phasors};

/// A guide's modes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ModesResult {
    /// The frequencies of the dispersion curves. Empty if the monitor has none.
    #[serde(flatten)]
    pub band: Band,
    /// Ascending, with equal ones repeated and TEM modes left out. They are those of the guide without its loss.
    pub cutoff_frequencies: Vec<f64>,
    /// Ω, where there is exactly one inner conductor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line_impedance: Option<f64>,
    /// How many modes have no cut-off.
    pub tem_modes: usize,
    /// The TEM mode of each inner conductor, and then a mode for each cut-off.
    pub modes: Vec<GuideMode>,
    /// One for each mode, by falling β² at each frequency. With one medium, that is the order of `modes`.
    pub dispersion: Vec<Branch>,
    /// Coordinates of the patterns' columns, ascending and graded like the mesh.
    pub x: Vec<f64>,
    /// Coordinates of their rows.
    pub y: Vec<f64>,
    /// The elements.
    pub mesh: MeshResult,
}

/// One mode, with its pattern at cut-off. Patterns go by row and column, and are 0 in conductors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct GuideMode {
    /// Such as `TE10` in a plain rectangle, and otherwise `TE 1` for the first of its family.
    pub name: String,
    /// `TEM`, `TE` or `TM`. In a guide with several media the modes are that only at cut-off.
    pub family: String,
    /// 0 for a TEM mode.
    pub cutoff_frequency: f64,
    /// For a TEM mode: its conductor against all the others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<LineConstants>,
    /// E across the guide, scaled so that its largest size is 1.
    pub ex: Vec<Vec<f32>>,
    /// See `ex`.
    pub ey: Vec<Vec<f32>>,
    /// Hz of a TE mode or Ez of a TM mode, scaled in the same way. Empty for a TEM mode.
    pub longitudinal: Vec<Vec<f32>>,
}

/// A transmission line at low frequencies, without its loss.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct LineConstants {
    /// Ω.
    pub impedance: f64,
    /// F/m.
    pub capacitance: f64,
    /// H/m.
    pub inductance: f64,
    /// The square of the speed of light over that of the wave.
    pub effective_permittivity: f64,
}

/// A dispersion curve, against frequency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Branch {
    /// β, rad/m. Without loss it is 0 below cut-off.
    pub phase_constant: Vec<f64>,
    /// β over the vacuum wavenumber.
    pub effective_index: Vec<f64>,
    /// dB/m, from the media's loss or from being below cut-off.
    pub attenuation_db: Vec<f64>,
}

/// A mesh of rectangles, of which those that an outline crosses are cut into triangles.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct MeshResult {
    /// Where its lines cross the x axis.
    pub x: Vec<f64>,
    /// Where they cross the y axis.
    pub y: Vec<f64>,
    /// The slanted edges, each as x and y of one end and then of the other.
    pub cuts: Vec<[f32; 4]>,
    /// Those outside the conductors.
    pub elements: usize,
    /// Edges that lie on no electric conductor.
    pub unknowns: usize,
}

/// The driven field in the plane. Maps go by frequency, row and column, and are 0 in conductors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct VectorMapResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// The component that the monitor names, to be shown first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub component: Option<String>,
    /// Coordinates of the columns, ascending and graded like the mesh.
    pub x: Vec<f64>,
    /// Coordinates of the rows.
    pub y: Vec<f64>,
    /// V/m.
    pub ex: Phasors<Vec<Vec<f32>>>,
    /// V/m.
    pub ey: Phasors<Vec<Vec<f32>>>,
    /// A/m.
    pub hz: Phasors<Vec<Vec<f32>>>,
    /// The mean over time, J/m.
    pub electric_energy: Vec<f64>,
    /// The mean over time, J/m.
    pub magnetic_energy: Vec<f64>,
    /// What the current delivers and the media absorb, W/m.
    pub absorbed_power: Vec<f64>,
    /// The elements.
    pub mesh: MeshResult,
}
