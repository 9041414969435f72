//! The band diagram of a crystal.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The frequencies of a crystal's Bloch modes along a path through its Brillouin zone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct BandsResult {
    /// By point and band, ascending at each point. While the run goes on it has only the first points.
    pub frequencies: Vec<Vec<f64>>,
    /// The ranges between these bands that no mode on the path has, ascending. Empty until the run has ended.
    pub gaps: Vec<Gap>,
    /// Each gap's width over its middle frequency.
    pub gap_ratios: Vec<f64>,
    /// The largest of those, or 0 without a gap.
    pub widest_gap: f64,
    /// The highest frequency of each band.
    pub band_tops: Vec<f64>,
    /// Each point's wave vector (kx, ky), in units of 2π/a, where a is the length of the first lattice vector.
    pub wave_vectors: Vec<[f64; 2]>,
    /// The length of the path up to each point, in the same unit.
    pub distances: Vec<f64>,
    /// The path's named points.
    pub corners: Vec<Corner>,
    /// The two lattice vectors.
    pub lattice_vectors: [[f64; 2]; 2],
    /// c/a. A frequency over this is the normalised one, ωa/2πc.
    pub lattice_frequency: f64,
}

/// A band gap.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Gap {
    /// The top of the band below.
    pub from: f64,
    /// The bottom of the band above.
    pub to: f64,
}

/// A named point of a path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Corner {
    /// As in the monitor's `path`.
    pub name: String,
    /// Its index among the points.
    pub point: usize,
}
