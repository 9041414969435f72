//! The bodies as the grid meets them: repeated across periods, and drawn on through the CPML.

pub mod films;
pub mod sheets;
mod tracer;

use std::collections::BTreeSet;
use std::sync::Arc;

use huygens_fdtd::{Axis, DispersionCorrection, Response, band, metal};
use huygens_model::box_tree::{BoxTree, overlap};
use huygens_model::solid::RayCaster;
use huygens_model::{Body, Boundary, Material, Model, Point};

pub use self::tracer::{Piece, Tracer};
use crate::grid::{Bounds, Grid, block, with};
use crate::media::{Fill, GridMedium, Substance};

/// A body, or its copy in another period.
#[derive(Clone)]
struct Placed {
    caster: Arc<RayCaster>,
    /// From the body to the copy, m.
    shift: Point,
    /// In grid coordinates; infinite where it goes on through the CPML.
    bounds: Bounds,
    fill: Fill,
    is_upright_box: bool,
}

pub struct Scene {
    pub grid: Grid,
    /// By fill.
    pub substances: Vec<Substance>,
    /// The metals, with their [`metal::surfaces`].
    pub metals: Vec<(Fill, Response)>,
    /// The lowest and the highest frequency that matter, Hz.
    pub band: [f64; 2],
    /// The least instantaneous permittivity, which the time step allows for.
    pub least: f64,
    /// By axis. They bound stability.
    pub highest_courants: Point,
    pub smoothing: bool,
    /// By fill: whether its slanted surfaces get cut cells.
    needs_cut_cells: Vec<bool>,
    placed: Vec<Placed>,
    tree: BoxTree<3>,
    /// Beyond these, in metres, space is as it is on them.
    limits: Bounds,
}

/// How far out a body must reach to go on for ever, m. Periodic axes have no such limit.
pub fn limits(model: &Model) -> Bounds {
    [0, 1, 2].map(|axis| {
        let periodic = model.domain.boundaries[axis][0] == Boundary::Periodic;
        let reach = if periodic { f64::INFINITY } else { model.domain.size[axis] / 2.0 * (1.0 - 1e-7) };
        [-reach, reach]
    })
}

/// Bounds in metres as the grid has them: infinite where they reach a limit. `None` if they lie beyond one.
pub fn drawn_out(bounds: Bounds, limits: &Bounds) -> Option<Bounds> {
    let meets = (0..3).all(|axis| bounds[axis][0] <= limits[axis][1] && bounds[axis][1] >= limits[axis][0]);
    meets.then(|| [0, 1, 2].map(|axis| drawn_along(bounds[axis], limits[axis])))
}

fn drawn_along([low, high]: [f64; 2], limits: [f64; 2]) -> [f64; 2] {
    [if low <= limits[0] { f64::NEG_INFINITY } else { low }, if high >= limits[1] { f64::INFINITY } else { high }]
}

impl Scene {
    /// `bodies` are the model's without its thin wires, and with its sheets on the grid.
    pub fn new(model: &Model, bodies: &[Body], grid: &Grid) -> Self {
        let (mut materials, mut placed) = (vec![Material::Medium(model.domain.background.clone())], Vec::new());
        let (limits, mut films) = (limits(model), BTreeSet::new());
        // By fill: the sides of the cells whose slowness is cancelled.
        let mut spacings = vec![grid.coarsest()];
        for (body, thickness) in bodies.iter().zip(films::thicknesses(bodies, &model.domain.background)) {
            let fill = materials.iter().rposition(|known| *known == body.material).unwrap_or(materials.len());
            materials.extend((fill == materials.len()).then(|| body.material.clone()));
            films.extend((thickness < films::MAX_CELLS * grid.cell_in(body.solid.bounds())).then_some(fill));
            let own = grid.spacings_in(body.solid.bounds());
            spacings.resize(materials.len(), own);
            spacings[fill] = [0, 1, 2].map(|axis| spacings[fill][axis].max(own[axis]));
            let is_upright_box = body.solid.is_upright_box();
            let (caster, own) = (Arc::new(RayCaster::new(body.solid.clone())), body.solid.bounds());
            for periods in block(limits.map(|[low, _]| if low.is_infinite() { -1..2 } else { 0..1 })) {
                let shift = [0, 1, 2].map(|axis| f64::from(periods[axis]) * model.domain.size[axis]);
                let moved = [0, 1, 2].map(|axis| own[axis].map(|end| end + shift[axis]));
                let Some(bounds) = drawn_out(moved, &limits) else { continue };
                let bounds = [0, 1, 2].map(|axis| bounds[axis].map(|end| grid.axes[axis].coordinate(end)));
                let is_near = |axis: usize| {
                    let ends = grid.axes[axis].unfolded([0, grid.axes[axis].total()]).map(f64::from);
                    bounds[axis][1] > ends[0] - 2.0 && bounds[axis][0] < ends[1] + 2.0
                };
                placed.extend((0..3).all(is_near).then(|| Placed {
                    caster: caster.clone(),
                    shift,
                    bounds,
                    fill,
                    is_upright_box,
                }));
            }
        }
        let correction = DispersionCorrection::new(model, &grid.coarsest());
        let substance = |(material, steps): (_, &Point)| {
            Substance::of(material, DispersionCorrection::new(model, steps), grid.time_step)
        };
        let substances: Vec<_> = materials.iter().zip(&spacings).map(substance).collect();
        let tree = BoxTree::new(placed.iter().map(|own| own.bounds));
        let band = band::span(model, grid.wave_cell);
        let metals = metal::surfaces(&materials, band, grid.time_step).collect();
        let media = materials.iter().filter(|own| !own.is_pec()).filter_map(Material::medium);
        let least = media.map(|medium| correction.least(medium)).fold(f64::INFINITY, f64::min);
        let is_lossy = |own: &Substance| matches!(own, Substance::Medium(open) if open.has_electric_loss());
        let needs_cut_cells =
            (0..).zip(&substances).map(|(fill, own)| is_lossy(own) || films.contains(&fill)).collect();
        Self {
            grid: grid.clone(),
            substances,
            metals,
            band,
            least,
            highest_courants: [0, 1, 2].map(|axis| grid.highest_courant(axis)),
            smoothing: model.domain.smoothing,
            needs_cut_cells,
            placed,
            tree,
            limits,
        }
    }

    /// The cross-section at a coordinate of an axis, drawn out along that axis on one periodic cell. It has no cut cells.
    pub fn extruded(&self, axis: usize, coordinate: f64) -> Self {
        let (mut grid, own) = (self.grid.clone(), &self.grid.axes[axis]);
        let (at, spacing) = (own.meters(coordinate), own.spacing(coordinate));
        grid.0.axes[axis] = Axis::uniform(spacing, 1, [0; 2], [Boundary::Periodic; 2], [0.0, at + 10.0 * spacing]);
        let crosses = |own: &&Placed| (own.bounds[axis][0]..=own.bounds[axis][1]).contains(&coordinate);
        let drawn_out =
            |own: &Placed| Placed { bounds: with(own.bounds, axis, [f64::NEG_INFINITY, f64::INFINITY]), ..own.clone() };
        let placed: Vec<_> = self.placed.iter().filter(crosses).map(drawn_out).collect();
        Self {
            grid,
            substances: self.substances.clone(),
            metals: self.metals.clone(),
            needs_cut_cells: vec![false; self.substances.len()],
            tree: BoxTree::new(placed.iter().map(|own| own.bounds)),
            limits: with(self.limits, axis, [at; 2]),
            placed,
            ..*self
        }
    }

    /// The background and the media of the bodies that show.
    pub fn shown_media(&self) -> impl Iterator<Item = &GridMedium> {
        let fills: BTreeSet<Fill> = self.placed.iter().map(|own| own.fill).chain([0]).collect();
        fills.into_iter().filter_map(|fill| self.open(fill))
    }

    pub fn open(&self, fill: Fill) -> Option<&GridMedium> {
        if let Substance::Medium(open) = &self.substances[fill] { Some(open) } else { None }
    }

    /// A fill's medium, or the background in place of a conductor.
    pub fn medium(&self, fill: Fill) -> &GridMedium {
        self.open(fill).or(self.open(0)).expect("the background is a medium")
    }

    pub fn media(&self) -> impl Iterator<Item = &GridMedium> {
        (0..self.substances.len()).filter_map(|fill| self.open(fill))
    }

    /// Whether a fill has loss or poles, or forms a thin film.
    pub fn needs_cut_cells(&self, fill: Fill) -> bool {
        self.needs_cut_cells[fill]
    }

    /// Whether, going by the bodies' bounds, the cell round a point may hold such a fill and a slanted surface.
    pub fn may_be_cut(&self, centre: Point) -> bool {
        let (cell, mut is_needed, mut is_slanted) =
            (centre.map(|x| [x - 0.6, x + 0.6]), self.needs_cut_cells[0], false);
        self.tree.near(&cell, &mut |number| {
            let own = &self.placed[number];
            if overlap(&own.bounds, &cell) {
                is_needed |= self.needs_cut_cells[own.fill];
                is_slanted |= !own.is_upright_box;
            }
        });
        is_needed && is_slanted
    }

    pub fn is_pec(&self, fill: Fill) -> bool {
        self.conducts(fill, true)
    }

    /// Whether a fill is the electric, or else the magnetic, perfect conductor.
    pub fn conducts(&self, fill: Fill, electric: bool) -> bool {
        matches!((&self.substances[fill], electric), (Substance::Pec, true) | (Substance::Pmc, false))
    }

    /// Whether μ is not the same everywhere.
    pub fn is_magnetic(&self) -> bool {
        self.media().any(|open| open.magnetic != self.medium(0).magnetic)
    }
}
