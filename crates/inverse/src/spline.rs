//! The filtered field between its pixels, as a quadratic B-spline: its level lines have no kinks.

use crate::Region;

/// How often a value is differentiated along x and y, in lengths of the least feature.
pub type Order = [usize; 2];

/// A position along one axis: the first of its three pixels, and their weights by order.
type Knot = (usize, [[f64; 3]; 3]);

/// The centres of equal tiles.
pub struct Lattice {
    knots: [Vec<Knot>; 2],
    stride: usize,
}

impl Lattice {
    /// So many tiles cover the region. Those of a `margin` round it take the values on its sides.
    pub fn new(region: &Region, tiles: [usize; 2], margin: usize) -> Self {
        let knots = [0, 1].map(|axis| {
            let count = region.counts()[axis];
            let scale = region.min_feature * count as f64 / region.size[axis];
            let knot = |tile: usize| {
                let x = ((tile as f64 - margin as f64 + 0.5) / tiles[axis] as f64).clamp(0.0, 1.0) * count as f64;
                let first = (x as usize).min(count - 1);
                let t = x - first as f64 - 0.5;
                let values = [(0.5 - t).powi(2) / 2.0, 0.75 - t * t, (0.5 + t).powi(2) / 2.0];
                (
                    first,
                    [
                        values,
                        [t - 0.5, -2.0 * t, t + 0.5].map(|own| own * scale),
                        [1.0, -2.0, 1.0].map(|own| own * scale * scale),
                    ],
                )
            };
            (0..tiles[axis] + 2 * margin).map(knot).collect()
        });
        Self { knots, stride: region.counts()[0] + 2 }
    }

    /// Twice as fine as the pixels.
    pub fn fine(region: &Region, margin: usize) -> Self {
        Self::new(region, region.counts().map(|count| 2 * count), margin)
    }

    pub fn counts(&self) -> [usize; 2] {
        self.knots.each_ref().map(Vec::len)
    }

    pub fn points(&self) -> impl Iterator<Item = Sample<'_>> {
        self.knots[1].iter().flat_map(move |y| self.knots[0].iter().map(move |x| Sample { x, y, stride: self.stride }))
    }
}

#[derive(Clone, Copy)]
pub struct Sample<'a> {
    x: &'a Knot,
    y: &'a Knot,
    stride: usize,
}

impl Sample<'_> {
    #[inline]
    pub fn of(self, field: &[f64], [along_x, along_y]: Order) -> f64 {
        let ([a, b, c], first) = (self.x.1[along_x], self.y.0 * self.stride + self.x.0);
        let row = |row: usize| {
            let own = &field[first + row * self.stride..][..3];
            (a * own[0] + b * own[1] + c * own[2]) * self.y.1[along_y][row]
        };
        row(0) + row(1) + row(2)
    }

    /// Adds a derivative by [`Self::of`] to those by the field.
    #[inline]
    pub fn add(self, slopes: &mut [f64], [along_x, along_y]: Order, slope: f64) {
        for (row, weight) in self.y.1[along_y].iter().enumerate() {
            let own = &mut slopes[(self.y.0 + row) * self.stride + self.x.0..][..3];
            own.iter_mut().zip(self.x.1[along_x]).for_each(|(sum, other)| *sum += slope * weight * other);
        }
    }
}
