//! How far the spectra have still to move.
//!
//! A low energy does not settle a small number: a tuned loop's resistance, a probe in a shadow, or a weakly coupled
//! resonance. So some sums of the field are transformed at the reported frequencies and read at even intervals. Under
//! a ringing mode the changes form a geometric series, whose rest follows from the last two (Aitken's Δ² process).

use std::io;

use huygens_model::has_all_solvers;
use num_complex::Complex64;

use crate::{Archive, BATCH, Checkpoint, Field, RunningDft, Taps};

/// Of a longer list of frequencies, some are skipped.
const MAX_FREQUENCIES: usize = 128;
/// The readings are at least this share of the run apart, and at most twice that.
const READINGS: u64 = 32;
/// The share of an estimate that outlives a reading.
const KEPT: f64 = 0.9;
/// A probe is held to no finer a scale than this share of the field round it, since it may lie in a null. Below a
/// tenth of that it is not followed at all.
const NULL: f64 = 1e-3;
/// A real power below this share of the apparent one is rounding noise.
const REACTIVE: f64 = 1e-4;

/// What the numbers asked for depend on.
pub(crate) struct Watched {
    /// Spread over the domain.
    pub lattice: Vec<Taps>,
    /// Each probe's components.
    pub probes: Vec<Vec<Taps>>,
    /// The sources whose real power is reported, each with the drive and resistance of its `Feed`.
    pub feeds: Vec<(Taps, (Complex64, f64))>,
    /// The field at some of the sources, where every mode that they excite shows.
    pub sources: Vec<Taps>,
}

pub struct Settling {
    pub dft: RunningDft,
    /// Its stencils are the feeds', then these groups: the lattice, and each probe.
    groups: Vec<usize>,
    /// Each with its drive and resistance.
    feeds: Vec<(Complex64, f64)>,
    /// The last three, by frequency and stencil.
    readings: Vec<Vec<Vec<Complex64>>>,
    /// The largest share by which a number has still to change.
    pub miss: f64,
    /// The field's level at the last reading, dB.
    level_db: f64,
}

impl Settling {
    pub(crate) fn new(watched: Watched, frequencies: &[f64], dft: super::NewDft) -> Self {
        let Watched { lattice, probes, feeds, .. } = watched;
        let (mut stencils, feeds): (Vec<_>, _) = feeds.into_iter().unzip();
        let mut groups = Vec::new();
        for group in [lattice].into_iter().chain(probes) {
            groups.push(group.len());
            stencils.extend(group);
        }
        let some: Vec<f64> = frequencies.iter().copied().step_by(frequencies.len().div_ceil(MAX_FREQUENCIES)).collect();
        Self { dft: dft(stencils, &some), groups, feeds, readings: Vec::new(), miss: 0.0, level_db: 0.0 }
    }

    /// The steps in which time is counted. Readings must be whole samples apart, so those serve where they are rarer
    /// than batches.
    fn unit(&self) -> u64 {
        Some(self.dft.sampling.every).filter(|&every| every > BATCH as u64).unwrap_or(1)
    }

    /// The units between readings at a time.
    fn gap(&self, time: u64) -> u64 {
        let least = if self.unit() > 1 { 1 } else { BATCH as u64 };
        self.dft.sampling.window.unwrap_or(1 << (time / READINGS).max(least).ilog2())
    }

    /// Whether a reading is taken once so many steps are done.
    pub fn is_read(&self, steps: u64) -> bool {
        let (now, batch) = (steps / self.unit(), BATCH as u64);
        steps.is_multiple_of(batch) && now > 0 && steps % self.unit() < batch && now.is_multiple_of(self.gap(now))
    }

    pub fn observe(&mut self, field: &mut Field, level_db: f64) {
        self.dft.end_window(field);
        if !self.is_read(field.steps) {
            return;
        }
        self.readings.push((0..self.dft.frequencies().len()).map(|index| self.dft.at(index, field)).collect());
        if let [first, second, third] = &self.readings[..] {
            // Modes that beat can make one estimate small by chance, so the last is kept as far as the field has lasted.
            self.miss *= KEPT * 10f64.powf((level_db - self.level_db).min(0.0) / 20.0);
            self.level_db = level_db;
            for ((first, second), third) in first.iter().zip(second).zip(third) {
                self.miss = self.miss.max(self.miss_at([first, second, third]));
            }
            // Where the interval doubles, the first and the last reading are the new one apart.
            let now = field.steps / self.unit();
            self.readings.remove(usize::from(self.gap(now) > self.gap(now - 1)));
        }
    }

    /// From three readings at one frequency.
    fn miss_at(&self, [first, second, third]: [&[Complex64]; 3]) -> f64 {
        self.share(third, &|start, count| {
            let mut sums = [0.0; 4];
            for at in start..start + count {
                let (earlier, later) = (second[at] - first[at], third[at] - second[at]);
                for (sum, value) in sums.iter_mut().zip([third[at], earlier, later, later - earlier]) {
                    *sum += value.norm_sqr();
                }
            }
            let [size, earlier, later, bend] = sums.map(f64::sqrt);
            // Changes that are alike to within rounding tell nothing of their ratio.
            earlier * later / (bend + 1e-7 * size + f64::MIN_POSITIVE)
        })
    }

    /// The largest share by which a number is off, given the stencils' values at one frequency. `error` gives the norm
    /// of the errors of a count of them from a first one.
    pub fn share(&self, values: &[Complex64], error: &dyn Fn(usize, usize) -> f64) -> f64 {
        let (mut start, mut floor, mut miss) = (self.feeds.len(), f64::MIN_POSITIVE, 0.0f64);
        for (number, &count) in self.groups.iter().enumerate() {
            let size = values[start..start + count].iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
            let rest = error(start, count);
            if size + rest > floor / 10.0 {
                miss = miss.max(rest / size.max(floor));
            }
            floor += if number == 0 { NULL * size / (count as f64).sqrt() } else { 0.0 };
            start += count;
        }
        for (at, &(drive, resistance)) in self.feeds.iter().enumerate().filter(|_| has_all_solvers()) {
            let (value, slope) = (values[at], (drive - resistance * values[at].conj()).norm());
            let power = ((value * drive).re - resistance * value.norm_sqr() / 2.0).abs();
            let (rest, noise) = (slope * error(at, 1), REACTIVE * slope * value.norm());
            if power + rest > noise {
                miss = miss.max(rest / power.max(noise));
            }
        }
        miss.min(1.0)
    }
}

impl Checkpoint for Settling {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { dft, readings, miss, level_db, .. } = self;
        archive.checkpoint(&mut [dft, readings, miss, level_db])
    }
}
