//! The field's slots, as sources and monitors see them.

use huygens_engine::Address;
use num_complex::Complex64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tap {
    /// The band that owns it.
    pub band: u32,
    pub at: Address,
    /// Whether it is updated in the first half of a step.
    pub lags: bool,
}

/// The slots of one sum, with their weights.
pub type Taps = Vec<(Tap, Complex64)>;
