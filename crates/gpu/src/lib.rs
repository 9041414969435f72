//! Runs the engine's programs on a graphics card, through WebGPU in a browser and wgpu elsewhere.
//!
//! `lowering` turns a program's thousands of operations into tables for a few dispatches, and the shaders interpret
//! those tables. Like the engine, it knows nothing of geometry or of the number of dimensions.

#![allow(missing_docs, reason = "an inner crate: what needs a reason has one")]

mod buffer;
pub mod check;
mod context;
mod counts;
mod gpu;
mod lowering;
mod readback;
mod shaders;

pub use counts::Counts;
pub use gpu::Gpu;
#[cfg(not(target_family = "wasm"))]
pub use gpu::shared;
pub use huygens_engine::{Device, DeviceError};
pub use lowering::MAX_DISPATCHES;
