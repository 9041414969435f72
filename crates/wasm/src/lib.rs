//! The WebAssembly shell of Huygens. web/src/solver/worker is its only caller.
//!
//! Scenarios and results cross as JSON text, so that they are read and written exactly as on the command line.

// Every Wasm build compiles its own standard library, and so has the unstable features.
#![cfg_attr(target_arch = "wasm32", feature(alloc_error_hook))]

#[cfg(feature = "full")]
pub mod design;
#[cfg(feature = "full")]
pub mod drawing;
#[cfg(feature = "full")]
pub mod exercise;
mod fault;
#[cfg(feature = "full")]
pub mod foreign;
#[cfg(feature = "full")]
pub mod full;
#[cfg(feature = "full")]
pub mod gpu;
#[cfg(feature = "full")]
pub mod inverse;
pub mod materials;
pub mod simulation;
pub mod steady;
pub mod superposition;
pub mod text;

#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_rayon::init_thread_pool;

pub use crate::fault::Fault;
