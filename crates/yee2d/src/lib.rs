//! The Yee discretisation in two dimensions, for the driver in `huygens-fdtd`.

mod array_box;
mod compile;
mod crossing;
mod discretisation;
mod excitation;
mod grid;
mod monitors;
mod picture;
mod scene;
mod setup;
mod sources;
mod stencil;
mod substance;
mod waves;

pub use grid::Grid;
pub use setup::{Setup, Sketch};
