//! Point and line currents on the grid.

use std::collections::BTreeMap;

use huygens_model::{Extent, Source};

use crate::grid::Grid;
use crate::scene::Scene;
use crate::stencil::{Interpolator, Stencil, Use};

/// Points that stand for a line source, per cell of its length.
const POINTS_PER_CELL: f64 = 4.0;

/// The current that each site carries for a source of amplitude 1.
pub fn spread(source: &Source, scene: &Scene, grid: &Grid) -> Stencil {
    let interpolator = Interpolator { scene, grid, plane: grid.storage(source.component).0, purpose: Use::Drive };
    let points = match source.extent {
        Extent::Point(position) => vec![(grid.locate(position), 1.0)],
        Extent::Line { from, to, profile } => {
            let (start, end) = (grid.locate(from), grid.locate(to));
            let count = (POINTS_PER_CELL * (end[0] - start[0]).hypot(end[1] - start[1]) - 1e-6).ceil().max(1.0);
            let length = (to[0] - from[0]).hypot(to[1] - from[1]) / count;
            let shares = (0..count as usize).map(|index| (index as f64 + 0.5) / count);
            let point = |share: f64| [0, 1].map(|axis| start[axis] + share * (end[axis] - start[axis]));
            shares.map(|share| (point(share), length * profile.at(2.0 * share - 1.0))).collect()
        }
    };
    // One width for all of a line keeps its current even.
    let width = points.iter().map(|point| interpolator.width(point.0)).min().unwrap_or(2);
    let mut sites = BTreeMap::new();
    for (point, current) in points {
        for (site, weight) in interpolator.at(point, width) {
            *sites.entry(site).or_insert(0.0) += current * weight;
        }
    }
    sites.into_iter().collect()
}
