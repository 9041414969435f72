//! Lines and arrows in the scene, which any renderer can project.

use huygens_model::Point;
use huygens_model::vector::{add, scale};
use num_complex::Complex64;
use schemars::JsonSchema;
use serde::Serialize;

/// What some strokes stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "StrokeMark")]
#[allow(missing_docs)]
pub enum Mark {
    ElectricLines,
    MagneticLines,
    Poynting,
    /// The bounds between which a wire's current swings.
    WireEnvelope,
    WireCurrent,
    SurfaceCurrent,
}

/// Straight pieces of one kind, each from one point to another, in the scenario's length unit. In 2D z is 0.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Strokes {
    /// What they stand for.
    pub mark: Mark,
    /// Those without a head.
    pub lines: Vec<[Point; 2]>,
    /// Those with one.
    pub arrows: Vec<[Point; 2]>,
    /// What the longest arrow or the widest swing stands for, in W/m², A or A/m. Field lines have 0.
    pub scale: f64,
}

impl Strokes {
    pub(super) fn new(mark: Mark, scale: f64) -> Self {
        Self { mark, lines: Vec::new(), arrows: Vec::new(), scale }
    }

    pub(super) fn centered_arrow(&mut self, center: Point, vector: Point) {
        self.arrows.push([-0.5, 0.5].map(|end| add(center, scale(vector, end))));
    }
}

/// One overlay, ready for any instant.
pub(super) trait Figure {
    /// `turn` takes a phasor to its value at that instant.
    fn draw(&self, turn: Complex64) -> Vec<Strokes>;
}

/// The value that `share` of them lie below, or 0 if there are none.
pub(crate) fn quantile(values: impl Iterator<Item = f64>, share: f64) -> f64 {
    let mut values: Vec<f64> = values.collect();
    let rank = (values.len().saturating_sub(1) as f64 * share).round() as usize;
    if values.is_empty() { 0.0 } else { *values.select_nth_unstable_by(rank, f64::total_cmp).1 }
}
