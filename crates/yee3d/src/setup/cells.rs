//! The choice of the grid and of its time step.

use huygens_fdtd::{Axis, DispersionCorrection, cpml_layers, resolution};
use huygens_model::box_tree::BoxTree;
use huygens_model::vector::{length, sub};
use huygens_model::{Body, Boundary, Extent, Material, Model, MonitorKind, Solid};

use crate::grid::Grid;
use crate::scene::{limits, sheets};

/// The time step over its CFL limit: as it is, with wires, with conductors that cut cells or have edges, and with both.
const COURANT: [f64; 4] = [0.99, 0.9, 0.8, 0.76];
/// The most cells that are chosen, where the wave itself needs fewer.
const MAX_CHOSEN: f64 = 1.5e6;

/// The cell for a model that names none, m.
pub fn chosen_cell(model: &Model) -> f64 {
    let (for_wave, size) = (resolution::chosen_cell(model, &[]), model.domain.size);
    // A particle's resonance depends on its shape, so it gets more cells across than a film does.
    let solids = model.bodies.iter().filter(|body| !matches!(body.solid, Solid::Wire { .. }));
    let particles = solids.clone().filter(|body| body.material.medium().is_some());
    let widths =
        particles.map(|body| body.solid.bounds().iter().map(|[low, high]| high - low).fold(0.0, f64::max) / 24.0);
    let wires = model.bodies.iter().filter_map(|body| match &body.solid {
        Solid::Wire { points, .. } => {
            Some(points.windows(2).map(|ends| length(sub(ends[1], ends[0]))).sum::<f64>() / 12.0)
        }
        _ => None,
    });
    let thicknesses: Vec<f64> = solids.map(|body| body.solid.thickness()).collect();
    let wanted = widths.chain(wires).fold(resolution::chosen_cell(model, &thicknesses), f64::min);
    wanted.max((size.iter().product::<f64>() / MAX_CHOSEN).cbrt().min(1.5 * for_wave))
}

/// The coordinates along an axis that must stay clear of an open side, each with the cells that it needs.
fn clearances(model: &Model, axis: usize) -> Vec<(f64, f64)> {
    let has_box = model.monitors.iter().any(|own| matches!(own.kind, MonitorKind::FarField { .. }));
    if model.waves.is_empty() && !has_box {
        return Vec::new();
    }
    let (spread, reach) = (if model.waves.is_empty() { 3.0 } else { 4.0 }, limits(model)[axis][1]);
    let bodies = model.bodies.iter().flat_map(|body| {
        body.solid.bounds()[axis].map(|end| (end, if matches!(body.solid, Solid::Wire { .. }) { spread } else { 3.0 }))
    });
    let sources =
        model.sources.iter().filter_map(|own| if let Extent::Point(at) = own.extent { Some(at) } else { None });
    let points = sources.chain(model.lumped.iter().flat_map(|own| [own.from, own.to]));
    bodies.filter(|own| own.0.abs() < reach).chain(points.map(|point| (point[axis], spread))).collect()
}

fn axis(model: &Model, axis: usize, cell: f64, bodies: &[Body]) -> Axis {
    let (domain, half) = (&model.domain, model.domain.size[axis] / 2.0);
    let (mut sides, mirrored) = (domain.boundaries[axis], domain.symmetry[axis].is_some());
    if let Some(kind) = domain.symmetry[axis] {
        // A symmetric period has a second plane of symmetry at its edge.
        sides = [kind, if sides[1] == Boundary::Periodic { kind } else { sides[1] }];
    }
    let mut ends = [if mirrored { 0.0 } else { -half }, half];
    let mut step = (ends[1] - ends[0]) / ((ends[1] - ends[0]) / (cell * domain.aspect[axis])).round().max(1.0);
    let is_open = sides.map(|side| side == Boundary::Pml);

    // Where an end is open, the planes are moved and spaced so that a wall and a sheet, or two sheets, lie on them.
    let mut planes: Vec<f64> =
        sheets::planes(bodies, axis, step / 2.0).into_iter().filter(|x| (ends[0]..ends[1]).contains(x)).collect();
    let is_off = |x: &f64| ((x - ends[0]) / step - ((x - ends[0]) / step).round()).abs() > 1e-3;
    if is_open.contains(&true) && planes.iter().any(is_off) {
        planes.splice(0..0, (0..2).filter(|&side| !is_open[side]).map(|side| ends[side]));
        let gap = planes.iter().map(|x| (x - planes[0]).abs()).filter(|&gap| gap > 0.4 * step).reduce(f64::min);
        step = gap.map_or(step, |gap| gap / (gap / step - 0.1).ceil());
        ends = ends
            .map(|end| planes[0] + step * (((end - planes[0]).abs() / step - 1e-6).ceil()).copysign(end - planes[0]));
    }
    for (side, way) in [(0, -1.0), (1, 1.0)].into_iter().filter(|own| is_open[own.0]) {
        let lacking = clearances(model, axis).into_iter().map(|(x, cells)| cells - way * (ends[side] - x) / step);
        ends[side] += way * step * (lacking.fold(0.0, f64::max) - 1e-6).ceil();
    }
    let layers = is_open.map(|open| if open { cpml_layers(model) as i32 } else { 0 });
    let cells = ((ends[1] - ends[0]) / step).round() as i32;
    let mut own = Axis::uniform(step, cells, layers, sides, [0.0, ends[0] - step * f64::from(layers[0])]);
    own.mirrored = mirrored;
    own
}

/// `bodies` are those that cells can show.
pub fn grid(model: &Model, cell: f64, bodies: &[Body], has_wires: bool) -> Grid {
    let axes = [0, 1, 2].map(|own| axis(model, own, cell, bodies));
    let (steps, limits) = (axes.each_ref().map(|axis| axis.spacings()[1]), limits(model));
    // A layer between two planes of the grid cuts no cell, and has no edge.
    let fits_the_grid = |body: &Body| {
        let bounds = body.solid.bounds();
        let spans = |axis: &usize| bounds[*axis].iter().all(|end| end.abs() >= model.domain.size[*axis] * (0.5 - 1e-7));
        let is_on = |axis: usize, end: f64| {
            end.abs() >= limits[axis][1] || (axes[axis].coordinate(end) + 5e-4).rem_euclid(1.0) < 1e-3
        };
        body.solid.is_upright_box()
            && (0..3).filter(spans).count() > 1
            && bounds.iter().enumerate().all(|(axis, ends)| ends.iter().all(|&end| is_on(axis, end)))
    };
    // A later body cuts cells too, where it hollows a conductor out.
    let conductors: Vec<usize> =
        (0..bodies.len()).filter(|&index| !matches!(bodies[index].material, Material::Medium(_))).collect();
    let bounds: Vec<_> = bodies.iter().map(|body| body.solid.bounds()).collect();
    let tree = BoxTree::new(conductors.iter().map(|&index| bounds[index]));
    let overlap =
        |a: [[f64; 2]; 3], b: [[f64; 2]; 3]| (0..3).all(|axis| a[axis][0] < b[axis][1] && b[axis][0] < a[axis][1]);
    let hollows = |index: usize| {
        let mut found = false;
        let is_under = |own: usize| own < index && overlap(bounds[own], bounds[index]);
        tree.near(&bounds[index], &mut |number| found |= is_under(conductors[number]));
        found
    };
    let cuts = |(index, body): (usize, &Body)| {
        body.material == Material::Pmc || !fits_the_grid(body) && (body.material.is_pec() || hollows(index))
    };
    let is_cut = model.domain.smoothing && bodies.iter().enumerate().any(cuts);
    let correction = DispersionCorrection::new(model, &steps);
    let own =
        bodies.iter().filter_map(|body| if let Material::Medium(own) = &body.material { Some(own) } else { None });
    let media = own.chain([&model.domain.background]);
    let least = |of: &dyn Fn(&huygens_model::Medium) -> f64| media.clone().map(of).fold(f64::INFINITY, f64::min);
    let epsilon = least(&|medium| correction.least(medium));
    let courant =
        COURANT[2 * usize::from(is_cut) + usize::from(has_wires)] * (epsilon * least(&|medium| medium.mu)).sqrt();
    Grid(huygens_fdtd::Grid::new(axes, courant))
}
