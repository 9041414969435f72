//! Exact solutions to set beside a run, and figures read from its curves.

pub mod cylinder;
pub mod dip;
pub mod harmonic_inversion;
pub mod layered;
pub mod peaks;
pub mod sphere;
