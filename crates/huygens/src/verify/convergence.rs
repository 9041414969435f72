//! Runs a scenario on a series of grids that fits the time and the memory.

use huygens_model::{Message, message, refuse_if};
use huygens_scenario::Scenario;
use huygens_scenario::result::{StoppedBy, Warning};
use web_time::Instant;

use super::estimate::estimate;
use super::refine::{Original, cell_of};
use super::summary::{Locator, Summary};
use super::{CheckedGrid, Effort, Estimate, Stage, Watch, cancelled};
use crate::{Error, Options, Plan, Simulation};

/// How many times finer than the scene's own the other grids are, from the most telling series to the cheapest.
const REFINEMENTS: [[f64; 3]; 6] =
    [[2.0, 3.0, 4.0], [1.5, 2.0, 3.0], [1.25, 1.5, 2.0], [0.75, 1.25, 1.5], [0.625, 0.8, 1.25], [0.5, 0.625, 0.8]];
/// For a scene that can afford none of those and has no coarser grid.
const LAST_RESORT: [f64; 2] = [1.125, 1.25];
/// In 3D a grid twice as fine is already sixteen times the work.
const FINEST_IN_SPACE: f64 = 2.0;
/// The share of the progress that goes to the scene's own run, before the cost of the others is known.
const OWN_SHARE: f64 = 0.1;
/// A run that ends with more than this share of its amplitude left says nothing of a steady state.
const MAX_LEFT: f64 = 0.03;
/// Seconds between two reports of progress.
const TICK: f64 = 0.1;

/// One run.
pub struct Level {
    pub grid: CheckedGrid,
    /// What the error is a power of.
    spacing: f64,
    pub summary: Summary,
    pub warnings: Vec<Warning>,
    is_cut_short: bool,
    /// The share of its amplitude that the field still had when a count of steps ended the run.
    left: f64,
}

/// A scenario on at least three grids, from the coarsest to the finest.
pub struct Series {
    /// That of the scene's own grid.
    pub plan: Plan,
    /// Their names, in the scenario's order.
    pub monitors: Vec<String>,
    pub levels: Vec<Level>,
    pub notes: Vec<Message>,
}

fn solver_of(plan: &Plan) -> Message {
    match plan.solver.as_str() {
        "fem" => message!(verify_fem),
        "bands" => message!(verify_bands),
        "screen" => message!(verify_screen),
        _ => message!(verify_fdtd, dimensions = plan.counts.len()),
    }
}

/// A graded mesh has a whole number of elements between any two edges, so its count says more than its cell.
fn spacing_of(plan: &Plan) -> f64 {
    if plan.solver == "fem" { (plan.cost.cells as f64).sqrt().recip() } else { cell_of(plan) }
}

/// The power of the refinement with which the time grows, the lower stop level included.
fn cost_power(plan: &Plan) -> f64 {
    if plan.solver == "fdtd" { plan.counts.len() as f64 + 1.15 } else { 2.4 }
}

impl Series {
    pub fn solver(&self) -> Message {
        solver_of(&self.plan)
    }

    pub fn own(&self) -> &Level {
        self.levels.iter().find(|level| level.grid.is_own).unwrap_or(&self.levels[0])
    }

    pub fn finest(&self) -> &Level {
        &self.levels[self.levels.len() - 1]
    }

    pub fn grids(&self) -> Vec<CheckedGrid> {
        self.levels.iter().map(|level| level.grid.clone()).collect()
    }

    /// A number on every grid, and where it is going.
    pub fn follow(&self, locator: &Locator, scale: f64) -> (Vec<f64>, Result<Estimate, Message>) {
        let points = self.levels.iter().map(|level| Some((level.spacing, locator.read(&level.summary)?)));
        let Some(points) = points.collect::<Option<Vec<_>>>() else {
            return (Vec::new(), Err(message!(verify_missing)));
        };
        // A search for resonances needs no decay.
        let must_settle = self.own().summary.text(&locator.monitor, "type") != "resonances";
        let left = if must_settle { self.finest().left } else { 0.0 };
        let is_cut_short = (must_settle && self.own().is_cut_short) || left > MAX_LEFT;
        // Time steps are in single precision.
        let noise = left + if self.plan.solver == "fem" { 1e-7 } else { 3e-5 };
        let outcome = if is_cut_short { Err(message!(verify_cut_short)) } else { estimate(&points, scale, noise) };
        (points.iter().map(|point| point.1).collect(), outcome)
    }
}

/// The means of one series of runs.
pub struct ConvergenceStudy<'a, 'w> {
    pub options: &'a Options,
    pub effort: Effort,
    pub watch: &'a mut Watch<'w>,
    /// Its part of the whole check's progress.
    pub span: [f64; 2],
    /// When it gives up.
    pub deadline: Option<Instant>,
}

type Refined = (f64, Scenario);

impl ConvergenceStudy<'_, '_> {
    /// `part` is this run's part of the span.
    fn level(&mut self, scenario: &Scenario, is_own: bool, part: [f64; 2]) -> Result<Level, Error> {
        let start = Instant::now();
        let mut simulation = Simulation::new(scenario, self.options)?;
        let (plan, mut batch) = (simulation.plan().clone(), 1);
        let (stopped_by, decay_db) = loop {
            let progress = simulation.progress();
            let within = part[0] + progress.fraction * (part[1] - part[0]);
            let fraction = self.span[0] + within * (self.span[1] - self.span[0]);
            if (self.watch)(&Stage { solver: solver_of(&plan).text(), counts: plan.counts.clone(), fraction })
                .is_break()
            {
                return Err(cancelled());
            } else if let Some(reason) = progress.stopped_by {
                break (reason, progress.decay_db);
            } else if self.deadline.is_some_and(|deadline| Instant::now() > deadline) {
                return Err(Error::Failed(message!(verify_out_of_time, solver = solver_of(&plan)).text()));
            }
            let before = Instant::now();
            simulation.advance(batch)?;
            batch *= if before.elapsed().as_secs_f64() < TICK / 2.0 { 2 } else { 1 };
        };
        let (mut result, seconds) = (simulation.result()?, start.elapsed().as_secs_f64());
        drop(simulation);
        let warnings = std::mem::take(&mut result.warnings);
        let has_given_up = plan.solver == "screen" && stopped_by == StoppedBy::MaxSteps;
        let is_counted = plan.solver == "fdtd" && stopped_by != StoppedBy::Decay;
        Ok(Level {
            left: if is_counted { 10f64.powf(decay_db / 20.0) } else { 0.0 },
            spacing: spacing_of(&plan),
            grid: CheckedGrid { cell: cell_of(&plan), counts: plan.counts, seconds, is_own },
            summary: Summary::new(result),
            is_cut_short: has_given_up || warnings.iter().any(|warning| warning.code == "not_decayed"),
            warnings,
        })
    }

    /// The grids of a series that can run. A finer one must; a coarser one is left out if it raises new warnings.
    fn refine(&self, original: &Original, factors: &[f64]) -> Result<Vec<Refined>, Error> {
        let (mut grids, mut spacings) = (Vec::new(), vec![spacing_of(original.plan)]);
        let is_known = |new: &Warning| original.plan.warnings.iter().any(|old| old.code == new.code);
        for &factor in factors {
            let (scenario, plan) = match original.refined(factor, self.options) {
                Ok((_, plan)) if factor < 1.0 && !plan.warnings.iter().all(is_known) => continue,
                Err(_) if factor < 1.0 => continue,
                other => other?,
            };
            // Rounding to whole cells can make two small grids one.
            if spacings.iter().all(|known| (spacing_of(&plan) / known - 1.0).abs() > 0.04) {
                spacings.push(spacing_of(&plan));
                grids.push((factor, scenario));
            }
        }
        Ok(grids)
    }

    fn choose(&self, original: &Original, seconds: f64, notes: &mut Vec<Message>) -> Result<Vec<Refined>, Error> {
        if let Some(finest) = self.effort.finest {
            let usual = REFINEMENTS[..3].iter().find(|factors| factors[2] == finest).copied();
            return self.refine(original, &usual.unwrap_or([1.0, 2.0, 3.0].map(|step| finest.powf(step / 3.0))));
        }
        let cost = |factors: &[f64]| {
            factors.iter().map(|factor| seconds * factor.powf(cost_power(original.plan))).sum::<f64>()
        };
        let is_gentle = |factors: &[f64; 3]| original.plan.space.is_none() || factors[2] <= FINEST_IN_SPACE;
        let mut limit = message!(verify_finer_too_slow);
        for factors in REFINEMENTS
            .iter()
            .filter(|&factors| is_gentle(factors) && (cost(factors) <= self.effort.seconds || factors[2] < 1.0))
        {
            match self.refine(original, factors) {
                Ok(grids) if grids.len() >= 2 => {
                    notes.extend((factors[2] < 1.0).then_some(limit));
                    return Ok(grids);
                }
                Err(Error::Refused(refusal)) => limit = message!(verify_finer_refused, cause = refusal.cause),
                _ => {}
            }
        }
        self.refine(original, &LAST_RESORT)
    }

    pub fn run(&mut self, scenario: &Scenario) -> Result<Series, Error> {
        let (plan, mut notes) = (crate::check(scenario, self.options)?, Vec::new());
        let own = self.level(scenario, true, [0.0, OWN_SHARE])?;
        let original = Original { scenario, resolved: scenario.resolve()?, plan: &plan, summary: &own.summary };
        let grids = self.choose(&original, own.grid.seconds, &mut notes)?;
        refuse_if!(grids.len() < 2, "domain.cell", too_coarse_to_refine);
        let monitors = original.resolved.model.monitors.iter().map(|monitor| monitor.name.clone()).collect();
        let work = |factor: f64| factor.powf(cost_power(&plan));
        let (total, mut done) = (grids.iter().map(|grid| work(grid.0)).sum::<f64>(), OWN_SHARE);
        let mut levels = vec![own];
        for (factor, scenario) in &grids {
            let end = (done + (1.0 - OWN_SHARE) * work(*factor) / total).min(1.0);
            levels.push(self.level(scenario, false, [std::mem::replace(&mut done, end), end])?);
        }
        levels.sort_by(|a, b| b.spacing.total_cmp(&a.spacing));
        Ok(Series { plan, monitors, levels, notes })
    }
}
