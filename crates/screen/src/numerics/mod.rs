//! Mathematics that knows nothing of screens.

pub mod bessel;
pub mod fft;
pub mod gauss;
pub mod gmres;
pub mod lu;
pub mod sparse;

use num_complex::Complex64;

/// Σ conj(a)·b.
pub fn dot(a: &[Complex64], b: &[Complex64]) -> Complex64 {
    a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
}

/// The Euclidean norm.
pub fn norm(vector: &[Complex64]) -> f64 {
    vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt()
}

/// sin(x)/x.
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
