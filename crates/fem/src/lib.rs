//! Edge elements in two dimensions: the modes of a guide, and the field that a current drives between its walls.
//!
//! A [`Setup`] checks a model and lays out the mesh lines; a [`Study`] builds the mesh and solves it step by step.

mod algebra;
mod basis;
mod cross_section;
mod cutoff;
mod dispersion;
mod dispersive;
mod driven;
mod line;
mod media;
mod mesh;
mod modes;
mod sampling;
mod setup;
mod space;
mod study;
mod topology;

use huygens_model::Refusal;

pub use cutoff::Family;
pub use driven::Balance;
pub use line::Line;
pub use modes::Mode;
pub use setup::Setup;
pub use study::{Response, Study};

/// Why a study cannot go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    /// The model cannot be solved as it stands.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// A factorisation did not fit.
    #[error("The factors of the matrix do not fit in memory. Use a larger domain.cell.")]
    Memory,
    /// A system could not be solved to its tolerance.
    #[error("The matrix is singular: a frequency lies on a resonance without loss, or too low. Change it a little.")]
    Singular,
    /// The search for eigenvalues gave up.
    #[error("The search for modes did not converge. Ask for fewer, or change domain.cell a little.")]
    Stalled,
}

impl From<huygens_numerics::arnoldi::Failure> for Failure {
    fn from(failure: huygens_numerics::arnoldi::Failure) -> Self {
        match failure {
            huygens_numerics::arnoldi::Failure::Singular => Self::Singular,
            huygens_numerics::arnoldi::Failure::Stalled => Self::Stalled,
        }
    }
}
