//! Runs a time step that has been compiled to operations on one buffer of f32. It knows nothing of geometry or of the
//! number of dimensions.
//!
//! The grid is cut into bands and a step into stages. An operation writes only what its band owns, and reads of a
//! neighbouring band only what another stage writes. Any order that respects this gives the same bits.

#![allow(missing_docs, reason = "operations are documented as wholes")]

mod assembler;
mod buffer;
mod cues;
mod footprint;
mod halo;
#[allow(unsafe_code)]
mod kernels;
mod phases;
mod program;
mod ranks;
mod schedule;
mod team;
mod tiling;

pub use assembler::Assembler;
pub use buffer::Buffer;
pub use cues::Cues;
pub use program::{
    Address, Channel, Cue, Difference, Gain, Op, PoleStep, Program, Relaxation, Stage, Term, ZERO, padded,
};
pub use ranks::{Exchange, Parcel, Ranks, Slab};
pub use team::Team;
