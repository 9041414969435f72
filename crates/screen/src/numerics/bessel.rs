//! The Bessel function J₀ near the real axis.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_4};

use num_complex::Complex64;

/// J₀(z) for Re z ≥ 0 and |Im z| up to a few, within about 1e-10.
pub fn j0(z: Complex64) -> Complex64 {
    if z.norm_sqr() < 144.0 { series(z) } else { asymptotic(z) }
}

fn series(z: Complex64) -> Complex64 {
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
    upper_root((FRAC_2_PI / z).conj()).conj() * (sums[0] * cos + sums[1] * sin)
}

/// The square root in the first quadrant of a number on or above the real axis, whatever the sign of its zero.
pub fn upper_root(z: Complex64) -> Complex64 {
    let larger = ((z.norm_sqr().sqrt() + z.re.abs()) / 2.0).sqrt();
    let smaller = z.im.abs() / (2.0 * larger);
    if z.re >= 0.0 { Complex64::new(larger, smaller) } else { Complex64::new(smaller, larger) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_matches_bessels_integral_on_both_sides_of_the_switch() {
        for (re, im) in [(0.0, 0.0), (2.4, 0.0), (11.8, 2.0), (12.0, 0.0), (12.0, 2.0), (300.0, 0.7)] {
            let z = Complex64::new(re, im);
            let angles = (0..1000).map(|index| std::f64::consts::PI * (f64::from(index) + 0.5) / 1000.0);
            let integral = angles.map(|angle| (z * angle.sin()).cos()).sum::<Complex64>() / 1000.0;
            assert!((j0(z) - integral).norm() < 1e-10, "{z}");
        }
    }
}
