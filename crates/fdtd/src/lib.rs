//! The time-domain driver, for any number of dimensions: a checked model in, results out.
//!
//! A [`RunPlan`] checks a model against its grid without allocating the grid, and a [`Run`] takes its passes. What differs
//! between 2D and 3D is behind [`Discretisation`].
//!
//! One field is updated in the first half of a step, and so lags the other by half a step. Both are held in V/m.

#![allow(missing_docs, reason = "an inner crate: what needs a reason has one")]

mod ade_media;
pub mod adjoint;
mod archive;
pub mod audit;
mod axis;
pub mod band;
pub mod beam;
pub mod bloch;
pub mod checks;
pub mod coat;
mod cpml;
pub mod cut_cell;
mod design_checks;
mod dft;
mod discretisation;
mod dispersion;
mod energy;
mod failure;
mod field;
mod grid;
mod layer_depth;
mod limits;
mod memory;
pub mod metal;
mod monitors;
mod offloading;
mod outcome;
mod overlay;
mod pass;
pub mod passes;
mod passive_layer;
mod picture;
pub mod resolution;
mod resources;
mod response;
mod run;
mod run_loop;
mod run_plan;
mod sensitivity;
mod settings;
pub mod smoothing;
mod sources;
mod steady;
mod stencil_set;
mod stop_rule;
mod storage;
mod stretches;
mod superposition;
mod surface;
pub mod synthesis;
mod tap;
mod taper;
mod waveform;
pub mod wedge;

pub use ade_media::{AdeMedia, Cell};
pub use archive::{Archive, Checkpoint};
pub use axis::Axis;
pub use cpml::Cpml;
pub use dft::{RunningDft, Sampling};
pub use discretisation::{
    Compiled, Context, Discretisation, Excitation, Feed, MapGrid, Monitor, Orders, Snapshot, Specular,
};
pub use dispersion::DispersionCorrection;
pub use energy::EnergySample;
pub use failure::Failure;
pub use field::{BATCH, Field};
pub use grid::Grid;
pub use huygens_engine::{Device, DeviceError, Exchange, Offer, Parcel, Ranks};
pub use layer_depth::{cpml_layers, pml_layers};
pub use limits::StepLimits;
pub use memory::Memory;
pub use monitors::{ModeShare, energy_result, mode_result, mode_sensitivity};
pub use offloading::fallback_warning;
pub use outcome::{Outcome, Reading};
pub use overlay::{Density, Overlay, Sample};
pub use pass::{Pass, Readings};
pub use passive_layer::{Damping, PassiveLayer};
pub use picture::{Picture, Shown};
pub use resources::Resources;
pub use response::{Oscillator, Response};
pub use run::{Run, Wanted};
pub use run_loop::{Observer, RunLoop};
pub use run_plan::RunPlan;
pub use sensitivity::{Observable, Sensitivity};
pub use settings::Settings;
pub use sources::{SourceTerm, Sources};
pub use steady::{SteadyState, WireTaps};
pub use stencil_set::Recorder;
pub use stop_rule::{Ending, EnergyMeters, StopRule};
pub use storage::Storage;
pub use stretches::stretches;
pub use superposition::{FieldPhasors, StoredRun, Sum};
pub use surface::{Element, FluxSurface, Pair};
pub use tap::{Tap, Taps};
