//! A goal as a function of a design region's pixels, with its gradient.

use huygens_fdtd::Density;
use huygens_fdtd::adjoint::{Differentiable, Forward, Watcher};
use huygens_fdtd::resolution::frequency_with;
use huygens_inverse::{Edge, Filter, Projection, Region};
use huygens_model::{Boundary, DesignRegion, Model, refusal, refuse, refuse_if};
use huygens_scenario::{Scenario, Units, suggest};

use super::objective::Objective;
use crate::design::{Catalogue, Goal, Measure};
use crate::{Error, Options, solvers};

const MAX_PIXELS: usize = 1_000_000;
/// A coarse grid has so many cells in the shortest wavelength, and at least the second count in the least feature.
const COARSE_CELLS: [f64; 2] = [12.0, 2.0];
/// It is not worth having unless its cell is so many times the scenario's.
const MIN_COARSENING: f64 = 1.3;
const NOTABLE_LOSS_TANGENT: f64 = 1e-3;
/// The blank region's pixels differ by up to this much, so that a symmetric scene can leave its symmetry.
const NOISE: f64 = 0.05;

/// A solver with the pattern's raster on it, of half its cell.
pub(super) struct Grid {
    solver: Box<dyn Differentiable>,
    projection: Projection,
}

impl Grid {
    fn new(solver: Box<dyn Differentiable>, region: &Region) -> Self {
        let tiles = region.size.map(|side| (2.0 * side / solver.cell()).round().max(1.0) as usize);
        Self { projection: Projection::new(region, tiles), solver }
    }
}

/// A goal's value and gradient.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Evaluation {
    /// In the unit of the goal's number.
    pub value: f64,
    /// By pixel.
    pub gradient: Vec<f64>,
}

/// A scenario's goal as a function of the pixels of its design region. They go row by row from the lowest y, each from 0
/// for the first material to 1 for the second, and are filtered and projected before the solver sees them.
pub struct Problem {
    pub(super) scenario: Scenario,
    pub(super) goal: Goal,
    pub(super) measure: Measure,
    pub(super) options: Options,
    pub(super) units: Units,
    pub(super) design: DesignRegion,
    pub(super) filter: Filter,
    pub(super) objective: Objective,
    /// With only the monitors that the goal reads.
    model: Model,
    /// The scenario's own, and then perhaps a coarser one.
    grids: Vec<Grid>,
}

fn region(model: &Model, design: &DesignRegion) -> Region {
    let edges = [0, 1].map(|axis| {
        let reaches = design.bounds[axis].map(|end| end.abs() > model.domain.size[axis] * (0.5 - 1e-6));
        [0, 1].map(|side| match model.domain.boundaries[axis][side] {
            Boundary::Periodic if reaches == [true; 2] => Edge::Periodic,
            kind if kind.is_wall() && reaches[side] => Edge::Wall,
            _ => Edge::Open,
        })
    });
    let size = [0, 1].map(|axis| design.bounds[axis][1] - design.bounds[axis][0]);
    Region { size, min_feature: design.min_feature, symmetry: design.symmetry, edges }
}

impl Problem {
    /// Checks the region and the goal. The goal's sense, runs and seed matter only to [`Self::start`] and to a search.
    pub fn new(scenario: &Scenario, goal: &Goal, options: &Options) -> Result<Self, Error> {
        let resolved = scenario.resolve()?;
        let (mut model, units) = (resolved.model, resolved.units);
        let Some(design) = model.design.as_deref().cloned() else { refuse!("objects", no_design_region) };
        let (place, region) = (design.place(), region(&model, &design));
        let measure = Measure::parse(scenario, &Catalogue::new(scenario)?, &goal.number)?;
        refuse_if!(!goal.vary.is_empty(), "goal.vary", design_varies_no_parameter);
        refuse_if!(model.media().any(|own| own.kerr > 0.0), place, design_in_nonlinear_scene);
        let count = region.counts()[0].saturating_mul(region.counts()[1]);
        refuse_if!(count > MAX_PIXELS, format!("{place}.min_feature"), design_too_fine, count, limit = MAX_PIXELS);

        model.monitors.retain(|own| measure.terms.iter().any(|term| term.1.monitor == own.name));
        let solver = solvers::differentiable(model.clone(), options)?;
        let objective = Objective::new(&measure, &model, units.frequency, &*solver)
            .map_err(|fault| fault.at(format!("goal {}", suggest::quoted(&goal.number))))?;
        let (frequency, [first, second]) = (objective.targets[0].frequency, design.epsilons);
        let is_solid = |point: [f64; 2]| {
            let mut point = [
                design.bounds[0][0] + point[0],
                design.bounds[1][0] + point[1],
                design.bounds[2].iter().sum::<f64>() / 2.0,
            ];
            for axis in (0..2).filter(|&axis| model.domain.boundaries[axis][0] == Boundary::Periodic) {
                point[axis] -= model.domain.size[axis] * (point[axis] / model.domain.size[axis]).round();
            }
            let medium = solver.medium_at(point).filter(|_| !design.holds(point, 0.0));
            medium.is_some_and(|own| (own.permittivity(frequency).re - first) / (second - first) > 0.5)
        };
        let filter = Filter::new(region, &is_solid);
        let (scenario, goal, options, grids) =
            (scenario.clone(), goal.clone(), options.clone(), vec![Grid::new(solver, &region)]);
        Ok(Self { scenario, goal, measure, options, units, design, filter, objective, model, grids })
    }

    /// Adds a coarser grid, if the scenario's own is far finer than the wave needs.
    pub(super) fn add_coarse_grid(&mut self) {
        let (mut model, own) = (self.model.clone(), self.grids[0].solver.cell());
        let highest = self.objective.targets.iter().map(|own| own.frequency).fold(0.0, f64::max);
        let cell =
            (frequency_with(COARSE_CELLS[0], &model, 1.0) / highest).min(self.design.min_feature / COARSE_CELLS[1]);
        if model.domain.graded.is_none() && cell > MIN_COARSENING * own {
            model.domain.cell = Some(cell.min(3.0 * own));
            self.grids
                .extend(solvers::differentiable(model, &self.options).map(|own| Grid::new(own, &self.filter.region)));
        }
    }

    /// The goal's number.
    pub fn measure(&self) -> &Measure {
        &self.measure
    }

    /// Its pixels along x and y.
    pub fn counts(&self) -> [usize; 2] {
        self.filter.region.counts()
    }

    /// The blank region: its `start`, with a little noise from the goal's seed.
    pub fn start(&self) -> Vec<f64> {
        // Knuth's MMIX generator.
        let next =
            |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407));
        let draws = std::iter::successors(Some(u64::from(self.goal.seed)), next).skip(2);
        let pixel = |draw: u64| (self.design.start + NOISE * (draw as f64 / u64::MAX as f64 - 0.5)).clamp(0.0, 1.0);
        draws.take(self.counts().iter().product()).map(pixel).collect()
    }

    /// Whether a later object lies on some of the pixels, in the region's middle plane.
    pub(super) fn is_covered(&self) -> bool {
        let ([columns, rows], bounds) = (self.counts(), self.design.bounds);
        (0..columns * rows).any(|at| {
            let shares =
                [((at % columns) as f64 + 0.5) / columns as f64, ((at / columns) as f64 + 0.5) / rows as f64, 0.5];
            let point = [0, 1, 2].map(|axis| bounds[axis][0] + shares[axis] * (bounds[axis][1] - bounds[axis][0]));
            self.grids[0].solver.medium_at(point).is_none_or(|own| own.variation.is_none())
        })
    }

    /// Whether its materials have enough loss to show in a goal.
    pub(super) fn is_lossy(&self) -> bool {
        let epsilons = self.design.materials.iter().map(|own| own.permittivity(self.objective.targets[0].frequency));
        epsilons.into_iter().any(|own| -own.im > NOTABLE_LOSS_TANGENT * own.re)
    }

    /// Checks some pixels, and filters them.
    pub(super) fn filtered(&self, pixels: &[f64]) -> Result<Vec<f64>, Error> {
        let wanted: usize = self.counts().iter().product();
        refuse_if!(pixels.len() != wanted, "pixels", wrong_pixel_count, count = pixels.len(), wanted);
        // A finite difference may step a little beyond the bounds.
        refuse_if!(!pixels.iter().all(|own| (-0.1..=1.1).contains(own)), "pixels", pixel_out_of_range);
        Ok(self.filter.apply(pixels))
    }

    /// The goal and its gradient, from one forward and one adjoint run. `sharpness` goes from 1, for a grey design, to
    /// infinity. `watcher` is called with the share of each run that is done; if it returns false there is no answer.
    pub fn evaluate(
        &mut self,
        pixels: &[f64],
        sharpness: f64,
        watcher: &mut dyn FnMut(f64) -> bool,
    ) -> Result<Option<Evaluation>, Error> {
        refuse_if!(sharpness.is_nan() || sharpness < 1.0, "sharpness", sharpness_out_of_range);
        let field = self.filtered(pixels)?;
        let Some(forward) = self.forward(0, (&field, sharpness), &[], watcher)? else { return Ok(None) };
        let (value, weights) = self.objective.combine(&forward.values, &[]);
        let slopes = self.adjoint(0, (&field, sharpness), (&forward, &weights), watcher)?;
        Ok(slopes.map(|slopes| Evaluation { value, gradient: self.filter.transposed(slopes) }))
    }

    /// What some pixels cost for their features and gaps below `min_feature`, with the gradient. It takes no run.
    pub fn penalty(&self, pixels: &[f64]) -> Result<Evaluation, Error> {
        let mut slopes = self.filter.zeros();
        let value = huygens_inverse::penalty(&self.filter.region, &self.filtered(pixels)?, 1.0, &mut slopes);
        Ok(Evaluation { value, gradient: self.filter.transposed(slopes) })
    }

    /// The number of the grid to use.
    pub(super) fn grid(&self, is_coarse: bool) -> usize {
        usize::from(is_coarse).min(self.grids.len() - 1)
    }

    /// With maps of the field at the frequencies `mapped`.
    pub(super) fn forward(
        &mut self,
        grid: usize,
        (field, sharpness): (&[f64], f64),
        mapped: &[f64],
        watcher: Watcher,
    ) -> Result<Option<Forward>, Error> {
        let Grid { solver, projection } = &mut self.grids[grid];
        let density = Density { counts: projection.counts(), values: projection.apply(field, sharpness) };
        Ok(solver.forward(&density, &self.objective.targets, mapped, watcher)?)
    }

    /// The derivative by the filtered field of a weighted sum of the targets.
    pub(super) fn adjoint(
        &self,
        grid: usize,
        (field, sharpness): (&[f64], f64),
        (forward, weights): (&Forward, &[f64]),
        watcher: Watcher,
    ) -> Result<Option<Vec<f64>>, Error> {
        let Grid { solver, projection } = &self.grids[grid];
        let slopes = solver.adjoint(forward, &self.objective.targets, weights, watcher)?;
        if slopes.iter().flatten().any(|own| !own.is_finite()) {
            return Err(Error::failed(refusal!("goal", goal_ignores_design)));
        }
        Ok(slopes.map(|own| projection.transposed(field, sharpness, &own)))
    }
}
