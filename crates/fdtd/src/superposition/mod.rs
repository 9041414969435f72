//! Stores the DFTs of runs with one source each, and gives a pass their weighted sum in place of its own.

mod phasors;

use num_complex::{Complex32, Complex64};

pub use self::phasors::FieldPhasors;
use crate::{Ending, Failure, Observer, RunLoop, RunningDft};

/// What one source's run leaves.
pub struct StoredRun {
    /// By set of DFTs, frequency and stencil.
    transforms: Vec<Vec<Vec<Complex64>>>,
    steady: Option<FieldPhasors>,
}

/// What comes of adding parts.
pub struct Sum {
    /// The field, if the parts have theirs.
    pub steady: Option<FieldPhasors>,
    /// For each monitor: the parts' power over that of their sum, where that is highest. Errors grow by as much.
    pub cancellation: Vec<f64>,
}

fn all<'a>(observers: &'a mut [&mut dyn Observer]) -> Vec<&'a mut RunningDft> {
    observers.iter_mut().flat_map(|observer| observer.dfts()).collect()
}

fn power(values: &[Complex64]) -> f64 {
    values.iter().map(Complex64::norm_sqr).sum()
}

/// For a pass with a real field and at least one spectral monitor.
impl RunLoop<'_> {
    /// All that a picture reads lies before the monitors' slots.
    pub(crate) fn pictured_slots(&mut self) -> usize {
        all(&mut self.observers).iter().map(|dft| dft.first as usize).min().unwrap_or(0)
    }

    /// What its part will take.
    pub fn part_bytes(&mut self, with_field: bool) -> u64 {
        let count = |dft: &&mut RunningDft| match dft.frequencies().len() {
            0 => 0,
            frequencies => frequencies as u64 * dft.at(0, self.field).len() as u64,
        };
        let values: u64 = all(&mut self.observers).iter().map(count).sum();
        let slots = if with_field { self.pictured_slots() as u64 } else { 0 };
        values * size_of::<Complex64>() as u64 + slots * size_of::<Complex32>() as u64
    }

    /// An empty steady state at a frequency in Hz, for [`Self::advance_steady`] to fill.
    pub fn steady(&mut self, frequency: f64) -> FieldPhasors {
        let slots = self.pictured_slots();
        FieldPhasors::new(frequency, self.sampling, slots, self.field)
    }

    /// Takes up to `steps` steps, and none beyond the run's end.
    pub fn advance_steady(&mut self, steps: u64, mut steady: Option<&mut FieldPhasors>) -> Result<(), Failure> {
        let sampling = self.sampling;
        let every = if steady.is_some() && sampling.window.is_none() { sampling.every } else { u64::MAX };
        let goal = self.field.steps.saturating_add(steps);
        while self.field.steps < goal && self.stop_rule.ending.is_none() {
            let steps = (goal - self.field.steps).min(every - self.field.steps % every);
            self.advance(steps)?;
            let taper = all(&mut self.observers).swap_remove(0).taper.as_ref();
            steady.iter_mut().for_each(|steady| steady.sample(self.sampling, taper, self.field, self.pool));
        }
        Ok(())
    }

    /// What a run that has ended leaves.
    pub fn into_part(mut self, mut steady: Option<FieldPhasors>) -> StoredRun {
        let dft = all(&mut self.observers);
        let read =
            |own: &&mut RunningDft| (0..own.frequencies().len()).map(|index| own.at(index, self.field)).collect();
        let transforms = dft.iter().map(read).collect();
        steady.iter_mut().for_each(|steady| steady.finish(self.sampling, self.field, self.pool));
        StoredRun { transforms, steady }
    }

    /// Ends a pass that has not begun, with a weighted sum of parts from the same grid and monitors as its DFTs.
    pub fn hold(mut self, terms: &[(&StoredRun, Complex64)], ending: Ending) -> Sum {
        let (mut set, mut cancellation) = (0, Vec::new());
        for observer in &mut self.observers {
            let mut worst: f64 = 0.0;
            for dft in observer.dfts() {
                let sum = |index: usize| {
                    let (mut sum, mut apart) = (Vec::new(), 0.0);
                    for (part, weight) in terms {
                        let own = &part.transforms[set][index];
                        sum.resize(own.len(), Complex64::ZERO);
                        sum.iter_mut().zip(own).for_each(|(sum, value)| *sum += weight * value);
                        apart += weight.norm_sqr() * power(own);
                    }
                    worst = worst.max(apart / power(&sum).max(f64::MIN_POSITIVE));
                    sum
                };
                dft.held = Some((0..dft.frequencies().len()).map(sum).collect());
                set += 1;
            }
            cancellation.push(worst);
        }
        self.stop_rule.ending = Some(ending);
        let fields: Vec<_> = terms.iter().filter_map(|(part, weight)| Some((part.steady.as_ref()?, *weight))).collect();
        Sum { steady: FieldPhasors::sum(&fields, self.field), cancellation }
    }
}
