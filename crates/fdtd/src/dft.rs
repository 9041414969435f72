//! Running DFTs, reported as what continuous sources would produce.

use std::f64::consts::TAU;
use std::io;

use huygens_engine::{Address, Assembler, BatchInputs, Op, Readback, StepInput};
use huygens_model::Model;
use huygens_model::signal::Signal;
use num_complex::Complex64;

use crate::field::read_back;
use crate::stencil_set::{StencilSet, Stencils};
use crate::taper::{Taper, bell};
use crate::{Archive, BATCH, Checkpoint, Field};

/// A continuous wave is measured over at least this many periods, or the second count if it has weak harmonics.
const PERIODS: [f64; 2] = [4.0, 12.0];

/// When and with what weight a run's DFTs take their samples.
#[derive(Clone, Debug)]
pub struct Sampling {
    pub signal: Signal,
    pub time_step: f64,
    /// Steps between samples.
    pub(crate) every: u64,
    /// For a continuous wave, the steps in each of the windows that are transformed one after the other.
    pub window: Option<u64>,
    /// Whether DFTs are left as they are: a pulse in a nonlinear scene has no steady counterpart.
    pub raw: bool,
}

impl Sampling {
    pub fn new(signal: &Signal, time_step: f64, model: &Model) -> Self {
        let nonlinear = model.media().any(|medium| medium.kerr > 0.0);
        let reported = model.monitors.iter().flat_map(|monitor| monitor.frequencies.iter().copied());
        let highest = reported.fold(signal.band(2.0)[1], f64::max);
        let (every, window) = if signal.end().is_none() {
            let period = 1.0 / (signal.center() * time_step);
            let every = 1 << (period / 6.0).log2().clamp(0.0, f64::from(BATCH.ilog2())) as u32;
            (every, Some(((PERIODS[usize::from(nonlinear)] * period) as u64).max(1).next_multiple_of(BATCH as u64)))
        } else {
            // Nothing within six deviations of the signal's band may fold onto a reported frequency.
            ((1.0 / ((signal.band(6.0)[1].max(highest) + highest) * time_step) / 1.2).max(1.0) as u64, None)
        };
        let every = if nonlinear { 1 } else { every };
        Self { signal: signal.clone(), time_step, every, window, raw: nonlinear && window.is_none() }
    }

    /// The weight of the sample that is taken once `steps` are done.
    pub(crate) fn weight(&self, steps: u64) -> Option<f64> {
        let taper = |window: u64| bell((steps % window) as f64 / window as f64);
        steps.is_multiple_of(self.every).then(|| self.window.map_or(1.0, taper))
    }

    /// Turns a sum of samples into the steady-state amplitude.
    pub(crate) fn factor(&self, frequency: f64) -> Complex64 {
        match self.window {
            Some(window) => (2.0 * self.every as f64 / window as f64).into(),
            None if self.raw => (self.every as f64 * self.time_step).into(),
            None => self.every as f64 * self.time_step / self.signal.spectrum(frequency),
        }
    }
}

/// Stencils that are transformed at some frequencies.
pub struct RunningDft {
    stencil_set: StencilSet,
    pub(crate) sampling: Sampling,
    frequencies: Vec<f64>,
    /// Where its slots begin in the buffer.
    pub(crate) first: Address,
    /// A continuous wave's last whole window, or a sum of other runs, by frequency and stencil.
    pub(crate) held: Option<Vec<Vec<Complex64>>>,
    pub taper: Option<Taper>,
    /// Whether each rank has stencils of its own, and not its share of all.
    pub is_local: bool,
}

impl RunningDft {
    pub fn new(stencils: Stencils, frequencies: &[f64], sampling: &Sampling, assembler: &mut Assembler) -> Self {
        let op = |at, len, list, rows| Op::Dft { at, len, list, rows };
        let first = assembler.allocate(0);
        let stencil_set = StencilSet::new(stencils, 2 * frequencies.len(), op, assembler);
        Self {
            stencil_set,
            sampling: sampling.clone(),
            frequencies: frequencies.to_vec(),
            first,
            held: None,
            taper: None,
            is_local: false,
        }
    }

    pub fn frequencies(&self) -> &[f64] {
        &self.frequencies
    }

    /// The slots that its stencils read on this rank, each as often as it is read.
    pub fn terms(&self) -> usize {
        self.stencil_set.terms()
    }

    /// What its values are made of.
    pub(crate) fn readbacks(&self) -> impl Iterator<Item = Readback> + use<> {
        let slots = self.sampling.signal.has_dc().then(|| self.stencil_set.slots());
        slots.into_iter().chain([self.stencil_set.blocks()])
    }

    /// Says that its values will be read after the batch.
    pub(crate) fn read_back(&self, inputs: &mut BatchInputs) {
        read_back(inputs, self.readbacks());
    }

    fn ends_window(&self, steps: u64) -> bool {
        self.sampling.window.is_some_and(|window| steps.is_multiple_of(window))
    }

    pub fn set_inputs(&self, inputs: &mut BatchInputs, place: usize, step: u64) {
        if self.ends_window(step + 1) {
            self.read_back(inputs);
        }
        let Some(weight) = self.sampling.weight(step + 1) else { return };
        let time = (step + 1) as f64 * self.sampling.time_step;
        let taper = self.taper.as_ref().map(|taper| taper.at(step + 1));
        let phasors = self.frequencies.iter().map(|frequency| {
            let phasor = Complex64::from_polar(weight, -TAU * frequency * time);
            taper.as_ref().map_or(phasor, |at| phasor * at(TAU * frequency * self.sampling.time_step))
        });
        let weights: Vec<f32> = phasors.flat_map(|phasor| [phasor.re as f32, phasor.im as f32]).collect();
        inputs.set(place, self.stencil_set.channel, |_| StepInput { row: 0, weights: weights.clone() });
    }

    pub fn clear(&self, field: &mut Field) {
        self.stencil_set.clear(field);
    }

    /// To be called after each batch. Returns whether a window has just ended.
    pub fn end_window(&mut self, field: &mut Field) -> bool {
        let ended = self.ends_window(field.steps);
        if ended {
            self.held = Some((0..self.frequencies.len()).map(|index| self.running(index, field)).collect());
            self.stencil_set.clear(field);
        }
        ended
    }

    /// Holds the values as they are now, so that they no longer depend on the field.
    pub fn freeze(&mut self, field: &Field) {
        self.held = Some((0..self.frequencies.len()).map(|index| self.at(index, field)).collect());
    }

    /// Each stencil's steady-state value at one of the frequencies.
    pub fn at(&self, index: usize, field: &Field) -> Vec<Complex64> {
        self.held.as_ref().map_or_else(|| self.running(index, field), |held| held[index].clone())
    }

    /// Each slot's weight in a weighted sum of the stencils.
    pub(crate) fn transposed(&self, weights: &[Complex64], field: &Field) -> Vec<(Address, Complex64)> {
        self.stencil_set.transposed(weights, field)
    }

    fn running(&self, index: usize, field: &Field) -> Vec<Complex64> {
        let Sampling { ref signal, time_step, every, .. } = self.sampling;
        let turn = TAU * self.frequencies[index] * time_step;
        // A complex field answers the whole signal, whose spectrum is twice that of its real part.
        let factor = self.sampling.factor(self.frequencies[index]) * field.scale / field.program.parts() as f64;
        let factors = [factor * Complex64::cis(turn / 2.0), factor];
        // What a pulse with a DC part leaves behind stays for ever: its remaining samples are a geometric series.
        let rest = (signal.has_dc() && field.steps as f64 * time_step > signal.onset_end()).then(|| {
            let next = (field.steps + 1).next_multiple_of(every);
            Complex64::cis(-turn * next as f64) / (1.0 - Complex64::cis(-turn * every as f64))
        });
        let mut values = self.stencil_set.combine(field, |slot| {
            let (cosine, sine) = (slot.row(2 * index, field), slot.row(2 * index + 1, field));
            let left = rest.map_or(Complex64::ZERO, |rest| rest * field.stored(slot.at));
            (cosine + Complex64::I * sine + left) * factors[usize::from(!slot.lags)]
        });
        if !self.is_local {
            field.ranks.sum_complex(&mut values);
        }
        values
    }
}

impl Checkpoint for RunningDft {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        self.held.checkpoint(archive)
    }
}
