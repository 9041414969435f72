//! The finite-difference time-domain solver: a checked model in, results in SI out.
//!
//! [`Setup`] checks a model against its grid without allocating the grid. [`Solver`] compiles it and steps it.

mod absorber;
mod compile;
mod course;
mod engine;
mod field;
mod gauges;
mod grid;
mod monitors;
mod picture;
mod response;
mod scene;
mod setup;
mod solver;
mod sources;
mod spectra;
mod stencil;

pub use course::{Ending, EnergySample};
pub use grid::{Axis, Grid};
pub use monitors::{ElementFactor, FarField, FieldMap, LinearArray, Pattern, Probe, Reading, Selection};
pub use picture::{Picture, Shown};
pub use setup::{Limits, Setup};
pub use solver::{Failure, Solver};
