//! All of a model's solves, an iteration at a time.

use std::sync::Arc;

use huygens_engine::ThreadPool;
use huygens_model::display::{length, short, spanning};
use huygens_model::{Refusal, Warning, message, refuse_if, warning};

use crate::scene::Scene;
pub use crate::sequence::Diverged;
use crate::sequence::Sequence;
use crate::{Setup, Solution};

/// A thread is woken for at least so many unknowns times iterations.
const UNKNOWNS_AT_A_TIME: usize = 10_000;
/// The energy balance, and the difference from the direct solve, above which a result gets a warning.
const WARNING_THRESHOLD: f64 = 0.01;

/// A run in progress.
pub struct Study {
    setup: Setup,
    scene: Arc<Scene>,
    /// Solves finished.
    done: usize,
    /// Solves that have been given to a sequence.
    begun: usize,
    /// The first is the one that is reported. The others work ahead, each on a thread.
    sequences: Vec<Sequence>,
    most_sequences: usize,
    pool: Arc<ThreadPool>,
    /// How far the reported solve has come, from 0 to 1.
    share: f64,
    residuals: Vec<f64>,
    warnings: Vec<Warning>,
    converged: bool,
}

impl Study {
    /// Meshes the screens. It will take at most so many threads, and solve at most so many frequencies at once.
    pub fn new(setup: Setup, threads: usize, frequencies: usize) -> Result<Self, Refusal> {
        let scene = Arc::new(Scene::new(&setup));
        refuse_if!(scene.unknowns() == 0, "domain.cell", screen_smaller_than_cell, cell = length(setup.cell));
        let warnings = setup.warnings.clone();
        let most_sequences =
            setup.tasks.chunk_by(|a, b| a.frequency == b.frequency).count().min(frequencies).min(threads).max(1);
        // A large solve has work for two: the currents along x and along y.
        let useful = most_sequences.max(if scene.unknowns() >= UNKNOWNS_AT_A_TIME { 2 } else { 1 });
        Ok(Self {
            setup,
            scene,
            done: 0,
            begun: 0,
            sequences: Vec::new(),
            most_sequences,
            pool: Arc::new(ThreadPool::new(threads.min(useful))),
            share: 0.0,
            residuals: Vec::new(),
            warnings,
            converged: true,
        })
    }

    /// What it was made from.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Those that it takes.
    pub fn threads(&self) -> usize {
        self.pool.threads()
    }

    /// The size of the linear system.
    pub fn unknowns(&self) -> usize {
        self.scene.unknowns()
    }

    /// The residual over the right-hand side after each iteration so far, of all solves in turn.
    pub fn residuals(&self) -> &[f64] {
        &self.residuals
    }

    /// Those of the set-up, and of the solves so far.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Once all solves have ended: whether all converged.
    pub fn ending(&self) -> Option<bool> {
        (self.done == self.setup.tasks.len()).then_some(self.converged)
    }

    /// An estimate from 0 to 1.
    pub fn fraction(&self) -> f64 {
        (self.done as f64 + self.share) / self.setup.tasks.len() as f64
    }

    /// Takes one iteration, and returns the solution if that ends a solve.
    pub fn step(&mut self) -> Result<Option<Solution>, Diverged> {
        let Self { setup, scene, sequences, pool, .. } = self;
        while sequences.len() < self.most_sequences && self.begun < setup.tasks.len() {
            let (first, rest) = (self.begun, &setup.tasks[self.begun..]);
            self.begun += rest.iter().take_while(|task| task.frequency == rest[0].frequency).count();
            sequences.push(Sequence::new(first..self.begun));
        }
        let Some(first) = sequences.first() else { return Ok(None) };
        if first.outcomes.is_empty() {
            let count = if pool.threads() > 1 { UNKNOWNS_AT_A_TIME.div_ceil(scene.unknowns()) } else { 1 };
            let own = if sequences.len() == 1 && count == 1 { pool.clone() } else { Arc::new(ThreadPool::new(1)) };
            pool.each_chunk(sequences, 1, |_, one| one[0].advance(count, setup, scene, &own));
        }
        let (residual, solution) = sequences[0].outcomes.pop_front().expect("the first sequence has advanced")?;
        if sequences[0].is_spent() {
            sequences.remove(0);
        }
        self.residuals.push(residual);
        self.share =
            if solution.is_some() { 0.0 } else { (residual.ln() / self.setup.tolerance.ln()).clamp(0.0, 0.99) };
        if let Some(solution) = &solution {
            self.done += 1;
            self.check_accuracy(solution);
        }
        Ok(solution)
    }

    /// Each kind of warning is given once, for the first solve that has it.
    fn check_accuracy(&mut self, solution: &Solution) {
        let Solution { task, iterations, residual, .. } = *solution;
        let at = spanning([task.frequency; 2]);
        let at = task.angle.map_or(at.clone(), |angle| message!(at_and_angle, at, angle = short(angle.to_degrees())));
        let percent = |share: f64| short(100.0 * share);
        let (imbalance, difference) = (solution.areas.imbalance(), solution.direct.map_or(0.0, |own| own.difference));
        let warning = if residual > self.setup.tolerance {
            self.converged = false;
            let (residual, tolerance) = (short(residual), short(self.setup.tolerance));
            warning!("not_converged", "stop.max_steps", screen_not_converged, at, residual, iterations, tolerance)
        } else if imbalance > WARNING_THRESHOLD {
            warning!("energy_imbalance", "stop.decay_db", screen_energy_imbalance, at, percent = percent(imbalance))
        } else if difference > WARNING_THRESHOLD {
            warning!("ill_conditioned", "stop.decay_db", screen_ill_conditioned, at, percent = percent(difference))
        } else {
            return;
        };
        if self.warnings.iter().all(|earlier| earlier.code != warning.code) {
            self.warnings.push(warning);
        }
    }
}
