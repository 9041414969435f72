//! The field on a plane at one instant, for drawing.

use huygens_model::Component;
use huygens_model::geometry::Bounds;

/// What a picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    /// V/m or A/m. A component of the other polarization is zero.
    Component(Component),
    /// |E|², V²/m².
    Intensity,
    /// J/m³, without what poles hold.
    Energy,
    /// The magnitude of the Poynting vector, W/m².
    PowerFlow,
}

/// Samples that tile the whole grid, and repeats of a short period.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// Columns and rows.
    pub counts: [usize; 2],
    /// What they tile, m.
    pub extent: Bounds,
    /// Row by row from the lowest y.
    pub values: Vec<f32>,
    /// For power flow: position in metres and Poynting vector at a few samples.
    pub arrows: Vec<([f64; 2], [f32; 2])>,
}
