//! The whole field's steady state at one frequency, from which its picture at any instant follows.

use std::f64::consts::TAU;

use huygens_engine::ThreadPool;
use num_complex::{Complex32, Complex64};

use crate::taper::Taper;
use crate::{Field, Sampling};

/// The slots that one thread transforms at a time.
const CHUNK: usize = 1 << 16;

/// The complex amplitudes of a real field's first slots.
pub struct FieldPhasors {
    /// Radians a step.
    turn: f64,
    values: Vec<Complex32>,
    /// Takes the values to SI, which single precision may not hold.
    factor: Complex64,
}

fn single(value: Complex64) -> Complex32 {
    Complex32::new(value.re as f32, value.im as f32)
}

impl FieldPhasors {
    pub(crate) fn new(frequency: f64, sampling: &Sampling, slots: usize, field: &Field) -> Self {
        let factor = if sampling.window.is_some() { Complex64::ONE } else { sampling.factor(frequency) };
        let turn = TAU * frequency * sampling.time_step;
        Self { turn, values: vec![Complex32::ZERO; slots], factor: factor * field.scale }
    }

    fn add(&mut self, weight: Complex64, field: &Field, pool: &ThreadPool) {
        let ([now, _], weight) = (field.runs(0, self.values.len()), single(weight));
        pool.each_chunk(&mut self.values, CHUNK, |index, sums| {
            sums.iter_mut().zip(&now[index * CHUNK..]).for_each(|(sum, value)| *sum += weight * value);
        });
    }

    fn phasor(&self, step: u64) -> Complex64 {
        Complex64::cis(-self.turn * step as f64)
    }

    /// Takes a pulse's sample if one is due, with the weight that a monitor's DFTs give it.
    pub(crate) fn sample(&mut self, sampling: &Sampling, taper: Option<&Taper>, field: &Field, pool: &ThreadPool) {
        if let Some(weight) = sampling.weight(field.steps).filter(|_| sampling.window.is_none()) {
            let taper = taper.map_or(Complex64::ONE, |taper| taper.at(field.steps)(self.turn));
            self.add(self.phasor(field.steps) * weight * taper, field, pool);
        }
    }

    /// Completes the amplitudes after the run's end.
    pub(crate) fn finish(&mut self, sampling: &Sampling, field: &mut Field, pool: &ThreadPool) {
        if sampling.window.is_some() {
            // A settled wave is fixed by two instants about a quarter period apart.
            let gap = (TAU / 4.0 / self.turn).round().max(1.0);
            let ((sin, cos), phasor) = ((gap * self.turn).sin_cos(), self.phasor(field.steps));
            self.add(phasor * Complex64::new(1.0, cos / sin), field, pool);
            field.idle(gap as u64, pool);
            self.add(phasor * Complex64::new(0.0, -1.0 / sin), field, pool);
        } else if sampling.signal.has_dc() {
            // The static field's remaining samples are a geometric series.
            let next = (field.steps + 1).next_multiple_of(sampling.every);
            self.add(self.phasor(next) / (1.0 - self.phasor(sampling.every)), field, pool);
        }
    }

    /// A weighted sum, on the scale of the field that is to show it.
    pub(super) fn sum(terms: &[(&Self, Complex64)], field: &Field) -> Option<Self> {
        let first = terms.first()?.0;
        let mut values = vec![Complex32::ZERO; first.values.len()];
        for (own, weight) in terms {
            let weight = single(weight * own.factor / field.scale);
            values.iter_mut().zip(&own.values).for_each(|(sum, value)| *sum += weight * value);
        }
        Some(Self { turn: first.turn, values, factor: field.scale.into() })
    }

    /// A slot's amplitude in SI, or zero if it is not kept.
    pub(crate) fn amplitude(&self, slot: usize, lags: bool) -> Complex64 {
        let value = self.values.get(slot).map_or(Complex64::ZERO, |own| Complex64::new(own.re.into(), own.im.into()));
        value * self.factor * if lags { Complex64::cis(self.turn / 2.0) } else { Complex64::ONE }
    }

    /// Writes the field at a step.
    pub fn show(&self, step: u64, field: &mut Field) {
        self.show_phase(step as f64 * self.turn / TAU, field);
    }

    /// Writes the field so many periods after time zero.
    pub fn show_phase(&self, periods: f64, field: &mut Field) {
        let phasor = single(Complex64::cis(TAU * periods) * self.factor / field.scale);
        field.slots_mut().iter_mut().zip(&self.values).for_each(|(slot, value)| *slot = (phasor * value).re);
    }
}
