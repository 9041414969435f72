//! Gaussian elimination with row pivoting, and an estimate of the condition number.

use num_complex::Complex64;

/// The factors of a complex symmetric matrix.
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
    fn the_hilbert_matrix_has_its_known_condition_number() {
        let entry = |row: usize, column: usize| Complex64::new(0.6, 0.8) / (row + column + 1) as f64;
        let factors = Lu::new((0..5).map(|row| (0..5).map(|column| entry(row, column)).collect()).collect());
        assert!((factors.condition() / 943_656.0 - 1.0).abs() < 1e-6);
    }
}
