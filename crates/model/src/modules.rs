//! Lets the linker drop from the page's first Wasm module what only 3D, the other solvers and a few 2D scenes need.
//!
//! A Cargo feature would do the same, but then every crate would be compiled once for each module.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use crate::{Refusal, refusal};

/// The first module never writes it, so optimising that module as a whole makes it a constant.
static ALL_SOLVERS: AtomicBool = AtomicBool::new(option_env!("HUYGENS_TWO_MODULES").is_none());

/// True but in the page's first module.
#[inline(always)]
pub fn has_all_solvers() -> bool {
    ALL_SOLVERS.load(Relaxed)
}

/// The page's second module calls this as it starts.
#[doc(hidden)]
pub fn admit_all_solvers() {
    ALL_SOLVERS.store(true, Relaxed);
}

/// Stands before code that most 2D time-domain scenes never reach, so that the page's first module is linked without it.
#[inline(always)]
pub fn require_all_solvers() -> Result<(), LeftOut> {
    if has_all_solvers() { Ok(()) } else { Err(LeftOut) }
}

/// A type of its own, because the compiler cannot see that a result with a freshly made [`Refusal`] is not `Ok`.
pub struct LeftOut;

impl From<LeftOut> for Refusal {
    fn from(_: LeftOut) -> Self {
        refusal!("solver", solver_not_loaded)
    }
}
