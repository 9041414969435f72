//! What a pattern pays for features and gaps below the least size.
//!
//! Along the middle of a feature the filtered field is level, and reaches ¾ only if the feature is as wide as the filter's
//! radius (Zhou, Lazarov, Wang and Sigmund, "Minimum length scale in topology optimization by geometric constraints").
//! That misses sharp tips, so the outline's curvature is bounded too.

use crate::Region;
use crate::spline::{Lattice, Order};

/// The field is level where the square of its slope is below the inverse of this.
const LEVEL: f64 = 64.0;
/// The field's least distance from ½ there. What it has over ¼ makes up for the little that a penalty always lets pass.
const DEPTH: f64 = 0.29;
/// The outline is where the field is within this of ½.
const BAND: f64 = 0.08;
/// The least radius of curvature, in lengths of the least feature and with a like margin, and what a miss counts for.
const RADIUS: f64 = 0.52;
const BEND_WEIGHT: f64 = 0.1;
/// Keeps the outline's direction finite where the field is level.
const SOFTNESS: f64 = 1e-3;
const ORDERS: [Order; 6] = [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]];

/// With its derivative by each of [`ORDERS`].
fn narrowness(level: f64, [x, y]: [f64; 2]) -> (f64, [f64; 3]) {
    let (miss, exponent) = (DEPTH - level.abs(), LEVEL * (x * x + y * y));
    if exponent > 20.0 {
        return (0.0, [0.0; 3]);
    }
    let weight = (-exponent).exp();
    let own = weight * miss * miss;
    (own, [-2.0 * weight * miss * level.signum(), -2.0 * LEVEL * x * own, -2.0 * LEVEL * y * own])
}

/// The same.
fn bend(level: f64, [x, y]: [f64; 2], [xx, xy, yy]: [f64; 3]) -> (f64, [f64; 6]) {
    // The curvature is the second derivative along the outline over the slope.
    let square = x * x + y * y + SOFTNESS;
    let along = (xx * y * y - 2.0 * xy * x * y + yy * x * x) / square;
    let (miss, near) = ((RADIUS * along.abs() - square.sqrt()).max(0.0), 1.0 - (level / BAND).powi(2));
    let by_miss = 2.0 * BEND_WEIGHT * near * near * miss;
    let (by_along, by_slope) = (by_miss * RADIUS * along.signum() / square, by_miss / square.sqrt());
    let slopes = [
        -4.0 * BEND_WEIGHT * near * miss * miss * level / (BAND * BAND),
        by_along * 2.0 * ((yy - along) * x - xy * y) - by_slope * x,
        by_along * 2.0 * ((xx - along) * y - xy * x) - by_slope * y,
        by_along * y * y,
        by_along * -2.0 * x * y,
        by_along * x * x,
    ];
    (BEND_WEIGHT * (near * miss).powi(2), slopes)
}

/// Its mean over the region. Adds its derivative by the filtered field, times `weight`, to `slopes`.
pub fn penalty(region: &Region, field: &[f64], weight: f64, slopes: &mut [f64]) -> f64 {
    let lattice = Lattice::fine(region, 0);
    let (share, mut total) = (1.0 / lattice.counts().iter().product::<usize>() as f64, 0.0);
    for point in lattice.points() {
        let level = point.of(field, ORDERS[0]) - 0.5;
        if level.abs() >= DEPTH {
            continue;
        }
        let slope = [1, 2].map(|order| point.of(field, ORDERS[order]));
        let (mut own, mut by_order) = (0.0, [0.0; 6]);
        if level.abs() < BAND {
            (own, by_order) = bend(level, slope, [3, 4, 5].map(|order| point.of(field, ORDERS[order])));
        }
        let narrow = narrowness(level, slope);
        by_order.iter_mut().zip(narrow.1).for_each(|(sum, own)| *sum += own);
        total += (own + narrow.0) * share;
        for (order, slope) in ORDERS.into_iter().zip(by_order).filter(|own| own.1 != 0.0) {
            point.add(slopes, order, slope * share * weight);
        }
    }
    total
}
