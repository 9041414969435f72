//! Restarted GMRES with a right preconditioner, an iteration at a time. After Saad and Schultz.
//!
//! The short recurrences for complex symmetric matrices are no substitute: they break down on a circularly
//! polarized wave, whose right-hand side has bᵀb = 0.

use num_complex::Complex64;

use crate::vector::{norm, project_out};

/// A matrix and an approximation to its inverse.
pub trait Operator {
    /// The matrix times a vector.
    fn apply(&self, vector: &[Complex64]) -> Vec<Complex64>;
    /// The approximate inverse times a vector.
    fn precondition(&self, vector: &[Complex64]) -> Vec<Complex64>;
}

/// A solve of A·x = b in progress.
pub struct Gmres {
    /// b.
    pub right_side: Vec<Complex64>,
    /// x, as of the last restart.
    pub solution: Vec<Complex64>,
    scale: f64,
    restart_length: usize,
    basis: Vec<Vec<Complex64>>,
    /// The columns of the Hessenberg matrix, made triangular by `rotations`.
    columns: Vec<Vec<Complex64>>,
    rotations: Vec<[Complex64; 2]>,
    /// The right-hand side of the small problem. Its last entry is as large as the residual.
    projected: Vec<Complex64>,
}

impl Gmres {
    /// Starts from x = 0, and restarts every `restart_length` iterations.
    pub fn new(right_side: Vec<Complex64>, restart_length: usize) -> Self {
        let mut solver = Self {
            solution: vec![Complex64::ZERO; right_side.len()],
            scale: norm(&right_side).max(f64::MIN_POSITIVE),
            right_side: right_side.clone(),
            restart_length,
            basis: Vec::new(),
            columns: Vec::new(),
            rotations: Vec::new(),
            projected: Vec::new(),
        };
        solver.projected = vec![solver.add_to_basis(right_side).into()];
        solver
    }

    /// The residual over the right-hand side: the true one after a restart, and otherwise the recurrence's.
    pub fn residual(&self) -> f64 {
        self.projected[self.columns.len()].norm() / self.scale
    }

    #[inline]
    fn add_to_basis(&mut self, mut vector: Vec<Complex64>) -> f64 {
        let length = norm(&vector);
        let scale = if length > 0.0 { 1.0 / length } else { 0.0 };
        vector.iter_mut().for_each(|value| *value *= scale);
        self.basis.push(vector);
        length
    }

    /// The residual must be above zero.
    #[inline]
    pub fn iterate(&mut self, system: &dyn Operator) {
        let last = self.columns.len();
        let mut vector = system.apply(&system.precondition(&self.basis[last]));
        let mut column: Vec<_> = self.basis.iter().map(|earlier| project_out(&mut vector, earlier)).collect();
        let below = self.add_to_basis(vector);
        for (row, [cos, sin]) in self.rotations.iter().enumerate() {
            let (upper, lower) = (column[row], column[row + 1]);
            (column[row], column[row + 1]) = (cos.conj() * upper + sin * lower, cos * lower - sin * upper);
        }
        let length = column[last].norm().hypot(below);
        let (cos, sin, reached) = (column[last] / length, Complex64::from(below / length), self.projected[last]);
        column[last] = length.into();
        self.projected[last] = cos.conj() * reached;
        self.projected.push(-sin * reached);
        self.rotations.push([cos, sin]);
        self.columns.push(column);
        if self.columns.len() == self.restart_length {
            self.restart(system);
        }
    }

    /// Brings `solution` up to date and works out the true residual.
    #[inline]
    pub fn restart(&mut self, system: &dyn Operator) {
        let mut step = vec![Complex64::ZERO; self.solution.len()];
        for (index, column) in self.columns.iter().enumerate().rev() {
            let weight = self.projected[index] / column[index];
            self.projected.iter_mut().zip(column).for_each(|(value, entry)| *value -= weight * entry);
            step.iter_mut().zip(&self.basis[index]).for_each(|(value, along)| *value += weight * along);
        }
        (self.basis, self.columns, self.rotations) = Default::default();
        self.solution.iter_mut().zip(system.precondition(&step)).for_each(|(value, step)| *value += step);
        let residual = self.right_side.iter().zip(system.apply(&self.solution)).map(|(a, b)| a - b).collect();
        self.projected = vec![self.add_to_basis(residual).into()];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A cyclic shift, on which GMRES makes no progress until its last iteration.
    struct Shift;

    impl Operator for Shift {
        fn apply(&self, vector: &[Complex64]) -> Vec<Complex64> {
            [&vector[1..], &vector[..1]].concat()
        }

        fn precondition(&self, vector: &[Complex64]) -> Vec<Complex64> {
            vector.iter().map(|value| value * Complex64::I).collect()
        }
    }

    #[test]
    fn it_is_exact_after_as_many_iterations_as_unknowns() {
        let mut gmres = Gmres::new([2.0, 0.0, 0.0].map(Complex64::from).into(), 3);
        (0..3).for_each(|_| gmres.iterate(&Shift));
        assert!(gmres.residual() < 1e-15 && (gmres.solution[1] - 2.0).norm() < 1e-15);
    }
}
