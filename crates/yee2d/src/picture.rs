//! The field at one instant, brought to the nodes for drawing.

use huygens_fdtd::{Field, Picture, Shown};
use huygens_model::constants::{EPSILON_0, ETA_0};
use huygens_model::geometry::Bounds;
use num_complex::Complex32;

use crate::compile::Layout;
use crate::grid::{Grid, NODES, Plane, Site, oriented};
use crate::scene::Scene;

/// Arrows along the picture's longer side.
const ARROWS: usize = 28;

impl Grid {
    /// How often a picture repeats the grid along each axis: a short period alone would be a thin strip.
    fn pictured_periods(&self) -> [usize; 2] {
        let [width, height] = self.axes.each_ref().map(|axis| axis.length());
        let wanted = [1.3 * height / width, 0.5 * width / height];
        [0, 1].map(|axis| if self.axes[axis].is_periodic() { wanted[axis].ceil() as usize | 1 } else { 1 })
    }

    /// What a picture covers, m.
    pub fn pictured(&self) -> Bounds {
        [0, 1].map(|axis| self.axes[axis].extent().map(|end| end * self.pictured_periods()[axis] as f64))
    }
}

/// A sampled node along one axis: its index, then for it and the next the stored index and the factor on that.
type Sample = (i32, [(i32, Complex32); 2]);

/// The samples along an axis, and the gap between them.
fn samples(grid: &Grid, axis: usize, most: usize) -> (Vec<Sample>, usize) {
    let (own, periods) = (grid.axes[axis].nodes() as usize, grid.pictured_periods()[axis]);
    let gap = (own * periods).div_ceil(most.max(1));
    let count = own * periods / gap;
    let first = (1 + (own * periods - 1 - (count - 1) * gap) / 2) as i32 - (own * (periods / 2)) as i32;
    let stored = |index: i32| {
        let (home, turn) = grid.wrap(oriented(axis, index, 1));
        (home[axis], Complex32::new(turn.re as f32, turn.im as f32))
    };
    ((first..).step_by(gap).take(count).map(|index| (index, [index, index + 1].map(stored))).collect(), gap)
}

/// A plane's values at the nodes of one sampled row.
fn row(field: &Field, layout: &Layout, (plane, factor): (Plane, f64), columns: &[Sample], line: &Sample) -> Vec<f32> {
    let mut values = vec![0.0; columns.len()];
    let ends = if plane == NODES { 1 } else { 2 };
    for end in 0..ends {
        let (stored, turn) = line.1[if plane == 1 { end } else { 0 }];
        if !layout.slab.owns(layout.grid.band(stored)) {
            continue;
        }
        let turn = turn * (factor * field.scale / ends as f64) as f32;
        let [real, imaginary] = field.runs(layout.address(Site::new(plane, [0, stored])), layout.grid.stride());
        for (value, column) in values.iter_mut().zip(columns) {
            let (at, own) = column.1[if plane == 0 { end } else { 0 }];
            *value += match imaginary.get(at as usize) {
                None => real[at as usize] * turn.re,
                Some(&imaginary) => (Complex32::new(real[at as usize], imaginary) * own * turn).re,
            };
        }
    }
    if field.ranks.count() > 1 {
        let mut shared: Vec<f64> = values.iter().map(|&value| value.into()).collect();
        field.ranks.sum(&mut shared);
        return shared.into_iter().map(|value| value as f32).collect();
    }
    values
}

pub fn picture(field: &Field, layout: &Layout, scene: &Scene, shown: Shown, most_along_axis: usize) -> Picture {
    let grid = &layout.grid;
    let sampled = [0, 1].map(|axis| samples(grid, axis, most_along_axis));
    let extent = [0, 1].map(|axis| {
        let (all, half) = (&sampled[axis].0, sampled[axis].1 as f64 / 2.0);
        [f64::from(all[0].0) - half, f64::from(all[all.len() - 1].0) + half].map(|end| grid.axes[axis].meters(end))
    });
    let [(columns, _), (lines, _)] = &sampled;
    let (counts, components) = ([columns.len(), lines.len()], grid.polarization.components());
    let arrow_gap = counts[0].max(counts[1]).div_ceil(ARROWS);
    let mut picture = Picture { counts, extent, values: Vec::with_capacity(counts[0] * counts[1]), arrows: Vec::new() };
    for (number, line) in lines.iter().enumerate() {
        if let Shown::Component(component) = shown {
            let (plane, factor) = grid.storage(component);
            picture.values.extend(row(
                field,
                layout,
                (plane, if components.contains(&component) { factor } else { 0.0 }),
                columns,
                line,
            ));
            continue;
        }
        let [x, y, u] = [0, 1, NODES].map(|plane| row(field, layout, (plane, 1.0), columns, line));
        let fills =
            if shown == Shown::Energy { scene.row([0.0, line.1[0].0.into()], grid.stride()) } else { Vec::new() };
        for (at, column) in columns.iter().enumerate() {
            let (point, squares) =
                ([column.0, line.0].map(f64::from), [x[at], y[at], u[at]].map(|value| value * value));
            picture.values.push(match shown {
                Shown::Energy => scene.medium(fills[column.1[0].0 as usize], point).map_or(0.0, |open| {
                    let parts = (0..3).map(|plane| open.response(plane).instant as f32 * squares[plane]);
                    parts.sum::<f32>() * (EPSILON_0 / 2.0) as f32
                }),
                Shown::PowerFlow => u[at].abs() * (squares[0] + squares[1]).sqrt() / ETA_0 as f32,
                _ if components[0].is_electric() => squares[NODES],
                _ => squares[0] + squares[1],
            });
            if shown == Shown::PowerFlow && [at, number].iter().all(|index| index % arrow_gap == arrow_gap / 2) {
                picture.arrows.push((grid.meters(point), [x[at], y[at]].map(|p| -u[at] * p / ETA_0 as f32)));
            }
        }
    }
    picture
}
