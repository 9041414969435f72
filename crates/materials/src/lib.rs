//! Real materials: a [`library`] with sources and ranges, and their [`Curves`].

mod curves;
pub mod library;

pub use curves::Curves;
