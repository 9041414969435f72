//! What the time-domain solvers share, whatever their dimensions: media in time, sources, transforms, the stop rule.
//!
//! One field is updated in the first half of a step, and so lags the other by half a step. Both are held in V/m.

#![allow(missing_docs, reason = "an inner crate: what needs a reason has one")]

mod ade_media;
mod archive;
mod course;
pub mod cpml;
mod emitters;
mod failure;
mod field;
mod gauges;
mod limits;
mod memory;
mod passes;
pub mod periods;
mod picture;
mod probe;
pub mod resolution;
mod resources;
mod response;
mod runs;
mod spectra;
pub mod squares;
mod storage;
pub mod synthesis;
pub mod waveform;

pub use ade_media::AdeMedia;
pub use archive::{Archive, Checkpoint};
pub use course::{Course, Ending, EnergyMeters, EnergySample, Outlook, Watch};
pub use emitters::{Draft, Emitters};
pub use failure::Failure;
pub use field::{BLOCK, Field, Tap};
pub use gauges::{Recorder, Stencils, Taps};
pub use huygens_engine::{Exchange, Parcel, Ranks};
pub use limits::Limits;
pub use memory::Memory;
pub use passes::Passes;
pub use picture::{Picture, Shown};
pub use probe::{Listener, Probe, Recording};
pub use resources::Resources;
pub use response::{Oscillator, Response};
pub use runs::stretches;
pub use spectra::{Part, Rig, RunningDft, Sampling, Steady, Sum};
pub use storage::Storage;
