//! The objects and walls in grid coordinates, and what their materials mean to the scheme.

use std::collections::BTreeSet;

use huygens_model::geometry::{Bounds, Fill, Outline, Section, Vertex, Window};
use huygens_model::{Boundary, Material, Model, Polarization};

use crate::grid::{Grid, Index, NODES, Plane, around, oriented};
use crate::response::Response;

/// The geometry is kept in strips this many cells wide, so that its size grows only with the length of its edges.
const STRIP: f64 = 64.0;
/// How far a strip reaches into the next, and so the widest half-width of a window, in cells.
const MARGIN: f64 = 6.0;
/// How far a polygon may stray from its curve, in cells.
const TOLERANCE: f64 = 0.004;
/// The width that a conducting sheet is given, in cells.
const SHEET: f64 = 1.0 / 16384.0;
/// An object this close to the domain's edge reaches it, in cells.
const REACH: f64 = 1.0 / 1024.0;

/// What a material does to the field.
#[derive(Clone, Debug, PartialEq)]
pub enum Substance {
    /// The field enters.
    Open { node: Response, link: Response },
    /// A conductor on which u is zero: PEC for Ez, PMC for Hz.
    Fixing,
    /// A conductor through which no p passes: PMC for Ez, PEC for Hz.
    Blocking,
}

/// The geometry on the grid.
pub struct Scene {
    /// By fill.
    substances: Vec<Substance>,
    regions: Vec<(Outline, Fill)>,
    strips: Vec<Section>,
}

impl Scene {
    pub fn new(model: &Model, grid: &Grid) -> Self {
        let mut materials = vec![Material::Medium(model.domain.background.clone())];
        let mut fill_of = |material: &Material| {
            let known = materials.iter().rposition(|known| known == material);
            known.unwrap_or_else(|| {
                materials.push(material.clone());
                materials.len() - 1
            }) as Fill
        };
        let cell = grid.axes[0].step.max(grid.axes[1].step);
        let sheet = cell * if model.domain.smoothing { SHEET } else { 1.0 + SHEET };
        let mut regions = Vec::new();
        for object in &model.objects {
            let least_width = if matches!(object.material, Material::Medium(_)) { 0.0 } else { sheet };
            let outline = object.shape.outline(TOLERANCE * cell, least_width);
            let outline = outline.map(|[x, y]| grid.locate([x, y, 0.0]).map(snapped));
            let fill = fill_of(&object.material);
            regions.extend(continued(outline, grid).into_iter().map(|outline| (outline, fill)));
        }
        if !model.domain.smoothing {
            regions = staircase(&Self::of_regions(Vec::new(), regions, grid), grid);
        }
        // A wall is a conductor like any other, and one stands behind each absorber.
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let material = match grid.axes[axis].sides[side] {
                Boundary::Pml | Boundary::Pec => Material::Pec,
                Boundary::Pmc => Material::Pmc,
                Boundary::Periodic | Boundary::Mur | Boundary::Liao => continue,
            };
            let mut bounds = grid.outer().map(|[low, high]| [low - 2.0 * MARGIN, high + 2.0 * MARGIN]);
            bounds[axis][1 - side] = grid.outer()[axis][side];
            regions.push((Outline::rectangle(bounds), fill_of(&material)));
        }
        let substances = materials.iter().map(|material| Substance::of(material, grid)).collect();
        Self::of_regions(substances, regions, grid)
    }

    fn of_regions(substances: Vec<Substance>, regions: Vec<(Outline, Fill)>, grid: &Grid) -> Self {
        let spans: Vec<_> = regions.iter().map(|region| region.0.bounds().map(|bounds| bounds[0])).collect();
        let strip = |number: usize| {
            let (left, right) = (number as f64 * STRIP - MARGIN, (number + 1) as f64 * STRIP + MARGIN);
            let near = regions.iter().zip(&spans).filter(|(_, x)| x.is_some_and(|x| x[0] < right && x[1] > left));
            let cut = |outline: &Outline| outline.extruded(0, 0, left, left).extruded(0, 1, right, right);
            Section::new(&near.map(|((outline, fill), _)| (cut(outline), *fill)).collect::<Vec<_>>())
        };
        let strips = (0..=((grid.outer()[0][1] + 2.0) / STRIP) as usize).map(strip).collect();
        Self { substances, regions, strips }
    }

    fn strip(&self, x: f64) -> &Section {
        &self.strips[((x / STRIP) as usize).min(self.strips.len() - 1)]
    }

    pub fn substances(&self) -> &[Substance] {
        &self.substances
    }

    pub fn substance(&self, fill: Fill) -> &Substance {
        &self.substances[fill as usize]
    }

    /// How a fill answers the field of a plane; `None` for a conductor.
    pub fn response(&self, fill: Fill, plane: Plane) -> Option<&Response> {
        match self.substance(fill) {
            Substance::Open { node, link } => Some(if plane == NODES { node } else { link }),
            _ => None,
        }
    }

    pub fn fill(&self, point: Vertex) -> Fill {
        self.strip(point[0]).fill(point)
    }

    /// The content of a rectangle at most a few cells wide.
    pub fn window(&self, bounds: Bounds) -> Window {
        self.strip((bounds[0][0] + bounds[0][1]) / 2.0).window(bounds)
    }

    /// The media in a rectangle, each with its area.
    pub fn media(&self, bounds: Bounds, plane: Plane) -> Vec<(&Response, f64)> {
        let areas = self.window(bounds).areas().into_iter();
        areas.filter_map(|(fill, area)| Some((self.response(fill, plane)?, area))).collect()
    }

    /// The fills at `count` points a cell apart along x.
    pub fn row(&self, [start, y]: Vertex, count: usize) -> Vec<Fill> {
        let mut fills = Vec::with_capacity(count);
        for (number, strip) in self.strips.iter().enumerate() {
            let end = if number + 1 == self.strips.len() { f64::INFINITY } else { (number + 1) as f64 * STRIP };
            let mut fill = 0;
            for (x, next) in strip.changes(y).chain([(end, 0)]) {
                let before = ((x.min(end) - start).ceil() as usize).clamp(fills.len(), count);
                fills.resize(before, std::mem::replace(&mut fill, next));
            }
        }
        fills
    }

    /// The first substance that `stops` on the way from a point along an axis, and how far away it is.
    pub fn first_hit(
        &self,
        from: Vertex,
        axis: usize,
        way: f64,
        stops: impl Fn(&Substance) -> bool,
    ) -> Option<(f64, &Substance)> {
        let (start, across) = (from[axis], from[1 - axis]);
        let path = oriented(axis, [start + way.min(0.0), start + way.max(0.0)], [across - 1e-7, across + 1e-7]);
        let window = self.window(path);
        let hits = window
            .extents(axis)
            .map(|(fill, ends)| (if way > 0.0 { ends[0] - start } else { start - ends[1] }, self.substance(fill)));
        hits.filter(|hit| stops(hit.1)).min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// Whether some substance within `reach` of a point passes the test.
    pub fn any_near(&self, point: Vertex, reach: f64, test: impl Fn(&Substance) -> bool) -> bool {
        self.window(around(point, reach)).areas().iter().any(|part| test(self.substance(part.0)))
    }

    /// The unit squares centred at `index - offset` that an edge runs through or touches, with a few more.
    pub fn touched(&self, offset: f64, grid: &Grid) -> BTreeSet<Index> {
        let squares = |[low, high]: [f64; 2], axis: usize| {
            let (first, last) = ((low + offset - 0.5 - 1e-6).ceil(), (high + offset + 0.5 + 1e-6).floor());
            (first as i32).max(1)..=(last as i32).min(grid.axes[axis].nodes() + 1)
        };
        let mut touched = BTreeSet::new();
        for (a, b) in self.regions.iter().flat_map(|region| region.0.edges()) {
            let (low, high) = if a[1] <= b[1] { (a, b) } else { (b, a) };
            for row in squares([low[1], high[1]], 1) {
                let x = [(-0.5 - 1e-6, low), (0.5 + 1e-6, high)].map(|(edge, end)| {
                    let y = f64::from(row) - offset + edge;
                    let within = low[1] < y && y < high[1];
                    if within { low[0] + (high[0] - low[0]) * (y - low[1]) / (high[1] - low[1]) } else { end[0] }
                });
                touched.extend(squares([x[0].min(x[1]), x[0].max(x[1])], 0).map(|column| grid.wrap([column, row]).0));
            }
        }
        touched
    }
}

impl Substance {
    fn of(material: &Material, grid: &Grid) -> Self {
        let electric_nodes = grid.polarization == Polarization::Ez;
        match material {
            Material::Medium(medium) => Self::Open {
                node: Response::of(medium, electric_nodes, grid.time_step),
                link: Response::of(medium, !electric_nodes, grid.time_step),
            },
            conductor if (*conductor == Material::Pec) == electric_nodes => Self::Fixing,
            _ => Self::Blocking,
        }
    }

    pub fn is_conductor(&self) -> bool {
        !matches!(self, Self::Open { .. })
    }
}

/// Rounds to a millionth of a cell, so that an edge meant to lie on a grid line does so exactly.
fn snapped(coordinate: f64) -> f64 {
    const FINE: f64 = (1 << 20) as f64;
    (coordinate * FINE).round() / FINE
}

/// An object as the grid has it: carried straight on beyond each side that it reaches.
fn continued(mut outline: Outline, grid: &Grid) -> Vec<Outline> {
    for (axis, line) in grid.axes.iter().enumerate() {
        for (side, outwards) in [-1.0, 1.0].into_iter().enumerate() {
            let (cut, end) = (line.inner()[side] - outwards * REACH, line.outer()[side] + outwards * MARGIN);
            outline = outline.extruded(axis, side, cut, end);
        }
    }
    vec![outline]
}

/// Fills each cell with what is at its centre.
fn staircase(scene: &Scene, grid: &Grid) -> Vec<(Outline, Fill)> {
    let [[left, _], [bottom, _]] = grid.outer();
    let mut regions = Vec::new();
    for row in 0..grid.axes[1].total() {
        let (y, mut x) = (bottom + row as f64, left);
        for run in scene.row([left + 0.5, y + 0.5], grid.axes[0].total()).chunk_by(|a, b| a == b) {
            let span = [x, x + run.len() as f64];
            if run[0] != 0 {
                let steps = continued(Outline::rectangle([span, [y, y + 1.0]]), grid);
                regions.extend(steps.into_iter().map(|step| (step, run[0])));
            }
            x = span[1];
        }
    }
    regions
}
