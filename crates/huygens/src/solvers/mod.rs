//! Each solver behind one interface.

#[cfg(feature = "bands")]
mod bands;
mod fdtd;
#[cfg(feature = "fem")]
mod fem;
#[cfg(feature = "screen")]
mod screen;

use std::collections::BTreeMap;

#[cfg(feature = "design")]
use huygens_fdtd::adjoint::Differentiable;
use huygens_fdtd::{Offer, Readings, RunLoop, Taps, Wanted, WireTaps};
use huygens_model::{Component, Method, Model, Point, Warning, refusal};
use huygens_report::Overflow;
use huygens_scenario::result::MonitorResult;
use huygens_scenario::{Scenario, Units};

#[cfg(feature = "bands")]
use crate::live::BlochMode;
use crate::live::{Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::{Error, Options, Plan};

/// By monitor.
pub type Results = BTreeMap<String, MonitorResult>;

/// Allocates what a checked scenario needs.
pub type Start = Box<dyn FnOnce(&Plan, &Options) -> Result<Box<dyn Running>, Error>>;

impl From<Overflow> for Error {
    fn from(overflow: Overflow) -> Self {
        Self::failed(overflow.0)
    }
}

/// A solver at work. For one in the frequency domain a step is an iteration, or a like piece of work.
pub trait Running: Send {
    fn progress(&self) -> Progress;

    /// Takes up to `steps` steps, and none beyond the end.
    fn advance(&mut self, steps: u64) -> Result<(), Error>;

    /// Moves the picture on if the part of the run that it shows is over, and tells whether that is so.
    fn idle(&mut self, steps: u64) -> bool;

    /// Its state, if that can be saved.
    #[cfg(not(target_family = "wasm"))]
    fn state(&mut self) -> Option<&mut dyn huygens_fdtd::Checkpoint> {
        None
    }

    fn threads(&self) -> usize {
        1
    }

    /// Lets it step on a device.
    fn offer(&mut self, _: Offer) {}

    /// Whether any of its steps are a device's.
    fn is_offloaded(&self) -> bool {
        false
    }

    /// Whether its device has yet to answer. Until then only [`Self::advance`] may be called.
    fn is_waiting(&self) -> bool {
        false
    }

    /// Reads back from its device, and tells whether anything had to be.
    fn fetch(&mut self, _: Wanted) -> Result<bool, Error> {
        Ok(false)
    }

    /// See [`crate::result::Run::tail_error`].
    fn tail_error(&self) -> Option<f64> {
        None
    }

    /// The results so far, and the solver's warnings, those of its plan included.
    fn results(&self) -> Result<(Results, Vec<Warning>), Error>;

    fn traces(&self) -> Traces {
        without_signal(Vec::new())
    }

    fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame;

    fn element_share(&self, _query: &ShareQuery) -> Option<Vec<f64>> {
        None
    }

    #[cfg(feature = "bands")]
    fn bloch_mode(&self, _: &BlochMode, _: Quantity, _max_side: usize) -> Option<Frame> {
        None
    }

    /// A time-domain solver's first pass.
    fn run_loop(&mut self) -> Option<RunLoop<'_>> {
        None
    }

    /// The sum that gives a component of that pass at a point in the scenario's unit.
    fn taps(&self, _: Component, _: Point) -> Taps {
        Taps::new()
    }

    /// Its thin wires.
    fn wires(&self) -> Vec<WireTaps> {
        Vec::new()
    }

    /// What that pass gives of the scattering matrices.
    fn port_readings(&self) -> Readings {
        Vec::new()
    }

    /// Ends the run with the sum that its first pass has been given, and the readings of each port alone.
    fn conclude(&mut self, _by_port: &[Readings]) {}
}

/// Everything that is known of a scenario before its grid is allocated, with the warnings that its text gives.
pub fn prepare(scenario: &Scenario, options: &Options) -> Result<(Plan, Start, Vec<Warning>), Error> {
    let resolved = scenario.resolve()?;
    let (mut plan, start) = prepare_model(resolved.model, resolved.units, options)?;
    plan.warnings.splice(0..0, resolved.warnings.iter().cloned().map(Into::into));
    Ok((plan, start, resolved.warnings))
}

/// The same for a model.
pub fn prepare_model(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    match (model.method, model.domain.is_volume()) {
        (Method::Fdtd, false) => fdtd::prepare(model, units, options.memory_limit(), fdtd::plane::plan),
        #[cfg(feature = "volume")]
        (Method::Fdtd, true) => {
            let addressable = huygens_yee3d::MAX_BYTES as u64 * options.ranks() as u64;
            fdtd::prepare(model, units, options.memory_limit().min(addressable), fdtd::volume::plan)
        }
        #[cfg(feature = "screen")]
        (Method::Screen, _) => screen::prepare(model, units, options),
        #[cfg(feature = "fem")]
        (Method::Fem, _) => fem::prepare(model, units, options),
        #[cfg(feature = "bands")]
        (Method::Bands, _) => bands::prepare(model, units, options),
        #[allow(unreachable_patterns, reason = "reached only where a solver is left out")]
        _ => Err(refusal!("solver", solver_not_built).into()),
    }
}

/// The solver of a model with a design region, for its gradients.
#[cfg(feature = "design")]
pub fn differentiable(model: Model, options: &Options) -> Result<Box<dyn Differentiable>, Error> {
    use huygens_fdtd::adjoint::Adjoint;

    // The region's DFTs, and the grid of an adjoint run beside what the forward one has left.
    let (limit, resources) = (options.memory_limit() / 2, options.resources());
    Ok(match model.domain.is_volume() {
        false => Box::new(Adjoint::<huygens_yee2d::Setup>::new(model, limit, resources)?),
        #[cfg(feature = "volume")]
        true => Box::new(Adjoint::<huygens_yee3d::Setup>::new(
            model,
            limit.min(huygens_yee3d::MAX_BYTES as u64),
            resources,
        )?),
        #[cfg(not(feature = "volume"))]
        true => return Err(refusal!("solver", solver_not_built).into()),
    })
}

/// The magnitude that one sample in a hundred exceeds, but no less than a twentieth of the largest.
pub fn level(values: &[f32]) -> f32 {
    let least = values.iter().fold(0.0, |largest: f32, value| largest.max(value.abs())) / 20.0;
    // An odd gap does not line up with the rows.
    let sizes = values.iter().step_by((values.len() / 4096) | 1).map(|value| value.abs());
    let mut above: Vec<f32> = sizes.clone().filter(|&size| size > least).collect();
    above.sort_unstable_by(|a, b| b.total_cmp(a));
    above.get(sizes.len() / 100).copied().unwrap_or(least)
}

/// The traces of a solver in the frequency domain.
fn without_signal(residual_db: Vec<f64>) -> Traces {
    Traces { signal_time: Vec::new(), signal: Vec::new(), energy: huygens_fdtd::energy_result(&[]), residual_db }
}
