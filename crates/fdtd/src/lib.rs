//! The finite-difference time-domain solver: a checked model in, results in SI out.
//!
//! An [`Agenda`] checks a model against its grid without allocating the grid. A [`Study`] compiles it and steps it.

mod absorber;
mod agenda;
mod compile;
mod course;
mod crossing;
mod emitters;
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
mod study;
mod substance;
mod waves;

pub use agenda::{Agenda, INDEX_STEP};
pub use course::{Ending, EnergySample};
pub use grid::{Axis, Grid};
pub use monitors::{
    Diffraction, ElementFactor, FarField, FieldMap, Flux, LinearArray, ModeShare, Pattern, Probe, Reading, Selection,
    Widths,
};
pub use picture::{Picture, Shown};
pub use setup::{Limits, Setup, Sketch};
pub use solver::{Failure, Solver};
pub use study::{Outcome, Spectrum, Study};
