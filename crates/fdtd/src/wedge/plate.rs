//! The field round the square rim of a plate, by the Schwarz-Christoffel map. The plate takes x < 0, |y| < `half`.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use num_complex::Complex64;

/// φ + jψ at a point outside it, scaled to become the square root of the position far away.
pub fn outside(position: Complex64, half: f64) -> Complex64 {
    // The map is q·√(q² + 1) + asinh q, from Re q > 0 with the corners at ±j. Newton's method starts from its form there.
    let wanted = Complex64::new(position.re, position.im.abs()) * (FRAC_PI_2 / half);
    let (radius, angle) = (wanted - Complex64::new(0.0, FRAC_PI_2)).to_polar();
    let size = radius.powf(2.0 / 3.0) * (3.0 + radius).powf(-1.0 / 6.0) * 0.8;
    let mut q = Complex64::I + Complex64::from_polar(size.max(1e-9), (angle - FRAC_PI_4) * 2.0 / 3.0);
    for _ in 0..7 {
        q.re = q.re.max(1e-12);
        let root = (q * q + 1.0).sqrt();
        q -= (q * root + (q + root).ln() - wanted) / (2.0 * root);
    }
    Complex64::new(q.re.max(0.0), q.im.copysign(position.im)) * (half / FRAC_PI_2).sqrt()
}

/// A point, or its image in the face that lies between it and an `open` point. ψ is even about each face.
pub fn mirrored(position: Complex64, open: Complex64, half: f64) -> Complex64 {
    let height = position.im * open.im.signum();
    if position.re >= 0.0 || height >= half {
        position
    } else if open.re >= 0.0 && open.im.abs() < half {
        -position.conj()
    } else {
        Complex64::new(position.re, (2.0 * half - height).copysign(open.im))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_map_is_inverted_everywhere_outside() {
        for (radius, turn) in
            [1e-4, 0.03, 0.9, 1.1, 4.0, 300.0].into_iter().flat_map(|own| (-9..=9).map(move |turn| (own, turn)))
        {
            let q = Complex64::from_polar(radius, f64::from(turn) * FRAC_PI_2 / 9.01);
            let position = q * (q * q + 1.0).sqrt() + q.asinh();
            assert!((outside(position, FRAC_PI_2) - q).norm() < 1e-6 * (1.0 + radius), "{q}");
        }
    }
}
