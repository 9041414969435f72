//! The stop rule: a pass's energy against time, and when the pass is over.

mod convergence;
mod meters;
mod trapped_modes;
mod warnings;

use std::io;

use huygens_engine::{BatchInputs, StepInput};
use huygens_model::{MonitorKind, Stop, refusal};

use self::convergence::Convergence;
pub use self::meters::EnergyMeters;
use self::trapped_modes::TrappedModes;
use crate::dft::Taper;
use crate::limits::{finds_resonances, has_spectra};
use crate::{Archive, BATCH, Checkpoint, EnergySample, Failure, Field, RunningDft, Settings, StepLimits};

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

/// Makes DFTs of slots that are spread over the domain, about the square of so many, at some frequencies.
type Lattice<'a> = &'a mut dyn FnMut(usize, &[f64]) -> RunningDft;

/// Samples the energy and applies the stop rule.
pub struct StopRule {
    pub samples: Vec<EnergySample>,
    pub ending: Option<Ending>,
    meters: EnergyMeters,
    time_step: f64,
    unit_energy: f64,
    has_spectra: bool,
    /// Whether a run that ends at its limit gets a warning.
    needs_decay: bool,
    stop: Stop,
    pub(crate) limits: StepLimits,
    /// The fewest steps between samples; large grids take fewer.
    least_gap: u64,
    /// For a pulse with a DC part: how long a wave takes to move its energy between E and H, s.
    exchange: Option<f64>,
    /// When the sources fall silent, s.
    silence: f64,
    peak: f64,
    /// The largest energy while the sources were on.
    driven_peak: f64,
    convergence: Option<Convergence>,
    trapped_modes: Option<TrappedModes>,
    /// The two fields' energy, until the lagging one's next is known.
    pending: [f64; 2],
}

fn decibels(ratio: f64) -> f64 {
    if ratio > 0.0 { (10.0 * ratio.log10()).max(FLOOR_DB) } else { FLOOR_DB }
}

impl StopRule {
    /// `traps` tells whether waves can be bound to a period or a guide.
    pub(crate) fn new(settings: &Settings, meters: EnergyMeters, traps: bool, lattice: Lattice) -> Self {
        let Settings { ref model, ref sampling, limits, cells, unit_energy, .. } = *settings;
        let signal = &sampling.signal;
        let convergence = sampling.window.map(|_| Convergence::new(lattice(24, &[signal.center()])));
        let may_trap = traps && has_spectra(model) && !finds_resonances(model) && !sampling.raw;
        let may_fade = convergence.is_none() && !signal.has_dc() && matches!(model.stop, Stop::Decay { .. });
        let trapped_modes = (may_trap && may_fade).then(|| TrappedModes::new(model, limits, lattice));
        // Echoes and resonances are measured while they ring.
        let rings =
            finds_resonances(model) || model.monitors.iter().any(|own| own.kind == MonitorKind::BoundaryReflection);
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
            least_gap: if cells > 250_000 { BATCH as u64 } else { 8 },
            exchange: signal.has_dc().then(|| settings.crossing_time().max(signal.onset_end())),
            silence: signal.end().unwrap_or(f64::INFINITY),
            peak: 0.0,
            driven_peak: 0.0,
            convergence,
            trapped_modes,
            pending: [0.0; 2],
        }
    }

    /// Whether the energy is sampled after this step. An uneven pace cannot lock onto an oscillation.
    fn is_due(&self, step: u64) -> bool {
        let gap = (1 << (step / 64).max(1).ilog2()).clamp(self.least_gap, BATCH as u64);
        step % gap == ((step / gap).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) % (gap - 1)
    }

    /// Whether the lagging and the other field's energy is summed after this step.
    fn sums(&self, step: u64) -> [bool; 2] {
        [self.is_due(step) || step > 0 && self.is_due(step - 1), self.is_due(step)]
    }

    pub(crate) fn set_inputs(&self, inputs: &mut BatchInputs, place: usize, step: u64) {
        for (_, (channel, _)) in self.sums(step).into_iter().zip(self.meters.halves).filter(|(due, _)| *due) {
            inputs.set(place, channel, |_| StepInput { row: place, weights: vec![1.0] });
        }
        let lattices = self
            .convergence
            .iter()
            .map(|own| &own.lattice)
            .chain(self.trapped_modes.iter().flat_map(|own| &own.lattices));
        lattices.for_each(|lattice| lattice.set_inputs(inputs, place, step));
    }

    /// What the monitors' DFTs are to be weighted with.
    pub(crate) fn taper(&self) -> Option<Taper> {
        self.trapped_modes.as_ref()?.fade.clone().map(Taper::Fade)
    }

    /// Takes in a batch of `count` steps.
    pub(crate) fn observe(&mut self, field: &mut Field, count: usize) -> Result<(), Failure> {
        let steps = field.steps - count as u64..field.steps;
        let totals = self.meters.take(steps.clone().map(|step| self.sums(step)), field);
        for (step, totals) in steps.zip(totals) {
            match self.sums(step) {
                [_, true] => self.pending = totals,
                [true, false] => self.sample(step, [(self.pending[0] + totals[0]) / 2.0, self.pending[1]], field)?,
                _ => {}
            }
        }
        if let Some(convergence) = &mut self.convergence {
            convergence.observe(field);
            // The level that may end the run must be on the curve.
            self.samples.last_mut().into_iter().for_each(|last| last.decay_db = convergence.level_db);
        }
        if let (Some(trapped_modes), Stop::Decay { decay_db, .. }) = (&mut self.trapped_modes, self.stop) {
            trapped_modes.observe(field, decay_db);
            if trapped_modes.fade.as_ref().is_some_and(|fade| field.steps >= fade.end) {
                self.samples
                    .last_mut()
                    .into_iter()
                    .for_each(|last| last.decay_db = last.decay_db.min(trapped_modes.level_db));
            }
        }
        self.ending = self.judge(field.steps);
        Ok(())
    }

    fn sample(&mut self, steps: u64, halves: [f64; 2], field: &Field) -> Result<(), Failure> {
        let (time, stored) = (steps as f64 * self.time_step, halves[0] + halves[1]);
        // A wave from a source in the CPML may take a while to come in.
        if time <= self.silence || steps <= self.limits.least {
            self.driven_peak = self.driven_peak.max(stored);
        }
        if !stored.is_finite() || stored > 1e3 * self.driven_peak + 1e-20 {
            return Err(Failure::Failed(refusal!("run", diverged, step = steps)));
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
        let decay_db = self.convergence.as_ref().map_or(level(moving), |convergence| convergence.level_db);
        self.samples.push(EnergySample { time, energy: stored * joules, energy_db: level(stored), decay_db, halves });
        Ok(())
    }

    /// The level that the stop rule watches, dB.
    pub fn decay_db(&self) -> f64 {
        let sampled = self.samples.last().map_or(0.0, |sample| sample.decay_db);
        self.convergence.as_ref().map_or(sampled, |convergence| convergence.level_db)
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
                let may_stop = at_limit || steps.is_multiple_of(BATCH as u64);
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

impl Checkpoint for Option<Ending> {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let all = [None, Some(Ending::Decayed), Some(Ending::Counted), Some(Ending::Limit)];
        let mut number = all.iter().position(|own| own == self).unwrap_or(0) as u8;
        number.checkpoint(archive)?;
        *self = *all.get(usize::from(number)).ok_or(io::ErrorKind::InvalidData)?;
        Ok(())
    }
}

impl Checkpoint for StopRule {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { samples, ending, peak, driven_peak, pending, convergence, trapped_modes, .. } = self;
        archive.checkpoint(&mut [samples, ending, peak, driven_peak, pending])?;
        convergence.iter_mut().try_for_each(|own| own.checkpoint(archive))?;
        trapped_modes.iter_mut().try_for_each(|own| own.checkpoint(archive))
    }
}
