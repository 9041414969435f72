//! The Green's function of a stack of layers: in the spectral domain, and by Hankel transforms in space.
//!
//! Lengths are in cells, and impedances in that of vacuum.

mod guided;
mod hankel;
mod radii;
mod stack;

pub use guided::SurfaceWave;
pub use hankel::{potentials, smoothed_path};
pub use radii::Radii;
pub use stack::{Floor, Line, Stack, Substance, TE, TM};
