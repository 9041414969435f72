//! Results of the edge-element solver.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Band;

/// A guide's modes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ModesResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
}

/// The driven field in the plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct VectorMapResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
}
