//! Presses the filtered field towards 0 and 1 about ½.
//!
//! The step is never narrower than a tile, so a sharp edge still has a gradient and moves smoothly through the grid. The
//! idea is that of Hammond and others, "Unifying and accelerating level-set and density-based topology optimization by
//! subpixel-smoothed projection".

use crate::Region;
use crate::spline::{Lattice, Order, Sample};

/// The step's half-width in tiles. At this one, an edge's area has the least ripple as it slides through them.
const EDGE: f64 = 0.715;
/// Keeps the step finite where the field is level.
const MAX_SHARPNESS: f64 = 200.0;
const ORDERS: [Order; 3] = [[0, 0], [1, 0], [0, 1]];

pub struct Projection {
    lattice: Lattice,
    /// Along x and y, in lengths of the least feature.
    edges: [f64; 2],
}

impl Projection {
    /// Onto so many tiles.
    pub fn new(region: &Region, tiles: [usize; 2]) -> Self {
        let edges = [0, 1].map(|axis| EDGE * region.size[axis] / (tiles[axis] as f64 * region.min_feature));
        Self { lattice: Lattice::new(region, tiles, 0), edges }
    }

    pub fn counts(&self) -> [usize; 2] {
        self.lattice.counts()
    }

    /// A tile's place on the step, from -1 to 1, and that place's derivative by each of [`ORDERS`].
    #[inline]
    fn place(&self, point: Sample, field: &[f64], sharpness: f64) -> (f64, [f64; 3]) {
        let [value, x, y] = ORDERS.map(|order| point.of(field, order));
        let [x, y] = [x * self.edges[0], y * self.edges[1]];
        let inverse = ((0.5 / sharpness.min(MAX_SHARPNESS)).powi(2) + x * x + y * y).sqrt().recip();
        let place = ((value - 0.5) * inverse).clamp(-1.0, 1.0);
        (
            place,
            [1.0, -place * inverse * x * self.edges[0], -place * inverse * y * self.edges[1]].map(|own| own * inverse),
        )
    }

    /// With a `sharpness` of 1 the step spans all from 0 to 1.
    pub fn apply(&self, field: &[f64], sharpness: f64) -> Vec<f64> {
        let places = self.lattice.points().map(|point| self.place(point, field, sharpness).0);
        places.map(|x| 0.5 + x * (0.75 - 0.25 * x * x)).collect()
    }

    /// From a derivative by the densities to that by the field.
    pub fn transposed(&self, field: &[f64], sharpness: f64, by_density: &[f64]) -> Vec<f64> {
        let mut slopes = vec![0.0; field.len()];
        for (point, slope) in self.lattice.points().zip(by_density) {
            let (x, by_order) = self.place(point, field, sharpness);
            for (order, own) in ORDERS.into_iter().zip(by_order).filter(|_| x.abs() < 1.0) {
                point.add(&mut slopes, order, slope * 0.75 * (1.0 - x * x) * own);
            }
        }
        slopes
    }
}
