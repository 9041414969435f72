//! Functions of one variable, interpolation and root finding.

use num_complex::Complex64;

/// sin(x)/x.
#[inline]
pub fn sinc(x: f64) -> f64 {
    if x.abs() < 1e-8 { 1.0 } else { x.sin() / x }
}

/// The weights of values at 0, 1, … N - 1 in the polynomial through them, at `x`.
pub fn lagrange<const N: usize>(x: f64) -> [f64; N] {
    std::array::from_fn(|own| {
        let others = (0..N).filter(|&other| other != own).map(|other| other as f64);
        let (above, below) = others.fold((1.0, 1.0), |(a, b), other| (a * (x - other), b * (own as f64 - other)));
        above / below
    })
}

/// The square root in the first quadrant of a number on or above the real axis, whatever the sign of its zero.
#[inline]
pub fn upper_sqrt(z: Complex64) -> Complex64 {
    let larger = ((z.norm_sqr().sqrt() + z.re.abs()) / 2.0).sqrt();
    let smaller = z.im.abs() / (2.0 * larger);
    if z.re >= 0.0 { Complex64::new(larger, smaller) } else { Complex64::new(smaller, larger) }
}

/// Narrows an interval to the point at which `reached` turns true on the way from `from` to `to`.
pub fn bisect(mut from: f64, mut to: f64, reached: impl Fn(f64) -> bool) -> [f64; 2] {
    for _ in 0..60 {
        let middle = (from + to) / 2.0;
        *(if reached(middle) { &mut to } else { &mut from }) = middle;
    }
    [from, to]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_gives_a_known_value() {
        assert_eq!([sinc(0.0), sinc(2.0)], [1.0, 2f64.sin() / 2.0]);
        assert_eq!(lagrange(1.5), [-0.0625, 0.5625, 0.5625, -0.0625]);
        assert_eq!(upper_sqrt(Complex64::new(-4.0, -0.0)), Complex64::new(0.0, 2.0));
        assert_eq!(bisect(2.0, 0.0, |x| x * x < 2.0)[0], std::f64::consts::SQRT_2);
    }
}
