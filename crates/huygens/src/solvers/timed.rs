//! What the time-domain solvers show of a run, whatever their dimensions.

use huygens_fdtd::{Ending, EnergySample, Failure, Picture, Shown};
use huygens_model::Component;
use huygens_model::signal::Signal;
use huygens_scenario::Units;
use huygens_scenario::result::StoppedBy;

use super::level;
use crate::live::{Frame, Progress, Quantity, Traces};
use crate::{Error, Plan, describe, report};

/// The most points in the trace of the sources' signal.
const SIGNAL_POINTS: u64 = 8000;

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => refusal.into(),
            other => Self::Failed(other.to_string()),
        }
    }
}

pub fn progress(step: u64, ending: Option<Ending>, fraction: f64, decay_db: f64, plan: &Plan) -> Progress {
    let stopped_by = ending.map(|ending| match ending {
        Ending::Decayed => StoppedBy::Decay,
        Ending::Counted => StoppedBy::Steps,
        Ending::Limit => StoppedBy::MaxSteps,
    });
    Progress { step, time: step as f64 * plan.time_step, fraction, decay_db, stopped_by }
}

pub fn traces(signal: &Signal, steps: u64, energy: &[EnergySample], plan: &Plan) -> Traces {
    // A pulse is drawn in full and the silence after it as one line; a long wave loses its end, not its shape.
    let gap = (plan.steps_per_period / 16.0).max(1.0) as u64;
    let drawn = signal.end().map_or(steps, |end| steps.min((end / plan.time_step) as u64 + 1 + gap));
    let mut samples: Vec<u64> = (0..=drawn / gap).take(SIGNAL_POINTS as usize).map(|index| index * gap).collect();
    samples.extend((drawn < steps).then_some(steps));
    let signal_time: Vec<f64> = samples.iter().map(|&step| step as f64 * plan.time_step).collect();
    let signal = signal_time.iter().map(|&time| signal.at(time).re).collect();
    Traces { signal_time, signal, energy: report::energy(energy), residual_db: Vec::new() }
}

pub fn frame(quantity: Quantity, units: &Units, picture: &dyn Fn(Shown) -> Picture) -> Frame {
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
    let picture = picture(shown);
    let arrow = |&([x, y], flow): &([f64; 2], [f32; 2])| {
        [(x / units.length) as f32, (y / units.length) as f32, flow[0], flow[1]]
    };
    Frame {
        width: picture.counts[0],
        height: picture.counts[1],
        extent: describe::rectangle(picture.extent, units),
        unit,
        signed: matches!(shown, Shown::Component(_)),
        level: level(&picture.values),
        arrows: picture.arrows.iter().map(arrow).collect(),
        values: picture.values,
    }
}
