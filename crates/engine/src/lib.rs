//! Runs a time step that has been compiled to operations on one buffer of f32. It knows nothing of geometry or of the
//! number of dimensions.
//!
//! The grid is cut into bands and a step into stages. An operation writes only what its band owns, and reads of a
//! neighbouring band only what another stage writes. Any order that respects this gives the same bits. An [`Assembler`]
//! gives a [`Program`] only if that holds and all is in bounds, and a [`Backend`] runs nothing else.

#![allow(missing_docs, reason = "operations are documented as wholes")]

mod assembler;
mod backend;
mod barrier;
mod code;
mod cpu;
mod device;
mod error;
mod footprint;
mod halo;
mod inputs;
#[allow(unsafe_code)]
mod kernels;
mod offload;
mod op;
mod pool;
mod program;
mod ranks;
mod schedule;
mod tiling;
mod validate;

pub use assembler::Assembler;
pub use backend::Backend;
pub use code::{Band, Code};
pub use cpu::Cpu;
pub use device::{Device, DeviceBuffer, DeviceError};
pub use error::Error;
pub use footprint::{Access, IntervalSet};
pub use inputs::{BatchInputs, Readback};
pub use offload::{Fetch, Offer, Offload, Status};
pub use op::{
    Address, AdeCoefficients, Channel, Difference, ELL_ROWS, Gain, LineFactors, Op, PoleCoefficients, Stage, StepInput,
    Term, ZERO, padded,
};
pub use pool::ThreadPool;
pub use program::Program;
pub use ranks::{Exchange, Parcel, Ranks, Slab};
