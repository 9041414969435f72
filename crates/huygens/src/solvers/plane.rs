//! The 2D time-domain solver.

use huygens_fdtd::{Agenda, Ending, Failure, Selection, Shown, Study};
use huygens_model::{Component, Model, Warning};
use huygens_scenario::Units;
use huygens_scenario::result::StoppedBy;

use super::{Results, Running, Start, level};
use crate::live::{ElementFactor, Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::{Error, Options, Plan, describe, report};

/// The most points in the trace of the sources' signal.
const SIGNAL_POINTS: u64 = 8000;

pub fn prepare(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    let agenda = Agenda::new(model, options.memory_limit())?;
    let plan = describe::plan(&agenda, &units);
    let start: Start = Box::new(move |plan, options| {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Ok(Box::new(Plane { study: Study::new(agenda, options.threads(), cores)?, plan: plan.clone(), units }))
    });
    Ok((plan, start))
}

struct Plane {
    study: Study,
    plan: Plan,
    units: Units,
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => Self::Refused(refusal),
            other => Self::Failed(other.to_string()),
        }
    }
}

impl Running for Plane {
    fn progress(&self) -> Progress {
        let step = self.study.steps();
        let stopped_by = self.study.ending().map(|ending| match ending {
            Ending::Decayed => StoppedBy::Decay,
            Ending::Counted => StoppedBy::Steps,
            Ending::Limit => StoppedBy::MaxSteps,
        });
        let time = step as f64 * self.plan.time_step;
        Progress { step, time, fraction: self.study.fraction(), decay_db: self.study.shown.decay_db(), stopped_by }
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        Ok(self.study.advance(steps)?)
    }

    fn idle(&mut self, steps: u64) -> bool {
        self.study.is_shown_done().then(|| self.study.shown.idle(steps)).is_some()
    }

    fn threads(&self) -> usize {
        self.study.shown.threads()
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        Ok((report::monitors(&self.study, &self.units)?, self.study.warnings().to_vec()))
    }

    fn traces(&self) -> Traces {
        let signal = &self.study.shown.setup().signal;
        let steps = self.study.shown.watched_steps();
        // A pulse is drawn in full and the silence after it as one line; a long wave loses its end, not its shape.
        let gap = (self.plan.steps_per_period / 16.0).max(1.0) as u64;
        let drawn = signal.end().map_or(steps, |end| steps.min((end / self.plan.time_step) as u64 + 1 + gap));
        let mut samples: Vec<u64> = (0..=drawn / gap).take(SIGNAL_POINTS as usize).map(|index| index * gap).collect();
        samples.extend((drawn < steps).then_some(steps));
        let signal_time: Vec<f64> = samples.iter().map(|&step| step as f64 * self.plan.time_step).collect();
        let signal = signal_time.iter().map(|&time| signal.at(time).re).collect();
        Traces { signal_time, signal, energy: report::energy(self.study.shown.energy()), residual_db: Vec::new() }
    }

    fn frame(&self, quantity: Quantity, _: Option<Slice>, max_side: usize) -> Frame {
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

    fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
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
