//! A run that is taken step by step.

#[cfg(not(target_family = "wasm"))]
mod saving;

use huygens_fdtd::bloch::slanted_axis;
use huygens_model::{Warning, has_all_solvers};
use huygens_scenario::Scenario;
use huygens_scenario::result::{Run, RunResult};
use web_time::Instant;

use crate::live::{Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::solvers::{self, Running};
use crate::steady::{Recorder, SteadyField};
use crate::{Error, Options, Plan};

/// With fewer steps between its samples, a steady state would slow a run by more than a tenth.
const MIN_SAMPLE_GAP: u64 = 32;

/// A run in progress.
pub struct Simulation {
    solver: Box<dyn Running>,
    plan: Plan,
    /// Those that the scenario's text gives.
    warnings: Vec<Warning>,
    seconds: f64,
    fraction: f64,
    failure: Option<Error>,
    /// The stored runs whose sum it is.
    superposed: Option<usize>,
    recorder: Option<Box<Recorder>>,
    saves: bool,
}

impl Simulation {
    /// Checks a scenario and allocates its grid.
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Error> {
        let (plan, start, warnings) = solvers::prepare(scenario, options)?;
        let solver = start(&plan, options)?;
        let saves = options.resources().saves;
        Ok(Self {
            solver,
            plan,
            warnings,
            seconds: 0.0,
            fraction: 0.0,
            failure: None,
            superposed: None,
            recorder: None,
            saves,
        })
    }

    /// The sum of so many runs, which took `seconds` together.
    pub(crate) fn superposed(
        solver: Box<dyn Running>,
        plan: Plan,
        warnings: Vec<Warning>,
        seconds: f64,
        runs: usize,
    ) -> Self {
        Self {
            solver,
            plan,
            warnings,
            seconds,
            fraction: 1.0,
            failure: None,
            superposed: Some(runs),
            recorder: None,
            saves: false,
        }
    }

    /// Has a pulse's run that has not begun keep its steady state, at a frequency as [`SteadyField::new`] takes it, if
    /// that costs little. Tells whether it will. The arguments are those that it was made with.
    pub fn keep_steady(&mut self, scenario: &Scenario, options: &Options, frequency: Option<f64>) -> bool {
        let Ok(resolved) = scenario.resolve() else { return false };
        let (model, units) = (&resolved.model, &resolved.units);
        if self.plan.continuous || self.saves || self.progress().step > 0 || slanted_axis(model).is_some() {
            return false;
        }
        let wanted = Vec::from_iter(frequency.map(|own| own * units.frequency));
        let recorder = Recorder::new((model, units, &self.plan), &mut *self.solver, options, wanted, 0);
        self.recorder = recorder.ok().filter(|own| own.state.every() >= MIN_SAMPLE_GAP).map(Box::new);
        self.recorder.is_some()
    }

    /// The steady state that it has kept, once its first pass is over.
    pub fn into_steady(self) -> Option<SteadyField> {
        let recorder = *self.recorder.filter(|own| own.state.steps_to_take().is_none())?;
        Some(SteadyField { solver: self.solver, plan: self.plan, recorder })
    }

    /// The grid, the cost and the scene.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// How far the run has come.
    pub fn progress(&self) -> Progress {
        Progress { fraction: self.fraction, ..self.solver.progress() }
    }

    /// Takes up to `steps` steps, and none beyond the run's end. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<Progress, Error> {
        if self.failure.is_none() && self.solver.progress().stopped_by.is_none() {
            let start = Instant::now();
            let left = match &mut self.recorder {
                Some(recorder) if has_all_solvers() => recorder.advance(&mut *self.solver, steps),
                _ => Ok(steps),
            };
            self.failure = left.and_then(|steps| self.solver.advance(steps)).err();
            self.seconds += start.elapsed().as_secs_f64();
            self.fraction = self.fraction.max(self.solver.progress().fraction);
        }
        self.failure.clone().map_or_else(|| Ok(self.progress()), Err)
    }

    /// Moves the picture on, for an animation. It is [`Self::advance`] until the first pass, the one that is shown,
    /// is over; after that the field keeps moving and the result stays as it was.
    pub fn idle(&mut self, steps: u64) -> Result<(), Error> {
        if self.solver.idle(steps) { Ok(()) } else { self.advance(steps).map(drop) }
    }

    /// The result so far.
    pub fn result(&self) -> Result<RunResult, Error> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        let (progress, (monitors, warnings)) = (self.progress(), self.solver.results()?);
        let run = Run {
            cells: self.plan.cost.cells,
            steps: progress.step,
            seconds: self.seconds,
            threads: self.solver.threads(),
            stopped_by: progress.stopped_by,
            tail_error: self.solver.tail_error(),
            cell: self.plan.cell.clone(),
            time_step: self.plan.time_step,
        };
        let warnings = self.warnings.iter().cloned().chain(warnings).map(Into::into).collect();
        let mut result = RunResult::new(run, warnings, monitors);
        result.superposed = self.superposed;
        Ok(result)
    }

    /// The sources' signal and the energy so far.
    pub fn traces(&self) -> Traces {
        self.solver.traces()
    }

    /// A picture of the field now, with at most `max_side` samples each way. In 3D it is the slice at z = 0.
    pub fn frame(&self, quantity: Quantity, max_side: usize) -> Frame {
        self.solver.frame(quantity, None, max_side)
    }

    /// The same on a plane through a 3D domain. In 2D the plane is ignored.
    pub fn slice(&self, quantity: Quantity, slice: Slice, max_side: usize) -> Frame {
        self.solver.frame(quantity, Some(slice), max_side)
    }

    /// A picture of a crystal's mode over several periods, scaled to 1, if the scenario has that mode. It is solved
    /// anew, so the run need not have reached it. `Energy` gives the electric energy density's mean over time, and any
    /// other quantity the component out of the plane, at its strongest instant.
    #[cfg(feature = "bands")]
    pub fn bloch_mode(&self, mode: &crate::live::BlochMode, quantity: Quantity, max_side: usize) -> Option<Frame> {
        self.solver.bloch_mode(mode, quantity, max_side)
    }

    /// The pattern of some of a far-field monitor's elements, a value a degree. All of them together have mean 1.
    pub fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        self.solver.element_share(query)
    }
}
