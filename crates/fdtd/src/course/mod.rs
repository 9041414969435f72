//! The course of a run: its energy against time, and when it is over.

mod lingering;
mod settling;

use huygens_model::constants::EPSILON_0;
use huygens_model::{MonitorKind, Stop, WaveKind};
use num_complex::Complex64;

use self::lingering::Lingering;
use self::settling::Settling;
use crate::compile::{BLOCK, Layout};
use crate::field::Field;
use crate::gauges::Measure;
use crate::grid::{NODES, Site};
use crate::setup::{Limits, Setup};
use crate::solver::Failure;
use crate::spectra::{Spectra, Taper};
use huygens_engine::{Address, Assembler, Cue, Cues};

/// The lowest level that is reported, dB.
const FLOOR_DB: f64 = -300.0;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The energy fell to the stop level, or a continuous wave settled to it.
    Decayed,
    /// The exact count of steps was reached.
    Counted,
    /// The step limit came first.
    Limit,
}

/// The field energy in the domain at one time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EnergySample {
    /// Seconds.
    pub time: f64,
    /// J/m.
    pub energy: f64,
    /// The energy over its maximum so far, dB.
    pub energy_db: f64,
    /// What the stop rule compares with its level, dB.
    pub decay_db: f64,
    /// The energy of the links and of the nodes, as stored.
    halves: [f64; 2],
}

/// Samples the energy and applies the stop rule.
pub struct Course {
    pub samples: Vec<EnergySample>,
    pub ending: Option<Ending>,
    stop: Stop,
    limits: Limits,
    /// The fewest steps between samples; large grids take fewer.
    least_gap: u64,
    /// For a pulse with a DC part: how long a wave takes to move its energy between E and H, s.
    exchange: Option<f64>,
    /// When the sources fall silent, s.
    silence: f64,
    peak: f64,
    /// The largest energy while the sources were on.
    driven_peak: f64,
    settling: Option<Settling>,
    lingering: Option<Lingering>,
    /// The links' energy half a step before the nodes', and the nodes', until the links' next is known.
    pending: [f64; 2],
}

fn decibels(ratio: f64) -> f64 {
    if ratio > 0.0 { (10.0 * ratio.log10()).max(FLOOR_DB) } else { FLOOR_DB }
}

/// Transforms of nodes that are spread over the domain, at most `count` along each axis.
fn lattice(count: usize, frequencies: &[f64], setup: &Setup, target: (&mut Assembler, &Layout)) -> Spectra {
    let [columns, rows] = [0, 1].map(|axis| {
        let range = setup.grid.inner_range(NODES, axis);
        let gap = range.clone().count().div_ceil(count);
        range.skip(gap / 2).step_by(gap)
    });
    let sites = rows.flat_map(|row| columns.clone().map(move |column| [(Site::new(NODES, [column, row]), 1.0)]));
    Spectra::new(sites, Measure::Field, frequencies, &setup.sampling, target)
}

impl Course {
    pub fn new(setup: &Setup, assembler: &mut Assembler, layout: &Layout) -> Self {
        let (grid, signal) = (&setup.grid, &setup.signal);
        let settling = setup.sampling.window.map(|_| Settling::new(setup, (assembler, layout)));
        let listens = setup.model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Resonances { .. }));
        let has_mode = setup.model.waves.iter().any(|wave| matches!(wave.kind, WaveKind::Mode { .. }));
        let lingers = (has_mode || grid.axes.iter().any(|axis| axis.is_periodic()))
            && setup.has_spectra()
            && !listens
            && !setup.sampling.raw;
        let may_fade = settling.is_none() && !signal.has_dc() && matches!(setup.model.stop, Stop::Decay { .. });
        let lingering = (lingers && may_fade).then(|| Lingering::new(setup, (assembler, layout)));
        Self {
            samples: Vec::new(),
            ending: None,
            stop: setup.model.stop,
            limits: setup.limits,
            least_gap: if grid.cells() > 250_000 { BLOCK as u64 } else { 8 },
            exchange: signal.has_dc().then(|| setup.crossing_time().max(signal.onset_end())),
            silence: signal.end().unwrap_or(f64::INFINITY),
            peak: 0.0,
            driven_peak: 0.0,
            settling,
            lingering,
            pending: [0.0; 2],
        }
    }

    /// Whether the energy is sampled after this step. An uneven pace cannot lock onto an oscillation.
    fn is_due(&self, step: u64) -> bool {
        let gap = (1 << (step / 64).max(1).ilog2()).clamp(self.least_gap, BLOCK as u64);
        step % gap == ((step / gap).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) % (gap - 1)
    }

    /// Whether the links' and the nodes' energy is summed after this step.
    fn sums(&self, step: u64) -> [bool; 2] {
        [self.is_due(step) || step > 0 && self.is_due(step - 1), self.is_due(step)]
    }

    pub fn cue(&self, cues: &mut Cues, place: usize, step: u64, energy: [(usize, Address); 2]) {
        for (_, (channel, _)) in self.sums(step).into_iter().zip(energy).filter(|(due, _)| *due) {
            cues.set(place, channel, |_| Cue { row: place, weights: vec![1.0] });
        }
        let lattices =
            self.settling.iter().map(|own| &own.lattice).chain(self.lingering.iter().flat_map(|own| &own.lattices));
        lattices.for_each(|lattice| lattice.cue(cues, place, step));
    }

    /// What the monitors' transforms are to be weighted with.
    pub fn taper(&self) -> Option<Taper> {
        self.lingering.as_ref()?.fade.clone().map(Taper::Fade)
    }

    /// Takes in a batch of `count` steps.
    pub fn observe(&mut self, field: &mut Field, count: usize) -> Result<(), Failure> {
        let (bands, totals) = (field.layout.grid.bands(), field.layout.energy.map(|energy| energy.1));
        for (place, step) in (field.steps - count as u64..field.steps).enumerate() {
            let total = |first: Address| {
                let sum: Complex64 =
                    (0..bands).map(|band| field.stored(first + (band * BLOCK + place) as Address)).sum();
                sum.re + sum.im
            };
            match self.sums(step) {
                [_, true] => self.pending = totals.map(total),
                [true, false] => {
                    self.sample(step, [(self.pending[0] + total(totals[0])) / 2.0, self.pending[1]], field)?
                }
                _ => {}
            }
        }
        totals.iter().for_each(|&first| field.clear(first, bands * BLOCK));
        if let Some(settling) = &mut self.settling {
            settling.observe(field);
            // The level that may end the run must be on the curve.
            self.samples.last_mut().into_iter().for_each(|last| last.decay_db = settling.level_db);
        }
        if let (Some(lingering), Stop::Decay { decay_db, .. }) = (&mut self.lingering, self.stop) {
            lingering.observe(field, decay_db);
            if lingering.fade.as_ref().is_some_and(|fade| field.steps >= fade.end) {
                self.samples
                    .last_mut()
                    .into_iter()
                    .for_each(|last| last.decay_db = last.decay_db.min(lingering.level_db));
            }
        }
        self.ending = self.judge(field.steps);
        Ok(())
    }

    fn sample(&mut self, steps: u64, halves: [f64; 2], field: &Field) -> Result<(), Failure> {
        let (grid, stored) = (&field.layout.grid, halves[0] + halves[1]);
        let time = grid.time(NODES, steps);
        // A wave from a source in the absorber may take a while to come in.
        if time <= self.silence || steps <= self.limits.least {
            self.driven_peak = self.driven_peak.max(stored);
        }
        if !stored.is_finite() || stored > 1e3 * self.driven_peak + 1e-20 {
            return Err(Failure::Diverged { step: steps });
        }
        self.peak = self.peak.max(stored);
        let moving = self.exchange.map_or(stored, |span| {
            // A static field sits in one half; a wave's energy visits both.
            let recent =
                self.samples.iter().rev().enumerate().take_while(|(age, old)| *age < 4 || old.time > time - span / 4.0);
            let highest = recent.fold(halves, |a, (_, old)| [0, 1].map(|half| a[half].max(old.halves[half])));
            stored.min(2.0 * highest[0].min(highest[1]))
        });
        let level = |energy: f64| if self.peak > 0.0 { decibels(energy / self.peak) } else { FLOOR_DB };
        let joules = EPSILON_0 / 2.0 * grid.cell_area() * field.scale * field.scale / field.program.parts() as f64;
        let decay_db = self.settling.as_ref().map_or(level(moving), |settling| settling.level_db);
        self.samples.push(EnergySample { time, energy: stored * joules, energy_db: level(stored), decay_db, halves });
        Ok(())
    }

    /// The level that the stop rule watches, dB.
    pub fn decay_db(&self) -> f64 {
        let sampled = self.samples.last().map_or(0.0, |sample| sample.decay_db);
        self.settling.as_ref().map_or(sampled, |settling| settling.level_db)
    }

    /// Whether the field has died away or settled to `level_db`, and has had the time to.
    pub fn has_reached(&self, level_db: f64, steps: u64) -> bool {
        steps >= self.limits.least && self.decay_db() <= level_db
    }

    fn judge(&self, steps: u64) -> Option<Ending> {
        let at_limit = steps >= self.limits.most;
        match self.stop {
            Stop::Steps(_) => at_limit.then_some(Ending::Counted),
            Stop::Decay { decay_db, .. } => {
                let may_stop = at_limit || steps.is_multiple_of(BLOCK as u64);
                if may_stop && self.has_reached(decay_db, steps) {
                    Some(Ending::Decayed)
                } else {
                    at_limit.then_some(Ending::Limit)
                }
            }
        }
    }

    /// An estimate, from 0 to 1, of how far the run has come.
    pub fn fraction(&self, steps: u64) -> f64 {
        let share = |of: u64| (steps as f64 / of.max(1) as f64).min(1.0);
        match self.stop {
            _ if self.ending.is_some() => 1.0,
            Stop::Steps(count) => share(count),
            Stop::Decay { decay_db, .. } => {
                let decayed = if self.peak > 0.0 { (self.decay_db() / decay_db).clamp(0.0, 1.0) } else { 0.0 };
                (share(self.limits.least) * (0.5 + 0.49 * decayed)).max(share(self.limits.most))
            }
        }
    }
}
