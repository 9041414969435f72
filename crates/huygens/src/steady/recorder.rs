//! Chooses the frequencies of a steady state, and steps a solver so that they are sampled.

use huygens_fdtd::SteadyState;
use huygens_fdtd::band::{pictured_frequency, reported_band};
use huygens_fdtd::bloch::slanted_axis;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::hertz;
use huygens_model::{Model, refusal, refuse, refuse_if};
use huygens_scenario::Units;
use schemars::JsonSchema;
use serde::Serialize;

use crate::report::tidy;
use crate::solvers::Running;
use crate::{Error, Options, Plan};

/// A pulse that reaches down to DC is offered from this share of its highest frequency.
const LOWEST_SHARE: f64 = 0.1;

/// What a [`super::SteadyField`] holds, and what another of the same scene could, in the scenario's units.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SteadyBand {
    /// Those that it can show.
    pub frequencies: Vec<f64>,
    /// The lowest and the highest that the sources serve: the monitors' band, or else the waveform's.
    pub span: [f64; 2],
    /// A frequency times its wavelength in vacuum.
    pub light_speed: f64,
    /// The periods that pass in a time step, for each unit of frequency.
    pub periods_per_step: f64,
}

pub struct Recorder {
    pub band: SteadyBand,
    pub state: SteadyState,
    /// Metres in the length unit.
    pub meters: f64,
}

impl Recorder {
    /// For a solver that has taken no step. `wanted` are in Hz.
    pub fn new(
        (model, units, plan): (&Model, &Units, &Plan),
        solver: &mut dyn Running,
        options: &Options,
        mut wanted: Vec<f64>,
        spare_bytes: u64,
    ) -> Result<Self, Error> {
        refuse_if!(model.media().any(|medium| medium.kerr > 0.0), "materials", steady_kerr);
        let mut run = solver.run_loop().ok_or_else(|| refusal!("solver", steady_needs_fdtd))?;
        let (signal, middle) = (&run.sampling.signal, plan.center_frequency * units.frequency);
        let own = if plan.continuous { signal.center() } else { pictured_frequency(model, middle) };
        let span = match reported_band(model) {
            Some([low, high]) if low < high && !plan.continuous => [low, high],
            _ if plan.continuous || slanted_axis(model).is_some() => [own; 2],
            _ => {
                let [low, high] = signal.band(1.0);
                [low.max(LOWEST_SHARE * high).min(own), high.max(own)]
            }
        };
        if wanted.is_empty() {
            wanted.push(own);
        }
        // The slack is for a frequency that was rounded to be shown.
        if !wanted.iter().all(|own| (span[0] * 0.999..=span[1] * 1.001).contains(own)) {
            refuse!("waveform", steady_out_of_band, low = hertz(span[0]), high = hertz(span[1]));
        }
        if plan.continuous {
            wanted = vec![own];
        }
        let (each, room) = (run.phasor_bytes(), options.memory_limit().saturating_sub(plan.cost.bytes));
        refuse_if!(each > room, "domain.cell", steady_exceeds_memory);
        if (wanted.len() as u64 - 1) * each > spare_bytes.min(room - each) {
            wanted.truncate(1);
        }
        let band = SteadyBand {
            frequencies: wanted.iter().map(|own| tidy(own / units.frequency)).collect(),
            span: span.map(|end| tidy(end / units.frequency)),
            light_speed: LIGHT_SPEED / units.frequency / units.length,
            periods_per_step: plan.time_step * units.frequency,
        };
        Ok(Self { band, state: SteadyState::new(&run, wanted), meters: units.length })
    }

    /// Takes up to `steps` steps of the solver's first pass, and gives the count of those that are left. It stops while
    /// a device is being timed, and is of no use once that has taken over.
    pub fn advance(&mut self, solver: &mut dyn Running, mut steps: u64) -> Result<u64, Error> {
        while let Some(count) = self.state.steps_to_take().filter(|_| steps > 0) {
            solver.advance(count.min(steps))?;
            if solver.is_waiting() {
                break;
            }
            if solver.is_offloaded() {
                return Ok(steps - count.min(steps));
            }
            steps -= count.min(steps);
            self.state.observe(solver.run_loop().expect("it is a time-domain solver"));
        }
        Ok(steps)
    }
}
