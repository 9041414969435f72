//! Diffraction by plane conducting screens in layered media.
//!
//! A [`Setup`] checks a model and chooses the grid. A [`Study`] solves it an iteration at a time, and hands over a
//! [`Solution`] for each frequency and angle. What is public is in SI units.

mod convolution;
mod incidence;
mod layered;
mod mesh;
mod scene;
mod sequence;
mod setup;
mod solution;
mod study;
mod system;

pub use setup::{Setup, Task};
pub use solution::{Areas, CurrentMap, Cut, DirectCheck, FieldMap, Solution};
pub use study::{Diverged, Study};
