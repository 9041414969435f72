//! Transforms the whole field while a pass runs, so that its steady state can be pictured afterwards.

use num_complex::Complex64;

use crate::{BATCH, FieldPhasors, RunLoop, Sampling, Taps};

/// Nothing within so many deviations of the signal's band folds onto a frequency that is kept. The rest is 4e-5 of
/// its peak, which no picture shows.
const DEVIATIONS: f64 = 4.5;

/// A pass's phasors at some frequencies. A continuous wave has its own alone.
pub struct SteadyState {
    sampling: Sampling,
    /// Hz.
    frequencies: Vec<f64>,
    /// Empty until the pass has begun.
    phasors: Vec<FieldPhasors>,
    step: u64,
    is_complete: bool,
}

impl RunLoop<'_> {
    /// Both parts of a complex field are transformed as real signals, so the first is taken whole.
    fn transformed_slots(&mut self) -> usize {
        let (slots, parts) = (self.field.program.slots(), self.field.program.parts());
        let pictured = self.pictured_slots();
        (parts - 1) * slots + if pictured > 0 { pictured } else { slots }
    }

    /// What a [`SteadyState`] takes for each frequency.
    pub fn phasor_bytes(&mut self) -> u64 {
        self.transformed_slots() as u64 * 2 * size_of::<f32>() as u64
    }
}

impl SteadyState {
    /// For a pass that has not begun.
    pub fn new(run: &RunLoop, frequencies: Vec<f64>) -> Self {
        let mut sampling = run.sampling.clone();
        let highest = frequencies.iter().copied().fold(0.0, f64::max);
        let most = 1.0 / ((sampling.signal.band(DEVIATIONS)[1].max(highest) + highest) * sampling.time_step);
        // A power of two fits the run's batches.
        sampling.every = if sampling.window.is_some() { BATCH as u64 } else { 1 << (most as u64).max(1).ilog2() };
        Self { sampling, frequencies, phasors: Vec::new(), step: 0, is_complete: false }
    }

    /// Steps between samples.
    pub fn every(&self) -> u64 {
        self.sampling.every
    }

    /// The most steps that the pass may take before [`Self::observe`] is called. `None` once it is over.
    pub fn steps_to_take(&self) -> Option<u64> {
        let gap = self.sampling.every.min(BATCH as u64);
        (!self.is_complete).then_some(gap - self.step % gap)
    }

    /// Takes in the steps since the last call. At the end of a continuous wave's pass it moves the field on.
    pub fn observe(&mut self, mut run: RunLoop) {
        // A run that grew has begun again, on another grid.
        if self.phasors.is_empty() || run.field.steps < self.step {
            let slots = run.transformed_slots();
            self.phasors.clear();
            for &frequency in &self.frequencies {
                self.phasors.push(FieldPhasors::new(frequency, &self.sampling, slots, run.field));
            }
        }
        (self.step, self.is_complete) = (run.field.steps, run.stop_rule.ending.is_some());
        let taper = run.stop_rule.taper();
        for own in &mut self.phasors {
            own.sample(&self.sampling, taper.as_ref(), run.field, run.pool);
            if self.is_complete {
                own.finish(&self.sampling, run.field, run.pool);
            }
        }
    }

    /// The phasors of one of its frequencies, once they are complete.
    pub fn phasors(&self, frequency: usize) -> Option<&FieldPhasors> {
        self.phasors.get(frequency).filter(|_| self.is_complete)
    }
}

/// Where the current along a thin wire is found.
pub struct WireTaps {
    /// Where it stands in the scenario.
    pub place: String,
    /// Its two ends, m.
    pub ends: [[f64; 3]; 2],
    /// The middle of each segment, from the start on: its distance along the wire and its position, m.
    pub positions: Vec<f64>,
    pub points: Vec<[f64; 3]>,
    /// The sums that give the current there, in amperes towards the wire's end.
    pub currents: Vec<Taps>,
}

impl FieldPhasors {
    /// The complex amplitude of a sum, in SI. `slots` are those in one part of the field.
    pub fn read(&self, taps: &Taps, slots: usize) -> Complex64 {
        let term = |(tap, weight): &(crate::Tap, Complex64)| {
            let [real, imaginary] = [0, slots].map(|part| self.amplitude(part + tap.at as usize, tap.lags));
            real * weight.re - imaginary * weight.im
        };
        taps.iter().map(term).sum()
    }
}
