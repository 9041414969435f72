//! What a plan of screens has besides their outlines.

use schemars::JsonSchema;
use serde::Serialize;

/// The heights of screens and layers, and the wave on them.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedScreens {
    /// The heights that hold screens, descending.
    pub planes: Vec<f64>,
    /// For each of the plan's `objects`, the index of its plane.
    pub object_planes: Vec<usize>,
    /// The heights at which the medium changes, descending.
    pub interfaces: Vec<f64>,
    /// Whether a perfect conductor lies under the last of them.
    pub has_floor: bool,
    /// Where the wave goes: a unit vector.
    pub direction: [f64; 3],
    /// The real and the imaginary part of the direction of its E.
    pub polarization: [[f64; 3]; 2],
}
