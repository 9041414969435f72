//! A run that is taken step by step.

use huygens_fdtd::{Ending, Failure, Selection, Setup, Shown, Solver};
use huygens_model::Component;
use huygens_scenario::result::{Run, RunResult, StoppedBy};
use huygens_scenario::{Scenario, Units};
use web_time::Instant;

use crate::live::{ElementFactor, Frame, Progress, Quantity, ShareQuery, Traces};
use crate::{Error, Options, Plan, describe, report};

/// The most points in the trace of the sources' signal.
const SIGNAL_POINTS: u64 = 8000;

/// Everything that is known of a scenario before its grid is allocated.
pub(crate) fn prepare(scenario: &Scenario, options: &Options) -> Result<(Setup, Plan, Units), Error> {
    let resolved = scenario.resolve()?;
    let mut setup = Setup::new(resolved.model, options.memory_limit())?;
    setup.warnings.splice(0..0, resolved.warnings);
    let plan = describe::plan(&setup, &resolved.units);
    Ok((setup, plan, resolved.units))
}

/// A run in progress.
pub struct Simulation {
    solver: Solver,
    plan: Plan,
    units: Units,
    seconds: f64,
    fraction: f64,
    failure: Option<Error>,
    /// Kept once the field has moved on past the end.
    frozen: Option<(RunResult, u64)>,
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure.to_string())
    }
}

impl Simulation {
    /// Checks a scenario and allocates its grid.
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Error> {
        let (setup, plan, units) = prepare(scenario, options)?;
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let solver = Solver::new(setup, options.threads(), cores)?;
        Ok(Self { solver, plan, units, seconds: 0.0, fraction: 0.0, failure: None, frozen: None })
    }

    /// The grid, the cost and the scene.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// How far the run has come.
    pub fn progress(&self) -> Progress {
        let step = self.solver.steps();
        let stopped_by = self.solver.ending().map(|ending| match ending {
            Ending::Decayed => StoppedBy::Decay,
            Ending::Counted => StoppedBy::Steps,
            Ending::Limit => StoppedBy::MaxSteps,
        });
        let time = step as f64 * self.plan.time_step;
        Progress { step, time, fraction: self.fraction, decay_db: self.solver.decay_db(), stopped_by }
    }

    /// Takes up to `steps` steps, and none beyond the run's end. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<Progress, Error> {
        if self.failure.is_none() && self.solver.ending().is_none() {
            let start = Instant::now();
            self.failure = self.solver.advance(steps).err().map(Error::from);
            self.seconds += start.elapsed().as_secs_f64();
            self.fraction = self.fraction.max(self.solver.fraction());
        }
        self.failure.clone().map_or_else(|| Ok(self.progress()), Err)
    }

    /// After the run's end, keeps the field moving for an animation; the result stays as it was.
    /// Before the end it is [`Self::advance`].
    pub fn idle(&mut self, steps: u64) -> Result<(), Error> {
        if self.solver.ending().is_none() {
            return self.advance(steps).map(drop);
        }
        if self.frozen.is_none() {
            self.frozen = Some((self.result()?, self.solver.steps()));
        }
        self.solver.idle(steps);
        Ok(())
    }

    /// The result so far.
    pub fn result(&self) -> Result<RunResult, Error> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        } else if let Some((result, _)) = &self.frozen {
            return Ok(result.clone());
        }
        let run = Run {
            cells: self.plan.cost.cells,
            steps: self.solver.steps(),
            seconds: self.seconds,
            threads: self.solver.threads(),
            stopped_by: self.progress().stopped_by,
            cell: self.plan.cell.clone(),
            time_step: self.plan.time_step,
        };
        let warnings = self.solver.warnings().into_iter().map(Into::into).collect();
        Ok(RunResult::new(run, warnings, report::monitors(&self.solver, &self.units)?))
    }

    /// The sources' signal and the energy so far.
    pub fn traces(&self) -> Traces {
        let signal = &self.solver.setup().signal;
        let steps = self.frozen.as_ref().map_or(self.solver.steps(), |frozen| frozen.1);
        // A pulse is drawn in full and the silence after it as one line; a long wave loses its end, not its shape.
        let gap = (self.plan.steps_per_period / 16.0).max(1.0) as u64;
        let drawn = signal.end().map_or(steps, |end| steps.min((end / self.plan.time_step) as u64 + 1 + gap));
        let mut samples: Vec<u64> = (0..=drawn / gap).take(SIGNAL_POINTS as usize).map(|index| index * gap).collect();
        samples.extend((drawn < steps).then_some(steps));
        let signal_time: Vec<f64> = samples.iter().map(|&step| step as f64 * self.plan.time_step).collect();
        let signal = signal_time.iter().map(|&time| signal.at(time).re).collect();
        Traces { signal_time, signal, energy: report::energy(&self.solver) }
    }

    /// A picture of the field now, with at most `max_side` samples each way.
    pub fn frame(&self, quantity: Quantity, max_side: usize) -> Frame {
        let (shown, unit) = match quantity {
            Quantity::Ex => (Shown::Component(Component::Ex), "V/m"),
            Quantity::Ey => (Shown::Component(Component::Ey), "V/m"),
            Quantity::Ez => (Shown::Component(Component::Ez), "V/m"),
            Quantity::Hx => (Shown::Component(Component::Hx), "A/m"),
            Quantity::Hy => (Shown::Component(Component::Hy), "A/m"),
            Quantity::Hz => (Shown::Component(Component::Hz), "A/m"),
            Quantity::Intensity => (Shown::Intensity, "V²/m²"),
            Quantity::Energy => (Shown::Energy, "J/m³"),
            Quantity::PowerFlow => (Shown::PowerFlow, "W/m²"),
        };
        let picture = self.solver.picture(shown, max_side);
        let arrow = |&([x, y], flow): &([f64; 2], [f32; 2])| {
            [(x / self.units.length) as f32, (y / self.units.length) as f32, flow[0], flow[1]]
        };
        Frame {
            width: picture.counts[0],
            height: picture.counts[1],
            extent: describe::rectangle(picture.extent, &self.units),
            unit,
            signed: matches!(shown, Shown::Component(_)),
            level: level(&picture.values),
            arrows: picture.arrows.iter().map(arrow).collect(),
            values: picture.values,
        }
    }

    /// The pattern of some of a far-field monitor's elements, a value a degree. All of them together have mean 1.
    pub fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        let factor = match query.factor {
            ElementFactor::None => huygens_fdtd::ElementFactor::None,
            ElementFactor::Outward => huygens_fdtd::ElementFactor::Outward,
            ElementFactor::Both => huygens_fdtd::ElementFactor::Both,
        };
        let monitor = self.plan.monitors.iter().position(|monitor| monitor.name == query.monitor)?;
        self.solver.share(monitor, query.frequency, Selection { factor, array: query.array, element: query.element })
    }
}

/// The magnitude that one sample in a hundred exceeds, but no less than a twentieth of the largest.
fn level(values: &[f32]) -> f32 {
    // An odd gap does not line up with the rows.
    let mut sizes: Vec<f32> = values.iter().step_by((values.len() / 8192) | 1).map(|value| value.abs()).collect();
    let rank = sizes.len() - 1 - sizes.len() / 100;
    let largest = values.iter().fold(0.0, |largest: f32, value| largest.max(value.abs()));
    sizes.select_nth_unstable_by(rank, f32::total_cmp).1.max(largest / 20.0)
}
