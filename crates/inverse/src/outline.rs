//! The pattern as polygons: the filtered field's level line at ½.

use contour::ContourBuilder;

use crate::Region;
use crate::spline::Lattice;

type Vertex = [f64; 2];

/// An outline and then its holes. No loop repeats its first corner.
pub type Polygon = Vec<Vec<Vertex>>;

/// With corners about a twelfth of the least feature apart. Those on the region's sides lie exactly there.
pub fn contours(region: &Region, field: &[f64]) -> Vec<Polygon> {
    // Marching squares cuts corners off, which the margin keeps outside the region.
    let lattice = Lattice::fine(region, 1);
    let (counts, values) = (lattice.counts(), Vec::from_iter(lattice.points().map(|point| point.of(field, [0, 0]))));
    let found = ContourBuilder::new(counts[0], counts[1], true).contours(&values, &[0.5]).unwrap_or_default();
    let placed = |x: f64, axis: usize| ((x - 1.0) / (counts[axis] - 2) as f64).clamp(0.0, 1.0) * region.size[axis];
    let polygons = found.iter().flat_map(|level| level.geometry()).map(|polygon| {
        let loops = [polygon.exterior()].into_iter().chain(polygon.interiors()).map(|ring| {
            let mut corners = Vec::from_iter(ring.coords().map(|own| [placed(own.x, 0), placed(own.y, 1)]));
            corners.dedup();
            corners.pop();
            corners
        });
        loops.collect()
    });
    polygons.collect()
}

/// Douglas and Peucker's method. Adds what is kept of a path, but for its last corner.
fn simplify(path: &[Vertex], tolerance: f64, kept: &mut Vec<Vertex>) {
    let (from, to) = (path[0], path[path.len() - 1]);
    let chord = [to[0] - from[0], to[1] - from[1]];
    let distance = |[x, y]: Vertex| {
        let share = ((x - from[0]) * chord[0] + (y - from[1]) * chord[1]) / (chord[0].powi(2) + chord[1].powi(2));
        let share = if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) };
        (x - from[0] - share * chord[0]).hypot(y - from[1] - share * chord[1])
    };
    match (1..path.len() - 1).map(|at| (distance(path[at]), at)).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((furthest, at)) if furthest > tolerance => {
            simplify(&path[..=at], tolerance, kept);
            simplify(&path[at..], tolerance, kept);
        }
        _ => kept.push(from),
    }
}

/// A loop with as few corners as keep it within `tolerance`. Those where it meets the region's sides stay.
pub fn simplified(corners: &[Vertex], region: &Region, tolerance: f64) -> Vec<Vertex> {
    let count = corners.len();
    let sides = |at: usize| [0, 1].map(|axis| [0.0, region.size[axis]].contains(&corners[at % count][axis]));
    let is_fixed =
        |&at: &usize| sides(at) != [false; 2] && (sides(at + 1) != sides(at) || sides(at + count - 1) != sides(at));
    let (mut fixed, mut kept) = (Vec::from_iter((0..count).filter(is_fixed)), Vec::new());
    fixed.extend((fixed.is_empty() && count > 0).then_some(0));
    fixed.extend(fixed.first().map(|first| first + count));
    for ends in fixed.windows(2) {
        simplify(&Vec::from_iter((ends[0]..=ends[1]).map(|at| corners[at % count])), tolerance, &mut kept);
    }
    kept
}
