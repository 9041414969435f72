//! Lets the linker drop from the page's first Wasm module what only 3D, screens and edge elements need.
//!
//! A Cargo feature would do the same, but then every crate would be compiled once for each module.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

/// The first module never writes it, so optimising that module as a whole makes it a constant.
static ALL_SOLVERS: AtomicBool = AtomicBool::new(option_env!("HUYGENS_TWO_MODULES").is_none());

/// True but in the page's first module, which is given only scenarios for the 2D time-domain solver.
#[inline(always)]
pub fn has_all_solvers() -> bool {
    ALL_SOLVERS.load(Relaxed)
}

/// The page's second module calls this as it starts.
#[doc(hidden)]
pub fn admit_all_solvers() {
    ALL_SOLVERS.store(true, Relaxed);
}
