//! All eigenpairs of a small Hermitian matrix: Householder's reduction to tridiagonal form, and implicit QL steps.
//! After Golub and Van Loan, "Matrix computations", section 8.3.
//!
//! Nothing else here uses faer, and this is too little to compile it for in each of the builds.

use num_complex::Complex64;

use crate::eigen::Matrix;
use crate::vector::{add_scaled, dot, norm, normalize};

/// QL steps for one eigenvalue; it needs about two.
const MAX_QL_STEPS: usize = 60;

/// The eigenvalues from the smallest up, each with its unit vector. `None` if they do not converge.
pub fn eigenpairs(matrix: Matrix) -> Option<Vec<(f64, Vec<Complex64>)>> {
    let mut form = Tridiagonal::new(matrix);
    (0..form.diagonal.len()).try_for_each(|first| form.deflate(first))?;
    let mut pairs: Vec<_> = form.diagonal.into_iter().zip(form.basis).collect();
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    Some(pairs)
}

/// A matrix in an orthonormal basis in which it is real and tridiagonal.
struct Tridiagonal {
    diagonal: Vec<f64>,
    /// Entry i couples i and i + 1, and the last is 0.
    off_diagonal: Vec<f64>,
    basis: Matrix,
}

fn unit_phase(value: Complex64) -> Complex64 {
    if value == Complex64::ZERO { Complex64::ONE } else { value / value.norm() }
}

impl Tridiagonal {
    fn new(mut matrix: Matrix) -> Self {
        let size = matrix.len();
        let mut basis: Matrix = (0..size).map(|i| (0..size).map(|k| f64::from(i == k).into()).collect()).collect();
        let (mut off_diagonal, mut phases) = (vec![0.0; size], vec![Complex64::ONE; size]);
        for next in 1..size {
            let mut normal: Vec<_> = matrix[next..].iter().map(|row| row[next - 1]).collect();
            let (length, phase) = (norm(&normal), unit_phase(normal[0]));
            normal[0] += phase * length;
            normalize(&mut normal);
            (off_diagonal[next - 1], phases[next]) = (length, -phase * phases[next - 1]);

            // With H = I − 2vvᴴ, HAH = A − 2vwᴴ − 2wvᴴ, where w = Av − (vᴴAv)v.
            let conjugate: Vec<_> = normal.iter().map(Complex64::conj).collect();
            let mut image: Vec<_> = matrix[next..].iter().map(|row| dot(&conjugate, &row[next..])).collect();
            let along = dot(&normal, &image);
            add_scaled(&mut image, -along, &normal);
            let image_conjugate: Vec<_> = image.iter().map(Complex64::conj).collect();
            for (row, (v, w)) in matrix[next..].iter_mut().zip(normal.iter().zip(&image)) {
                add_scaled(&mut row[next..], -2.0 * v, &image_conjugate);
                add_scaled(&mut row[next..], -2.0 * w, &conjugate);
            }
            let mut sum = vec![Complex64::ZERO; size];
            basis[next..].iter().zip(&normal).for_each(|(vector, &v)| add_scaled(&mut sum, v, vector));
            basis[next..].iter_mut().zip(&conjugate).for_each(|(vector, &v)| add_scaled(vector, -2.0 * v, &sum));
        }
        basis.iter_mut().zip(phases).for_each(|(vector, phase)| vector.iter_mut().for_each(|part| *part *= phase));
        Self { diagonal: (0..size).map(|i| matrix[i][i].re).collect(), off_diagonal, basis }
    }

    /// Makes the diagonal entry `first` an eigenvalue, once those before it are.
    fn deflate(&mut self, first: usize) -> Option<()> {
        for _ in 0..MAX_QL_STEPS {
            let (d, e) = (&self.diagonal, &self.off_diagonal);
            let is_split = |&i: &usize| e[i].abs() <= f64::EPSILON * (d[i].abs() + d[i + 1].abs());
            match (first..d.len() - 1).find(is_split).unwrap_or(d.len() - 1) {
                last if last == first => return Some(()),
                last => self.ql_step(first, last),
            }
        }
        None
    }

    /// With Wilkinson's shift, on the block from `first` to `last`.
    fn ql_step(&mut self, first: usize, last: usize) {
        let (d, e) = (&mut self.diagonal, &mut self.off_diagonal);
        let half = (d[first + 1] - d[first]) / (2.0 * e[first]);
        let mut pivot = d[last] - d[first] + e[first] / (half + half.hypot(1.0).copysign(half));
        let (mut sin, mut cos, mut change) = (1.0, 1.0, 0.0);
        for i in (first..last).rev() {
            let (bulge, kept) = (sin * e[i], cos * e[i]);
            e[i + 1] = bulge.hypot(pivot);
            (sin, cos) = if e[i + 1] == 0.0 { (0.0, 1.0) } else { (bulge / e[i + 1], pivot / e[i + 1]) };
            let below = d[i + 1] - change;
            let mixed = (d[i] - below) * sin + 2.0 * cos * kept;
            change = sin * mixed;
            (d[i + 1], pivot) = (below + change, cos * mixed - kept);
            if let [upper, lower, ..] = &mut self.basis[i..] {
                upper.iter_mut().zip(lower).for_each(|(a, b)| (*a, *b) = (*a * cos - *b * sin, *a * sin + *b * cos));
            }
        }
        (d[first], e[first], e[last]) = (d[first] - change, pivot, 0.0);
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    /// A ring with a Bloch phase on each link. Without the phase its eigenvalues come in pairs.
    #[test]
    fn a_ring_has_its_cosine_band() {
        for phase in [0.0, 0.3] {
            let link = |from: usize, to: usize| Complex64::cis(phase) * f64::from((from + 1) % 7 == to);
            let ring: Matrix = (0..7).map(|i| (0..7).map(|k| link(i, k) + link(k, i).conj()).collect()).collect();
            let mut exact: Vec<f64> = (0..7).map(|n| 2.0 * (TAU * f64::from(n) / 7.0 + phase).cos()).collect();
            exact.sort_by(f64::total_cmp);
            for ((value, vector), exact) in eigenpairs(ring.clone()).unwrap().into_iter().zip(exact) {
                assert!((value - exact).abs() < 1e-13 && (norm(&vector) - 1.0).abs() < 1e-13);
                for (row, own) in ring.iter().zip(&vector) {
                    let image: Complex64 = row.iter().zip(&vector).map(|(a, b)| a * b).sum();
                    assert!((image - own * value).norm() < 1e-13);
                }
            }
        }
    }
}
