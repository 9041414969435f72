//! The ways in which a run ends without a result.

use huygens_model::Refusal;

/// Why a run could not go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    /// A later pass cannot run.
    #[error(transparent)]
    Refused(Refusal),
    /// The grid could not be allocated.
    #[error("domain.cell: there is not enough free memory for the grid. Use a larger cell or a smaller domain.")]
    OutOfMemory,
    /// The field grew without a source.
    #[error(
        "run: the field diverged at step {step}. Keep resonant objects away from the absorber, or give it more layers."
    )]
    Diverged {
        /// When it was noticed.
        step: u64,
    },
}
