//! The stop rule: a pass's energy against time, and when the pass is over.

mod convergence;
mod growth;
mod meters;
mod settling;
mod tail_fit;
mod trapped_modes;
mod warnings;

use std::io;

use huygens_engine::{Assembler, BatchInputs};
use huygens_model::{MonitorKind, Stop, refusal};

use self::convergence::Convergence;
use self::growth::Growth;
pub use self::meters::EnergyMeters;
use self::settling::Settling;
pub(crate) use self::settling::Watched;
use self::tail_fit::{TailFit, records_time};
use self::trapped_modes::TrappedModes;
use crate::band::spectra_frequencies;
use crate::limits::{finds_resonances, has_spectra};
use crate::taper::Taper;
use crate::{Archive, BATCH, Checkpoint, EnergySample, Failure, Field, RunningDft, Settings, StepLimits, Taps};

/// The lowest level that is reported, dB.
const FLOOR_DB: f64 = -300.0;
/// Spectra have settled when they are within this many times the amplitude that the stop level stands for. The
/// second is for a monocycle, whose band reaches down to where bodies scatter a small part of the field.
const SETTLED: [f64; 2] = [5.0, 0.2];
/// Spectra may end this far from where they were going without a warning, and up to the second share if a high stop
/// level asks for no more.
const ENOUGH_MISS: [f64; 2] = [0.02, 0.1];
/// Those that are within the first get at most so many times the steps that the energy took to reach the stop level.
const OVERTIME: [u64; 2] = [4, 8];
/// This far below the stop level, what still moves them is taken for rounding noise, dB.
const OVERSHOOT_DB: [f64; 2] = [-50.0, -70.0];

/// A fitted tail is within this share, however high the stop level.
const MAX_TAIL_ERROR: f64 = 0.01;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The energy fell to the stop level, or a continuous wave or a fitted tail settled to it.
    Decayed,
    /// The exact count of steps was reached.
    Counted,
    /// The step limit came first.
    Limit,
}

/// Makes the DFT of some sums at some frequencies.
type NewDft<'a> = &'a mut dyn FnMut(Vec<Taps>, &[f64]) -> RunningDft;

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
    peak: f64,
    growth: Growth,
    /// Whether resonances are sought. Their beats may move a little energy in and out of the layers.
    beats: bool,
    settling: Option<Settling>,
    is_monocycle: bool,
    /// The step at which the energy first reached the stop level, or 0.
    decayed_at: u64,
    convergence: Option<Convergence>,
    trapped_modes: Option<TrappedModes>,
    tail_fit: Option<TailFit>,
    /// The two fields' energy, until the lagging one's next is known.
    pending: [f64; 2],
}

fn decibels(ratio: f64) -> f64 {
    if ratio > 0.0 { (10.0 * ratio.log10()).max(FLOOR_DB) } else { FLOOR_DB }
}

fn diverged(step: u64) -> Failure {
    Failure::Failed(refusal!("run", diverged, step))
}

impl StopRule {
    /// `traps` tells whether waves can be bound to a period or a guide. `lattice` gives about the square of so many
    /// slots, spread over the domain.
    pub(crate) fn new(
        settings: &Settings,
        meters: EnergyMeters,
        traps: bool,
        watched: Watched,
        lattice: &dyn Fn(usize) -> Vec<Taps>,
        assembler: &mut Assembler,
    ) -> Self {
        let Settings { ref model, ref sampling, limits, cells, unit_energy, .. } = *settings;
        let signal = &sampling.signal;
        let may_fade = sampling.window.is_none() && !signal.has_dc() && matches!(model.stop, Stop::Decay { .. });
        let may_fit = may_fade && has_spectra(model) && !sampling.raw && !records_time(model);
        let tail_fit = may_fit.then(|| TailFit::new(settings, &watched, assembler));
        let dft: NewDft =
            &mut |sums, frequencies| RunningDft::new(&mut sums.into_iter(), frequencies, sampling, assembler);
        let convergence = sampling.window.map(|_| Convergence::new(dft(lattice(24), &[signal.center()])));
        let may_trap = traps && has_spectra(model) && !finds_resonances(model) && !sampling.raw;
        let trapped_modes = (may_trap && may_fade).then(|| TrappedModes::new(model, limits, &lattice(8), dft));
        // A continuous wave's harmonics follow its carrier, and some of them are nothing but noise.
        let followed = if convergence.is_some() { vec![signal.center()] } else { spectra_frequencies(model) };
        let settling = (has_spectra(model) && !sampling.raw).then(|| Settling::new(watched, &followed, dft));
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
            peak: 0.0,
            growth: Growth::new(limits.least, convergence.is_some(), model.domain.may_amplify()),
            beats: finds_resonances(model),
            settling,
            is_monocycle: signal.is_monocycle(),
            decayed_at: 0,
            convergence,
            trapped_modes,
            tail_fit,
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
        self.meters.set_inputs(inputs, place, self.sums(step));
        let may_fit = self.tail_fit.as_ref().is_some_and(|own| own.may_fit(step + 1));
        let settling = self.settling.iter().filter(|own| may_fit || own.is_read(step + 1)).map(|own| &own.dft);
        let trapped = self.trapped_modes.iter().filter(|own| own.is_read(step + 1)).flat_map(|own| &own.lattices);
        settling.chain(trapped).for_each(|dft| dft.read_back(inputs));
        let lattices = self
            .convergence
            .iter()
            .map(|own| &own.lattice)
            .chain(self.trapped_modes.iter().flat_map(|own| &own.lattices))
            .chain(self.settling.iter().map(|own| &own.dft));
        lattices.for_each(|lattice| lattice.set_inputs(inputs, place, step));
        self.tail_fit.iter().for_each(|own| own.set_inputs(inputs, place, step));
    }

    /// What the monitors' DFTs are to be weighted with.
    pub(crate) fn taper(&self) -> Option<Taper> {
        let continued = self.tail_fit.as_ref().and_then(|own| own.continuation.clone()).map(Taper::Continued);
        continued.or_else(|| self.trapped_modes.as_ref()?.fade.clone().map(Taper::Fade))
    }

    /// If the spectra have been continued with a fitted tail: the share by which they may be off.
    pub fn tail_error(&self) -> Option<f64> {
        self.tail_fit.as_ref().filter(|own| own.continuation.is_some()).map(|own| own.error)
    }

    fn fit_tail(&mut self, field: &Field, count: usize) {
        let (level_db, tolerance, is_tapered) = (self.decay_db(), self.tolerance(), self.taper().is_some());
        let (Some(tail_fit), Some(settling), Stop::Decay { decay_db, .. }) =
            (&mut self.tail_fit, &mut self.settling, self.stop)
        else {
            return;
        };
        let goal_db = decay_db.min(level_db - decibels((settling.miss / tolerance).powi(2)));
        if tail_fit.observe(field, count, [level_db, goal_db]) && !is_tapered {
            let tolerance = tolerance.min(10f64.powf(decay_db / 20.0)).min(MAX_TAIL_ERROR);
            tail_fit.fit(settling, field, tolerance, self.limits.most);
        }
        if tail_fit.is_complete(field.steps) {
            settling.miss = tail_fit.error;
        }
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
        let level_db = self.decay_db();
        self.settling.iter_mut().for_each(|settling| settling.observe(field, level_db));
        self.fit_tail(field, count);
        let is_continued = self.tail_error().is_some();
        if let (Some(trapped_modes), Stop::Decay { decay_db, .. }, false) =
            (&mut self.trapped_modes, self.stop, is_continued)
        {
            trapped_modes.observe(field, decay_db);
            if trapped_modes.fade.as_ref().is_some_and(|fade| field.steps >= fade.end) {
                // What still rings has been faded out of the monitors.
                self.settling.iter_mut().for_each(|settling| settling.miss = 0.0);
                self.samples
                    .last_mut()
                    .into_iter()
                    .for_each(|last| last.decay_db = last.decay_db.min(trapped_modes.level_db));
            }
        }
        let ending = self.judge(field.steps);
        if ending.is_some_and(|ending| ending != Ending::Decayed) && !self.beats && self.growth.has_begun() {
            return Err(diverged(field.steps));
        }
        self.ending = ending;
        Ok(())
    }

    fn sample(&mut self, steps: u64, halves: [f64; 2], field: &Field) -> Result<(), Failure> {
        let (time, stored) = (steps as f64 * self.time_step, halves[0] + halves[1]);
        if self.growth.observe(steps, stored) {
            return Err(diverged(steps));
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

    /// The share by which the spectra have still to change.
    fn miss(&self) -> f64 {
        self.settling.as_ref().map_or(0.0, |settling| settling.miss)
    }

    /// The miss that the stop level stands for.
    fn tolerance(&self) -> f64 {
        let Stop::Decay { decay_db, .. } = self.stop else { return 0.0 };
        (SETTLED[usize::from(self.is_monocycle)] * 10f64.powf(decay_db / 20.0)).min(ENOUGH_MISS[1])
    }

    /// Whether a run whose energy has reached the stop level has no cause to go on.
    fn has_settled(&mut self, level_db: f64, steps: u64) -> bool {
        if self.decayed_at == 0 {
            self.decayed_at = steps;
        }
        let kind = usize::from(self.is_monocycle);
        self.miss() <= self.tolerance()
            || steps >= OVERTIME[kind] * self.decayed_at && self.miss() <= ENOUGH_MISS[0]
            || steps >= self.limits.most
            || self.decay_db() <= level_db + OVERSHOOT_DB[kind]
    }

    fn judge(&mut self, steps: u64) -> Option<Ending> {
        let at_limit = steps >= self.limits.most;
        match self.stop {
            Stop::Steps(_) => at_limit.then_some(Ending::Counted),
            Stop::Decay { decay_db, .. } => {
                let may_stop = at_limit || steps.is_multiple_of(BATCH as u64);
                let is_over = match &self.tail_fit {
                    // A continuation is right only as a whole.
                    Some(tail_fit) if tail_fit.continuation.is_some() => may_stop && tail_fit.is_complete(steps),
                    _ => may_stop && self.has_reached(decay_db, steps) && self.has_settled(decay_db, steps),
                };
                if is_over { Some(Ending::Decayed) } else { at_limit.then_some(Ending::Limit) }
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
        let Self {
            samples,
            ending,
            peak,
            growth,
            decayed_at,
            pending,
            settling,
            convergence,
            trapped_modes,
            tail_fit,
            ..
        } = self;
        archive.checkpoint(&mut [samples, ending, peak, growth, decayed_at, pending])?;
        settling.iter_mut().try_for_each(|own| own.checkpoint(archive))?;
        convergence.iter_mut().try_for_each(|own| own.checkpoint(archive))?;
        tail_fit.iter_mut().try_for_each(|own| own.checkpoint(archive))?;
        trapped_modes.iter_mut().try_for_each(|own| own.checkpoint(archive))
    }
}
