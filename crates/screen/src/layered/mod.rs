//! The Green's function of a stack of layers: in the spectral domain, and by Hankel transforms in space.
//!
//! Lengths are in cells, and impedances in that of vacuum.

mod radii;
mod sommerfeld;
mod stack;
mod surface_waves;

pub use radii::Radii;
pub use sommerfeld::{potentials, smoothed_path};
pub use stack::{Floor, LayerMedium, Stack, TE, TM, TransmissionLine};
pub use surface_waves::SurfaceWave;
