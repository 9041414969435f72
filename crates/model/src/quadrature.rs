//! Sums that stand for integrals.

use std::f64::consts::PI;

/// The points and weights of Gauss and Legendre's rule on -1..1, ascending.
pub fn gauss_legendre(count: usize) -> Vec<(f64, f64)> {
    let order = count as f64;
    let point = |number: usize| {
        let (mut x, mut slope) = (-(PI * (number as f64 + 0.75) / (order + 0.5)).cos(), 1.0);
        // Newton's method on the polynomial, which its recurrence gives.
        for _ in 0..6 {
            let (mut last, mut value) = (0.0, 1.0);
            for degree in (0..count).map(|degree| degree as f64) {
                (last, value) = (value, ((2.0 * degree + 1.0) * x * value - degree * last) / (degree + 1.0));
            }
            slope = order * (x * value - last) / (x * x - 1.0);
            x -= value / slope;
        }
        (x, 2.0 / ((1.0 - x * x) * slope * slope))
    };
    (0..count).map(point).collect()
}
