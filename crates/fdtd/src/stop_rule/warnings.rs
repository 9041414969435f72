//! The warnings that only the run itself can give.

use huygens_model::display::short;
use huygens_model::{Stop, Warning, message, warning};

use super::{ENOUGH_MISS, Ending, StopRule};
use crate::Field;

/// A run of a fixed length is trusted if its field has fallen this far, dB.
const ENOUGH_DB: f64 = -40.0;

/// An incident wave may end this far below its peak without a warning.
const CLIPPED: f32 = 3e-3;

impl StopRule {
    pub fn warnings(&self, field: &Field) -> Vec<Warning> {
        let mut warnings = Vec::new();
        if field.sources.residue > CLIPPED {
            warnings.push(warning!("wave_cut_short", "sources", wave_cut_short));
        }
        let (place, is_unsettled) = match (self.ending, self.stop) {
            (Some(Ending::Limit), _) => ("stop.max_steps", self.needs_decay),
            (Some(_), Stop::Steps(_)) => ("stop.steps", self.has_spectra && !self.has_reached(ENOUGH_DB, field.steps)),
            _ if field.steps >= self.limits.most => ("stop.max_steps", false),
            _ => ("stop.decay_db", false),
        };
        let steps = field.steps;
        if self.miss() > self.tolerance().max(ENOUGH_MISS[0]) && steps >= self.limits.least {
            let percent = short(100.0 * self.miss());
            let message = if steps < self.limits.most {
                message!(still_moving_at_level, percent)
            } else {
                message!(still_moving, steps, percent)
            };
            warnings.push(message.warning("not_decayed", place));
        } else if is_unsettled {
            let level = format!("{:.0}", 0.0 - self.decay_db());
            let message = match self.convergence {
                _ if steps < self.limits.least => message!(ended_before_crossing, steps),
                None => message!(not_decayed, steps, level),
                Some(_) => message!(ended_before_settling, steps),
            };
            warnings.push(message.warning("not_decayed", place));
        }
        if self.ending == Some(Ending::Decayed) && self.samples.iter().all(|sample| sample.energy == 0.0) {
            warnings.push(warning!("no_field", "sources", no_field));
        }
        warnings
    }
}
