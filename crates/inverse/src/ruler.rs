//! Measures a pattern's narrowest feature or gap, by rolling a disc along both sides of its outlines.

use huygens_model::box_tree::BoxTree;

use crate::{Edge, Polygon, Region};

/// The disc may miss a tip by this share of the least feature.
const SLACK: f64 = 0.1;
/// Larger features than so many times the least are not told apart.
const REACH: f64 = 2.0;

pub struct Narrowest {
    /// The diameter of the largest disc that comes near every point of the outlines from both sides.
    pub width: f64,
    /// A point in the feature or gap that stops a larger one.
    pub middle: [f64; 2],
}

/// Of some [`contours`](crate::contours). Where they run along the region's own sides they do not count, nor does a point
/// that fails `counts`.
pub fn narrowest(region: &Region, polygons: &[Polygon], counts: &dyn Fn([f64; 2]) -> bool) -> Narrowest {
    let (slack, reach) = (SLACK * region.min_feature, REACH * region.min_feature);
    let is_inner = |point: [f64; 2]| (0..2).all(|axis| 0.0 < point[axis] && point[axis] < region.size[axis]);
    let mut points = Vec::from_iter(polygons.iter().flatten().flatten().copied().filter(|&own| is_inner(own)));
    for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let size = region.size[axis];
        let image = |mut point: [f64; 2]| {
            point[axis] = match region.edges[axis][side] {
                Edge::Open => return None,
                Edge::Wall => 2.0 * side as f64 * size - point[axis],
                Edge::Periodic => point[axis] + (2.0 * side as f64 - 1.0) * size,
            };
            (-reach..size + reach).contains(&point[axis]).then_some(point)
        };
        points.extend(Vec::from_iter(points.iter().copied().filter_map(image)));
    }
    let tree = BoxTree::new(points.iter().map(|own| own.map(|x| [x, x])));
    let mut least = Narrowest { width: reach, middle: [0.0; 2] };
    for corners in polygons.iter().flatten() {
        for at in 0..corners.len() {
            let [before, own, after] = [0, 1, 2].map(|by| corners[(at + by) % corners.len()]);
            let tangent = [after[0] - before[0], after[1] - before[1]];
            if ![before, own, after].into_iter().all(is_inner) || !counts(own) {
                continue;
            }
            tree.near(&own.map(|x| [x - least.width - slack, x + least.width + slack]), &mut |other| {
                let [x, y] = [points[other][0] - own[0], points[other][1] - own[1]];
                let depth = (x * tangent[1] - y * tangent[0]).abs() / tangent[0].hypot(tangent[1]);
                let width = (x * x + y * y - slack * slack) / (depth - slack) - slack;
                if depth > slack && width < least.width {
                    least = Narrowest { width, middle: [own[0] + x / 2.0, own[1] + y / 2.0] };
                }
            });
        }
    }
    least
}
