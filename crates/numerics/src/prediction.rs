//! Linear prediction by the covariance method. After Kumaresan and Tufts, "Estimating the parameters of exponentially
//! damped sinusoids and pole-zero modeling in noise": an order well above the count of modes averages the noise out.

use crate::dense::cholesky_solve;
use crate::vector::real_dot;

/// The power of single precision's rounding. It picks the smallest of the many polynomials that fit.
const DAMPING: f64 = 1e-12;

/// The coefficients a₀ = 1, a₁, … for which Σ aₖ x(n − k) is least over all channels. `samples` are by time, then
/// channel, and more than `order`.
pub fn prediction_polynomial(samples: &[Vec<f64>], order: usize) -> Vec<f64> {
    let product = |one: usize, other: usize| real_dot(&samples[one], &samples[other]);
    let mut covariance: Vec<Vec<f64>> = Vec::new();
    for i in 0..=order {
        let mut row = vec![(order..samples.len()).map(|n| product(n - i, n)).sum()];
        // Each further entry is the one up and to the left, with its window moved by a sample.
        let moved = |k: usize| product(order - i, order - k) - product(samples.len() - i, samples.len() - k);
        row.extend((1..=i).map(|k| covariance[i - 1][k - 1] + moved(k)));
        covariance.push(row);
    }
    covariance.remove(0);
    let right = covariance.iter_mut().map(|row| -row.remove(0)).collect();
    let mut polynomial = cholesky_solve(covariance, right, DAMPING);
    polynomial.insert(0, 1.0);
    polynomial
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_damped_sinusoid_gives_its_own_recurrence() {
        let (radius, turn) = (0.98f64, 0.7f64);
        let sample = |n: i32| [0.0, 1.3].map(|phase| radius.powi(n) * (turn * f64::from(n) + phase).cos()).to_vec();
        let found = prediction_polynomial(&Vec::from_iter((0..30).map(sample)), 2);
        for (found, wanted) in found.into_iter().zip([1.0, -2.0 * radius * turn.cos(), radius * radius]) {
            assert!((found - wanted).abs() < 1e-9, "{found} for {wanted}");
        }
    }
}
