//! What a wire meets in the scene.

use huygens_model::vector::{add, length, scale, sub, unit};
use huygens_model::{Lumped, Model, Point, Refusal, display, refuse_if};

use super::path::Path;
use crate::grid::{block, with};
use crate::scene::Tracer;

/// Things touch if they are this near, in cells.
pub const TOUCH: f64 = 0.02;
/// Of an element with a width.
const LINES_PER_CELL: f64 = 1.0;
const MAX_LINES: f64 = 1000.0;

/// Whether a point in metres lies on or in PEC, be it a body or a side.
pub fn touches_conductor(point: Point, model: &Model, tracer: &mut Tracer) -> bool {
    let (scene, at) = (tracer.scene, tracer.scene.grid.locate(point));
    let on_side = |(axis, side): (usize, usize)| {
        let beyond = point[axis] * (2.0 * side as f64 - 1.0) - model.domain.size[axis] / 2.0;
        model.domain.boundaries[axis][side] == huygens_model::Boundary::Pec
            && beyond > -TOUCH * scene.grid.spacings(at)[axis]
    };
    tracer.focus(at, [0.1; 3]);
    (0..6).map(|number| (number / 2, number % 2)).any(on_side)
        || (0..3).any(|axis| {
            block(with([-1..2, -1..2, -1..2], axis, 0..1)).any(|offset| {
                let through = [0, 1, 2].map(|own| at[own] + TOUCH * f64::from(offset[own]));
                tracer
                    .line(axis, through, [at[axis] - TOUCH, at[axis] + TOUCH])
                    .iter()
                    .any(|piece| scene.is_pec(piece.fill))
            })
        })
}

/// From an element's middle to the lines that stand for its sheet, about a cell apart, m.
pub fn lines_across(own: &Lumped, width: Point, model: &Model, tracer: &mut Tracer) -> Result<Vec<Point>, Refusal> {
    let grid = &tracer.scene.grid;
    let [low, high] = [-0.5, 0.5].map(|share| grid.locate(add(own.from, scale(width, share))));
    let count = (LINES_PER_CELL * length(sub(high, low))).round().clamp(1.0, MAX_LINES);
    let offsets = Vec::from_iter((0..count as u32).map(|line| scale(width, (f64::from(line) + 0.5) / count - 0.5)));
    for end in offsets.iter().flat_map(|&offset| [own.from, own.to].map(|end| add(end, offset))) {
        let is_inside = (0..3).all(|axis| end[axis].abs() <= model.domain.size[axis] * (0.5 + 1e-9));
        let position = end.map(display::length).join(", ");
        refuse_if!(
            !is_inside || !touches_conductor(end, model, tracer),
            format!("{}.width", own.place()),
            sheet_off_conductor,
            position
        );
    }
    Ok(offsets)
}

/// Where a path's pieces along the axes enter or leave PEC.
pub fn piercings(path: &Path, tracer: &mut Tracer) -> Vec<f64> {
    let (scene, mut found) = (tracer.scene, Vec::new());
    for (arc, ends) in path.pieces() {
        let Some(axis) = unit(sub(ends[1], ends[0])).iter().position(|part| part.abs() > 1.0 - 1e-9) else { continue };
        let [from, to] = ends.map(|end| scene.grid.locate(end));
        tracer.focus(from, with([0.1; 3], axis, f64::INFINITY));
        let pieces = tracer.line(axis, from, [from[axis].min(to[axis]), from[axis].max(to[axis])]);
        let surfaces = pieces.windows(2).filter(|pair| pair.iter().any(|piece| scene.is_pec(piece.fill)));
        found.extend(surfaces.map(|pair| arc + (scene.grid.axes[axis].meters(pair[1].from) - ends[0][axis]).abs()));
    }
    found
}
