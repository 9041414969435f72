//! The finite-difference time-domain solver in three dimensions: a checked model in, results in SI out.
//!
//! A [`Setup`] checks a model against its grid without allocating the grid. A [`Study`] compiles it and steps it.

mod compile;
mod grid;
mod media;
mod monitors;
mod picture;
mod scene;
mod setup;
mod solver;
mod sources;
mod study;
mod surface;
mod wave;
mod wires;

pub use grid::{Axis, Grid};
pub use monitors::{Areas, CrossSections, FarField, Feed, PlaneMap, Reading, Supply};
pub use setup::{MOST_BYTES, MOST_TRIANGLES, Setup};
pub use solver::Solver;
pub use study::Study;
pub use wave::is_layer;
