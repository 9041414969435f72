//! The choice of the grid and of its time step.

use huygens_fdtd::{Axis, DispersionCorrection, cpml_layers, resolution};
use huygens_model::box_tree::BoxTree;
use huygens_model::vector::{length, sub, unit};
use huygens_model::{Body, Boundary, Extent, Material, Model, MonitorKind, Point, Solid, Spacing};

use crate::grid::Grid;
use crate::scene::{limits, sheets};
use crate::wave::INSET;

/// The time step over its CFL limit: as it is, with wires, with conductors that cut cells or have edges, and with both.
const COURANT: [f64; 4] = [0.99, 0.9, 0.8, 0.76];
/// The most cells that are chosen, where the wave itself needs fewer.
const MAX_CHOSEN: f64 = 1.5e6;

/// The cell for a model that names none, m.
pub fn chosen_cell(model: &Model) -> f64 {
    let (for_wave, size) = (resolution::chosen_cell(model, &[]), model.domain.size);
    if let Some(graded) = &model.domain.graded {
        let largest = graded.largest.map_or(f64::INFINITY, |sides| sides.into_iter().fold(0.0, f64::max));
        return for_wave.min(largest) / graded.refinement;
    }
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
    let domain = &model.domain;
    let (mut sides, mirrored) = (domain.boundaries[axis], domain.symmetry[axis].is_some());
    if let Some(kind) = domain.symmetry[axis] {
        // A symmetric period has a second plane of symmetry at its edge.
        sides = [kind, if sides[1] == Boundary::Periodic { kind } else { sides[1] }];
    }
    let is_open = sides.map(|side| side == Boundary::Pml);
    let layers = is_open.map(|open| if open { cpml_layers(model) as i32 } else { 0 });
    let mut own = match domain.graded.as_ref().map(|graded| &graded.spacings[axis]) {
        Some(Spacing::Planes(planes)) => Axis::graded(&widened(model, axis, planes, is_open), layers, sides),
        Some(&Spacing::Even(cell)) => even_axis(model, axis, cell, bodies, (layers, sides)),
        None => even_axis(model, axis, cell, bodies, (layers, sides)),
    };
    own.mirrored = mirrored;
    own
}

/// Graded planes with the further cells that each open side needs, all like the outermost.
fn widened(model: &Model, axis: usize, planes: &[f64], is_open: [bool; 2]) -> Vec<f64> {
    let [mut below, above] = [(0, 1), (planes.len() - 1, planes.len() - 2)].map(|(end, next)| {
        let (step, side) = (planes[end] - planes[next], usize::from(end > 0));
        let cells_from = |x: f64| (end as f64 - planes.partition_point(|&own| own < x) as f64 + 0.5).abs() - 0.5;
        let lacking = clearances(model, axis).into_iter().map(|(x, cells)| cells - cells_from(x));
        // A plane wave enters through equal cells.
        let least = if model.waves.iter().any(|wave| wave.direction[axis] != 0.0) { INSET + 1 } else { 0 };
        let count = if is_open[side] { (lacking.fold(0.0, f64::max).ceil() as i32).max(least) } else { 0 };
        Vec::from_iter((1..=count).map(|number| planes[end] + f64::from(number) * step))
    });
    below.reverse();
    [&below, planes, &above].concat()
}

fn even_axis(
    model: &Model,
    axis: usize,
    cell: f64,
    bodies: &[Body],
    (layers, sides): ([i32; 2], [Boundary; 2]),
) -> Axis {
    let (domain, half) = (&model.domain, model.domain.size[axis] / 2.0);
    let mirrored = domain.symmetry[axis].is_some();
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
    let cells = ((ends[1] - ends[0]) / step).round() as i32;
    Axis::uniform(step, cells, layers, sides, [0.0, ends[0] - step * f64::from(layers[0])])
}

/// A function for the longest side of the cells across a wire that runs through some points, m.
pub fn across_wires(model: &Model, cell: f64) -> impl Fn(&[Point]) -> f64 {
    let axes = model.domain.graded.as_ref().map(|_| [0, 1, 2].map(|own| axis(model, own, cell, &[])));
    move |points| {
        let Some(axes) = &axes else { return cell };
        let sides = points.windows(2).flat_map(|ends| {
            let across = (0..3).filter(|&own| unit(sub(ends[1], ends[0]))[own].abs() < 0.9);
            across.map(|own| axes[own].mean_spacing([f64::min, f64::max].map(|pick| pick(ends[0][own], ends[1][own]))))
        });
        sides.fold(0.0, f64::max)
    }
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
    let mut grid = huygens_fdtd::Grid::new(axes, courant);
    if grid.is_graded() {
        let in_body = |body: &Body| match &body.material {
            Material::Medium(medium) => grid.cell_in(body.solid.bounds()) * resolution::density(model, medium),
            _ => 0.0,
        };
        let in_background = grid.cell() * resolution::density(model, &model.domain.background);
        let firsts = bodies.chunk_by(|a, b| a.entry == b.entry).map(|copies| &copies[0]);
        grid.wave_cell = firsts.map(in_body).fold(in_background, f64::max);
    }
    Grid(grid)
}
