//! Operations on vectors.

use num_complex::Complex64;

/// Σ conj(a)·b.
pub fn dot(a: &[Complex64], b: &[Complex64]) -> Complex64 {
    a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
}

/// Σ a·b.
#[inline]
pub fn real_dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Adds `factor` times `term` to `sum`.
#[inline]
pub fn add_scaled(sum: &mut [Complex64], factor: Complex64, term: &[Complex64]) {
    sum.iter_mut().zip(term).for_each(|(sum, term)| *sum += factor * term);
}

/// The Euclidean norm.
pub fn norm(vector: &[Complex64]) -> f64 {
    vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt()
}

/// Scales to norm one, and returns the former norm.
pub fn normalize(vector: &mut [Complex64]) -> f64 {
    let size = norm(vector).max(f64::MIN_POSITIVE);
    vector.iter_mut().for_each(|value| *value /= size);
    size
}

/// One step of Gram-Schmidt: removes from `vector` its component along `unit`, and returns that component.
pub fn project_out(vector: &mut [Complex64], unit: &[Complex64]) -> Complex64 {
    let part = dot(unit, vector);
    vector.iter_mut().zip(unit).for_each(|(value, unit)| *value -= part * unit);
    part
}
