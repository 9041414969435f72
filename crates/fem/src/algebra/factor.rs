//! The sparse factorisation, from faer.
//!
//! Its real simplicial LDLᵀ serves for everything: each further kind or scalar type would compile faer's dense kernels
//! into the page. A complex symmetric A becomes the real symmetric [[Re A, Im A], [Im A, −Re A]].

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::linalg::cholesky::simplicial::{self, SymbolicSimplicialCholesky};
use faer::sparse::linalg::{amd, triangular_solve};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par};
use num_complex::Complex64;

use super::{Matrix, Vector};
use crate::Failure;

/// A matrix as P·L·D·Lᵀ·Pᵀ. There is no pivoting, so the solution of an indefinite system needs its residual checked.
pub struct Factor {
    /// The unknown that is eliminated at each turn.
    order: Vec<u32>,
    /// For a complex matrix: the unit factor by which it was multiplied.
    turn: Option<Complex64>,
    pattern: SymbolicSimplicialCholesky<u32>,
    values: Vec<f64>,
    diagonal: Vec<f64>,
}

fn scratch(needed: StackReq) -> Result<MemBuffer, Failure> {
    MemBuffer::try_new(needed).map_err(|_| Failure::Memory)
}

/// The order of approximate minimum degree, and each unknown's place in it.
fn ordering(matrix: &Matrix) -> Result<[Vec<u32>; 2], Failure> {
    let size = matrix.size();
    let (mut order, mut place) = (vec![0; size], vec![0; size]);
    let pattern = SymbolicSparseColMatRef::new_checked(size, size, &matrix.starts, None, &matrix.columns);
    let mut memory = scratch(amd::order_scratch::<u32>(size, matrix.columns.len()))?;
    amd::order(&mut order, &mut place, pattern, amd::Control::default(), MemStack::new(&mut memory))
        .map_err(|_| Failure::Memory)?;
    Ok([order, place])
}

/// The upper triangle of the reordered real matrix, by columns: their starts, rows and values.
fn upper(matrix: &Matrix, order: &[u32], place: &[u32], turn: Option<Complex64>) -> (Vec<u32>, Vec<u32>, Vec<f64>) {
    let parts = if turn.is_some() { 2 } else { 1 };
    let (mut starts, mut rows, mut values) = (vec![0], Vec::new(), Vec::new());
    for column in 0..parts * order.len() as u32 {
        for entry in matrix.row(order[(column / parts) as usize] as usize) {
            let value = matrix.values.at(entry) * turn.unwrap_or(Complex64::ONE);
            let first = parts * place[matrix.columns[entry] as usize];
            for row in (first..first + parts).filter(|&row| row <= column) {
                rows.push(row);
                values.push([value.re, value.im, -value.re][(row % parts + column % parts) as usize]);
            }
        }
        starts.push(rows.len() as u32);
    }
    (starts, rows, values)
}

impl Factor {
    pub fn new(matrix: &Matrix) -> Result<Self, Failure> {
        Self::turned(matrix, 0.0)
    }

    /// Multiplies a complex matrix by exp(−j·angle) first. The pivots are real parts, which must not vanish.
    pub fn turned(matrix: &Matrix, angle: f64) -> Result<Self, Failure> {
        let turn = (!matrix.values.im.is_empty()).then(|| Complex64::cis(-angle));
        let [order, place] = ordering(matrix)?;
        let (starts, rows, entries) = upper(matrix, &order, &place, turn);
        let size = starts.len() - 1;
        let upper = SymbolicSparseColMatRef::new_unsorted_checked(size, size, &starts, None, &rows);

        let mut memory = scratch(StackReq::any_of(&[
            simplicial::prefactorize_symbolic_cholesky_scratch::<u32>(size, rows.len()),
            simplicial::factorize_simplicial_symbolic_cholesky_scratch::<u32>(size),
            simplicial::factorize_simplicial_numeric_ldlt_scratch::<u32, f64>(size),
        ]))?;
        let stack = MemStack::new(&mut memory);
        let (mut parents, mut counts) = (vec![0; size], vec![0; size]);
        let tree = simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, upper, stack);
        if counts.iter().map(|&count| u64::from(count)).sum::<u64>() > i32::MAX as u64 {
            return Err(Failure::Memory);
        }
        let pattern = simplicial::factorize_simplicial_symbolic_cholesky(upper, tree, &counts, stack)
            .map_err(|_| Failure::Memory)?;
        let mut values = Vec::new();
        values.try_reserve_exact(pattern.len_val()).map_err(|_| Failure::Memory)?;
        values.resize(pattern.len_val(), 0.0);
        let upper = SparseColMatRef::new(upper, &entries);
        simplicial::factorize_simplicial_numeric_ldlt(&mut values, upper, Default::default(), &pattern, stack)
            .map_err(|_| Failure::Singular)?;
        let diagonal = pattern.col_ptr()[..size].iter().map(|&start| values[start as usize]).collect();
        Ok(Self { order, turn, pattern, values, diagonal })
    }

    fn lower(&self) -> SparseColMatRef<'_, u32, f64> {
        SparseColMatRef::new(self.pattern.factor(), &self.values)
    }

    fn forward(&self, values: &mut [f64]) {
        let column = MatMut::from_column_major_slice_mut(values, self.diagonal.len(), 1);
        triangular_solve::solve_unit_lower_triangular_in_place(self.lower(), Conj::No, column, Par::Seq);
    }

    fn backward(&self, values: &mut [f64]) {
        let column = MatMut::from_column_major_slice_mut(values, self.diagonal.len(), 1);
        triangular_solve::solve_unit_lower_triangular_transpose_in_place(self.lower(), Conj::No, column, Par::Seq);
    }

    fn solve_ordered(&self, mut values: Vec<f64>) -> Vec<f64> {
        self.forward(&mut values);
        values.iter_mut().zip(&self.diagonal).for_each(|(value, pivot)| *value /= pivot);
        self.backward(&mut values);
        values
    }

    fn ordered(&self, values: &[f64]) -> Vec<f64> {
        self.order.iter().map(|&unknown| values[unknown as usize]).collect()
    }

    fn restored(&self, ordered: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut values = vec![0.0; self.order.len()];
        self.order.iter().zip(ordered).for_each(|(&unknown, value)| values[unknown as usize] = value);
        values
    }

    pub fn solve(&self, load: &Vector) -> Vector {
        let Some(turn) = self.turn else {
            return load.map(|part| self.restored(self.solve_ordered(self.ordered(part)).into_iter()));
        };
        let turned = self.order.iter().map(|&unknown| turn * load.at(unknown as usize));
        let pairs = self.solve_ordered(turned.flat_map(|value| [value.re, value.im]).collect());
        Vector {
            re: self.restored(pairs.chunks(2).map(|pair| pair[0])),
            im: self.restored(pairs.chunks(2).map(|pair| -pair[1])),
        }
    }

    /// For a real positive definite matrix R·Rᵀ: multiplies by R⁻¹.
    pub fn inverse_root(&self, values: &[f64]) -> Vec<f64> {
        let mut values = self.ordered(values);
        self.forward(&mut values);
        values.iter().zip(&self.diagonal).map(|(value, pivot)| value / pivot.sqrt()).collect()
    }

    /// Multiplies by the transpose of that.
    pub fn inverse_root_transposed(&self, values: &[f64]) -> Vec<f64> {
        let mut values: Vec<f64> =
            values.iter().zip(&self.diagonal).map(|(value, pivot)| value / pivot.sqrt()).collect();
        self.backward(&mut values);
        self.restored(values.into_iter())
    }
}
