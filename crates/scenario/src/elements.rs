//! A query for the pattern of some of a far field's Huygens elements.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How the elements of the far-field arrays radiate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ElementFactor {
    /// The same in all directions: the bare array factor.
    None,
    /// As outward Huygens elements alone.
    Outward,
    /// As outward and inward Huygens elements together, which is exact.
    Both,
}

/// Asks for the pattern of some of a far-field monitor's elements.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct ShareQuery {
    /// The monitor's name.
    pub monitor: String,
    /// Index into its frequencies.
    pub frequency: usize,
    /// How the elements radiate.
    pub factor: ElementFactor,
    /// Index into its `arrays`. Absent: all of them.
    #[serde(default)]
    pub array: Option<usize>,
    /// Index into that array's elements. Absent: all of them.
    #[serde(default)]
    pub element: Option<usize>,
}
