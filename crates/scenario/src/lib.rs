//! The Huygens scenario and result formats.
//!
//! Text becomes a JSON value ([`text`]), the value a [`Scenario`], and the scenario a checked model in SI
//! ([`Scenario::resolve`]). Each stage refuses what it can see, with the place, the cause and the cure.

#[macro_use]
mod record;

mod compact;
mod curves;
pub mod elements;
pub mod exercise;
mod expression;
pub mod file;
pub mod limits;
pub mod link;
mod read;
mod refusal;
pub mod result;
mod scenario;
mod schema;
mod scope;
mod space;
mod spec;
pub mod stl;
#[doc(hidden)]
pub mod suggest;
pub mod text;
pub mod theory;
mod units;

pub use compact::compact_json;
pub use curves::MaterialCurves;
pub use refusal::{Refusal, observe_diagnostics};
pub use scenario::Scenario;
pub use schema::schema;
pub use spec::Resolved;
pub use spec::parameter::ResolvedParameter;
pub use units::{Dimension, Units};

/// The newest version of the scenario format that this build reads.
pub const VERSION: u64 = 1;
