//! Results of the solver for screens.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Band;

/// How much of a plane wave the screens take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ScreenCrossSectionsResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
}

/// The surface current.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CurrentMapResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
}
