//! An electromagnetic wave laboratory: scenario in, result out.
//!
//! ```
//! use huygens::result::MonitorResult;
//! use huygens::{Options, Scenario};
//!
//! let pair = Scenario::from_json(
//!     r#"{
//!         "version": 1,
//!         "units": { "length": "mm", "frequency": "GHz" },
//!         "domain": { "size": [300, 300], "cell": 5 },
//!         "sources": [
//!             { "type": "point", "position": [-12.5, 0] },
//!             { "type": "point", "position": [12.5, 0], "phase": -90 }
//!         ],
//!         "monitors": { "far": { "type": "far_field", "frequencies": [3] } }
//!     }"#,
//! )?;
//! let result = huygens::run(&pair, &Options::default())?;
//! let MonitorResult::FarField(far) = &result.monitors["far"] else { unreachable!() };
//! assert!((far.directivity[0][0] - 2.0).abs() < 0.01);
//! # Ok::<(), huygens::Error>(())
//! ```
//!
//! [`check`] tells what a run would cost, and [`Simulation`] takes it step by step. [`Superposition`] steers an array
//! with no new run, [`steady`] pictures a scene at one frequency, and [`inverse`] finds the pattern of a design region.

mod backend;
mod describe;
#[cfg(feature = "design")]
pub mod design;
#[cfg(feature = "design")]
pub mod exercise;
#[cfg(feature = "design")]
pub mod inverse;
pub mod live;
mod options;
pub mod plan;
mod simulation;
mod solvers;
pub mod steady;
mod superposition;
pub mod verify;
pub mod wavelets;

pub use backend::Backend;
pub use huygens_fdtd::{Exchange, Parcel};
use huygens_report as report;
pub use huygens_scenario::result::{self, RunResult};
pub use huygens_scenario::{Refusal, Scenario};
pub use options::{Cancellation, Options};
pub use plan::Plan;
pub use simulation::Simulation;
pub use superposition::Superposition;

/// Why there is no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The scenario cannot run as it stands.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// The run started and could not go on.
    #[error("{0}")]
    Failed(String),
}

impl Error {
    /// A failure that has a place, a cause and a cure.
    fn failed(reason: huygens_model::Refusal) -> Self {
        Self::Failed(Refusal::from(reason).to_string())
    }
}

impl From<huygens_model::Refusal> for Error {
    fn from(refusal: huygens_model::Refusal) -> Self {
        Self::Refused(refusal.into())
    }
}

/// Checks a scenario in full, without allocating its grid.
pub fn check(scenario: &Scenario, options: &Options) -> Result<Plan, Error> {
    Ok(solvers::prepare(scenario, options)?.0)
}

/// Runs a scenario to its end.
pub fn run(scenario: &Scenario, options: &Options) -> Result<RunResult, Error> {
    if let Some(flag) = &options.cancellation {
        let result = run_watched(scenario, options, &mut |_| !flag.is_cancelled())?;
        return result.ok_or_else(|| Error::Failed(huygens_model::message!(run_cancelled).text()));
    }
    let mut simulation = Simulation::new(scenario, options)?;
    simulation.advance(u64::MAX)?;
    simulation.result()
}

/// The same, but `watcher` is called now and then with the share that is done. If it returns false there is no result.
pub fn run_watched(
    scenario: &Scenario,
    options: &Options,
    watcher: &mut dyn FnMut(f64) -> bool,
) -> Result<Option<RunResult>, Error> {
    let mut simulation = Simulation::new(scenario, options)?;
    while simulation.progress().stopped_by.is_none() {
        if !watcher(simulation.progress().fraction) {
            return Ok(None);
        }
        simulation.advance(simulation.plan().cost.steps_between_calls())?;
    }
    simulation.result().map(Some)
}
