//! The search for a pattern, stage by stage.

use huygens_fdtd::adjoint::SteadyMap;
use huygens_inverse::{fault, minimize, penalty, repair};
use huygens_model::{refuse, refuse_if};
use huygens_scenario::Scenario;

use super::schedule::{AFTER_PAINTING, DEFAULT_RUNS, MAX_STAGES, Stage};
use super::{Outcome, Picture, Problem, State, Stroke};
use crate::design::{Goal, MOST_DESIGNS, Sense};
use crate::{Error, Options};

/// What a search tells its watcher, which answers whether to go on.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A forward or an adjoint run is under way.
    Running,
    /// An iteration is over.
    Iterated(&'a Optimization),
    /// This share of the polygons' run on the finer grid is done.
    Checking(f64),
}

/// Why a stage has ended early.
enum Halt {
    Spent,
    Stopped,
    Failed(Error),
}

/// What stays fixed through a stage. Its first forward run sets it.
struct Scales {
    temperatures: Vec<f64>,
    /// The penalty's.
    weight: f64,
    /// The least cost so far.
    best: f64,
}

/// A search in progress. Each iteration is one forward and one adjoint run.
pub struct Optimization {
    problem: Problem,
    runs: usize,
    stage: usize,
    used: usize,
    /// The stage's best so far.
    pixels: Vec<f64>,
    history: Vec<f64>,
    /// See [`State::penalty`].
    least_weight: f64,
    /// By how much a repair has just lowered the penalty.
    repaired: Option<f64>,
    /// The frequencies at which the field is mapped, Hz, and those maps for `pixels`.
    mapped: Vec<f64>,
    maps: Vec<SteadyMap>,
}

impl Optimization {
    /// Starts from the blank region.
    pub fn new(scenario: &Scenario, goal: &Goal, options: &Options) -> Result<Self, Error> {
        let (mut problem, runs) = (Problem::new(scenario, goal, options)?, goal.runs.unwrap_or(DEFAULT_RUNS));
        refuse_if!(!(1..=MOST_DESIGNS).contains(&runs), "runs", runs_out_of_range, limit = MOST_DESIGNS);
        problem.add_coarse_grid();
        let (pixels, (history, mapped, maps)) = (problem.start(), Default::default());
        Ok(Self { problem, runs, stage: 0, used: 0, least_weight: 0.0, repaired: None, pixels, history, mapped, maps })
    }

    /// Has each forward run map its field, for [`Self::picture`].
    #[must_use]
    pub fn with_fields(self) -> Self {
        Self { mapped: self.problem.objective.pictured(), ..self }
    }

    /// Goes on from a [`Self::state`] and the [`Self::history`] up to it.
    pub fn resume(&mut self, state: &State, history: &[f64]) -> Result<(), Error> {
        let pixels = state.values();
        refuse_if!(pixels.len() != self.pixels.len() || state.stage > MAX_STAGES, "state", design_state_unreadable);
        (self.stage, self.used, self.pixels, self.history) = (state.stage, state.used, pixels, history.into());
        self.least_weight = state.penalty;
        Ok(())
    }

    /// What is searched.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// The goal after each iteration, on the search's grid. The design is grey at first, so these are no results.
    pub fn history(&self) -> &[f64] {
        &self.history
    }

    /// The design so far, as [`Problem`] takes it.
    pub fn pixels(&self) -> &[f64] {
        &self.pixels
    }

    /// Where it stands.
    pub fn state(&self) -> State {
        State::new(self.stage, self.used, self.least_weight, &self.pixels)
    }

    /// The iterations that it will have had at the end, unless features are then too small.
    pub fn expected(&self) -> usize {
        let later = (self.stage..MAX_STAGES).take_while(|&own| own == self.stage || Stage::new(own - 1).is_coarse);
        (self.history.len() + later.map(|own| Stage::new(own).iterations(self.runs)).sum::<usize>())
            .saturating_sub(self.used)
    }

    /// The design so far, with its field.
    pub fn picture(&self) -> Picture {
        Picture::new(&self.problem, &self.pixels, Stage::new(self.stage).sharpness, &self.maps)
    }

    /// Maps the field of the design as it stands, by one forward run.
    pub fn map_fields(&mut self) -> Result<(), Error> {
        let (stage, field) = (Stage::new(self.stage), self.problem.filter.apply(&self.pixels));
        let grid = self.problem.grid(stage.is_coarse);
        let forward = self.problem.forward(grid, (&field, stage.sharpness), &self.mapped, &mut |_| true)?;
        self.maps = forward.map(|own| own.maps).unwrap_or_default();
        Ok(())
    }

    /// Lays a material over the design, and with its symmetry over the stroke's images. The search goes back to soft edges.
    pub fn paint(&mut self, stroke: &Stroke) {
        let Problem { design, units, filter, .. } = &self.problem;
        let covers =
            |point: [f64; 2]| stroke.covers([0, 1].map(|axis| (design.bounds[axis][0] + point[axis]) / units.length));
        filter.region.paint(&mut self.pixels, stroke.is_solid, &covers);
        (self.stage, self.used, self.least_weight, self.repaired) = (self.stage.min(AFTER_PAINTING), 0, 0.0, None);
    }

    /// Searches to the end, and runs the polygons on a finer grid. `None` if the watcher stops it; it can then be run again.
    pub fn run(&mut self, watcher: &mut dyn FnMut(Event) -> bool) -> Result<Option<Outcome>, Error> {
        while self.stage < MAX_STAGES {
            let (stage, before, mut scales) = (Stage::new(self.stage), self.used, None);
            match minimize(self.pixels.clone(), &mut |pixels| self.iterate(pixels, &mut scales, watcher)) {
                // Rounding noise can end a line search, and a fresh start may then get further.
                Ok(()) if self.used > before + 12 => continue,
                Ok(()) | Err(Halt::Spent) => {}
                Err(Halt::Stopped) => return Ok(None),
                Err(Halt::Failed(error)) => return Err(error),
            }
            let before = self.problem.penalty(&self.pixels)?.value;
            let is_kept = stage.sharpness.is_finite() || repair(&self.problem.filter, &mut self.pixels);
            self.repaired = Some(before - self.problem.penalty(&self.pixels)?.value).filter(|&own| own > 0.0);
            let is_done = is_kept && !stage.is_coarse;
            (self.stage, self.used) = (if is_done { MAX_STAGES } else { self.stage + 1 }, 0);
        }
        self.finish(watcher)
    }

    /// Brings the design as it stands to its least feature, makes polygons of it, and runs them on a finer grid.
    pub fn finish(&self, watcher: &mut dyn FnMut(Event) -> bool) -> Result<Option<Outcome>, Error> {
        let mut pixels = self.pixels.clone();
        let is_unchanged = repair(&self.problem.filter, &mut pixels);
        let Some(mut outcome) = self.problem.outcome(&pixels, &mut |share| watcher(Event::Checking(share)))? else {
            return Ok(None);
        };
        if let ([first, .., last], MAX_STAGES, true) = (&self.history[..], self.stage, is_unchanged) {
            outcome.compare(&self.problem, *first, *last);
        }
        Ok(Some(outcome))
    }

    /// The cost of some pixels in this stage, and its gradient.
    fn iterate(
        &mut self,
        pixels: &[f64],
        scales: &mut Option<Scales>,
        watcher: &mut dyn FnMut(Event) -> bool,
    ) -> Result<(f64, Vec<f64>), Halt> {
        let (stage, problem) = (Stage::new(self.stage), &mut self.problem);
        if self.used >= stage.iterations(self.runs) {
            return Err(Halt::Spent);
        }
        let (field, grid, mut running) =
            (problem.filter.apply(pixels), problem.grid(stage.is_coarse), |_| watcher(Event::Running));
        let design = (&field[..], stage.sharpness);
        let forward =
            problem.forward(grid, design, &self.mapped, &mut running).map_err(Halt::Failed)?.ok_or(Halt::Stopped)?;
        let value = problem.objective.combine(&forward.values, &[]).0;
        let scales = scales.get_or_insert_with(|| {
            let mut temperatures = problem.objective.temperatures(&forward.values);
            // Until there is a device, its worst frequency says little.
            temperatures.iter_mut().filter(|_| self.stage == 0).for_each(|own| *own = f64::INFINITY);
            let gain = self.history.first().map_or(0.0, |first| (value - first).abs()).max(0.1 * value.abs());
            if let Some((repaired, last)) = self.repaired.take().zip(self.history.last()) {
                // Undoing the repair must cost as much as it would gain.
                self.least_weight = self.least_weight.max((value - last).abs() / repaired);
            }
            Scales { temperatures, weight: self.least_weight.max(stage.penalty * gain), best: f64::INFINITY }
        });
        let sign = if problem.goal.sense == Sense::Maximize { -1.0 } else { 1.0 };
        let (soft, mut weights) = problem.objective.combine(&forward.values, &scales.temperatures);
        weights.iter_mut().for_each(|own| *own *= sign);
        let mut slopes = problem
            .adjoint(grid, design, (&forward, &weights), &mut running)
            .map_err(Halt::Failed)?
            .ok_or(Halt::Stopped)?;
        if self.history.is_empty() {
            check_effect(&slopes, value).map_err(Halt::Failed)?;
        }
        let weight = scales.weight;
        let cost = sign * soft
            + if weight > 0.0 { weight * penalty(&problem.filter.region, &field, weight, &mut slopes) } else { 0.0 };
        let gradient = problem.filter.transposed(slopes);

        // No stage follows the last one, to make up for a repair.
        let is_unfit = || self.stage + 1 == MAX_STAGES && fault(&problem.filter.region, &field).is_some();
        let last = self.history.last().copied().filter(|_| cost >= scales.best || is_unfit());
        if last.is_none() {
            (scales.best, self.pixels, self.maps) = (cost, pixels.into(), forward.maps);
        }
        self.history.push(last.unwrap_or(value));
        self.used += 1;
        if watcher(Event::Iterated(self)) { Ok((cost, gradient)) } else { Err(Halt::Stopped) }
    }
}

/// Refuses a goal that all pixels together change by no more than rounding.
fn check_effect(slopes: &[f64], value: f64) -> Result<(), Error> {
    if slopes.iter().map(|own| own.abs()).sum::<f64>() <= 1e-6 * value.abs() {
        refuse!("goal", goal_ignores_design);
    }
    Ok(())
}
