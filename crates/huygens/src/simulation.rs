//! A run that is taken step by step.

use huygens_fdtd::{Agenda, Ending, Failure, Selection, Shown, Study};
use huygens_model::Component;
use huygens_scenario::result::{Run, RunResult, StoppedBy};
use huygens_scenario::{Scenario, Units};
use web_time::Instant;

use crate::live::{ElementFactor, Frame, Progress, Quantity, ShareQuery, Traces};
use crate::{Error, Options, Plan, describe, report};

/// The most points in the trace of the sources' signal.
const SIGNAL_POINTS: u64 = 8000;

/// Everything that is known of a scenario before its grid is allocated.
pub(crate) fn prepare(scenario: &Scenario, options: &Options) -> Result<(Agenda, Plan, Units), Error> {
    let resolved = scenario.resolve()?;
    let mut agenda = Agenda::new(resolved.model, options.memory_limit())?;
    agenda.warnings.splice(0..0, resolved.warnings);
    let plan = describe::plan(&agenda, &resolved.units);
    Ok((agenda, plan, resolved.units))
}

/// A run in progress.
pub struct Simulation {
    study: Study,
    plan: Plan,
    units: Units,
    seconds: f64,
    fraction: f64,
    failure: Option<Error>,
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => Self::Refused(refusal),
            other => Self::Failed(other.to_string()),
        }
    }
}

impl Simulation {
    /// Checks a scenario and allocates its grid.
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Error> {
        let (agenda, plan, units) = prepare(scenario, options)?;
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let study = Study::new(agenda, options.threads(), cores)?;
        Ok(Self { study, plan, units, seconds: 0.0, fraction: 0.0, failure: None })
    }

    /// The grid, the cost and the scene.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// How far the run has come.
    pub fn progress(&self) -> Progress {
        let step = self.study.steps();
        let stopped_by = self.study.ending().map(|ending| match ending {
            Ending::Decayed => StoppedBy::Decay,
            Ending::Counted => StoppedBy::Steps,
            Ending::Limit => StoppedBy::MaxSteps,
        });
        let time = step as f64 * self.plan.time_step;
        Progress { step, time, fraction: self.fraction, decay_db: self.study.shown.decay_db(), stopped_by }
    }

    /// Takes up to `steps` steps, and none beyond the run's end. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<Progress, Error> {
        if self.failure.is_none() && self.study.ending().is_none() {
            let start = Instant::now();
            self.failure = self.study.advance(steps).err().map(Error::from);
            self.seconds += start.elapsed().as_secs_f64();
            self.fraction = self.fraction.max(self.study.fraction());
        }
        self.failure.clone().map_or_else(|| Ok(self.progress()), Err)
    }

    /// Moves the picture on, for an animation. It is [`Self::advance`] until the first pass, the one that is shown,
    /// is over; after that the field keeps moving and the result stays as it was.
    pub fn idle(&mut self, steps: u64) -> Result<(), Error> {
        if self.study.is_shown_done() {
            self.study.shown.idle(steps);
            return Ok(());
        }
        self.advance(steps).map(drop)
    }

    /// The result so far.
    pub fn result(&self) -> Result<RunResult, Error> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        let run = Run {
            cells: self.plan.cost.cells,
            steps: self.study.steps(),
            seconds: self.seconds,
            threads: self.study.shown.threads(),
            stopped_by: self.progress().stopped_by,
            cell: self.plan.cell.clone(),
            time_step: self.plan.time_step,
        };
        let warnings = self.study.warnings().iter().cloned().map(Into::into).collect();
        Ok(RunResult::new(run, warnings, report::monitors(&self.study, &self.units)?))
    }

    /// The sources' signal and the energy so far.
    pub fn traces(&self) -> Traces {
        let signal = &self.study.shown.setup().signal;
        let steps = self.study.shown.watched_steps();
        // A pulse is drawn in full and the silence after it as one line; a long wave loses its end, not its shape.
        let gap = (self.plan.steps_per_period / 16.0).max(1.0) as u64;
        let drawn = signal.end().map_or(steps, |end| steps.min((end / self.plan.time_step) as u64 + 1 + gap));
        let mut samples: Vec<u64> = (0..=drawn / gap).take(SIGNAL_POINTS as usize).map(|index| index * gap).collect();
        samples.extend((drawn < steps).then_some(steps));
        let signal_time: Vec<f64> = samples.iter().map(|&step| step as f64 * self.plan.time_step).collect();
        let signal = signal_time.iter().map(|&time| signal.at(time).re).collect();
        Traces { signal_time, signal, energy: report::energy(&self.study.shown) }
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
        let picture = self.study.shown.picture(shown, max_side);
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
        self.study.shown.share(
            monitor,
            query.frequency,
            Selection { factor, array: query.array, element: query.element },
        )
    }
}

/// The magnitude that one sample in a hundred exceeds, but no less than a twentieth of the largest.
fn level(values: &[f32]) -> f32 {
    let least = values.iter().fold(0.0, |largest: f32, value| largest.max(value.abs())) / 20.0;
    // An odd gap does not line up with the rows.
    let sizes = values.iter().step_by((values.len() / 4096) | 1).map(|value| value.abs());
    let mut above: Vec<f32> = sizes.clone().filter(|&size| size > least).collect();
    above.sort_unstable_by(|a, b| b.total_cmp(a));
    above.get(sizes.len() / 100).copied().unwrap_or(least)
}
