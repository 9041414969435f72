//! Runs a time step that has been compiled to operations on one buffer of f32. It knows nothing of geometry or of the
//! number of dimensions.
//!
//! The grid is cut into bands and a step into stages. An operation writes only what its band owns, and reads of a
//! neighbouring band only what another stage writes. Any order that respects this gives the same bits.

#![allow(missing_docs, reason = "operations are documented as wholes")]

mod assembler;
mod buffer;
mod footprint;
mod halo;
mod inputs;
#[allow(unsafe_code)]
mod kernels;
mod phases;
mod pool;
mod program;
mod ranks;
mod schedule;
mod tiling;

pub use assembler::Assembler;
pub use buffer::Buffer;
pub use inputs::BatchInputs;
pub use pool::ThreadPool;
pub use program::{
    Address, AdeCoefficients, Channel, Difference, Gain, Op, PoleStep, Program, Stage, StepInput, Term, ZERO, padded,
};
pub use ranks::{Exchange, Parcel, Ranks, Slab};
