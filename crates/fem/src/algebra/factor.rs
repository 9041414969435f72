//! The sparse factorisation of an assembled matrix, in real numbers where the matrix is real.

use huygens_numerics::sparse::Ldlt;
use num_complex::{Complex64, ComplexFloat};

use super::{SparseMatrix, Vector};
use crate::Failure;

pub enum Factor {
    Real(Ldlt<f64>),
    Complex(Ldlt<Complex64>),
}

/// In the approximate minimum degree order.
fn factorise<T: ComplexFloat + Default>(matrix: &SparseMatrix, value: impl Fn(usize) -> T) -> Result<Ldlt<T>, Failure> {
    let (order, ..) = amd::order(matrix.size() as u32, &matrix.starts, &matrix.columns, &amd::Control::default())
        .expect("an assembled matrix has a valid pattern");
    let row = |row: usize| matrix.row(row).map(|entry| (matrix.columns[entry] as usize, value(entry)));
    let factors = Ldlt::new(order, row).ok_or(Failure::Memory)?;
    factors
        .inverse_pivots()
        .iter()
        .all(|inverse| inverse.is_finite() && !inverse.is_zero())
        .then_some(factors)
        .ok_or(Failure::Singular)
}

impl Factor {
    pub fn new(matrix: &SparseMatrix) -> Result<Self, Failure> {
        if matrix.values.im.is_empty() {
            factorise(matrix, |entry| matrix.values.re[entry]).map(Self::Real)
        } else {
            factorise(matrix, |entry| matrix.values.at(entry)).map(Self::Complex)
        }
    }

    pub fn solve(&self, load: &Vector) -> Vector {
        match self {
            Self::Real(factors) => load.map(|part| factors.solve(part)),
            Self::Complex(factors) => {
                let load: Vec<_> = (0..load.re.len()).map(|index| load.at(index)).collect();
                let (re, im) = factors.solve(&load).iter().map(|value| (value.re, value.im)).unzip();
                Vector { re, im }
            }
        }
    }

    /// For a real positive definite matrix R·Rᵀ: multiplies by R⁻¹.
    pub fn inverse_root(&self, values: &[f64]) -> Vec<f64> {
        self.over_root_pivots(&self.real().forward(values))
    }

    /// Multiplies by the transpose of that.
    pub fn inverse_root_transposed(&self, values: &[f64]) -> Vec<f64> {
        self.real().backward(self.over_root_pivots(values))
    }

    fn over_root_pivots(&self, values: &[f64]) -> Vec<f64> {
        values.iter().zip(self.real().inverse_pivots()).map(|(value, &inverse)| value * inverse.sqrt()).collect()
    }

    fn real(&self) -> &Ldlt<f64> {
        let Self::Real(factors) = self else { unreachable!("only a real matrix has a root here") };
        factors
    }
}
