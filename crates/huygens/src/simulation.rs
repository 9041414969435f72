//! A run that is taken step by step.

#[cfg(not(target_family = "wasm"))]
mod saving;

use std::cell::RefCell;

use huygens_fdtd::bloch::slanted_axis;
use huygens_fdtd::{Wanted, fallback_warning};
use huygens_model::{Warning, has_all_solvers};
use huygens_scenario::Scenario;
use huygens_scenario::result::{Processor, Run, RunResult};
use web_time::Instant;

use crate::live::{Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::solvers::{self, Running};
use crate::steady::{Recorder, SteadyField};
use crate::{Error, Options, Plan};

/// With fewer steps between its samples, a steady state would slow a run by more than a tenth.
const MIN_SAMPLE_GAP: u64 = 32;

/// A run in progress.
pub struct Simulation {
    /// In a cell, because whatever looks at a graphics card's field must first read it back.
    solver: RefCell<Box<dyn Running>>,
    /// While a call of [`Self::advance`] waits for a device: when it began, and the steps that it has still to take.
    unfinished: Option<(Instant, u64)>,
    plan: Plan,
    /// Those that the scenario's text and the choice of back end give.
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
        let (mut plan, start, mut warnings) = solvers::prepare(scenario, options)?;
        let mut solver = start(&plan, options)?;
        match if has_all_solvers() { options.offer(&plan) } else { Ok(None) } {
            Ok(offer) => offer.into_iter().for_each(|offer| solver.offer(offer)),
            Err(error) => {
                plan.warnings.push(fallback_warning(error).into());
                warnings.push(fallback_warning(error));
            }
        }
        let saves = options.resources().saves;
        Ok(Self {
            solver: solver.into(),
            unfinished: None,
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
            solver: solver.into(),
            unfinished: None,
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
    /// that costs little. Tells whether it will. The arguments are those that it was made with. A graphics card that
    /// takes over keeps none.
    pub fn keep_steady(&mut self, scenario: &Scenario, options: &Options, frequency: Option<f64>) -> bool {
        let Ok(resolved) = scenario.resolve() else { return false };
        let (model, units) = (&resolved.model, &resolved.units);
        if self.plan.continuous || self.saves || self.progress().step > 0 || slanted_axis(model).is_some() {
            return false;
        }
        let wanted = Vec::from_iter(frequency.map(|own| own * units.frequency));
        let recorder = Recorder::new((model, units, &self.plan), &mut **self.solver.get_mut(), options, wanted, 0);
        self.recorder = recorder.ok().filter(|own| own.state.every() >= MIN_SAMPLE_GAP).map(Box::new);
        self.recorder.is_some()
    }

    /// Whether it is still keeping its steady state, or has kept it.
    pub fn keeps_steady(&self) -> bool {
        self.recorder.is_some()
    }

    /// The steady state that it has kept, once its first pass is over.
    pub fn into_steady(self) -> Option<SteadyField> {
        let recorder = *self.recorder.filter(|own| own.state.steps_to_take().is_none())?;
        Some(SteadyField { solver: self.solver.into_inner(), plan: self.plan, recorder })
    }

    /// The grid, the cost and the scene.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// How far the run has come.
    pub fn progress(&self) -> Progress {
        Progress { fraction: self.fraction, ..self.solver.borrow().progress() }
    }

    /// Takes up to `steps` steps, and none beyond the run's end. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<Progress, Error> {
        let solver = &mut **self.solver.get_mut();
        if self.failure.is_none() && solver.progress().stopped_by.is_none() {
            let (start, before) =
                (self.unfinished.take().map_or_else(Instant::now, |own| own.0), solver.progress().step);
            let left = match &mut self.recorder {
                Some(recorder) if has_all_solvers() => recorder.advance(solver, steps),
                _ => Ok(steps),
            };
            self.recorder.take_if(|_| has_all_solvers() && solver.is_offloaded());
            let is_recorder_waiting = has_all_solvers() && self.recorder.is_some() && solver.is_waiting();
            self.failure =
                left.and_then(|steps| if is_recorder_waiting { Ok(()) } else { solver.advance(steps) }).err();
            let progress = solver.progress();
            if has_all_solvers() && solver.is_waiting() {
                self.unfinished = Some((start, steps.saturating_sub(progress.step.saturating_sub(before))));
            } else {
                self.seconds += start.elapsed().as_secs_f64();
            }
            self.fraction = self.fraction.max(progress.fraction);
        }
        self.failure.clone().map_or_else(|| Ok(self.progress()), Err)
    }

    /// Whether the last call left a request with a device that does not block. Steps are then not all taken, and
    /// what was read is out of date: call [`Self::resume`] until this is false, and read again.
    #[doc(hidden)]
    pub fn is_waiting(&self) -> bool {
        has_all_solvers() && self.solver.borrow().is_waiting()
    }

    /// Goes on with the call that is waiting, once the device has signalled.
    #[doc(hidden)]
    pub fn resume(&mut self) -> Result<(), Error> {
        match self.unfinished {
            Some((_, steps)) => self.advance(steps).map(drop),
            None => self.solver.get_mut().advance(0),
        }
    }

    /// Whether any of its steps are a graphics card's.
    pub fn is_on_gpu(&self) -> bool {
        has_all_solvers() && self.solver.borrow().is_offloaded()
    }

    #[inline(always)]
    fn fetch(&self, wanted: Wanted) -> Result<bool, Error> {
        if has_all_solvers() { self.solver.borrow_mut().fetch(wanted) } else { Ok(false) }
    }

    /// What `read` gives once all that it looks at has been read back from a graphics card.
    fn current<T>(&self, read: impl Fn(&dyn Running) -> T) -> T {
        loop {
            let value = read(&**self.solver.borrow());
            if !matches!(self.fetch(Wanted::Missed), Ok(true)) || self.is_waiting() {
                return value;
            }
        }
    }

    /// Moves the picture on, for an animation. It is [`Self::advance`] until the first pass, the one that is shown,
    /// is over; after that the field keeps moving and the result stays as it was.
    pub fn idle(&mut self, steps: u64) -> Result<(), Error> {
        if self.solver.get_mut().idle(steps) { Ok(()) } else { self.advance(steps).map(drop) }
    }

    /// The result so far.
    pub fn result(&self) -> Result<RunResult, Error> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        self.fetch(Wanted::Results)?;
        let results = (!self.is_waiting()).then(|| self.current(|solver| solver.results()));
        let waiting = || Error::Failed("the graphics card has yet to answer".into());
        let (monitors, warnings) = results.filter(|_| !self.is_waiting()).ok_or_else(waiting)??;
        let (progress, solver) = (self.progress(), self.solver.borrow());
        let run = Run {
            cells: self.plan.cost.cells,
            steps: progress.step,
            seconds: self.seconds,
            threads: solver.threads(),
            backend: if solver.is_offloaded() { Processor::Gpu } else { Processor::Cpu },
            stopped_by: progress.stopped_by,
            tail_error: solver.tail_error(),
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
        self.solver.borrow().traces()
    }

    /// A picture of the field now, with at most `max_side` samples each way. In 3D it is the slice at z = 0.
    pub fn frame(&self, quantity: Quantity, max_side: usize) -> Frame {
        self.current(|solver| solver.frame(quantity, None, max_side))
    }

    /// The same on a plane through a 3D domain. In 2D the plane is ignored.
    pub fn slice(&self, quantity: Quantity, slice: Slice, max_side: usize) -> Frame {
        self.current(|solver| solver.frame(quantity, Some(slice), max_side))
    }

    /// A picture of a crystal's mode over several periods, scaled to 1, if the scenario has that mode. It is solved
    /// anew, so the run need not have reached it. `Energy` gives the electric energy density's mean over time, and any
    /// other quantity the component out of the plane, at its strongest instant.
    #[cfg(feature = "bands")]
    pub fn bloch_mode(&self, mode: &crate::live::BlochMode, quantity: Quantity, max_side: usize) -> Option<Frame> {
        self.solver.borrow().bloch_mode(mode, quantity, max_side)
    }

    /// The pattern of some of a far-field monitor's elements, a value a degree. All of them together have mean 1.
    pub fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        self.current(|solver| solver.element_share(query))
    }
}
