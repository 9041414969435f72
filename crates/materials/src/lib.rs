//! Real materials: a [`library`] with sources and ranges, and the [`import`] of measured constants, to which it fits
//! passive poles.

mod curves;
mod fit;
mod import;
pub mod library;

pub use curves::Curves;
pub use import::{Choice, FILE_BYTES, Fitted, Import, ImportOptions, MAX_POLES, Question, decode_text, import};

/// A relative permittivity at one frequency in Hz. Loss makes its imaginary part negative.
#[derive(Clone, Copy, Debug)]
struct Sample {
    frequency: f64,
    epsilon: num_complex::Complex64,
}
