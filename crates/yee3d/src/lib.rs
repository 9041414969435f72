//! The Yee discretisation in three dimensions, for the driver in `huygens-fdtd`.

mod compile;
mod discretisation;
mod excitation;
mod grid;
mod guide;
mod media;
mod monitors;
mod period;
mod picture;
mod plane_map;
mod scene;
mod setup;
mod sources;
mod surface;
mod wave;
mod wires;

pub use grid::Grid;
pub use setup::{MAX_BYTES, MAX_TRIANGLES, Setup};
