//! Where a search stands, as it is stored, and painting on it.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// All that a search needs to go on, besides the goal's values so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "InverseState")]
#[non_exhaustive]
pub struct State {
    /// From 0.
    pub stage: usize,
    /// The iterations that this stage has had.
    pub used: usize,
    /// The least weight of the penalty for small features, in the goal's unit.
    pub penalty: f64,
    /// In 16 bits each, the low byte first, as Base64.
    pub pixels: String,
}

impl State {
    pub(super) fn new(stage: usize, used: usize, penalty: f64, pixels: &[f64]) -> Self {
        let bytes = pixels.iter().flat_map(|own| ((own * f64::from(u16::MAX)).round() as u16).to_le_bytes());
        Self { stage, used, penalty, pixels: STANDARD.encode(Vec::from_iter(bytes)) }
    }

    pub(super) fn values(&self) -> Vec<f64> {
        let bytes = STANDARD.decode(&self.pixels).unwrap_or_default();
        bytes.as_chunks().0.iter().map(|&own| f64::from(u16::from_le_bytes(own)) / f64::from(u16::MAX)).collect()
    }
}

/// A stroke of a round brush, in the scenario's length unit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "BrushStroke")]
pub struct Stroke {
    /// One point, or a path.
    pub points: Vec<[f64; 2]>,
    /// The brush's.
    pub diameter: f64,
    /// Whether it lays the second material, or the first.
    pub is_solid: bool,
}

impl Stroke {
    pub(super) fn covers(&self, [x, y]: [f64; 2]) -> bool {
        self.points.iter().zip(self.points.iter().skip(1).chain(self.points.last())).any(|(from, to)| {
            let ([x, y], [along, up]) = ([x - from[0], y - from[1]], [to[0] - from[0], to[1] - from[1]]);
            let share = ((x * along + y * up) / (along * along + up * up + f64::MIN_POSITIVE)).clamp(0.0, 1.0);
            (x - share * along).hypot(y - share * up) <= self.diameter / 2.0
        })
    }
}
