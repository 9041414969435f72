//! Small dense systems: QR for least squares, Cholesky and LU.
//!
//! faer's least squares would add 47 KB to the first load.

use num_complex::Complex64;

use crate::vector::{normalize, project_out, real_dot};

/// For each target, the weights of `columns` that come closest to it. QR by modified Gram-Schmidt.
pub fn least_squares(mut columns: Vec<Vec<Complex64>>, targets: Vec<Vec<Complex64>>) -> Vec<Vec<Complex64>> {
    let count = columns.len();
    columns.extend(targets);
    let mut parts = vec![vec![Complex64::ZERO; count]; columns.len()];
    for i in 0..count {
        let (done, rest) = columns.split_at_mut(i + 1);
        parts[i][i] = normalize(&mut done[i]).into();
        rest.iter_mut().zip(&mut parts[i + 1..]).for_each(|(column, parts)| parts[i] = project_out(column, &done[i]));
    }
    let mut solutions = parts.split_off(count);
    for weights in &mut solutions {
        for i in (0..count).rev() {
            let weight = weights[i] / parts[i][i].re;
            weights[i] = weight;
            (0..i).for_each(|k| weights[k] -= weight * parts[i][k]);
        }
    }
    solutions
}

/// Solves a positive definite system, given by its lower triangle, with the diagonal scaled by 1 + `damping`.
pub fn cholesky_solve(mut lower: Vec<Vec<f64>>, mut right: Vec<f64>, damping: f64) -> Vec<f64> {
    let count = right.len();
    for i in 0..count {
        for k in 0..i {
            lower[i][k] = (lower[i][k] - real_dot(&lower[i][..k], &lower[k][..k])) / lower[k][k];
        }
        lower[i][i] = (lower[i][i] * (1.0 + damping) - real_dot(&lower[i][..i], &lower[i][..i])).max(1e-60).sqrt();
        right[i] = (right[i] - real_dot(&lower[i][..i], &right[..i])) / lower[i][i];
    }
    for i in (0..count).rev() {
        right[i] = (right[i] - (i + 1..count).map(|k| lower[k][i] * right[k]).sum::<f64>()) / lower[i][i];
    }
    right
}

/// The LU factors of a complex symmetric matrix, with partial pivoting.
pub struct Lu {
    rows: Vec<Vec<Complex64>>,
    /// The original index of each row.
    order: Vec<usize>,
    /// The matrix's 1-norm.
    size: f64,
}

fn one_norm(vector: &[Complex64]) -> f64 {
    vector.iter().map(|value| value.norm()).sum()
}

fn largest(values: impl Iterator<Item = Complex64>) -> usize {
    values.map(|value| value.norm_sqr()).enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |best| best.0)
}

impl Lu {
    /// Factorises a matrix given by rows.
    #[inline]
    pub fn new(mut rows: Vec<Vec<Complex64>>) -> Self {
        let size = rows.iter().map(|row| one_norm(row)).fold(0.0, f64::max);
        let mut order: Vec<usize> = (0..rows.len()).collect();
        for step in 0..rows.len() {
            let best = step + largest(rows[step..].iter().map(|row| row[step]));
            rows.swap(step, best);
            order.swap(step, best);
            let (done, rest) = rows.split_at_mut(step + 1);
            let (pivot, tail) = (done[step][step].inv(), &done[step][step + 1..]);
            for row in rest {
                let factor = row[step] * pivot;
                row[step] = factor;
                row[step + 1..].iter_mut().zip(tail).for_each(|(value, above)| *value -= factor * above);
            }
        }
        Self { rows, order, size }
    }

    /// The solution for one right-hand side.
    pub fn solve(&self, right_side: &[Complex64]) -> Vec<Complex64> {
        let product = |a: &[Complex64], b: &[Complex64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<Complex64>();
        let mut x: Vec<_> = self.order.iter().map(|&row| right_side[row]).collect();
        for (index, row) in self.rows.iter().enumerate() {
            x[index] = x[index] - product(&row[..index], &x[..index]);
        }
        for (index, row) in self.rows.iter().enumerate().rev() {
            x[index] = (x[index] - product(&row[index + 1..], &x[index + 1..])) / row[index];
        }
        x
    }

    /// A lower bound on the condition number in the 1-norm, and usually within a factor of three. After Hager,
    /// "Condition estimates". The start has no symmetry, which a symmetric screen would never let it leave.
    pub fn condition(&self) -> f64 {
        let count = self.rows.len();
        let mut probe: Vec<_> = (0..count).map(|n| Complex64::cis((n * n) as f64) / count as f64).collect();
        let mut best: f64 = 0.0;
        for _ in 0..5 {
            let image = self.solve(&probe);
            best = best.max(one_norm(&image));
            // By symmetry, the adjoint's solution is the conjugate of that for the conjugate.
            let signs: Vec<_> = image.iter().map(|value| Complex64::cis(-value.arg())).collect();
            probe.fill(Complex64::ZERO);
            probe[largest(self.solve(&signs).into_iter())] = Complex64::ONE;
        }
        best * self.size
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn qr_and_cholesky_fit_the_same_known_line() {
        // Through (0, 1), (1, 2) and (2, 6), the best line is 0.5 + 2.5x.
        let complex = |values: [f64; 3]| values.map(|value| Complex64::new(0.6, 0.8) * value).to_vec();
        let by_qr = least_squares(vec![complex([1.0; 3]), complex([0.0, 1.0, 2.0])], vec![complex([1.0, 2.0, 6.0])]);
        let by_cholesky = cholesky_solve(vec![vec![3.0], vec![3.0, 5.0]], vec![9.0, 14.0], 0.0);
        for (index, wanted) in [0.5, 2.5].into_iter().enumerate() {
            assert!((by_qr[0][index] - wanted).norm() < 1e-14 && (by_cholesky[index] - wanted).abs() < 1e-14);
        }
    }

    #[test]
    fn the_hilbert_matrix_has_its_known_condition_number() {
        let entry = |row: usize, column: usize| Complex64::new(0.6, 0.8) / (row + column + 1) as f64;
        let factors = Lu::new((0..5).map(|row| (0..5).map(|column| entry(row, column)).collect()).collect());
        assert!((factors.condition() / 943_656.0 - 1.0).abs() < 1e-6);
    }
}
