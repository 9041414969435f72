//! Takes a model's passes one after the other: its own, and one for each column of a scattering matrix or each
//! frequency of a slanted wave on a period.

use std::borrow::Cow;
use std::io;
use std::sync::OnceLock;

use huygens_fdtd::periods::distinct_frequencies;
use huygens_fdtd::{Archive, Ending, Failure, Passes, Resources};
use huygens_model::{Monitor, MonitorKind, Warning};
use num_complex::Complex64;

use crate::monitors::Reading;
use crate::setup::Setup;
use crate::solver::Solver;

/// A pass after the first.
#[derive(Clone, Copy, PartialEq)]
enum Pass {
    /// With only this lumped element driven.
    Port(usize),
    /// At this frequency alone, Hz.
    Frequency(f64),
}

/// A model's run in progress.
pub struct Study {
    /// What it was made from.
    pub setup: Setup,
    /// The first pass, which is the one that is shown.
    pub shown: Solver,
    /// Its readings once it is over. They are costly, and no part of the stepping.
    kept: OnceLock<Vec<Reading>>,
    /// The passes after it, and the readings of those that are over.
    later: Vec<Pass>,
    read: Vec<Vec<Reading>>,
    /// With its own set-up, if it needs one.
    current: Option<(Solver, Option<Box<Setup>>)>,
    past: Vec<Vec<u8>>,
    resources: Resources,
    warnings: Vec<Warning>,
    /// Passes that are over, their steps, and whether any of them ended at its limit.
    done: usize,
    steps: u64,
    cut_short: bool,
}

impl Study {
    /// Allocates the grid.
    pub fn new(setup: Setup, resources: Resources) -> Result<Self, Failure> {
        let frequencies = setup.whole.iter().flat_map(distinct_frequencies).skip(1).map(Pass::Frequency);
        Ok(Self {
            shown: Solver::new(&setup, None, &resources)?,
            kept: OnceLock::new(),
            later: frequencies.chain(setup.driven_ports().into_iter().map(Pass::Port)).collect(),
            read: Vec::new(),
            current: None,
            past: Vec::new(),
            resources,
            warnings: setup.warnings.clone(),
            done: 0,
            steps: 0,
            cut_short: false,
            setup,
        })
    }

    fn running(&self) -> Option<&Solver> {
        if self.done == 0 { Some(&self.shown) } else { self.current.as_ref().map(|own| &own.0) }
    }

    /// Steps taken in all passes.
    pub fn steps(&self) -> u64 {
        self.steps + self.running().map_or(0, Solver::steps)
    }

    /// Why the first pass ended, or the limit if any did there; `None` until all are over.
    pub fn ending(&self) -> Option<Ending> {
        if self.cut_short { Some(Ending::Limit) } else { self.shown.ending() }.filter(|_| self.done > self.later.len())
    }

    /// An estimate, from 0 to 1, of how far all passes have come.
    pub fn fraction(&self) -> f64 {
        (self.done as f64 + self.running().map_or(0.0, Solver::fraction)) / (self.later.len() + 1) as f64
    }

    /// Takes up to `steps` steps. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let goal = self.steps().saturating_add(steps);
        while self.steps() < goal && self.done <= self.later.len() {
            if self.running().is_none() {
                self.begin_pass()?;
            }
            let left = goal - self.steps();
            self.current.as_mut().map_or(&mut self.shown, |own| &mut own.0).advance(left)?;
            self.end_pass();
        }
        Ok(())
    }

    /// By scattering matrix, frequency and receiving port: the column that the first pass gives.
    pub fn waves(&self) -> Vec<Vec<Vec<Complex64>>> {
        if self.setup.monitors().iter().all(|monitor| monitor.kind != MonitorKind::SParameters) {
            return Vec::new();
        }
        let waves = |reading: &Reading| if let Reading::Waves(waves) = reading { Some(waves.clone()) } else { None };
        self.shown_readings().iter().filter_map(waves).collect()
    }

    /// Ends the study with the sum that its first pass has been given, and the [`Self::waves`] of each port alone.
    pub fn conclude(&mut self, waves: &[Vec<Vec<Vec<Complex64>>>]) {
        let wanted = self.setup.ports().zip(waves).filter(|(port, _)| self.later.contains(&Pass::Port(*port)));
        self.read = wanted.map(|(_, own)| own.iter().cloned().map(Reading::Waves).collect()).collect();
        self.done = self.later.len() + 1;
    }

    /// Moves the shown field on unwatched if its pass is over, and tells whether that is so.
    pub fn idle(&mut self, steps: u64) -> bool {
        if self.done > 0 {
            // A reading may depend on the field itself.
            self.shown_readings();
            self.shown.idle(steps);
        }
        self.done > 0
    }

    /// The doubts so far.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    fn shown_readings(&self) -> Cow<'_, [Reading]> {
        let read = || self.shown.readings(&self.setup);
        if self.done == 0 { read().into() } else { self.kept.get_or_init(read).into() }
    }

    /// Each monitor's result so far, in the model's order, with those of its frequencies that it has, Hz. For a
    /// scattering matrix see [`Self::columns`].
    pub fn readings(&self) -> Vec<(Vec<f64>, Reading)> {
        let shown = self.shown_readings();
        let pass = |frequency: f64| match self.later.iter().position(|&pass| pass == Pass::Frequency(frequency)) {
            Some(later) => self.read.get(later).map(Vec::as_slice),
            None => Some(&shown[..]),
        };
        let outcome = |(index, monitor): (usize, &Monitor)| {
            if self.setup.whole.is_none() || monitor.frequencies.is_empty() {
                return (monitor.frequencies.clone(), shown[index].clone());
            }
            let ready: Vec<f64> =
                monitor.frequencies.iter().copied().filter(|&frequency| pass(frequency).is_some()).collect();
            let parts: Vec<&Reading> = ready.iter().filter_map(|&frequency| Some(&pass(frequency)?[index])).collect();
            (ready, shown[index].with_spectra(&parts))
        };
        self.setup.monitors().iter().enumerate().map(outcome).collect()
    }

    /// By driven port, frequency and receiving port: the scattering matrix of the monitor with this index, whose
    /// reading is `own`. `None` for a port whose pass is not over.
    pub fn columns<'a>(&'a self, monitor: usize, own: &'a Reading) -> Vec<Option<&'a [Vec<Complex64>]>> {
        let place =
            self.setup.model.monitors[..monitor].iter().filter(|own| own.kind == MonitorKind::SParameters).count();
        let column = |port: usize| {
            let pass = self.later.iter().position(|&pass| pass == Pass::Port(port));
            match pass.map_or(Some(own), |pass| self.read.get(pass).map(|readings| &readings[place]))? {
                Reading::Waves(waves) => Some(&waves[..]),
                _ => None,
            }
        };
        self.setup.ports().map(column).collect()
    }
}

impl Passes for Study {
    fn past(&mut self) -> &mut Vec<Vec<u8>> {
        &mut self.past
    }

    fn is_in_later_pass(&self) -> bool {
        self.current.is_some()
    }

    fn begin_pass(&mut self) -> Result<(), Failure> {
        let (driven, own) = match self.later[self.done - 1] {
            Pass::Port(port) => (Some(port), None),
            Pass::Frequency(frequency) => (None, self.setup.whole.as_ref().map(|whole| Setup::at(whole, frequency))),
        };
        let own = own.transpose().map_err(Failure::Refused)?.map(Box::new);
        self.current = Some((Solver::new(own.as_deref().unwrap_or(&self.setup), driven, &self.resources)?, own));
        Ok(())
    }

    fn checkpoint_pass(&mut self, archive: &mut Archive, later: bool, whole: bool) -> io::Result<()> {
        self.current.as_mut().filter(|_| later).map_or(&mut self.shown, |own| &mut own.0).keep(archive, whole)
    }

    fn end_pass(&mut self) {
        let (solver, own) = self.current.as_ref().map_or((&self.shown, None), |(solver, own)| (solver, own.as_deref()));
        let Some(ending) = solver.ending() else { return };
        self.cut_short |= ending == Ending::Limit;
        self.steps += solver.steps();
        // Of the passes' warnings, one of each kind says enough.
        let mut late = solver.late_warnings();
        late.extend(own.iter().flat_map(|setup| setup.warnings.clone()));
        late.retain(|warning| self.warnings.iter().all(|known| known.code != warning.code));
        self.warnings.extend(late);
        if self.done > 0 {
            let mut readings = solver.readings(own.unwrap_or(&self.setup));
            for reading in &mut readings {
                if let Reading::Probe(probe) = reading {
                    probe.drop_history();
                }
            }
            self.read.push(readings);
            if self.resources.saves() {
                self.note_pass();
            }
        }
        self.current = None;
        self.done += 1;
    }
}
