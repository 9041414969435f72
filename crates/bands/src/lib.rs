//! The bands of a 2D photonic crystal, by plane waves with subpixel smoothing. After Johnson and Joannopoulos,
//! "Block-iterative frequency-domain methods for Maxwell's equations in a planewave basis".
//!
//! A [`Setup`] checks a model and chooses the grid; a [`Study`] solves it point by point. Unless a unit is named, lengths
//! are in units of a, the first lattice vector's length, wave vectors in 2π/a, and frequencies in c/a.

mod crystal;
mod diagram;
mod grid;
mod lattice;
mod maxwell;
mod mode;
mod setup;
mod smoothing;
mod study;

pub use diagram::{Diagram, Path};
pub use lattice::Lattice;
pub use mode::Mode;
pub use setup::Setup;
pub use study::Study;
