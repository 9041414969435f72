//! The ways in which a run ends without a result.

use huygens_model::Refusal;

/// Why a run could not go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    /// A later pass cannot run.
    #[error(transparent)]
    Refused(Refusal),
    /// The grid could not be allocated, or the field grew without a source.
    #[error(transparent)]
    Failed(Refusal),
}
