//! Takes a model's passes one after the other, and puts their readings together.

use std::io;

use huygens_model::{Model, Monitor, MonitorKind, Warning};

use crate::agenda::{Agenda, Pass, varied};
use crate::monitors::{Diffraction, Reading};
use crate::setup::Setup;
use crate::solver::Solver;
use huygens_fdtd::Ending;
use huygens_fdtd::Failure;
use huygens_fdtd::{Archive, Passes, Resources};

/// What a periodic structure does to a plane wave, as far as the passes have come.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spectrum {
    /// For each frequency that is done: the results at the wave's own angle, then with the raised index.
    pub own: Vec<Vec<Diffraction>>,
    /// For each frequency that is done: the same for each angle that is.
    pub by_angle: Vec<Vec<Vec<Diffraction>>>,
}

/// A monitor's result over all passes so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// Those of its frequencies that are done, Hz.
    pub frequencies: Vec<f64>,
    /// For reflection and transmission, see `spectrum`.
    pub reading: Reading,
    /// Only for reflection and transmission.
    pub spectrum: Spectrum,
}

/// A model's run in progress.
pub struct Study {
    /// The first pass, which is the one that is shown.
    pub shown: Solver,
    model: Model,
    warnings: Vec<Warning>,
    passes: Vec<Pass>,
    cell: f64,
    memory_limit: u64,
    resources: Resources,
    /// The readings of the passes that are over.
    done: Vec<Vec<Reading>>,
    past: Vec<Vec<u8>>,
    current: Option<Solver>,
    /// Steps of the passes that are over, and whether any of them ended at its limit.
    steps: u64,
    cut_short: bool,
}

impl Study {
    /// Allocates the grid.
    pub fn new(agenda: Agenda, resources: Resources) -> Result<Self, Failure> {
        let Agenda { first, model, warnings, passes, cell, memory_limit } = agenda;
        let shown = Solver::new(first, &resources)?;
        Ok(Self {
            shown,
            model,
            warnings,
            passes,
            cell,
            memory_limit,
            resources,
            done: Vec::new(),
            past: Vec::new(),
            current: None,
            steps: 0,
            cut_short: false,
        })
    }

    /// The whole problem.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The problem with the last medium's index raised, as the passes for a dip's shift have it.
    pub fn raised_model(&self) -> Model {
        varied(&self.model, self.shown.setup(), Pass { raised: true, ..Pass::default() })
    }

    fn running(&self) -> Option<&Solver> {
        if self.done.is_empty() { Some(&self.shown) } else { self.current.as_ref() }
    }

    /// Steps taken in all passes.
    pub fn steps(&self) -> u64 {
        self.steps + self.running().map_or(0, Solver::steps)
    }

    /// Why the last pass ended, or the limit if any did there; `None` until all are over.
    pub fn ending(&self) -> Option<Ending> {
        let ending = if self.cut_short { Some(Ending::Limit) } else { self.shown.ending() };
        ending.filter(|_| self.done.len() == self.passes.len())
    }

    /// An estimate, from 0 to 1, of how far all passes have come.
    pub fn fraction(&self) -> f64 {
        (self.done.len() as f64 + self.running().map_or(0.0, Solver::fraction)) / self.passes.len() as f64
    }

    /// Takes up to `steps` steps. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let goal = self.steps().saturating_add(steps);
        while self.steps() < goal && self.done.len() < self.passes.len() {
            if self.running().is_none() {
                self.begin_pass()?;
            }
            let left = goal - self.steps();
            self.current.as_mut().unwrap_or(&mut self.shown).advance(left)?;
            self.end_pass();
        }
        Ok(())
    }

    /// Ends a study of one pass with the sum that the pass has been given.
    pub fn conclude(&mut self) {
        self.done.push(self.shown.readings());
    }

    /// Whether the pass that is shown is over, so that its field may move on unwatched.
    pub fn is_shown_done(&self) -> bool {
        !self.done.is_empty()
    }

    /// The doubts so far.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Each monitor's result so far, in the model's order.
    pub fn outcomes(&self) -> Vec<Outcome> {
        let unfinished = [if self.done.is_empty() { self.shown.readings() } else { Vec::new() }];
        let done = if self.done.is_empty() { &unfinished[..] } else { &self.done[..] };
        self.model.monitors.iter().enumerate().map(|(index, monitor)| self.outcome(index, monitor, done)).collect()
    }

    fn outcome(&self, index: usize, monitor: &Monitor, done: &[Vec<Reading>]) -> Outcome {
        // The reading that holds a monitor's frequency, and that frequency's place in it.
        let find = |number: usize, only: Option<(usize, Option<usize>)>, raised: bool| {
            let holds = |pass: &Pass| {
                (pass.only, pass.raised) == (only, raised)
                    && pass.frequency.is_none_or(|own| own == monitor.frequencies[number])
            };
            let (pass, readings) = self.passes.iter().zip(done).find(|(pass, _)| holds(pass))?;
            Some((&readings[if only.is_some() { 0 } else { index }], if pass.frequency.is_some() { 0 } else { number }))
        };
        let ready: Vec<usize> =
            (0..monitor.frequencies.len()).filter(|&number| find(number, None, false).is_some()).collect();
        let mut reading = done[0][index].clone();
        if self.passes[0].frequency.is_some() && !monitor.frequencies.is_empty() {
            let parts: Vec<_> = ready.iter().filter_map(|&number| Some(find(number, None, false)?.0)).collect();
            reading.set_spectra(&parts);
        }
        let mut spectrum = Spectrum::default();
        if let MonitorKind::ReflectionTransmission { angles, .. } = &monitor.kind {
            let pair = |number: usize, angle: Option<usize>| -> Vec<Diffraction> {
                let plain = find(number, angle.map(|_| (index, angle)), false);
                let found = [plain, find(number, Some((index, angle)), true)].into_iter().flatten();
                found
                    .filter_map(
                        |(reading, at)| {
                            if let Reading::Diffraction(all) = reading { all.get(at).cloned() } else { None }
                        },
                    )
                    .collect()
            };
            for &number in &ready {
                spectrum.own.push(pair(number, None));
                spectrum.by_angle.push(
                    (0..angles.len())
                        .map(|angle| pair(number, Some(angle)))
                        .take_while(|pair| !pair.is_empty())
                        .collect(),
                );
            }
        }
        Outcome { frequencies: ready.iter().map(|&number| monitor.frequencies[number]).collect(), reading, spectrum }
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
        let model = varied(&self.model, self.shown.setup(), self.passes[self.done.len()]);
        let setup = Setup::new(model, self.cell, self.memory_limit).map_err(Failure::Refused)?;
        self.current = Some(Solver::new(setup, &self.resources)?);
        Ok(())
    }

    fn checkpoint_pass(&mut self, archive: &mut Archive, later: bool, whole: bool) -> io::Result<()> {
        self.current.as_mut().filter(|_| later).unwrap_or(&mut self.shown).keep(archive, whole)
    }

    fn end_pass(&mut self) {
        let (solver, first) = (self.current.as_ref().unwrap_or(&self.shown), self.done.is_empty());
        let Some(ending) = solver.ending() else { return };
        self.cut_short |= ending == Ending::Limit;
        self.steps += solver.steps();
        let mut readings = solver.readings();
        for reading in readings.iter_mut().filter(|_| !first) {
            if let Reading::Probe(probe) = reading {
                probe.drop_history();
            }
        }
        self.done.push(readings);
        let own = if first { Vec::new() } else { solver.setup().warnings.clone() };
        // Of the passes' warnings, one of each kind says enough.
        for warning in own.into_iter().chain(solver.late_warnings()) {
            if first || self.warnings.iter().all(|known| known.code != warning.code) {
                self.warnings.push(warning);
            }
        }
        if !first && self.resources.saves() {
            self.note_pass();
        }
        self.current = None;
    }
}
