//! Numerical tools that know nothing of physics, one copy of each.
//!
//! The page's first load has no room for libraries, so each module that one could replace says what that would cost.
//! Sizes are the growth of a Wasm module that makes only that call, at opt-level "s" with LTO, after `gzip -9`.
//!
//! For Wasm this crate is optimised for size. Loops that gain from vectors are generic or `#[inline]`, so that they are
//! compiled with their caller and at its opt-level.

pub mod arnoldi;
pub mod bessel;
pub mod davidson;
pub mod dense;
pub mod eigen;
pub mod fft;
pub mod gmres;
pub mod hermitian;
pub mod prediction;
pub mod quadrature;
pub mod scalar;
pub mod sparse;
pub mod split_vector;
pub mod vector;
