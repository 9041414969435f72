//! Results for any amplitudes and phases, from one stored run for each source.

mod drives;
mod summed;

use std::sync::{Mutex, PoisonError};

use huygens_fdtd::band::pictured_frequency;
use huygens_fdtd::{Ending, FieldPhasors, Readings, RunLoop, StoredRun};
use huygens_model::{Model, Stop, refusal, refuse, refuse_if};
use huygens_scenario::result::RunResult;
use huygens_scenario::{Scenario, Units};
use web_time::Instant;

use self::summed::Summed;
use crate::live::Progress;
use crate::report::tidy;
use crate::solvers::{self, Running};
use crate::{Error, Options, Simulation};

/// The stored runs go this far beyond the scenario's stop level, and their sum may cancel by as much, dB. So a sum is
/// as well settled as a direct run.
const MARGIN_DB: f64 = 10.0;

/// One run for each source of a time-domain scenario. Their weighted sum is the result of any scenario that differs
/// from it only in its sources' amplitudes and phases. What cannot be superposed is refused, with the cause.
///
/// ```
/// use huygens::result::MonitorResult;
/// use huygens::{Options, Scenario, Superposition};
///
/// let mut pair = Scenario::from_json(
///     r#"{
///         "version": 1,
///         "units": { "length": "mm", "frequency": "GHz" },
///         "parameters": { "shift": 0 },
///         "domain": { "size": [300, 300], "cell": 5 },
///         "sources": [
///             { "type": "point", "position": [-12.5, 0] },
///             { "type": "point", "position": [12.5, 0], "phase": "shift" }
///         ],
///         "monitors": { "far": { "type": "far_field", "frequencies": [3] } }
///     }"#,
/// )?;
/// let mut stored = Superposition::new(&pair, &Options::default())?;
/// stored.advance(u64::MAX)?;
/// pair.set_parameter("shift", "90")?;
/// let MonitorResult::FarField(far) = &stored.result(&pair)?.monitors["far"] else { unreachable!() };
/// assert!((far.directivity[0][180] - 2.0).abs() < 0.01);
/// # Ok::<(), huygens::Error>(())
/// ```
pub struct Superposition {
    silent: Model,
    units: Units,
    sources: usize,
    options: Options,
    with_field: bool,
    parts: Vec<StoredRun>,
    /// By part.
    port_readings: Vec<Readings>,
    /// Never locked: it only lets threads share the finished whole.
    current: Mutex<Option<Pass>>,
    failure: Option<Error>,
    /// Of the runs that are over, together.
    steps: u64,
    seconds: f64,
    threads: usize,
}

/// The run of one source.
struct Pass {
    solver: Box<dyn Running>,
    steady: Option<FieldPhasors>,
}

fn run_loop(solver: &mut Box<dyn Running>) -> RunLoop<'_> {
    solver.run_loop().expect("other solvers than the time-domain ones are refused")
}

impl Superposition {
    /// Checks that a scenario can be superposed. It allocates no grid and runs nothing.
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Error> {
        let resolved = scenario.resolve()?;
        let (silent, weights) = drives::split(&resolved.model);
        drives::check(&silent, weights.len())?;
        refuse_if!(options.ranks() > 1, "run", superposed_split_grid);
        Ok(Self {
            silent,
            units: resolved.units,
            sources: weights.len(),
            options: options.clone(),
            with_field: false,
            parts: Vec::new(),
            port_readings: Vec::new(),
            current: Mutex::default(),
            failure: None,
            steps: 0,
            seconds: 0.0,
            threads: 1,
        })
    }

    /// The same, and each run also keeps its steady field at one frequency, which [`Self::simulation`] needs.
    pub fn with_field(scenario: &Scenario, options: &Options) -> Result<Self, Error> {
        Ok(Self { with_field: true, ..Self::new(scenario, options)? })
    }

    /// The runs that it takes: one for each source, copies and ports included.
    pub fn runs(&self) -> usize {
        self.sources
    }

    /// Whether a scenario differs from the stored one in nothing but amplitudes and phases.
    pub fn covers(&self, scenario: &Scenario) -> bool {
        scenario.resolve().is_ok_and(|resolved| drives::split(&resolved.model).0 == self.silent)
    }

    /// The parameters whose sliders change amplitudes or phases and nothing else, going by two settings of each.
    pub fn sliders(&self, scenario: &Scenario) -> Vec<String> {
        let Ok(resolved) = scenario.resolve() else { return Vec::new() };
        let now = drives::split(&resolved.model).1;
        let steering = resolved.parameters.into_iter().filter(|own| {
            let weights_at = |share: f64| {
                // Read anew, because the code of a scenario's clone would add 10 KB to the page's first load.
                let mut moved = Scenario::from_value(scenario.document().clone()).ok()?;
                let value = own.min + share * (own.max - own.min);
                moved.set_parameter(&own.name, &format!("{value}{}", own.suffix)).ok()?;
                let (silent, weights) = drives::split(&moved.resolve().ok()?.model);
                (silent == self.silent).then_some(weights)
            };
            own.slider && weights_at(0.382).zip(weights_at(1.0)).is_some_and(|(a, b)| a != now || b != now)
        });
        steering.map(|own| own.name).collect()
    }

    /// Takes up to `steps` steps of the sources' runs, and tells whether all are stored. Refuses if they would not fit
    /// in the memory limit beside one grid, or if one of them ends with a warning.
    pub fn advance(&mut self, steps: u64) -> Result<bool, Error> {
        let mut left = steps;
        while left > 0 && self.failure.is_none() && self.parts.len() < self.sources {
            match self.advance_pass(left) {
                Ok(taken) => left -= taken,
                Err(error) => self.failure = Some(error),
            }
        }
        self.failure.clone().map_or(Ok(self.parts.len() == self.sources), Err)
    }

    fn begin_pass(&self) -> Result<Pass, Error> {
        let mut model = drives::alone(&self.silent, self.parts.len());
        if let Stop::Decay { decay_db, .. } = &mut model.stop {
            *decay_db -= MARGIN_DB;
        }
        let (plan, start) = solvers::prepare_model(model, self.units.clone(), &self.options).map_err(|error| {
            refusal!("sources", source_cannot_run_alone, reason = error.to_string().trim_end_matches('.'))
        })?;
        let mut solver = start(&plan, &self.options)?;
        // The sum takes as much as a part.
        let bytes = (self.sources as u64 + 1) * run_loop(&mut solver).part_bytes(self.with_field) + plan.cost.bytes;
        if self.parts.is_empty() && bytes > self.options.memory_limit() {
            refuse!("sources", superposition_exceeds_memory, megabytes = bytes.div_ceil(1_000_000));
        }
        let frequency = pictured_frequency(&self.silent, plan.center_frequency * self.units.frequency);
        let steady = self.with_field.then(|| run_loop(&mut solver).steady(frequency));
        Ok(Pass { solver, steady })
    }

    /// Returns the steps taken.
    fn advance_pass(&mut self, steps: u64) -> Result<u64, Error> {
        let begun = self.current.get_mut().unwrap_or_else(PoisonError::into_inner).take();
        let Pass { mut solver, mut steady } = begun.map_or_else(|| self.begin_pass(), Ok)?;
        let mut running = run_loop(&mut solver);
        let (before, start) = (running.field.steps, Instant::now());
        running.advance_steady(steps, steady.as_mut())?;
        self.seconds += start.elapsed().as_secs_f64();
        let after = running.field.steps;
        if running.stop_rule.ending.is_none() {
            self.current = Mutex::new(Some(Pass { solver, steady }));
        } else if let Some(warning) = running.stop_rule.warnings(running.field).first() {
            return Err(refusal!("sources", source_alone_warns, warning = warning.code).into());
        } else {
            (self.steps, self.threads) = (self.steps + after, solver.threads());
            self.port_readings.push(solver.port_readings());
            self.parts.push(run_loop(&mut solver).into_part(steady));
        }
        Ok(after - before)
    }

    /// The result of a scenario that it [covers](Self::covers), with no run. Refuses where the sources cancel so far
    /// that the sum would be less exact than a direct run.
    pub fn result(&self, scenario: &Scenario) -> Result<RunResult, Error> {
        self.sum(scenario)?.result()
    }

    /// The same as a simulation that has ended. Its pictures show the steady field at its plan's `center_frequency`,
    /// which [`Simulation::idle`] moves on. Its traces are empty.
    pub fn simulation(&self, scenario: &Scenario) -> Result<Simulation, Error> {
        if !self.with_field {
            return Err(Error::Failed("superposition: no field was stored. Use Superposition::with_field.".into()));
        }
        self.sum(scenario)
    }

    fn sum(&self, scenario: &Scenario) -> Result<Simulation, Error> {
        let resolved = scenario.resolve()?;
        let (silent, weights) = drives::split(&resolved.model);
        let terms: Vec<_> = self.parts.iter().zip(weights).filter(|term| term.1.norm() > 0.0).collect();
        if silent != self.silent {
            refuse!("scenario", superposition_outdated);
        } else if self.parts.len() < self.sources {
            return Err(self.failure.clone().unwrap_or_else(|| refusal!("sources", superposition_unfinished).into()));
        } else if terms.is_empty() {
            refuse!("sources", superposition_without_amplitude);
        }
        let (units, options) = (resolved.units, self.options.clone().with_threads(1));
        let (mut plan, start) = solvers::prepare_model(resolved.model, units.clone(), &options)?;
        let mut solver = start(&plan, &options)?;
        let ending = if matches!(silent.stop, Stop::Steps(_)) { Ending::Counted } else { Ending::Decayed };
        let sum = run_loop(&mut solver).hold(&terms, ending);
        if let Some(index) = sum.cancellation.iter().position(|ratio| 10.0 * ratio.log10() > MARGIN_DB) {
            refuse!(silent.monitors[index].place(), superposed_sources_cancel);
        }
        solver.conclude(&self.port_readings);

        let frequency = pictured_frequency(&silent, plan.center_frequency * units.frequency);
        (plan.continuous, plan.center_frequency) = (true, tidy(frequency / units.frequency));
        plan.steps_per_period = 1.0 / (frequency * plan.time_step);
        plan.warnings.retain(|warning| summed::applies(&warning.code));
        plan.warnings.splice(0..0, resolved.warnings.iter().cloned().map(Into::into));
        let progress = Progress { step: self.steps, time: self.steps as f64 * plan.time_step, ..solver.progress() };
        let mut summed = Summed { solver, steady: sum.steady, progress, threads: self.threads, clock: 0 };
        summed.idle(0);
        Ok(Simulation::superposed(Box::new(summed), plan, resolved.warnings, self.seconds, self.sources))
    }
}
