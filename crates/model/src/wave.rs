//! Sources that launch a given wave one way.

use crate::Point;

/// An incident wave.
#[derive(Clone, Debug, PartialEq)]
pub struct Wave {
    /// Index in the scenario's `sources`.
    pub entry: usize,
    /// Its shape.
    pub kind: WaveKind,
    /// Where it goes: a unit vector.
    pub direction: Point,
    /// In 3D and for screens: the real and the imaginary part of E's direction, across `direction`, with squares that
    /// add up to 1. In 2D both are zero, and the domain's polarization holds.
    pub polarization: [Point; 2],
    /// Peak E, V/m: of a beam at its focus, of a mode where its field across the guide is largest.
    pub amplitude: f64,
    /// Radians; positive leads. A plane wave has it at the origin, a beam at its focus, a mode on its line.
    pub phase: f64,
}

/// The shapes of incident wave.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum WaveKind {
    /// Fills the domain, and takes the layers that cross the whole domain into account.
    Plane,
    /// A Gaussian beam that starts at `position`. `waist` is its 1/e half-width at the focus, `focus` further on.
    Beam { position: Point, waist: f64, focus: f64 },
    /// A mode of the guide that a line along x or y cuts. Mode 0 has the highest effective index.
    /// The wave's direction is along the other axis.
    Mode { from: Point, to: Point, mode: usize },
}
