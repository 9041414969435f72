//! The solves of one frequency, which share its system.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use huygens_engine::ThreadPool;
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
/// The most solutions that wait for their turn to be reported.
const MAX_WAITING: usize = 4;
/// The wavenumber times the radius below which a screen is very small.
const SMALL: f64 = 0.05;

/// The residual stopped being a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Diverged(pub Task);

/// An iteration's residual, and the solution if it ends a solve.
type Outcome = Result<(f64, Option<Solution>), Diverged>;

pub struct Sequence {
    /// Those of the set-up's that it has still to finish.
    tasks: Range<usize>,
    system: Option<(Stack, System)>,
    solve: Option<Solve>,
    /// Not reported yet.
    pub outcomes: VecDeque<Outcome>,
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

impl Sequence {
    pub fn new(tasks: Range<usize>) -> Self {
        Self { tasks, system: None, solve: None, outcomes: VecDeque::new() }
    }

    pub fn is_spent(&self) -> bool {
        self.tasks.is_empty() && self.outcomes.is_empty()
    }

    /// Takes up to so many iterations. A new system shares its work out to `pool`.
    pub fn advance(&mut self, count: usize, setup: &Setup, scene: &Arc<Scene>, pool: &Arc<ThreadPool>) {
        for _ in 0..count {
            let waiting = self.outcomes.iter().filter(|own| !matches!(own, Ok((_, None)))).count();
            if !self.tasks.is_empty() && waiting < MAX_WAITING {
                let outcome = self.iterate(setup, scene, pool);
                self.outcomes.push_back(outcome);
            }
        }
    }

    fn iterate(&mut self, setup: &Setup, scene: &Arc<Scene>, pool: &Arc<ThreadPool>) -> Outcome {
        let task = setup.tasks[self.tasks.start];
        let (stack, system) = self.system.get_or_insert_with(|| {
            let stack = setup.stack(task.frequency);
            let system = System::new(scene.clone(), &stack, pool.clone());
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
        // Rounding may hold the true residual above a tightened target, but not above the tolerance.
        Ok((residual, (at_limit || ends && residual <= setup.tolerance).then(|| self.finish(task, setup, scene))))
    }

    fn finish(&mut self, task: Task, setup: &Setup, scene: &Arc<Scene>) -> Solution {
        let Solve { gmres, incidence, iterations, .. } = self.solve.take().expect("a solve is in hand");
        let (stack, system) = self.system.as_ref().expect("a solve has its system");
        let direct = (self.tasks.start == 0 && scene.unknowns() <= MAX_DIRECT).then(|| {
            let factors = Lu::new(system.dense());
            let currents = factors.solve(&gmres.right_side);
            let gaps: Vec<_> = currents.iter().zip(&gmres.solution).map(|(a, b)| a - b).collect();
            let difference = norm(&gaps) / norm(&currents).max(f64::MIN_POSITIVE);
            DirectCheck { difference, condition: factors.condition() }
        });
        let delivered = dot(&gmres.solution, &system.apply(&gmres.solution)).re;
        // The two differ by the residual alone, which would swamp what a very small screen takes.
        let taken = if size(scene, stack) < SMALL { delivered } else { dot(&gmres.solution, &gmres.right_side).re };
        let wave = &setup.model.waves[0];
        let mut solution = Solution {
            task,
            iterations,
            residual: gmres.residual(),
            areas: Areas::default(),
            direct,
            scene: scene.clone(),
            stack: stack.clone(),
            levels: scene.levels(stack),
            incidence,
            strength: Complex64::from_polar(wave.amplitude, wave.phase),
            spectrum: CurrentSpectrum::new(scene, &gmres.solution),
            currents: gmres.solution,
        };
        solution.areas = solution.cross_sections(taken, delivered);
        self.tasks.start += 1;
        if self.tasks.is_empty() {
            self.system = None;
        }
        solution
    }
}
