//! Results in three dimensions. Where there is a band, it is the first index.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Band, Phasors, Widths};

/// The radiation pattern, or with a plane wave that of the scattered field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FarField3dResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// From +z: 0 to 180 in even steps.
    pub theta: Vec<f64>,
    /// From +x: 0 to just below 360 in the same steps.
    pub phi: Vec<f64>,
    /// By frequency, theta and phi; linear. Zero behind a wall, and until the wave reaches the box.
    pub directivity: Vec<Vec<Vec<f32>>>,
    /// The main lobe's directivity, linear.
    pub max_directivity: Vec<f64>,
    /// The main lobe's theta.
    pub main_lobe_theta: Vec<f64>,
    /// The main lobe's phi.
    pub main_lobe_phi: Vec<f64>,
    /// The main lobe over the opposite direction, dB, at most 100.
    pub front_to_back_db: Vec<f64>,
    /// W.
    pub radiated_power: Vec<f64>,
    /// The radiated power over what ports and dipoles deliver. Absent with a plane wave.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub efficiency: Option<Vec<f64>>,
    /// The main lobe's directivity times the efficiency, linear.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_gain: Option<Vec<f64>>,
    /// The same less the ports' mismatch. Only where ports are the only sources.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_realized_gain: Option<Vec<f64>>,
    /// The polarization in the main lobe.
    pub polarization: Vec<PolarizationResult>,
    /// The cut through the main lobe along its E, with the lobe at angle 0.
    pub e_plane: PatternCut,
    /// The same along its H.
    pub h_plane: PatternCut,
    /// The cut at theta = 90, against phi.
    pub horizontal: PatternCut,
    /// The cut through z and the main lobe, from the horizon on the lobe's side downwards: 90 is -z.
    pub vertical: PatternCut,
    /// With a plane wave: the radar cross-section back towards it, in the square of the length unit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub radar_cross_section: Option<Vec<f64>>,
    /// With a plane wave: the factor from `directivity` to the bistatic radar cross-section, in the same unit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bistatic_scale: Option<Vec<f64>>,
}

/// The ellipse that E traces.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PolarizationResult {
    /// Major over minor axis, dB: 0 is circular, and 60, the most, linear.
    pub axial_ratio_db: f64,
    /// The major axis from the direction of rising theta towards that of rising phi, -90 to 90.
    pub tilt: f64,
    /// `linear` above 30 dB, otherwise `right` or `left` as the IEEE defines them.
    pub sense: String,
}

/// A pattern on a great circle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PatternCut {
    /// By frequency, then a value a degree from 0 to 359; linear.
    pub directivity: Vec<Vec<f32>>,
    /// Width of the cut's highest lobe at half power, degrees. 360 if it never falls that far.
    pub half_power_beamwidth: Vec<f64>,
    /// Its next highest lobe, dB. -100 if there is none.
    pub side_lobe_level_db: Vec<f64>,
}

/// How much of a plane wave a body takes, as areas in the square of the length unit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CrossSections3dResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// From the fields on a box round the body.
    #[serde(flatten)]
    pub areas: Widths,
    /// The radar cross-section back towards the source. Absent on a substrate.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub radar_cross_section: Option<Vec<f64>>,
    /// From integrals over the body. Absent with conductors, magnetic media or a substrate.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub volume: Option<VolumeRoute>,
    /// Mie's series, where the scene is one sphere.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub series: Option<Widths>,
    /// Where the extinction's second derivative has its minima, by ascending wavelength.
    pub peaks: Vec<Peak>,
}

/// Cross-sections from the field inside a body.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct VolumeRoute {
    /// All of the monitor's frequencies, or on a large grid some of them.
    #[serde(flatten)]
    pub band: Band,
    /// Scattering is the power of the body's own far field; the other two are integrals over it.
    #[serde(flatten)]
    pub areas: Widths,
    /// The radar cross-section from that far field.
    pub radar_cross_section: Vec<f64>,
    /// The largest difference between the two routes, over the highest extinction.
    pub mismatch: f64,
}

/// A resonance in a spectrum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Peak {
    /// In vacuum, in the length unit.
    pub wavelength: f64,
    /// In the frequency unit.
    pub frequency: f64,
    /// The depth of its minimum in the second derivative, over the deepest.
    pub strength: f64,
}

/// The steady field on a plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PlaneMapResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// `x`, `y` or `z`. Columns and rows then run along y and z, x and z, or x and y.
    pub normal: String,
    /// The plane's coordinate.
    pub at: f64,
    /// Coordinates of the columns, ascending.
    pub columns: Vec<f64>,
    /// Coordinates of the rows, ascending.
    pub rows: Vec<f64>,
    /// |E|² by frequency, row and column: over the incident wave's if `relative`, otherwise in V²/m².
    pub intensity: Vec<Vec<Vec<f32>>>,
    /// Whether a plane wave is the only source.
    pub relative: bool,
    /// The largest intensity at each frequency.
    pub max_intensity: Vec<f64>,
    /// The component that the monitor names.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub component: Option<String>,
    /// That component in V/m or A/m, by frequency, row and column.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub field: Option<Phasors<Vec<Vec<f32>>>>,
}

/// What a port sees, with every source on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PortResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// The port's name.
    pub port: String,
    /// Its own impedance, Ω.
    pub reference_impedance: f64,
    /// Ω.
    pub resistance: Vec<f64>,
    /// Ω.
    pub reactance: Vec<f64>,
    /// The reflection coefficient.
    pub s11: Phasors<f64>,
    /// Its size in dB.
    pub s11_db: Vec<f64>,
    /// The voltage standing-wave ratio, at most 1000.
    pub vswr: Vec<f64>,
    /// The power that the port delivers, W.
    pub power: Vec<f64>,
    /// The frequency of the best match, between the monitor's own.
    pub best_match: f64,
    /// Where the reactance rises through zero.
    pub resonances: Vec<f64>,
    /// The range round the best match in which S11 is below -10 dB. Absent if there is none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bandwidth: Option<Bandwidth>,
}

impl PortResult {
    /// What stands in `vswr` for this or any higher ratio.
    pub const MAX_VSWR: f64 = 1000.0;
}

/// A range of frequencies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Bandwidth {
    /// Its low end.
    pub from: f64,
    /// Its high end.
    pub to: f64,
    /// Its width over its middle.
    pub fraction: f64,
    /// Whether it reaches an end of the monitor's band, so that it may be wider.
    pub is_lower_bound: bool,
}

/// The scattering matrix of all ports.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SParametersResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// The ports' names, in the order of the matrix.
    pub ports: Vec<String>,
    /// Their impedances, Ω. A wave port's is that of its line, or else of its mode's wave, in the middle of the band.
    pub reference_impedances: Vec<f64>,
    /// With wave ports, by frequency and port: its mode's. 0 below the cut-off, and for a lumped port.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub effective_index: Option<Vec<Vec<f64>>>,
    /// With a wave port on a line, by frequency and port: twice the power over the current's square, Ω. 0 for a port on
    /// no line.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line_impedance: Option<Vec<Vec<f64>>>,
    /// By frequency, receiving port and driven port. A column whose pass has not begun is zero.
    pub s: Phasors<Vec<Vec<f64>>>,
}

/// The current along every thin wire.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct WireCurrentResult {
    /// The frequencies of each wire's first index.
    #[serde(flatten)]
    pub band: Band,
    /// In the scenario's order, copies included. Then comes each port or load that lies on no wire.
    pub wires: Vec<WireCurrent>,
}

/// One wire's current, at the middle of each of its segments.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct WireCurrent {
    /// Where it stands in the scenario, such as `objects[0]`.
    pub place: String,
    /// The distances along it from its start, ascending.
    pub positions: Vec<f64>,
    /// (x, y, z) of each.
    pub points: Vec<[f64; 3]>,
    /// Amperes towards its end, by frequency and position.
    #[serde(flatten)]
    pub current: Phasors<Vec<f64>>,
}
