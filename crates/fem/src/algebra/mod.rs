//! Sparse symmetric systems and their eigenvalues.

mod arnoldi;
mod factor;
mod matrix;
mod vector;

pub use arnoldi::{Arnoldi, DEGENERACY};
pub use factor::Factor;
pub use matrix::{ElementMatrix, SparseMatrix};
pub use vector::Vector;
