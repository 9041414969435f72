//! Takes a model's passes one after the other, and puts their readings together.

use std::collections::BTreeMap;
use std::io;
use std::sync::OnceLock;

use huygens_engine::{Fetch, Offer, Status};
use huygens_model::{Warning, has_all_solvers};
use huygens_report::result::MonitorResult;
use huygens_report::{Overflow, Report, Units};

use crate::offloading::{Offloading, fallback_warning};
use crate::passes::{Variant, ports};
use crate::{
    Archive, Checkpoint, Discretisation, Ending, Excitation, Failure, Outcome, Pass, Readings, Resources, RunPlan,
};

/// What is to be read of a run that may be on a device.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// What has just been read while it was out of date.
    Missed,
    Results,
    /// The whole state.
    Checkpoint,
}

/// A model's run in progress.
pub struct Run<D: Discretisation> {
    plan: RunPlan<D>,
    resources: Resources,
    offloading: Offloading,
    /// The first pass, which stays because it is the one that is shown.
    pub shown: Pass<D>,
    /// Its readings once it is over. They are costly, and no part of the stepping.
    first_readings: OnceLock<Readings>,
    /// A later pass that has begun.
    current: Option<Pass<D>>,
    /// Of the later passes that are over: their readings, and for a checkpoint the state that those are taken from.
    later_readings: Vec<Readings>,
    later_states: Vec<Vec<u8>>,
    /// Passes that are over, their steps, and whether any of them ended at its limit.
    done: usize,
    steps: u64,
    cut_short: bool,
    /// The largest error of those whose tail was fitted, as a share.
    pub tail_error: Option<f64>,
}

impl<D: Discretisation> Run<D> {
    /// Allocates the grid.
    pub fn new(plan: RunPlan<D>, resources: Resources) -> Result<Self, Failure> {
        Ok(Self {
            shown: Pass::new(plan.first.clone(), Excitation::Own, &resources)?,
            plan,
            resources,
            offloading: Offloading::default(),
            first_readings: OnceLock::new(),
            current: None,
            later_readings: Vec::new(),
            later_states: Vec::new(),
            done: 0,
            steps: 0,
            cut_short: false,
            tail_error: None,
        })
    }

    fn running(&self) -> Option<&Pass<D>> {
        if self.done == 0 { Some(&self.shown) } else { self.current.as_ref() }
    }

    fn running_mut(&mut self) -> &mut Pass<D> {
        self.current.as_mut().unwrap_or(&mut self.shown)
    }

    /// Lets the pass that is under way, and the later ones, step on a device.
    pub fn offer(&mut self, offer: Offer) {
        self.offloading.offer = Some(offer);
        self.pass_offer_on();
    }

    fn pass_offer_on(&mut self) {
        if let Some(offer) = self.offloading.offer.clone().filter(|_| has_all_solvers()) {
            self.running_mut().field.backend.offer(offer);
        }
    }

    /// Of the pass that is under way.
    #[inline(always)]
    fn status(&self) -> Status {
        self.running().filter(|_| has_all_solvers()).map_or_else(Status::default, |pass| pass.field.status())
    }

    /// Whether a device has yet to answer. Until then only [`Self::advance`] may be called.
    pub fn is_waiting(&self) -> bool {
        self.status().is_waiting
    }

    /// Whether any of its steps are a device's.
    pub fn is_offloaded(&self) -> bool {
        self.offloading.was_used || self.status().has_moved
    }

    /// Reads back from a device, and tells whether anything had to be.
    pub fn fetch(&mut self, wanted: Wanted) -> Result<bool, Failure> {
        // Pictures and results read only the first pass.
        if !self.status().is_on_device || self.is_waiting() || self.done > 0 && wanted != Wanted::Checkpoint {
            return Ok(false);
        }
        let pass = self.running_mut();
        match wanted {
            Wanted::Missed => pass.field.backend.fetch(Fetch::Missed),
            Wanted::Results => pass.run_loop().fetch_dfts(),
            Wanted::Checkpoint => pass.field.backend.fetch(Fetch::All),
        }
        let was_needed = self.is_waiting();
        self.advance(0).map(|()| was_needed)
    }

    /// Steps taken in all passes.
    pub fn steps(&self) -> u64 {
        self.steps + self.running().map_or(0, Pass::steps)
    }

    /// Why the first pass ended, or the limit if any did there; `None` until all are over.
    pub fn ending(&self) -> Option<Ending> {
        let ending = if self.cut_short { Some(Ending::Limit) } else { self.shown.stop_rule.ending };
        ending.filter(|_| self.done == self.plan.passes.len())
    }

    /// An estimate, from 0 to 1, of how far all passes have come.
    pub fn fraction(&self) -> f64 {
        let running = self.running().map_or(0.0, |pass| pass.stop_rule.fraction(pass.steps()));
        (self.done as f64 + running) / self.plan.passes.len() as f64
    }

    /// Takes up to `steps` steps. Any split of a run gives the same bits. If the open sides make the field grow, it
    /// begins again from step 0 with passive ones. If a device fails, its pass begins again on the processor.
    pub fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let mut goal = self.steps().saturating_add(steps);
        while (self.steps() < goal || self.is_waiting()) && self.done < self.plan.passes.len() {
            if self.running().is_none() {
                self.begin_pass()?;
            }
            let left = goal.saturating_sub(self.steps());
            let outcome = self.running_mut().run_loop().advance(left);
            let (left, status) = (goal.saturating_sub(self.steps()), self.status());
            if let Err(growth) = outcome {
                *self = self.with_passive_layers().ok_or(growth)?;
            } else if status.is_waiting {
                break;
            } else if status.has_moved && status.error.is_some() {
                self.restart_pass(status)?;
            }
            self.end_pass();
            goal = self.steps().saturating_add(left);
        }
        Ok(())
    }

    fn with_passive_layers(&self) -> Option<Self> {
        let mut run = Self::new(self.plan.with_passive_layers()?, self.resources.clone()).ok()?;
        run.offloading = Offloading { was_used: false, ..self.offloading.clone() };
        run.pass_offer_on();
        Some(run)
    }

    fn restart_pass(&mut self, lost: Status) -> Result<(), Failure> {
        self.offloading.learn(lost);
        if self.current.take().is_some() {
            return self.begin_pass();
        }
        self.shown.field.backend.release();
        self.shown = Pass::new(self.plan.first.clone(), Excitation::Own, &self.resources)?;
        Ok(())
    }

    fn begin_pass(&mut self) -> Result<(), Failure> {
        let kind = self.plan.passes[self.done];
        let driven = if let Variant::Port(port) = kind.0 { Excitation::Port(port) } else { Excitation::Own };
        self.current = Some(Pass::new(self.plan.set_up(kind).map_err(Failure::Refused)?, driven, &self.resources)?);
        self.pass_offer_on();
        Ok(())
    }

    /// Takes in the pass that is under way, if it is over.
    fn end_pass(&mut self) {
        let pass = self.current.as_ref().unwrap_or(&self.shown);
        let Some(ending) = pass.stop_rule.ending else { return };
        let status = pass.field.status();
        self.cut_short |= ending == Ending::Limit;
        self.tail_error = self.tail_error.into_iter().chain(pass.stop_rule.tail_error()).reduce(f64::max);
        self.steps += pass.steps();
        self.done += 1;
        // Of the passes' warnings, one of each kind says enough.
        for warning in pass.setup.warnings.iter().cloned().chain(pass.stop_rule.warnings(&pass.field)) {
            if self.plan.warnings.iter().all(|known| known.code != warning.code) {
                self.plan.warnings.push(warning);
            }
        }
        if status.is_undecided {
            // It was restored as over, and so tells nothing of the device.
            self.running_mut().field.backend.fetch(Fetch::AllAndLeave);
        } else if has_all_solvers() {
            self.offloading.learn(status);
        }
        if let Some(mut pass) = self.current.take() {
            self.later_readings.push(pass.readings(false));
            if self.resources.saves() {
                let mut state = Vec::new();
                pass.run_loop().checkpoint(&mut Archive::Save(&mut state), false).expect("a vector takes any bytes");
                self.later_states.push(state);
            }
        }
    }

    /// Ends the run with the sum that its first pass has been given, and each port's readings when it is driven alone.
    pub fn conclude(&mut self, by_port: &[Readings]) {
        for (port, readings) in ports(&self.plan.model).zip(by_port) {
            if self.plan.passes.contains(&(Variant::Port(port), None)) {
                self.later_readings.push(readings.clone());
            }
        }
        self.done = self.plan.passes.len();
    }

    /// Moves the shown field on if its pass is over, and tells whether that is so.
    pub fn idle(&mut self, steps: u64) -> bool {
        if self.done > 0 {
            // A reading may depend on the field itself.
            self.first_readings();
            self.shown.idle(steps);
        }
        self.done > 0
    }

    fn first_readings(&self) -> Readings {
        let read = || self.shown.readings(false);
        if self.done == 0 { read() } else { self.first_readings.get_or_init(read).clone() }
    }

    /// Each monitor's result so far, and all warnings.
    pub fn results(&self, units: &Units) -> Result<(BTreeMap<String, MonitorResult>, Vec<Warning>), Overflow> {
        let (model, first, is_over) = (&self.plan.model, self.first_readings(), self.ending().is_some());
        let (mut results, mut warnings) = (BTreeMap::new(), self.plan.warnings.clone());
        let is_settled = is_over && warnings.iter().all(|own| own.code != "not_decayed");
        let device_error = self.offloading.error.or(self.status().error).filter(|_| has_all_solvers());
        warnings.extend(device_error.map(fallback_warning));
        for &(index, ref monitor) in &self.shown.monitors {
            let (name, mut frequencies) = (&model.monitors[index].name, model.monitors[index].frequencies.clone());
            let readings: Vec<_> = (self.plan.passes.iter().zip([&first].into_iter().chain(&self.later_readings)))
                .filter_map(|(&kind, all)| Some((kind, &all.iter().find(|own| own.0 == *name)?.1)))
                .collect();
            frequencies.retain(|&wanted| {
                readings
                    .iter()
                    .any(|&((variant, own), _)| variant == Variant::Own && own.is_none_or(|own| own == wanted))
            });
            let (report, energy) = (&Report::new(units, &frequencies), &self.shown.stop_rule.samples);
            let (warnings, readings) = (&mut warnings, &readings[..]);
            let outcome = Outcome { report, model, index, energy, is_over, is_settled, warnings, readings };
            results.insert(name.clone(), monitor.report(outcome, &self.shown.setup));
            report.finish(name)?;
        }
        Ok((results, warnings))
    }
}

/// Saves the run, or brings one that has not begun to where the archive has it. Of the passes that are over, all but
/// the first have only what their readings need.
impl<D: Discretisation> Checkpoint for Run<D> {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let mut is_passive = u8::from(self.plan.model.domain.passive_layers);
        is_passive.checkpoint(archive)?;
        if is_passive > 0 && !self.plan.model.domain.passive_layers {
            *self = self.with_passive_layers().ok_or(io::ErrorKind::InvalidData)?;
        }
        let (mut is_in_later_pass, mut is_offloaded) =
            (u8::from(self.current.is_some()), u8::from(self.is_offloaded()));
        archive.checkpoint(&mut [&mut self.later_states, &mut is_in_later_pass, &mut is_offloaded])?;
        self.offloading.was_used |= is_offloaded > 0 && matches!(archive, Archive::Load(_));
        self.shown.run_loop().checkpoint(archive, true)?;
        if let Archive::Load(_) = archive {
            self.end_pass();
            for state in std::mem::take(&mut self.later_states) {
                self.begin_pass().map_err(io::Error::other)?;
                self.current
                    .iter_mut()
                    .try_for_each(|pass| pass.run_loop().checkpoint(&mut Archive::Load(&mut &state[..]), false))?;
                self.end_pass();
            }
            if is_in_later_pass > 0 {
                self.begin_pass().map_err(io::Error::other)?;
            }
        }
        self.current.iter_mut().try_for_each(|pass| pass.run_loop().checkpoint(archive, true))
    }
}
