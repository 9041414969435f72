//! The warnings that only the run itself can give.

use huygens_model::{Stop, Warning};

use super::{Ending, StopRule};
use crate::Field;

/// A run of a fixed length is trusted if its field has fallen this far, dB.
const ENOUGH_DB: f64 = -40.0;

/// An incident wave may end this far below its peak without a warning.
const CLIPPED: f32 = 3e-3;

impl StopRule {
    pub fn warnings(&self, field: &Field) -> Vec<Warning> {
        let mut warnings = Vec::new();
        if field.sources.residue > CLIPPED {
            let cause =
                "the incident wave rings on for longer than can be stored, so it is cut short and spectra are inexact";
            warnings.push(Warning::new(
                "wave_cut_short",
                "sources",
                cause,
                "Use a narrower band, further from any cut-off",
            ));
        }
        let (place, is_unsettled) = match (self.ending, self.stop) {
            (Some(Ending::Limit), _) => ("stop.max_steps", self.needs_decay),
            (Some(_), Stop::Steps(_)) => ("stop.steps", self.has_spectra && !self.has_reached(ENOUGH_DB, field.steps)),
            _ => ("", false),
        };
        if is_unsettled {
            let state = match self.convergence {
                _ if field.steps < self.limits.least => "before the wave had crossed the domain".into(),
                None => format!("with the energy only {:.0} dB below its peak", 0.0 - self.decay_db()),
                Some(_) => "before the wave had settled".into(),
            };
            let cause = format!("the run ended after {} steps, {state}, so spectra may be wrong", field.steps);
            warnings.push(Warning::new("not_decayed", place, cause, "Allow more steps, or add loss or an open side"));
        }
        if self.ending == Some(Ending::Decayed) && self.samples.iter().all(|sample| sample.energy == 0.0) {
            let cause = "there are none, or they cancel or have no amplitude, so there is no field";
            warnings.push(Warning::new(
                "no_field",
                "sources",
                cause,
                "Add a source, or change an amplitude or a phase",
            ));
        }
        warnings
    }
}
