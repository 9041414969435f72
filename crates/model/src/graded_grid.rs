//! A 3D grid whose cells follow the scene.

use crate::Point;

/// What a scenario asks of a graded grid.
#[derive(Clone, Debug, PartialEq)]
pub struct GradedGrid {
    /// The longest side that a cell may have along each axis, m.
    pub largest: Option<Point>,
    /// Boxes, each with its low and high ends by axis and the longest side of its cells, m.
    pub boxes: Vec<([[f64; 2]; 3], f64)>,
    /// What every cell's sides are divided by.
    pub refinement: f64,
    /// By axis. Only the solver sets it, so that all passes of a run share one grid.
    pub spacings: Vec<Spacing>,
}

/// How the domain is divided along one axis.
#[derive(Clone, Debug, PartialEq)]
pub enum Spacing {
    /// Into equal cells of about so many metres.
    Even(f64),
    /// At these positions, m, ascending. Along an axis with a plane of symmetry they begin there.
    Planes(Vec<f64>),
}
