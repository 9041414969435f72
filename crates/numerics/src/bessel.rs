//! Bessel functions.
//!
//! complex-bessel, a port of Amos's routines, would add 28 KB to the first load where these add 2.6 KB, and takes seven
//! times as long as [`j0`] on the line from 0.3j to 60 + 0.3j.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_4};

use num_complex::Complex64;

use crate::scalar::upper_sqrt;

const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;

/// An order beyond both `order` and the argument's `size`, at which J has fallen to nothing.
fn negligible_order(order: usize, size: f64) -> usize {
    (size.max(order as f64) + 12.0 * size.cbrt()) as usize + 20
}

/// J of every order that counts, by Miller's downward recurrence.
fn all_orders(order: usize, x: f64) -> Vec<f64> {
    let top = negligible_order(order, x.abs());
    let mut values = vec![1.0; top + 2];
    values[top + 1] = 0.0;
    // Ratios of neighbours first, which cannot overflow.
    for n in (1..=top).rev() {
        let divisor = 2.0 * n as f64 - x * values[n + 1];
        values[n] = x / if divisor == 0.0 { f64::EPSILON } else { divisor };
    }
    for n in 1..=top {
        values[n] *= values[n - 1];
    }
    // J0 + 2·J2 + 2·J4 + … = 1.
    let sum = 2.0 * values.iter().step_by(2).sum::<f64>() - 1.0;
    values.iter().map(|value| value / sum).collect()
}

/// The outgoing waves H₀⁽²⁾(x) to Hₙ⁽²⁾(x), which are J - jY, for x above 0.
pub fn hankel2(n: usize, x: f64) -> Vec<Complex64> {
    let first_kind = all_orders(n, x);
    // Neumann's series for Y0, and its derivative for Y1. Upward recurrence is stable for Y.
    let logarithm = (x / 2.0).ln() + EULER_GAMMA;
    let mut pair = [logarithm * first_kind[0], logarithm * first_kind[1] - first_kind[0] / x];
    for k in 1..first_kind.len() / 2 {
        let weight = if k % 2 == 0 { 1.0 } else { -1.0 } / k as f64;
        pair[0] -= 2.0 * weight * first_kind[2 * k];
        pair[1] += weight * (first_kind[2 * k - 1] - first_kind[2 * k + 1]);
    }
    (0..=n)
        .map(|order| {
            let second_kind = FRAC_2_PI * pair[0];
            pair = [pair[1], 2.0 * (order + 1) as f64 / x * pair[1] - pair[0]];
            Complex64::new(first_kind[order], -second_kind)
        })
        .collect()
}

/// J′(z)/J(z) for the orders `lowest` to `lowest + n`, where `lowest` is 0 or ½. It stays finite in a metal,
/// where J itself overflows.
pub fn logarithmic_derivatives(lowest: f64, n: usize, z: Complex64) -> Vec<Complex64> {
    // With much loss the recurrence forgets its start as exp(-(top² - n²)·|Im z|/|z|²), far below the order |z|.
    let with_loss = ((n * n) as f64 + 50.0 * z.norm_sqr() / z.im.abs()).sqrt() + 20.0;
    let top = negligible_order(n, z.norm()).min(with_loss as usize).max(n);
    let mut derivatives = vec![Complex64::ZERO; n + 1];
    let mut next_over_this = Complex64::ZERO;
    for order in (0..=top).rev() {
        let nu = lowest + order as f64;
        if order <= n {
            derivatives[order] = nu / z - next_over_this;
        }
        next_over_this = z / (2.0 * nu - z * next_over_this);
    }
    derivatives
}

/// J₀(z) for Re z ≥ 0 and |Im z| up to a few, within about 1e-10. For Hankel transforms, which need it very often.
#[inline]
pub fn j0(z: Complex64) -> Complex64 {
    if z.norm_sqr() < 144.0 { power_series(z) } else { asymptotic(z) }
}

#[inline]
fn power_series(z: Complex64) -> Complex64 {
    let factor = -z * z / 4.0;
    let (mut term, mut sum, mut order) = (Complex64::ONE, Complex64::ONE, 1.0);
    while term.l1_norm() > 1e-17 {
        term *= factor * (1.0 / (order * order));
        sum += term;
        order += 1.0;
    }
    sum
}

/// Hankel's expansion, cut off at its smallest term.
#[inline]
fn asymptotic(z: Complex64) -> Complex64 {
    let step = z.inv() / 8.0;
    let (mut term, mut sums) = (Complex64::ONE, [Complex64::ONE, Complex64::ZERO]);
    for order in 1..24 {
        let size = ((2 * order - 1) * (2 * order - 1)) as f64 / order as f64;
        term *= step * if order % 2 == 0 { -size } else { size };
        sums[order % 2] += term;
        if term.l1_norm() < 1e-12 {
            break;
        }
    }
    if z.im == 0.0 {
        let (sin, cos) = (z.re - FRAC_PI_4).sin_cos();
        return ((FRAC_2_PI / z.re).sqrt() * (sums[0].re * cos + sums[1].re * sin)).into();
    }
    let wave = (Complex64::I * (z - FRAC_PI_4)).exp();
    let (cos, sin) = ((wave + wave.inv()) / 2.0, (wave - wave.inv()) * Complex64::new(0.0, -0.5));
    upper_sqrt((FRAC_2_PI / z).conj()).conj() * (sums[0] * cos + sums[1] * sin)
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    /// Bessel's integral, for which the midpoint rule converges exponentially.
    fn integral(order: usize, z: Complex64) -> Complex64 {
        let angles = (0..2000).map(|i| PI * (f64::from(i) + 0.5) / 2000.0);
        angles.map(|angle| (order as f64 * angle - z * angle.sin()).cos()).sum::<Complex64>() / 2000.0
    }

    #[test]
    fn first_kind_matches_its_integral() {
        for x in [0.0, 1e-4, 1.0, 2.404_825_557_695_773, 37.5, 400.0] {
            for (order, value) in all_orders(60, x).iter().enumerate().take(61) {
                assert!((value - integral(order, x.into()).re).abs() < 1e-12, "J{order}({x})");
            }
        }
    }

    #[test]
    fn j0_matches_its_integral_on_both_sides_of_the_switch() {
        for (re, im) in [(0.0, 0.0), (2.4, 0.0), (11.8, 2.0), (12.0, 0.0), (12.0, 2.0), (300.0, 0.7)] {
            let z = Complex64::new(re, im);
            assert!((j0(z) - integral(0, z)).norm() < 1e-10, "{z}");
        }
    }

    #[test]
    fn second_kind_matches_tables_and_the_wronskian() {
        assert!((hankel2(0, 1.0)[0].im + 0.088_256_964_215_677).abs() < 1e-13);
        assert!((hankel2(1, 10.0)[1].im + 0.249_015_424_206_954).abs() < 1e-13);
        for x in [0.01, 3.0, 300.0] {
            for pair in hankel2(20, x).windows(2) {
                assert!(((pair[0].conj() * pair[1]).im * x / FRAC_2_PI - 1.0).abs() < 1e-11);
            }
        }
    }

    #[test]
    fn logarithmic_derivative_holds_with_any_loss() {
        for z in [Complex64::new(7.0, 0.0), Complex64::new(0.3, -6.0), Complex64::new(250.0, -250.0)] {
            let expected = (integral(2, z) - integral(4, z)) / 2.0 / integral(3, z);
            assert!((logarithmic_derivatives(0.0, 5, z)[3] - expected).norm() < 1e-10, "{z}");
            // The order ½ goes as sin(z)/√z.
            assert!((logarithmic_derivatives(0.5, 5, z)[0] - (z.cos() / z.sin() - 0.5 / z)).norm() < 1e-10, "{z}");
        }
    }
}
