//! All of a model's solves, an iteration at a time.

use std::sync::Arc;

use huygens_model::display::{length, short, spanning};
use huygens_model::{Refusal, Warning, message, refuse_if, warning};
use huygens_numerics::dense::Lu;
use huygens_numerics::gmres::{Gmres, Operator};
use huygens_numerics::vector::{dot, norm};
use num_complex::Complex64;

use crate::incidence::Incidence;
use crate::layered::Stack;
use crate::scene::Scene;
use crate::solution::CurrentSpectrum;
use crate::system::System;
use crate::{Areas, DirectCheck, Setup, Solution, Task};

/// The most unknowns for the direct cross-check, which then takes about half a second.
const MAX_DIRECT: usize = 800;
/// The energy balance, and the difference from the direct solve, above which a result gets a warning.
const WARNING_THRESHOLD: f64 = 0.01;
/// The wavenumber times the radius below which a screen is very small.
const SMALL: f64 = 0.05;

/// The residual stopped being a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Diverged(pub Task);

/// A run in progress.
pub struct Study {
    setup: Setup,
    scene: Arc<Scene>,
    /// Solves finished.
    done: usize,
    /// For the frequency in hand.
    system: Option<(Stack, System)>,
    solve: Option<Solve>,
    residuals: Vec<f64>,
    warnings: Vec<Warning>,
    converged: bool,
}

struct Solve {
    gmres: Gmres,
    incidence: Incidence,
    iterations: u64,
    /// The residual at which it ends.
    target: f64,
}

/// The wavenumber times the radius. The power that a small screen takes is only about the cube of this times the
/// reactive power, so its solve must go further.
fn size(scene: &Scene, stack: &Stack) -> f64 {
    stack.wavenumber * scene.diameter() / 2.0
}

impl Study {
    /// Meshes the screens.
    pub fn new(setup: Setup) -> Result<Self, Refusal> {
        let scene = Arc::new(Scene::new(&setup));
        refuse_if!(scene.unknowns() == 0, "domain.cell", screen_smaller_than_cell, cell = length(setup.cell));
        let warnings = setup.warnings.clone();
        Ok(Self { setup, scene, done: 0, system: None, solve: None, residuals: Vec::new(), warnings, converged: true })
    }

    /// What it was made from.
    pub fn setup(&self) -> &Setup {
        &self.setup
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
        let share = |solve: &Solve| (solve.gmres.residual().ln() / solve.target.ln()).clamp(0.0, 0.99);
        (self.done as f64 + self.solve.as_ref().map_or(0.0, share)) / self.setup.tasks.len() as f64
    }

    /// Takes one iteration, and returns the solution if that ends a solve.
    pub fn step(&mut self) -> Result<Option<Solution>, Diverged> {
        let (setup, scene) = (&self.setup, &self.scene);
        let Some(&task) = setup.tasks.get(self.done) else { return Ok(None) };
        let (stack, system) = self.system.get_or_insert_with(|| {
            let stack = setup.stack(task.frequency);
            let system = System::new(scene.clone(), &stack);
            (stack, system)
        });
        let solve = self.solve.get_or_insert_with(|| {
            let incidence = task.angle.map_or(setup.incidence, |angle| setup.incidence.tilted(angle));
            let gmres = Gmres::new(scene.excitation(&incidence.background(stack), stack), setup.restart_length);
            let target = (setup.tolerance * size(scene, stack).powi(3).clamp(1e-3, 1.0)).max(1e-13);
            Solve { gmres, incidence, iterations: 0, target }
        });
        if solve.gmres.residual() > 0.0 {
            solve.gmres.iterate(system);
        }
        solve.iterations += 1;
        let at_limit = solve.iterations >= setup.most_iterations;
        let ends = at_limit || solve.gmres.residual() <= solve.target;
        if ends {
            solve.gmres.restart(system);
        }
        let residual = solve.gmres.residual();
        if !residual.is_finite() {
            return Err(Diverged(task));
        }
        self.residuals.push(residual);
        // Rounding may hold the true residual above a tightened target, but not above the tolerance.
        Ok((at_limit || ends && residual <= setup.tolerance).then(|| self.finish(task)))
    }

    fn finish(&mut self, task: Task) -> Solution {
        let Solve { gmres, incidence, iterations, .. } = self.solve.take().expect("a solve is in hand");
        let (stack, system) = self.system.as_ref().expect("a solve has its system");
        let direct = (self.done == 0 && self.unknowns() <= MAX_DIRECT).then(|| {
            let factors = Lu::new(system.dense());
            let currents = factors.solve(&gmres.right_side);
            let gaps: Vec<_> = currents.iter().zip(&gmres.solution).map(|(a, b)| a - b).collect();
            let difference = norm(&gaps) / norm(&currents).max(f64::MIN_POSITIVE);
            DirectCheck { difference, condition: factors.condition() }
        });
        let delivered = dot(&gmres.solution, &system.apply(&gmres.solution)).re;
        // The two differ by the residual alone, which would swamp what a very small screen takes.
        let taken =
            if size(&self.scene, stack) < SMALL { delivered } else { dot(&gmres.solution, &gmres.right_side).re };
        let wave = &self.setup.model.waves[0];
        let mut solution = Solution {
            task,
            iterations,
            residual: gmres.residual(),
            areas: Areas::default(),
            direct,
            scene: self.scene.clone(),
            stack: stack.clone(),
            levels: self.scene.levels(stack),
            incidence,
            strength: Complex64::from_polar(wave.amplitude, wave.phase),
            spectrum: CurrentSpectrum::new(&self.scene, &gmres.solution),
            currents: gmres.solution,
        };
        solution.areas = solution.cross_sections(taken, delivered);
        self.done += 1;
        if self.setup.tasks.get(self.done).is_none_or(|next| next.frequency != task.frequency) {
            self.system = None;
        }
        self.check_accuracy(&solution);
        solution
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
