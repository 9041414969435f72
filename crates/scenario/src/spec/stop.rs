//! When a run ends.

use huygens_model::{self as model, Refusal, refuse_if};

use super::exclusive;
use crate::expression::Number;
use crate::scope::Scope;
use crate::{Dimension, limits, suggest};

record! {
    /// When the run ends: by decay, or after an exact count of steps.
    struct Stop {
        /// The energy now over its maximum, in dB: a negative number. Default: -60.
        decay_db: Option<Number>,
        /// Ends the run even if the energy has not fallen that far. Default: chosen from the size of the domain.
        max_steps: Option<Number>,
        /// An exact count of steps, instead of decay_db and max_steps.
        steps: Option<Number>,
    }
}

pub fn resolve(stop: Option<&Stop>, scope: &mut Scope) -> Result<model::Stop, Refusal> {
    let Some(stop) = stop else {
        return Ok(model::Stop::Decay { decay_db: model::Stop::DEFAULT_DB, max_steps: None, is_default: true });
    };
    exclusive(&stop.place, ("steps", stop.steps.is_some()), ("decay_db", stop.decay_db.is_some()))?;
    exclusive(&stop.place, ("steps", stop.steps.is_some()), ("max_steps", stop.max_steps.is_some()))?;
    let decay_db = scope.si_or(&stop.decay_db, Dimension::Decibels, model::Stop::DEFAULT_DB)?;
    refuse_if!(decay_db >= 0.0, stop.place.key("decay_db"), decay_not_negative, decay_db = suggest::number(decay_db));
    let mut count = |number: &Number| scope.whole(number, Dimension::Steps, 1, limits::STEPS).map(|count| count as u64);
    Ok(match &stop.steps {
        Some(steps) => model::Stop::Steps(count(steps)?),
        None => model::Stop::Decay {
            decay_db,
            max_steps: stop.max_steps.as_ref().map(count).transpose()?,
            is_default: stop.decay_db.is_none(),
        },
    })
}
