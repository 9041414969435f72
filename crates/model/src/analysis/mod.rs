//! Exact solutions to set beside a run, and figures read from its curves.

pub mod cylinder;
pub mod dip;
pub mod layered;
pub mod peaks;
pub mod ringing;
pub mod sphere;
