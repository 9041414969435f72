//! Chooses a graded grid for a scene.

mod features;
mod sizing;

use huygens_fdtd::checks::sweeps_angles;
use huygens_fdtd::resolution::cell_in;
use huygens_model::{Boundary, GradedGrid, Model, Refusal, Spacing, refusal};

use self::features::{Features, Wishes};
use self::sizing::{Limit, MAX_CELLS, Sizing};

/// The fewest cells along the domain's longest side.
const FEWEST: f64 = 20.0;
/// How many times smaller than the largest a cell may get for a shape's sake. The time step falls with it.
const RANGE: f64 = 64.0;
/// While the domain has more cells than this, before any refinement, that range is narrowed.
const MAX_CHOSEN: f64 = 2e6;
/// The least distance between a plane and one that is added for a sheet, and for any other face, in cells. Smoothing
/// takes the faces that get none.
const APART: [f64; 2] = [0.25, 0.7];

/// How each axis is divided.
pub fn spacings(model: &Model, graded: &GradedGrid) -> Result<Vec<Spacing>, Refusal> {
    let longest = model.domain.size.into_iter().fold(0.0, f64::max);
    let largest = cell_in(model, &model.domain.background).min(longest / FEWEST);
    let divided = |range: f64, refinement: f64| -> Option<Vec<Spacing>> {
        let Features { axes, .. } = Features::new(model, largest, largest / range);
        let axis = |(axis, mut wishes): (usize, Wishes)| {
            let own = graded.largest.map_or(largest, |sides| sides[axis].min(largest));
            wishes.limits.push(Limit { ends: [f64::NEG_INFINITY, f64::INFINITY], cell: own });
            wishes.limits.extend(graded.boxes.iter().map(|&(bounds, cell)| Limit { ends: bounds[axis], cell }));
            spacing(model, axis, wishes, refinement)
        };
        axes.into_iter().enumerate().map(axis).collect()
    };
    let cells = |all: Vec<Spacing>| (0..3).map(|axis| count(model, axis, &all[axis])).product::<f64>();
    let mut ranges = (0..8).map(|narrowed| RANGE / 1.6f64.powi(narrowed));
    // If the scene is large whatever its shapes ask, they may as well have it.
    let range = ranges.find(|&range| divided(range, 1.0).is_some_and(|all| cells(all) <= MAX_CHOSEN)).unwrap_or(8.0);
    divided(range, graded.refinement).ok_or_else(|| refusal!("domain.grid", graded_grid_too_long, limit = MAX_CELLS))
}

/// The stored cells along an axis, without the absorber.
pub fn count(model: &Model, axis: usize, spacing: &Spacing) -> f64 {
    match spacing {
        Spacing::Even(cell) => (ends(model, axis).map(f64::abs).iter().sum::<f64>() / cell).round().max(1.0),
        Spacing::Planes(planes) => planes.len() as f64 - 1.0,
    }
}

/// Of the part of the domain that is stored, m.
fn ends(model: &Model, axis: usize) -> [f64; 2] {
    let half = model.domain.size[axis] / 2.0;
    [if model.domain.symmetry[axis].is_some() { 0.0 } else { -half }, half]
}

/// Whether a plane wave needs equal cells along an axis. Only across z is it solved for plane by plane.
fn must_be_even(model: &Model, axis: usize) -> bool {
    let is_solved = |cosine: f64| axis == 2 && cosine >= 0.02 && model.domain.boundaries[2][0] != Boundary::Periodic;
    let is_swept = model.monitors.iter().any(|own| sweeps_angles(&own.kind)) && !is_solved(1.0);
    is_swept
        || model.waves.iter().map(|wave| wave.direction[axis].abs()).any(|cosine| cosine > 1e-9 && !is_solved(cosine))
}

fn spacing(model: &Model, axis: usize, wishes: Wishes, refinement: f64) -> Option<Spacing> {
    let ([low, high], size) = (ends(model, axis), model.domain.size[axis]);
    let is_periodic = model.domain.boundaries[axis][0] == Boundary::Periodic;
    let shifts = if is_periodic { &[0.0, -size, size][..] } else { &[0.0] };
    let moved = |own: &Limit, shift: f64| {
        let ends = own.ends.map(|end| (end + shift).clamp(low - size, high + size));
        Limit { ends, cell: own.cell / refinement }
    };
    let limits = wishes.limits.iter().flat_map(|own| shifts.iter().map(move |&shift| moved(own, shift)));
    let sizing = Sizing::new(limits.collect(), refinement);
    if must_be_even(model, axis) {
        return Some(Spacing::Even(sizing.least()));
    }

    let mut faces = wishes.faces;
    faces.sort_by(f64::total_cmp);
    let shared = |x: f64| {
        let near = 1e-6 * sizing.at(x);
        faces.partition_point(|&own| own <= x + near) - faces.partition_point(|&own| own < x - near)
    };
    // A thin conductor gets the face on which it lies, or else its middle.
    let sheet = |&[from, to]: &[f64; 2]| {
        (to - from).is_finite().then_some(()).filter(|()| to - from < APART[1] * sizing.at(from))?;
        Some([from, from.midpoint(to), to][(shared(to).cmp(&shared(from)) as i8 + 1) as usize])
    };
    let mut ranked = faces.clone();
    ranked.sort_by(|&a, &b| shared(b).cmp(&shared(a)).then(b.abs().total_cmp(&a.abs())));
    let wanted = wishes.plates.iter().filter_map(sheet).map(|x| (x, APART[0]));
    let mut fixed = vec![low, high];
    for (x, apart) in wanted.chain(ranked.into_iter().map(|x| (x, APART[1]))) {
        let x = if is_periodic { x - size * (x / size).round() } else { x };
        let next = fixed.partition_point(|&own| own < x);
        if low < x && x < high && (x - fixed[next - 1]).min(fixed[next] - x) >= apart * sizing.at(x) {
            fixed.insert(next, x);
        }
    }
    sizing.planes(&fixed, is_periodic && low < 0.0).map(Spacing::Planes)
}
