//! Ends a ringing run early, by fitting its tail and continuing it.
//!
//! Once the sources are silent the whole field is one sum of damped modes. A prediction polynomial that is fitted to a
//! few of its values therefore serves every DFT. It is trusted when a fit to the earlier two thirds of the record gives
//! the same spectra as a fit to all of it.

use std::f64::consts::TAU;
use std::io;

use huygens_engine::{Assembler, BatchInputs};
use huygens_model::{Model, MonitorKind};
use huygens_numerics::prediction::prediction_polynomial;
use num_complex::Complex64;

use super::settling::{Settling, Watched};
use crate::limits::{RESONANCE_PERIODS, finds_resonances};
use crate::taper::Continuation;
use crate::{Archive, BATCH, Checkpoint, Field, Recorder, Settings, Taps};

/// The fewest samples that are fitted, and the most.
const SAMPLES: [usize; 2] = [56, 720];
/// The order is half the samples, up to this. Each mode takes two.
const MAX_ORDER: usize = 200;
/// The most by which a continuation may multiply a sample. Beyond that the DFTs' rounding would show.
const MAX_WEIGHT: f64 = 1e3;

pub struct TailFit {
    recorder: Recorder,
    /// By channel: whether it lags. The channels are those of [`Settling`], then the sources'.
    lags: Vec<bool>,
    /// The counts of channels that share a unit.
    groups: Vec<usize>,
    every: u64,
    /// The steps after which samples are kept, and at which a fit is next tried.
    start: u64,
    due: u64,
    /// The latest ones, by time and channel.
    samples: Vec<Vec<f64>>,
    /// The step and the field's level in dB when a fit was last due.
    earlier: [f64; 2],
    pub continuation: Option<Continuation>,
    /// The share by which the continued spectra may be off.
    pub error: f64,
}

/// Whether a monitor is there for the field against time, of which it should get all.
pub fn records_time(model: &Model) -> bool {
    model.monitors.iter().any(|monitor| match monitor.kind {
        MonitorKind::Probe { .. } => monitor.frequencies.is_empty(),
        ref kind => matches!(kind, MonitorKind::Energy | MonitorKind::BoundaryReflection),
    })
}

impl TailFit {
    pub fn new(settings: &Settings, watched: &Watched, assembler: &mut Assembler) -> Self {
        let feeds = watched.feeds.iter().map(|feed| feed.0.clone()).collect();
        let all = [&feeds, &watched.lattice].into_iter().chain(&watched.probes).chain([&watched.sources]);
        let stencils: Vec<Taps> = all.clone().flatten().cloned().collect();
        let (sampling, start) = (&settings.sampling, settings.limits.least);
        let periods = if finds_resonances(&settings.model) { RESONANCE_PERIODS } else { 0.0 };
        let searched = (periods / (sampling.signal.center() * sampling.time_step)) as u64;
        Self {
            lags: stencils.iter().map(|taps| taps.iter().any(|tap| tap.0.lags)).collect(),
            recorder: Recorder::new(&mut stencils.into_iter(), assembler),
            groups: all.map(Vec::len).collect(),
            every: sampling.every,
            start,
            due: start.saturating_add(searched.max(SAMPLES[0] as u64 * sampling.every)),
            samples: Vec::new(),
            earlier: [0.0; 2],
            continuation: None,
            error: 0.0,
        }
    }

    /// Whether a sample is taken once so many steps are done.
    fn is_sampled(&self, steps: u64) -> bool {
        steps > self.start && steps.is_multiple_of(self.every) && self.continuation.is_none()
    }

    /// Whether a fit may be tried once so many steps are done.
    pub fn may_fit(&self, steps: u64) -> bool {
        steps.is_multiple_of(BATCH as u64) && steps >= self.due && self.continuation.is_none()
    }

    pub fn set_inputs(&self, inputs: &mut BatchInputs, place: usize, step: u64) {
        if self.is_sampled(step + 1) {
            self.recorder.set_inputs(inputs, place);
        }
    }

    /// Takes in a batch of `count` steps. Returns whether a fit is worth trying: the run would otherwise take more than
    /// twice its steps to fall from `level_db` to `goal_db`.
    pub fn observe(&mut self, field: &Field, count: usize, [level_db, goal_db]: [f64; 2]) -> bool {
        for place in 0..count {
            if self.is_sampled(field.steps - (count - 1 - place) as u64) {
                self.samples.push(self.recorder.read(place..place + 1, field));
            }
        }
        self.samples.drain(..self.samples.len().saturating_sub(SAMPLES[1]));
        let now = field.steps as f64;
        if !self.may_fit(field.steps) {
            if field.steps.is_multiple_of(BATCH as u64) && field.steps <= self.start.next_multiple_of(BATCH as u64) {
                self.earlier = [now, level_db];
            }
            return false;
        }
        let [then, then_db] = std::mem::replace(&mut self.earlier, [now, level_db]);
        self.due = field.steps + (field.steps - self.start) / 2;
        // A field that grows is left to the check for that.
        level_db <= then_db && level_db + (level_db - then_db) * now / (now - then) > goal_db
    }

    /// The samples, with each group of channels scaled to a power of 1.
    fn normalized(&self) -> (Vec<Vec<f64>>, Vec<f64>) {
        let mut sizes = Vec::new();
        for &count in &self.groups {
            let values = self.samples.iter().flat_map(|sample| &sample[sizes.len()..][..count]);
            let size = values.map(|value| value * value).sum::<f64>().sqrt().max(f64::MIN_POSITIVE);
            sizes.resize(sizes.len() + count, size);
        }
        let scaled = |sample: &Vec<f64>| sample.iter().zip(&sizes).map(|(value, size)| value / size).collect();
        (self.samples.iter().map(scaled).collect(), sizes)
    }

    /// Decides on a continuation if its error is within `tolerance` and it ends before the step `most`.
    pub fn fit(&mut self, settling: &Settling, field: &Field, tolerance: f64, most: u64) {
        let (sampling, every, (samples, sizes)) = (&settling.dft.sampling, self.every, self.normalized());
        // The first quarter may still hold the pulse's direct waves.
        let kept = ((field.steps - self.start) / every * 3 / 4).min(samples.len() as u64) as usize;
        let samples = &samples[samples.len() - kept..];
        let step = |index: usize| (field.steps / every - (samples.len() - 1 - index) as u64) * every;
        let [early, late] = [samples.len() * 2 / 3, samples.len()].map(|count| {
            let polynomial = prediction_polynomial(&samples[..count], (count / 2).min(MAX_ORDER));
            Continuation { polynomial, end: step(count - 1), every }
        });
        let (mut error, mut peaks) = (0.0f64, [0.0, f64::MIN_POSITIVE]);
        for (index, &frequency) in settling.dft.frequencies().iter().enumerate() {
            let turn = TAU * frequency * sampling.time_step;
            // By channel: by how much the two fits differ, and what the later one adds to the sum so far.
            let mut sums = vec![[Complex64::ZERO; 2]; sizes.len()];
            for (number, sample) in samples.iter().enumerate().filter(|own| step(own.0) + early.span() > early.end) {
                let [by_early, by_late] = [&early, &late].map(|own| own.at(step(number), turn));
                if !(by_early.is_finite() && by_late.norm() < MAX_WEIGHT) {
                    return;
                }
                let phasor = Complex64::cis(-turn * step(number) as f64);
                let weights = [by_late - by_early, by_late - 1.0].map(|weight| weight * phasor);
                for (sum, value) in sums.iter_mut().zip(sample) {
                    *sum = [0, 1].map(|part| sum[part] + weights[part] * value);
                }
            }
            peaks = [0, 1].map(|part| peaks[part].max(sums.iter().map(|sum| sum[part].norm_sqr()).sum()));
            let (mut values, factor) = (settling.dft.at(index, field), sampling.factor(frequency));
            for (channel, value) in values.iter_mut().enumerate() {
                let lag = Complex64::cis(if self.lags[channel] { turn / 2.0 } else { 0.0 });
                *value += sums[channel][1] * sizes[channel] * factor * lag;
            }
            let gap = |start: usize, count: usize| {
                let square = |channel: usize| (sums[channel][0] * sizes[channel] * factor).norm_sqr();
                (start..start + count).map(square).sum::<f64>().sqrt()
            };
            error = error.max(settling.share(&values, &gap));
            if error > tolerance {
                return;
            }
        }
        // This also holds the sources' channels, which alone see into a closed cavity.
        let (error, end) = (error.max((peaks[0] / peaks[1]).sqrt()), field.steps + late.span());
        if error <= tolerance && peaks[1] > f64::MIN_POSITIVE && end + BATCH as u64 <= most {
            (self.error, self.continuation) = (error, Some(Continuation { end, ..late }));
        }
    }

    /// Whether the DFTs have been continued to their end.
    pub fn is_complete(&self, steps: u64) -> bool {
        self.continuation.as_ref().is_some_and(|own| steps >= own.end)
    }
}

impl Checkpoint for TailFit {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { due, samples, earlier, continuation, error, .. } = self;
        archive.checkpoint(&mut [due, samples, earlier, continuation, error])
    }
}
