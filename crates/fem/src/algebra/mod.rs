//! Sparse symmetric systems and their eigenvalues.

mod arnoldi;
mod factor;
mod hessenberg;
mod jacobi;
mod matrix;
mod vector;

pub use arnoldi::{Search, TIE};
pub use factor::Factor;
pub use jacobi::principal_axes;
pub use matrix::{Block, Matrix};
pub use vector::Vector;
