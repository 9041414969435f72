//! Sparse symmetric systems and their eigenvalues.

mod factor;
mod matrix;

pub use factor::Factor;
pub use huygens_numerics::arnoldi::{Arnoldi, DEGENERACY};
pub use huygens_numerics::split_vector::Vector;
pub use matrix::{ElementMatrix, SparseMatrix};
