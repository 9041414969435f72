//! Conducting sheets that lie along the grid. They act only on a plane of the grid, so they are moved onto one.

use huygens_model::display::length;
use huygens_model::{Body, Material, Point, Solid, Warning, warning};

use crate::grid::{Bounds, Grid};

/// The thickness that a sheet is given, in cells, so that lines in its plane lie in it.
pub const THICKNESS: f64 = 1e-4;

/// A conductor's middle and thickness along an axis, if it has flat faces across that axis.
fn extent(solid: &mut Solid, axis: usize) -> Option<(&mut f64, &mut f64)> {
    match solid {
        Solid::Box { center, size, axes } => {
            Some((&mut center[axis], &mut size[axes.iter().position(|own| own[axis].abs() > 1.0 - 1e-12)?]))
        }
        Solid::Prism { center, height, axes, .. } if axes[2][axis].abs() > 1.0 - 1e-12 => {
            Some((&mut center[axis], height))
        }
        _ => None,
    }
}

/// Where the PEC sheets across an axis lie that are thinner than `thinnest`, m.
pub fn planes(bodies: &[Body], axis: usize, thinnest: f64) -> Vec<f64> {
    let plane = |body: &Body| extent(&mut body.solid.clone(), axis).filter(|own| *own.1 < thinnest).map(|own| *own.0);
    bodies.iter().filter(|body| body.material.is_pec()).filter_map(plane).collect()
}

/// A sheet that has been moved. What touched it moves along.
pub struct Move {
    bounds: Bounds,
    axis: usize,
    to: f64,
}

/// Where a point goes that may lie on a moved sheet.
pub fn followed(mut point: Point, moves: &[Move], grid: &Grid) -> Point {
    for own in moves {
        let is_on = |axis: usize| {
            (point[axis] - point[axis].clamp(own.bounds[axis][0], own.bounds[axis][1])).abs()
                < 0.02 * grid.spacings(grid.locate(point))[axis]
        };
        if (0..3).all(is_on) {
            point[own.axis] = own.to;
        }
    }
    point
}

/// Gives every conductor some thickness, and moves those that hold no plane of the grid onto the nearest.
pub fn settle(bodies: &mut [Body], grid: &Grid, warnings: &mut Vec<Warning>) -> Vec<Move> {
    let mut moves = Vec::new();
    for body in bodies.iter_mut().filter(|body| !matches!(body.material, Material::Medium(_))) {
        // A magnetic conductor acts where H lies.
        let (bounds, offset) = (body.solid.bounds(), if body.material.is_pec() { 0.0 } else { 0.5 });
        for (axis, own) in grid.axes.iter().enumerate() {
            let Some((middle, thickness)) = extent(&mut body.solid, axis) else { continue };
            let plane = own.meters((own.coordinate(*middle) - offset).round() + offset);
            let (gap, cell) = ((plane - *middle).abs(), own.spacing(own.coordinate(*middle)));
            // It goes no further than it must, and keeps its thickness.
            let shift = gap - (*thickness - THICKNESS * cell).max(0.0) / 2.0;
            if shift > 0.0 && *thickness < cell * (1.0 - THICKNESS) {
                if shift > 0.05 * cell && offset == 0.0 {
                    let gap = length(shift);
                    warnings.push(warning!("sheet_moved", format!("objects[{}]", body.entry), sheet_moved, gap));
                }
                *middle += shift.copysign(plane - *middle);
                *thickness = thickness.max(THICKNESS * cell);
                moves.push(Move { bounds, axis, to: plane });
            } else if own.is_graded() {
                *thickness = thickness.max(THICKNESS * cell);
            }
        }
        let least = THICKNESS * grid.spacings_in(bounds).into_iter().fold(f64::INFINITY, f64::min);
        match &mut body.solid {
            Solid::Box { size, .. } => *size = size.map(|side| side.max(least)),
            Solid::Prism { height, .. } => *height = height.max(least),
            _ => {}
        }
    }
    moves
}
