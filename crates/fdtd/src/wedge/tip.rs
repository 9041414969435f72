//! The stronger singularity of E where convex edges meet, as at the corner of a patch or of a block.
//!
//! The potential is put together from those of the wedges, and given the degree that it has at such a tip.

use huygens_model::Point;
use huygens_model::vector::{add, cross, dot, length, scale, sub};

use super::{Excess, OpenLine, Wedge, moved};

/// How far the degree falls below the wedges' ν, for each radian that the edge turns. It is 0.297 at a quarter plane and
/// 0.454 at a cube's corner (Morrison and Lewis, "Charge singularity at the corner of a flat plate"; Fichera).
const FALL: f64 = 0.132;

pub struct Tip<'a> {
    pub apex: Point,
    wedges: Vec<&'a Wedge>,
    /// What the degree lacks of ν.
    fall: f64,
}

impl<'a> Tip<'a> {
    /// Where two or more wedges end, each with its direction into that end.
    pub fn new(ends: &[(&'a Wedge, Point)]) -> Self {
        let [(first, along), (second, other)] = [ends[0], ends[1]];
        let square = cross(other, cross(along, other));
        let offset = scale(along, dot(first.offset(second.apex), square) / dot(along, square));
        let apex = add(first.apex, [0, 1, 2].map(|axis| offset[axis] / first.scales[axis]));
        Self { apex, wedges: ends.iter().map(|own| own.0).collect(), fall: FALL * (-dot(along, other)).acos() }
    }

    /// From the tip, in the unit of its first wedge.
    pub fn distance(&self, point: Point) -> f64 {
        length(sub(self.wedges[0].offset(point), self.wedges[0].offset(self.apex)))
    }

    fn potential(&self, point: Point) -> f64 {
        // Each wedge has a unit of length of its own.
        let part = |own: &&Wedge| own.potential(point) * (self.wedges[0].scales[0] / own.scales[0]).powf(own.exponent);
        // Near one edge, its wedge prevails.
        let greatest = self.wedges.iter().map(|own| part(own).powi(4)).sum::<f64>().powf(0.25);
        greatest * self.distance(point).max(1e-9).powf(-self.fall)
    }

    /// For the grid edge on a line, which has a `weight` from the wedges alone.
    pub fn on_edge(&self, line: &OpenLine, weight: f64) -> Excess {
        let (axis, distance) = (line.axis, self.distance(line.middle));
        let rise = |from: Point, to: Point| (self.potential(to) - self.potential(from)) / self.wedges[0].scales[axis];
        let dual_face = |count: u32, spacing: f64| {
            let place = move |number: u32| (f64::from(number) - f64::from(count - 1) / 2.0) * spacing;
            let row = move |number: u32| moved(line.middle, (axis + 1) % 3, place(number / count));
            (0..count * count).map(move |number| moved(row(number), (axis + 2) % 3, place(number % count)))
        };
        let slopes = dual_face(4, 0.25).map(|point| rise(moved(point, axis, -0.05), moved(point, axis, 0.05)) / 0.1);
        let means =
            [line.pieces.iter().map(|ends| rise(line.at(ends[0]), line.at(ends[1]))).sum(), slopes.sum::<f64>() / 16.0];
        let size = 0.5 * distance.max(0.5).powf(self.wedges[0].exponent - self.fall - 1.0);
        // Where the conductor reaches the dual face, the flux through that misses some charge, and the wedges know better.
        let lowest = dual_face(3, 0.4).map(|point| self.potential(point)).fold(f64::INFINITY, f64::min);
        let share = (lowest / 0.3).min(1.0) * (3.0 * (line.length() - 0.5)).clamp(0.0, 1.0);
        Excess::new(means, size, weight, distance).times(share)
    }
}
