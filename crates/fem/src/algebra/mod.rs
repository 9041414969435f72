//! Sparse symmetric systems and their eigenvalues.

mod arnoldi;
mod factor;
mod matrix;
mod vector;

pub use arnoldi::{Search, TIE};
pub use factor::Factor;
pub use matrix::{Block, Matrix};
pub use vector::Vector;
