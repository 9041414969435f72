//! The radius that the grid gives a wire of its own accord.
//!
//! A line of spread current or charge sees its own field as a round wire of some radius would. That radius follows
//! from the grid's Green's function, as an integral over the wave vectors across the line.

use std::collections::HashMap;
use std::f64::consts::{PI, TAU};

use huygens_model::Point;
use huygens_model::vector::{add, scale, tangents};
use huygens_numerics::scalar::sinc;

use crate::grid::Grid;

const EULER: f64 = 0.577_215_664_901_532_9;
/// Points of the integral in the logarithm of the wavenumber, and in half a turn.
const POINTS: [u32; 2] = [80, 16];

#[derive(Default)]
pub struct Radii {
    /// By direction and offset, and the bits of the cell's sides.
    known: HashMap<([i32; 6], [u64; 3]), [f64; 2]>,
}

impl Radii {
    /// The radius for the current and for the charge, m, of a line along a unit vector through a point of the grid.
    pub fn at(&mut self, direction: Point, through: Point, grid: &Grid) -> [f64; 2] {
        // Where the line keeps its place between the nodes that place counts; elsewhere it averages out.
        let offset =
            |axis: usize| (direction[axis].abs() < 1e-3).then(|| (through[axis] - through[axis].round()).abs());
        let key: [i32; 6] = std::array::from_fn(|at| match at {
            0..3 => (direction[at].abs() * 16.0 + 1e-6).round() as i32,
            _ => offset(at - 3).map_or(-1, |offset| (offset * 64.0 + 1e-6).round() as i32),
        });
        let steps = grid.spacings(through);
        *self.known.entry((key, steps.map(f64::to_bits))).or_insert_with(|| {
            let direction = huygens_model::vector::unit([0, 1, 2].map(|axis| f64::from(key[axis])));
            integrate(steps, direction, [3, 4, 5].map(|at| (key[at] >= 0).then(|| f64::from(key[at]) / 64.0)))
        })
    }
}

fn integrate(steps: Point, direction: Point, offsets: [Option<f64>; 3]) -> [f64; 2] {
    let [least, most] = [f64::min, f64::max].map(|pick| pick(pick(steps[0], steps[1]), steps[2]));
    let (across, [first, last]) = (tangents(direction), [(0.02 / most).ln(), (2.0 * TAU / least).ln()]);
    // A Gaussian of this width has the same field far away, and a known radius.
    let (width, mut sums) = (most / 2.0, [0.0; 2]);
    for point in 0..POINTS[0] * POINTS[1] {
        let wavenumber = (first + (last - first) * (f64::from(point / POINTS[1]) + 0.5) / f64::from(POINTS[0])).exp();
        let (sin, cos) = (PI * (f64::from(point % POINTS[1]) + 0.5) / f64::from(POINTS[1])).sin_cos();
        let vector = scale(add(scale(across[0], cos), scale(across[1], sin)), wavenumber);
        let (mut spread, mut laplacian, mut current) = (1.0, 0.0, 0.0);
        for axis in 0..3 {
            let half = vector[axis] * steps[axis] / 2.0;
            let alias = |turns: i32, offset: f64| {
                sinc(half + PI * f64::from(turns)).powi(3) * (TAU * f64::from(turns) * offset).cos()
            };
            spread *= sinc(half).powi(3)
                * offsets[axis].map_or(alias(0, 0.0), |offset| (-3..=3).map(|turns| alias(turns, offset)).sum());
            laplacian += (vector[axis] * sinc(half)).powi(2);
            current += (direction[axis] / sinc(half)).powi(2);
        }
        for (sum, factor) in sums.iter_mut().zip([current, 1.0]) {
            *sum += factor * spread * wavenumber.powi(2) / laplacian - (-(wavenumber * width).powi(2)).exp();
        }
    }
    sums.map(|sum| 2.0 * width * (-EULER / 2.0 - sum * (last - first) / f64::from(POINTS[0] * POINTS[1])).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The square lattice's Green's function is known at its first few nodes, and its own radius is 0.1985 cells.
    #[test]
    fn a_wire_along_the_grid_has_the_radius_that_the_lattice_gives() {
        let between = 0.1985 * (PI / 4.0 + 0.5).exp();
        for (offset, wanted) in [(0.5, between), (0.0, 0.6114)] {
            let found = integrate([1.0; 3], [0.0, 0.0, 1.0], [Some(offset), Some(offset), None]);
            assert!(found.iter().all(|radius| (radius / wanted - 1.0).abs() < 0.01), "{found:?} for {wanted}");
        }
    }
}
