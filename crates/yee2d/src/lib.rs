//! The finite-difference time-domain solver: a checked model in, results in SI out.
//!
//! An [`Agenda`] checks a model against its grid without allocating the grid. A [`Study`] compiles it and steps it.

mod agenda;
mod compile;
mod cpml;
mod crossing;
mod emitters;
mod field;
mod grid;
mod monitors;
mod picture;
mod scene;
mod setup;
mod solver;
mod sources;
mod stencil;
mod study;
mod substance;
mod waves;

pub use agenda::{Agenda, INDEX_STEP};
pub use grid::{Axis, Grid};
pub use huygens_fdtd::{Ending, EnergySample, Failure, Limits, Picture, Probe, Shown};
pub use monitors::{
    Diffraction, ElementFactor, FarField, FieldMap, Flux, LinearArray, ModeShare, Pattern, Reading, Selection, Widths,
};
pub use setup::{Setup, Sketch};
pub use solver::Solver;
pub use study::{Outcome, Spectrum, Study};
