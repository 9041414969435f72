//! Sparse symmetric systems and their eigenvalues.

mod factor;
mod matrix;

pub use huygens_numerics::arnoldi::{Arnoldi, DEGENERACY};
pub use factor::Factor;
pub use matrix::{ElementMatrix, SparseMatrix};
pub use huygens_numerics::split_vector::Vector;
