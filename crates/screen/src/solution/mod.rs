//! The currents for one frequency and angle, and the fields and powers that follow from them.

mod currents;
mod near;
mod pixel_grid;
mod radiation;
mod spectrum;

use std::sync::Arc;

use num_complex::Complex64;

pub use self::currents::CurrentMap;
pub use self::near::FieldMap;
pub use self::pixel_grid::Cut;
pub use self::radiation::Areas;
pub(crate) use self::spectrum::CurrentSpectrum;
use crate::Task;
use crate::incidence::Incidence;
use crate::layered::Stack;
use crate::scene::Scene;

/// One finished solve.
pub struct Solution {
    /// Its frequency and angle.
    pub task: Task,
    /// How many it took.
    pub iterations: u64,
    /// The true residual over the right-hand side.
    pub residual: f64,
    /// The cross-sections.
    pub areas: Areas,
    /// Only for the first solve of a small problem.
    pub direct: Option<DirectCheck>,
    pub(crate) scene: Arc<Scene>,
    pub(crate) stack: Stack,
    /// Each plane's level in it.
    pub(crate) levels: Vec<usize>,
    pub(crate) incidence: Incidence,
    /// The wave's amplitude and phase. The currents are those for 1 V/m.
    pub(crate) strength: Complex64,
    pub(crate) currents: Vec<Complex64>,
    pub(crate) spectrum: CurrentSpectrum,
}

/// The same equations solved by Gaussian elimination.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DirectCheck {
    /// The norm of the difference in the currents, over theirs.
    pub difference: f64,
    /// An estimate of the matrix's condition number in the 1-norm.
    pub condition: f64,
}
