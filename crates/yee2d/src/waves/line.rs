//! The grid's own equations along one row or column, for fields that vary across it as a plane wave.

use std::ops::RangeInclusive;

use num_complex::Complex64;

use crate::compile::Cuts;
use crate::grid::{Grid, NODES, Plane, Site, oriented};
use crate::scene::Scene;
use huygens_fdtd::Response;

/// The materials along a line of nodes.
pub struct Line {
    /// The axis along which it runs.
    pub axis: usize,
    /// The index of its first node.
    pub first: i32,
    /// The distinct compliances; see [`Cuts::compliance`].
    kinds: Vec<Vec<(f64, Response)>>,
    /// For each node and one more: the kinds of the link below it along the line, of the link across, and of the node.
    cells: Vec<[usize; 3]>,
}

/// A line at one frequency. Each list has an entry for each node and one more; conductors have 0.
pub struct Coefficients {
    /// 1/a of the link below each node, times the square of the Courant number.
    pub along: Vec<Complex64>,
    /// 1/a of the link across the line.
    pub across: Vec<Complex64>,
    /// b of the node, times the square of [`Grid::rate`].
    pub mass: Vec<Complex64>,
}

impl Line {
    /// The nodes `range` along `axis`, at index `at` of the other axis.
    pub fn new(axis: usize, at: i32, range: RangeInclusive<i32>, cuts: &Cuts, scene: &Scene, grid: &Grid) -> Self {
        Self::in_chambers(axis, at, range, &|_| [0; 2], (cuts, scene, grid))
    }

    /// The same where sheets part cells. `chambers` gives those of the link across the line at each index.
    pub fn in_chambers(
        axis: usize,
        at: i32,
        range: RangeInclusive<i32>,
        chambers: &dyn Fn(i32) -> [usize; 2],
        (cuts, scene, grid): (&Cuts, &Scene, &Grid),
    ) -> Self {
        let mut kinds = Vec::new();
        let mut kind = |plane: Plane, index: i32| {
            let (site, own) = (Site::new(plane, grid.wrap(oriented(axis, index, at)).0), chambers(index));
            let below = if plane == NODES {
                own[1]
            } else if plane == axis {
                chambers(index - 1)[1]
            } else {
                own[0]
            };
            let terms =
                if grid.has(site) { cuts.chamber_compliance(site, [below, own[1]], scene, grid) } else { Vec::new() };
            kinds.iter().rposition(|known| *known == terms).unwrap_or_else(|| {
                kinds.push(terms);
                kinds.len() - 1
            })
        };
        let indices = *range.start()..=range.end() + 1;
        let cells = indices.map(|index| [axis, 1 - axis, NODES].map(|plane| kind(plane, index))).collect();
        Self { axis, first: *range.start(), kinds, cells }
    }

    pub fn nodes(&self) -> usize {
        self.cells.len() - 1
    }

    pub fn at(&self, frequency: f64, grid: &Grid) -> Coefficients {
        let sum =
            |terms: &Vec<(f64, Response)>| terms.iter().map(|term| term.0 / term.1.at(frequency, grid.time_step)).sum();
        let values: Vec<Complex64> = self.kinds.iter().map(sum).collect();
        let list = |role: usize| self.cells.iter().map(|cell| values[cell[role]]).collect::<Vec<_>>();
        let mass = |compliance: Complex64| {
            if compliance == Complex64::ZERO { compliance } else { grid.rate(frequency).powi(2) / compliance }
        };
        Coefficients {
            along: list(0).into_iter().map(|link| link * grid.uniform_courant(self.axis).powi(2)).collect(),
            across: list(1),
            mass: list(2).into_iter().map(mass).collect(),
        }
    }
}

/// The phase advance θ per cell for which 4·sin²(θ/2) is `square`, of the wave that goes or dies away forwards.
pub fn advance(square: Complex64) -> Complex64 {
    let angle = 2.0 * (square.sqrt() / 2.0).asin();
    if angle.im > 1e-9 * angle.re.abs() { -angle } else { angle }
}

/// p on a link from the nodes' difference along it, given the link's 1/a.
pub fn link_value(difference: Complex64, compliance: Complex64, axis: usize, frequency: f64, grid: &Grid) -> Complex64 {
    difference * compliance * grid.uniform_courant(axis) / Complex64::new(0.0, grid.rate(frequency))
}
