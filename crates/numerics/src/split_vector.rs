//! Complex vectors that cost no more than real ones while they are real.

use num_complex::Complex64;

/// A complex vector. `im` is empty if it is real.
#[derive(Clone, Debug, Default)]
pub struct Vector {
    /// The real parts.
    pub re: Vec<f64>,
    /// The imaginary parts.
    pub im: Vec<f64>,
}

/// An empty operand counts as zero.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    if a.is_empty() || b.is_empty() {
        return 0.0;
    }
    // Separate sums let the compiler use vector instructions.
    let ((a_chunks, a_rest), (b_chunks, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        (0..8).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

fn add_scaled(sum: &mut Vec<f64>, factor: f64, term: &[f64]) {
    if factor != 0.0 && !term.is_empty() {
        sum.resize(term.len(), 0.0);
        sum.iter_mut().zip(term).for_each(|(sum, term)| *sum += factor * term);
    }
}

impl FromIterator<Complex64> for Vector {
    fn from_iter<I: IntoIterator<Item = Complex64>>(values: I) -> Self {
        let (re, im): (_, Vec<f64>) = values.into_iter().map(|value| (value.re, value.im)).unzip();
        Self { re, im: if im.iter().all(|&part| part == 0.0) { Vec::new() } else { im } }
    }
}

impl Vector {
    /// One without imaginary parts.
    pub fn real(re: Vec<f64>) -> Self {
        Self { re, im: Vec::new() }
    }

    /// Of so many zeros.
    pub fn zero(size: usize) -> Self {
        Self::real(vec![0.0; size])
    }

    /// Real values between -1 and 1 that depend on `seed` alone, so that every run gives the same bits.
    pub fn random(size: usize, seed: usize) -> Self {
        // Knuth's linear congruential generator.
        let mut state = (seed as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut next = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (state >> 11) as f64 / (1u64 << 52) as f64 - 1.0
        };
        Self::real((0..size).map(|_| next()).collect())
    }

    /// The sum of the products with this vector conjugated.
    pub fn dot(&self, other: &Self) -> Complex64 {
        Complex64::new(
            dot(&self.re, &other.re) + dot(&self.im, &other.im),
            dot(&self.re, &other.im) - dot(&self.im, &other.re),
        )
    }

    /// The Euclidean norm.
    pub fn norm(&self) -> f64 {
        (dot(&self.re, &self.re) + dot(&self.im, &self.im)).sqrt()
    }

    /// Adds `factor` times another.
    pub fn add_scaled(&mut self, factor: impl Into<Complex64>, term: &Self) {
        let factor = factor.into();
        add_scaled(&mut self.re, factor.re, &term.re);
        add_scaled(&mut self.re, -factor.im, &term.im);
        add_scaled(&mut self.im, factor.re, &term.im);
        add_scaled(&mut self.im, factor.im, &term.re);
    }

    /// The same times a factor.
    pub fn scaled(&self, factor: impl Into<Complex64>) -> Self {
        let mut product = Self::zero(self.re.len());
        product.add_scaled(factor, self);
        product
    }

    /// Applies a real linear map.
    pub fn map(&self, map: impl Fn(&[f64]) -> Vec<f64>) -> Self {
        Self { re: map(&self.re), im: if self.im.is_empty() { Vec::new() } else { map(&self.im) } }
    }

    /// One entry.
    pub fn at(&self, index: usize) -> Complex64 {
        Complex64::new(self.re[index], self.im.get(index).copied().unwrap_or(0.0))
    }

    /// All entries.
    pub fn to_complex(&self) -> Vec<Complex64> {
        (0..self.re.len()).map(|index| self.at(index)).collect()
    }

    /// Removes its part along each of some orthonormal vectors, and returns those parts.
    pub fn orthogonalize(&mut self, basis: &[Self]) -> Vec<Complex64> {
        let mut parts = vec![Complex64::ZERO; basis.len()];
        // One pass loses orthogonality as eigenvectors converge; two are enough.
        for _ in 0..2 {
            for (vector, total) in basis.iter().zip(&mut parts) {
                let part = vector.dot(self);
                self.add_scaled(-part, vector);
                *total += part;
            }
        }
        parts
    }
}
