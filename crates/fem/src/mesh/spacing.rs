//! The mesh lines along one axis.
//!
//! An element's width is the cell size times a function of position that the geometry alone fixes. Halving the cell
//! therefore halves every element, and the error falls regularly enough to be extrapolated.

use super::features::AxisFeatures;

/// The table of the grading advances by this share of the distance from the nearest refinement.
const TABLE_STEP: f64 = 0.04;

/// For each interval between two marked lines: positions, with the graded length up to each.
pub struct Spacing(Vec<Vec<(f64, f64)>>);

impl Spacing {
    /// Grading reaches to the distance `reach` from each refinement.
    pub fn new(features: &AxisFeatures, reach: f64) -> Self {
        let table = |ends: &[f64]| {
            let refinements = features.refinements.iter().filter(|refinement| refinement.radius < reach);
            let refinements: Vec<_> =
                refinements.filter(|f| f.span[0] - reach < ends[1] && f.span[1] + reach > ends[0]).collect();
            let distances =
                |x: f64| refinements.iter().map(move |f| f.radius + (f.span[0] - x).max(x - f.span[1]).max(0.0));
            let (mut x, mut length) = (ends[0], 0.0);
            let mut table = vec![(x, length)];
            while x < ends[1] {
                let next = (x + TABLE_STEP * distances(x).fold(f64::INFINITY, f64::min)).min(ends[1]);
                let widths = distances((x + next) / 2.0)
                    .zip(&refinements)
                    .map(|(d, refinement)| (d / reach).powf(refinement.power));
                length += (next - x) / widths.fold(1.0, f64::min);
                x = next;
                table.push((x, length));
            }
            table
        };
        Self(features.lines.windows(2).map(table).collect())
    }

    fn counts(&self, cell: f64) -> impl Iterator<Item = f64> + '_ {
        self.0.iter().map(move |table| (table[table.len() - 1].1 / cell * (1.0 - 1e-6)).ceil().max(1.0))
    }

    /// How many elements lie along the axis. It may be too large for an integer.
    pub fn count(&self, cell: f64) -> f64 {
        self.counts(cell).sum()
    }

    /// Ascending, from wall to wall.
    pub fn lines(&self, cell: f64) -> Vec<f64> {
        let mut lines = vec![self.0[0][0].0];
        for (table, count) in self.0.iter().zip(self.counts(cell)) {
            let (end, total) = table[table.len() - 1];
            lines.extend((1..count as usize).map(|index| {
                let length = total * index as f64 / count;
                let after = table.partition_point(|entry| entry.1 <= length);
                let (from, to) = (table[after - 1], table[after]);
                from.0 + (to.0 - from.0) * (length - from.1) / (to.1 - from.1)
            }));
            lines.push(end);
        }
        lines
    }
}
