//! The course of a run: its energy against time, and when it is over.

mod doubts;
mod lingering;
mod meters;
mod rig;
mod settling;

use std::io;

use huygens_engine::{BatchInputs, StepInput, ThreadPool};
use huygens_model::{MonitorKind, Stop};

use self::lingering::Lingering;
pub use self::meters::EnergyMeters;
pub use self::rig::Rig;
use self::settling::Settling;
use crate::limits::{has_spectra, listens};
use crate::spectra::Taper;
use crate::{Archive, BLOCK, EnergySample, Failure, Field, Limits, RunningDft, Settings};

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

/// A monitor at work.
pub trait Watch: Send {
    /// The running transforms that it needs.
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        Vec::new()
    }

    /// Cues whatever else it records for the step at `place` in a batch.
    fn cue(&self, _inputs: &mut BatchInputs, _place: usize) {}

    /// Takes in a batch of `count` steps.
    fn observe(&mut self, _field: &Field, _count: usize, _pool: &ThreadPool) {}

    /// Keeps what it has taken in, besides its transforms. Without `whole` it will take in no more.
    fn keep(&mut self, _archive: &mut Archive, _whole: bool) -> io::Result<()> {
        Ok(())
    }
}

/// Makes transforms of slots that are spread over the domain, about the square of so many, at some frequencies.
type Lattice<'a> = &'a mut dyn FnMut(usize, &[f64]) -> RunningDft;

/// Samples the energy and applies the stop rule.
pub struct Course {
    pub samples: Vec<EnergySample>,
    pub ending: Option<Ending>,
    meters: EnergyMeters,
    time_step: f64,
    unit_energy: f64,
    has_spectra: bool,
    /// Whether a run that ends at its limit leaves a doubt.
    needs_decay: bool,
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
    /// The two fields' energy, until the lagging one's next is known.
    pending: [f64; 2],
}

fn decibels(ratio: f64) -> f64 {
    if ratio > 0.0 { (10.0 * ratio.log10()).max(FLOOR_DB) } else { FLOOR_DB }
}

impl Course {
    /// `traps` tells whether waves can be bound to a period or a guide.
    pub(crate) fn new(settings: &Settings, meters: EnergyMeters, traps: bool, lattice: Lattice) -> Self {
        let Settings { ref model, ref sampling, limits, cells, unit_energy, .. } = *settings;
        let signal = &sampling.signal;
        let settling = sampling.window.map(|_| Settling::new(lattice(24, &[signal.center()])));
        let lingers = traps && has_spectra(model) && !listens(model) && !sampling.raw;
        let may_fade = settling.is_none() && !signal.has_dc() && matches!(model.stop, Stop::Decay { .. });
        let lingering = (lingers && may_fade).then(|| Lingering::new(model, limits, lattice));
        // Echoes and resonances are measured while they ring.
        let rings = listens(model) || model.monitors.iter().any(|own| own.kind == MonitorKind::BoundaryReflection);
        Self {
            meters,
            time_step: sampling.time_step,
            unit_energy,
            has_spectra: has_spectra(model),
            needs_decay: has_spectra(model) || limits.most < 2 * limits.least || !rings,
            samples: Vec::new(),
            ending: None,
            stop: model.stop,
            limits,
            least_gap: if cells > 250_000 { BLOCK as u64 } else { 8 },
            exchange: signal.has_dc().then(|| settings.crossing_time().max(signal.onset_end())),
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

    /// Whether the lagging and the other field's energy is summed after this step.
    fn sums(&self, step: u64) -> [bool; 2] {
        [self.is_due(step) || step > 0 && self.is_due(step - 1), self.is_due(step)]
    }

    fn cue(&self, inputs: &mut BatchInputs, place: usize, step: u64) {
        for (_, (channel, _)) in self.sums(step).into_iter().zip(self.meters.halves).filter(|(due, _)| *due) {
            inputs.set(place, channel, |_| StepInput { row: place, weights: vec![1.0] });
        }
        let lattices =
            self.settling.iter().map(|own| &own.lattice).chain(self.lingering.iter().flat_map(|own| &own.lattices));
        lattices.for_each(|lattice| lattice.cue(inputs, place, step));
    }

    /// What the monitors' transforms are to be weighted with.
    fn taper(&self) -> Option<Taper> {
        self.lingering.as_ref()?.fade.clone().map(Taper::Fade)
    }

    /// Takes in a batch of `count` steps.
    fn observe(&mut self, field: &mut Field, count: usize) -> Result<(), Failure> {
        let steps = field.steps - count as u64..field.steps;
        let totals = self.meters.take(steps.clone().map(|step| self.sums(step)), field);
        for (step, totals) in steps.zip(totals) {
            match self.sums(step) {
                [_, true] => self.pending = totals,
                [true, false] => self.sample(step, [(self.pending[0] + totals[0]) / 2.0, self.pending[1]], field)?,
                _ => {}
            }
        }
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
        let (time, stored) = (steps as f64 * self.time_step, halves[0] + halves[1]);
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
        let joules = self.unit_energy * field.scale * field.scale / field.program.parts() as f64;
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
    fn has_reached(&self, level_db: f64, steps: u64) -> bool {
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
