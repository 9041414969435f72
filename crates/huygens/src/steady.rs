//! The steady state of a pulsed scene at any frequency of its band, as a moving picture.

use huygens_fdtd::band::reported_band;
use huygens_fdtd::bloch::slanted_axis;
use huygens_fdtd::passes::narrowed;
use huygens_fdtd::{FieldPhasors, RunLoop};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::refuse_if;
use huygens_scenario::Scenario;
use schemars::JsonSchema;
use serde::Serialize;

use crate::live::{Frame, Quantity, Slice};
use crate::solvers::{self, Running};
use crate::superposition::pictured_frequency;
use crate::{Error, Options};

/// Where the monitors span no band, the pulse's counts: this many deviations of its spectrum to either side.
const DEVIATIONS: f64 = 1.0;
/// A pulse that reaches down to DC is offered from this share of its highest frequency.
const LOWEST_SHARE: f64 = 0.1;

/// What a [`SteadyField`] holds, and what another of the same scene could. Frequencies are in the scenario's unit.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SteadyBand {
    /// Those that it can show.
    pub frequencies: Vec<f64>,
    /// The lowest and the highest that the pulse serves.
    pub span: [f64; 2],
    /// A frequency times its wavelength in vacuum, in the scenario's units.
    pub light_speed: f64,
}

/// Runs a time-domain scene once more and keeps the phasors of its whole field. Its pictures are then those of
/// continuous sources with the scene's amplitudes and phases.
pub struct SteadyField {
    solver: Box<dyn Running>,
    band: SteadyBand,
    phasors: Vec<FieldPhasors>,
}

fn run_loop(solver: &mut Box<dyn Running>) -> Result<RunLoop<'_>, Error> {
    let pulsed = solver.run_loop().filter(|own| own.sampling.window.is_none());
    pulsed.ok_or_else(|| huygens_model::refusal!("waveform", steady_needs_pulse).into())
}

impl SteadyField {
    /// Allocates the grid, and phasors for `frequencies`: for the first alone if the rest would take more than
    /// `spare_bytes`, or if a slanted wave on a period needs a run for each. With none it takes that of a pattern or
    /// a map, or else the middle of the band.
    pub fn new(scenario: &Scenario, options: &Options, frequencies: &[f64], spare_bytes: u64) -> Result<Self, Error> {
        let resolved = scenario.resolve()?;
        let (mut model, units) = (resolved.model, resolved.units);
        refuse_if!(model.media().any(|medium| medium.kerr > 0.0), "materials", superposed_kerr);
        refuse_if!(options.ranks() > 1, "run", superposed_split_grid);
        refuse_if!(frequencies.iter().any(|&own| !own.is_normal() || own < 0.0), "waveform", steady_needs_pulse);
        let (mut plan, mut start) = solvers::prepare_model(model.clone(), units.clone(), options)?;
        let reported = reported_band(&model).filter(|[low, high]| low < high);
        let mut wanted: Vec<f64> = frequencies.iter().map(|own| own * units.frequency).collect();
        if wanted.is_empty() {
            wanted.push(pictured_frequency(&model, plan.center_frequency * units.frequency));
        }
        if slanted_axis(&model).is_some() {
            wanted.truncate(1);
            model = narrowed(&model, Some(wanted[0]));
            (plan, start) = solvers::prepare_model(model.clone(), units.clone(), options)?;
        }
        let mut solver = start(&plan, options)?;
        let mut running = run_loop(&mut solver)?;
        if (wanted.len() as u64 - 1) * running.phasor_bytes() > spare_bytes {
            wanted.truncate(1);
        }
        let span = reported.unwrap_or_else(|| {
            let [low, high] = running.sampling.signal.band(DEVIATIONS);
            if slanted_axis(&model).is_some() { [wanted[0]; 2] } else { [low.max(LOWEST_SHARE * high), high] }
        });
        let band = SteadyBand {
            frequencies: wanted.iter().map(|own| own / units.frequency).collect(),
            span: span.map(|end| end / units.frequency),
            light_speed: LIGHT_SPEED / units.frequency / units.length,
        };
        let phasors = wanted.iter().map(|&own| running.phasors(own)).collect();
        Ok(Self { solver, band, phasors })
    }

    /// Its frequencies.
    pub fn band(&self) -> &SteadyBand {
        &self.band
    }

    /// Takes up to `steps` steps. Gives an estimate of the share that is done, or `None` once it can be shown.
    pub fn advance(&mut self, steps: u64) -> Result<Option<f64>, Error> {
        let running = run_loop(&mut self.solver)?;
        if running.stop_rule.ending.is_none() {
            running.transform(steps, &mut self.phasors)?;
        }
        let RunLoop { stop_rule, field, .. } = run_loop(&mut self.solver)?;
        Ok(stop_rule.ending.is_none().then(|| stop_rule.fraction(field.steps)))
    }

    /// Moves the picture to a time step of the wave with this index in [`SteadyBand::frequencies`]. It does nothing
    /// before the run is over.
    pub fn seek(&mut self, frequency: usize, step: u64) {
        let over = self.solver.run_loop().filter(|running| running.stop_rule.ending.is_some());
        if let Some((running, phasors)) = over.zip(self.phasors.get(frequency)) {
            phasors.show(step, running.field);
        }
    }

    /// The picture, as [`crate::Simulation::slice`] gives it.
    pub fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        self.solver.frame(quantity, slice, max_side)
    }
}
