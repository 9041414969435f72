//! Intervals of a line, with the normals at their ends.

use crate::Point;

/// A stretch of a line that lies in a solid.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// Coordinates along the line, ascending.
    pub ends: [f64; 2],
    /// The surface's normals there, of any length and either sign.
    pub normals: [Point; 2],
}

impl Span {
    pub(super) const WHOLE: Self = Self { ends: [f64::NEG_INFINITY, f64::INFINITY], normals: [[0.0; 3]; 2] };

    pub(super) fn within(mut self, other: Self) -> Option<Self> {
        if other.ends[0] > self.ends[0] {
            (self.ends[0], self.normals[0]) = (other.ends[0], other.normals[0]);
        }
        if other.ends[1] < self.ends[1] {
            (self.ends[1], self.normals[1]) = (other.ends[1], other.normals[1]);
        }
        (self.ends[0] <= self.ends[1]).then_some(self)
    }

    /// Where `start + t·rate` is within `half` of zero.
    pub(super) fn of_slab(start: f64, rate: f64, half: f64, normal: Point) -> Option<Self> {
        if rate.abs() < 1e-12 {
            return (start.abs() <= half).then_some(Self::WHOLE);
        }
        let (middle, reach) = (-start / rate, half / rate.abs());
        Some(Self { ends: [middle - reach, middle + reach], normals: [normal; 2] })
    }
}
