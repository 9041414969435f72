//! The largest eigenvalues of an operator, each as often as it is repeated, by Arnoldi's method.
//!
//! One Krylov space holds only one vector of a repeated eigenvalue. So what a cycle finds is locked (deflated), and the
//! search starts afresh until a cycle shows that nothing as large is left.

use num_complex::Complex64;

use crate::eigen;
use crate::split_vector::Vector;

/// Eigenvalues within this share of each other count as equal.
pub const DEGENERACY: f64 = 1e-6;
/// The residual, over the eigenvalue, at which it is accepted.
const TOLERANCE: f64 = 1e-9;
/// To show that nothing is left, the next eigenvalue's residual must fall to this share of its distance from those
/// wanted.
const CLEARANCE: f64 = 1e-3;
/// The longest cycle, beyond two steps for each eigenvalue.
const SPARE_STEPS: usize = 300;

/// The search goes on for so many copies of the last eigenvalue beyond the count.
const MAX_DEGENERATE: usize = 4;

/// Why a search gave up.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The operator gave something that is not finite.
    Singular,
    /// It did not converge.
    Stalled,
}

/// What is looked for.
pub struct Arnoldi<'a> {
    /// The linear map.
    pub operator: &'a dyn Fn(&Vector) -> Vector,
    /// Of its vectors.
    pub size: usize,
    /// How many eigenvalues. The first few that tie with the last come too.
    pub count: usize,
    /// None smaller than this is wanted.
    pub floor: f64,
}

/// An eigenvalue with a vector: its eigenvector if the operator is symmetric, and otherwise its Schur vector.
pub type Eigenpair = (Complex64, Vector);

impl Arnoldi<'_> {
    /// From the largest down, leaving out the orthonormal eigenvectors in `known`.
    pub fn run(&self, known: Vec<Vector>) -> Result<Vec<Eigenpair>, Failure> {
        let (skipped, mut locked, mut values) = (known.len(), known, Vec::new());
        while locked.len() < self.size {
            let found = self.cycle(&locked, &values)?;
            let last = self.least_wanted(&values, &[]) * (1.0 + 2.0 * DEGENERACY);
            let are_degenerate =
                values.len() >= self.count + MAX_DEGENERATE && found.iter().all(|pair| pair.0.norm() <= last);
            if found.is_empty() || are_degenerate {
                break;
            }
            for (value, mut vector) in found {
                vector.orthogonalize(&locked);
                // What is left of a near copy is mostly error; the next cycle finds it properly.
                if vector.norm() > 0.05 {
                    locked.push(vector.scaled(1.0 / vector.norm()));
                    values.push(value);
                }
            }
        }
        let least = self.least_wanted(&values, &[]);
        let mut pairs: Vec<Eigenpair> = values.into_iter().zip(locked.into_iter().skip(skipped)).collect();
        pairs.retain(|pair| pair.0.norm() >= least);
        pairs.sort_by(|a, b| b.0.norm().total_cmp(&a.0.norm()));
        Ok(pairs)
    }

    fn least_wanted(&self, values: &[Complex64], candidates: &[Complex64]) -> f64 {
        let mut sizes: Vec<f64> = values.iter().chain(candidates).map(|value| value.norm()).collect();
        sizes.sort_by(|a, b| b.total_cmp(a));
        sizes.get(self.count - 1).copied().unwrap_or(0.0).max(self.floor) * (1.0 - DEGENERACY)
    }

    /// The wanted eigenvalues that one Krylov space beside the locked vectors gives.
    fn cycle(&self, locked: &[Vector], values: &[Complex64]) -> Result<Vec<Eigenpair>, Failure> {
        let most = (self.size - locked.len()).min(2 * self.count + SPARE_STEPS);
        let mut next = Vector::random(self.size, locked.len());
        next.orthogonalize(locked);
        let (mut basis, mut columns) = (Vec::new(), Vec::new());
        let mut next_check = 12;
        loop {
            basis.push(next.scaled(1.0 / next.norm()));
            next = (self.operator)(&basis[basis.len() - 1]);
            let before = next.norm();
            next.orthogonalize(locked);
            let mut column = next.orthogonalize(&basis);
            next.orthogonalize(locked);
            let rest = next.norm();
            if !rest.is_finite() {
                return Err(Failure::Singular);
            }
            column.push(rest.into());
            columns.push(column);

            let is_invariant = rest <= 1e-12 * before || basis.len() + locked.len() == self.size;
            if basis.len() < next_check.min(most) && !is_invariant {
                continue;
            }
            next_check = basis.len() + 4 + basis.len() / 10;
            let (found, is_complete) = self.ritz_pairs(&columns, if is_invariant { 0.0 } else { rest }, values)?;
            if is_complete || (basis.len() == most && !found.is_empty()) {
                let combined = |weights: Vec<Complex64>| {
                    let mut sum = Vector::zero(self.size);
                    weights.iter().zip(&basis).for_each(|(&weight, vector)| sum.add_scaled(weight, vector));
                    sum
                };
                return Ok(found.into_iter().map(|(value, weights)| (value, combined(weights))).collect());
            } else if basis.len() == most {
                return Err(Failure::Stalled);
            }
        }
    }

    /// The wanted Ritz values that have converged, with their weights, and whether the cycle has done its work.
    fn ritz_pairs(&self, columns: &[Vec<Complex64>], rest: f64, values: &[Complex64]) -> Result<RitzPairs, Failure> {
        let size = columns.len();
        let row = |row: usize| columns.iter().map(|column| column.get(row).copied().unwrap_or_default()).collect();
        let small: eigen::Matrix = (0..size).map(row).collect();
        let mut candidates = eigen::eigenvalues(small.clone()).ok_or(Failure::Stalled)?;
        if columns.iter().flatten().all(|entry| entry.im == 0.0) {
            // The complex iteration leaves a trace that would make every later vector complex.
            candidates.iter_mut().filter(|value| value.im.abs() < TOLERANCE * value.norm()).for_each(|v| v.im = 0.0);
        }
        candidates.sort_by(|a, b| b.norm().total_cmp(&a.norm()));
        let least = self.least_wanted(values, &candidates);
        let wanted = candidates.partition_point(|value| value.norm() >= least);

        let mut found = Vec::new();
        for (index, &value) in candidates.iter().enumerate().take(wanted.max(1)) {
            let start = Vector::random(size, index).re.into_iter().map(Into::into).collect();
            let weights = eigen::hessenberg_eigenvector(&small, value, start);
            let residual = rest * weights[size - 1].norm();
            if wanted == 0 {
                return Ok((found, residual <= (CLEARANCE * (least - value.norm())).max(TOLERANCE * value.norm())));
            } else if residual <= TOLERANCE * value.norm() {
                found.push((value, weights));
            }
        }
        let is_complete = found.len() == wanted;
        Ok((found, is_complete))
    }
}

type RitzPairs = (Vec<(Complex64, Vec<Complex64>)>, bool);
