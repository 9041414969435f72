//! A pulsed pass that is run for its picture alone: the whole field is transformed, and no monitor records.

use num_complex::Complex64;

use super::FieldPhasors;
use crate::{Failure, RunLoop};

impl RunLoop<'_> {
    /// Both parts of a complex field are transformed as real signals, so the first is taken whole.
    fn transformed_slots(&mut self) -> usize {
        let (slots, parts) = (self.field.program.slots(), self.field.program.parts());
        let pictured = self.pictured_slots();
        (parts - 1) * slots + if pictured > 0 { pictured } else { slots }
    }

    /// What the phasors of one frequency take.
    pub fn phasor_bytes(&mut self) -> u64 {
        self.transformed_slots() as u64 * 2 * size_of::<f32>() as u64
    }

    /// Empty phasors at a frequency in Hz, for [`Self::transform`] to fill.
    pub fn phasors(&mut self, frequency: f64) -> FieldPhasors {
        FieldPhasors::new(frequency, self.sampling, self.transformed_slots(), self.field)
    }

    /// Takes up to `steps` steps of a pass that has not ended. At its end the phasors are ready to be shown.
    pub fn transform(mut self, steps: u64, phasors: &mut [FieldPhasors]) -> Result<(), Failure> {
        self.observers.clear();
        let (goal, every) = (self.field.steps.saturating_add(steps), self.sampling.every);
        while self.field.steps < goal && self.stop_rule.ending.is_none() {
            let taper = self.stop_rule.taper();
            self.advance((goal - self.field.steps).min(every - self.field.steps % every))?;
            phasors.iter_mut().for_each(|own| own.sample(self.sampling, taper.as_ref(), self.field));
        }
        if self.stop_rule.ending.is_some() {
            for own in phasors {
                own.finish(self.sampling, self.field, self.pool);
                *own = FieldPhasors::sum(&[(own, Complex64::ONE)], self.field).expect("there is a term");
            }
        }
        Ok(())
    }
}
