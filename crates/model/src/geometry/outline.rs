//! Shapes as closed polygons.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::arc::{Ellipse, placed};
use super::{Bounds, Vertex};
use crate::{Point, Shape};

/// A line of more points than this gets only what can show of the discs at its joints.
const MAX_DISCS: usize = 1000;

/// A region of the plane, bounded by closed loops.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    /// The last vertex of a loop joins its first.
    pub loops: Vec<Vec<Vertex>>,
    /// Whether the loops are filled by the even-odd rule. Otherwise none crosses itself, all run anticlockwise, and
    /// the region is their union.
    pub even_odd: bool,
}

impl Shape {
    /// The shape as polygons of the same area that stray from a curve by at most `tolerance`.
    /// Boxes and lines are made at least `least_width` wide.
    pub fn outline(&self, tolerance: f64, least_width: f64) -> Outline {
        self.polygons(tolerance, least_width, None)
    }

    /// However large a curve is, it keeps to the tolerance within `region`, and is coarse beyond.
    pub(crate) fn polygons(&self, tolerance: f64, least_width: f64, region: Option<Bounds>) -> Outline {
        let ellipse = |[x, y, _]: Point, radii, rotation| Ellipse::new([x, y], radii, rotation, tolerance, region);
        let loops = match self {
            Self::Box { center, size, rotation } => {
                let [x, y] = [0, 1].map(|axis| size[axis].max(least_width) / 2.0);
                vec![rectangle([[-x, x], [-y, y]], [center[0], center[1]], *rotation)]
            }
            Self::Ellipse { center, radii, rotation } => vec![ellipse(*center, *radii, *rotation).polygon()],
            Self::Ring { center, inner_radius, outer_radius } => {
                // One count of vertices for both circles keeps a thin ring's polygons from crossing.
                let outer = ellipse(*center, [*outer_radius; 2], 0.0);
                let radii = [inner_radius.min(outer_radius - least_width).max(0.0); 2];
                vec![outer.polygon(), Ellipse { radii, ..outer }.polygon()]
            }
            Self::Polygon { loops } => loops.clone(),
            Self::Line { points, width } => {
                let pen = ellipse([0.0; 3], [width.max(least_width) / 2.0; 2], 0.0);
                return Outline { loops: stroke(points, pen, tolerance), even_odd: false };
            }
        };
        Outline { loops, even_odd: true }
    }

    /// The shape's least extent: 0 for a sheet. For a polygon, an estimate from its area and perimeter.
    pub fn thickness(&self) -> f64 {
        match self {
            Self::Box { size, .. } => size[0].min(size[1]),
            Self::Ellipse { radii, .. } => 2.0 * radii[0].min(radii[1]),
            Self::Ring { inner_radius, outer_radius, .. } => outer_radius - inner_radius,
            Self::Line { width, .. } => *width,
            Self::Polygon { loops } => {
                let area = |ring: &Vec<Vertex>| edges(ring).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>().abs();
                let length = |ring: &Vec<Vertex>| edges(ring).map(|(a, b)| distance(a, b)).sum::<f64>();
                loops.iter().map(|ring| area(ring) / length(ring).max(f64::MIN_POSITIVE)).fold(0.0, f64::max)
            }
        }
    }
}

impl Outline {
    /// A filled rectangle.
    pub fn rectangle([[left, right], [bottom, top]]: Bounds) -> Self {
        Self { loops: vec![vec![[left, bottom], [right, bottom], [right, top], [left, top]]], even_odd: true }
    }

    /// Every edge, as its two ends.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        self.loops.iter().flat_map(|ring| edges(ring))
    }

    /// The smallest rectangle round the vertices; `None` if there are none.
    pub fn bounds(&self) -> Option<Bounds> {
        let corners = self.loops.iter().flatten().map(|vertex| vertex.map(|x| [x, x]));
        corners.reduce(|a, b| [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])]))
    }

    /// The same loops with every vertex moved.
    pub fn map(&self, moved: impl Fn(Vertex) -> Vertex) -> Self {
        let loops = self.loops.iter().map(|ring| ring.iter().map(|&vertex| moved(vertex)).collect()).collect();
        Self { loops, even_odd: self.even_odd }
    }

    /// Cuts off what lies beyond `cut` on the low (`side` 0) or high (1) side of `axis`, and continues the
    /// cross-section at the cut straight on to `end`. After Sutherland and Hodgman, "Reentrant polygon clipping".
    pub fn extruded(&self, axis: usize, side: usize, cut: f64, end: f64) -> Self {
        let kept = |vertex: Vertex| if side == 0 { vertex[axis] >= cut } else { vertex[axis] <= cut };
        let clip = |ring: &Vec<Vertex>| {
            let mut clipped = Vec::new();
            for (from, to) in edges(ring) {
                if kept(from) {
                    clipped.push(from);
                }
                if kept(from) != kept(to) {
                    let share = (cut - from[axis]) / (to[axis] - from[axis]);
                    let across = from[1 - axis] + share * (to[1 - axis] - from[1 - axis]);
                    let stops = if kept(from) { [cut, end] } else { [end, cut] };
                    clipped.extend(stops.map(|along| if axis == 0 { [along, across] } else { [across, along] }));
                }
            }
            clipped
        };
        Self { loops: self.loops.iter().map(clip).filter(|ring| ring.len() > 2).collect(), even_odd: self.even_odd }
    }
}

pub(crate) fn edges(ring: &[Vertex]) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

fn distance(a: Vertex, b: Vertex) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn rectangle([[left, right], [bottom, top]]: Bounds, center: Vertex, rotation: f64) -> Vec<Vertex> {
    [[left, bottom], [right, bottom], [right, top], [left, top]].map(|corner| placed(corner, center, rotation)).into()
}

/// A rectangle for each piece of the path, and the round `pen` at each joint.
fn stroke(points: &[Vertex], pen: Ellipse, tolerance: f64) -> Vec<Vec<Vertex>> {
    let (half, mut points, mut loops) = (pen.radii[0], points.to_vec(), Vec::new());
    let closed = points.len() > 2 && points.first() == points.last();
    points.dedup();
    let heading = |from: Vertex, to: Vertex| (to[1] - from[1]).atan2(to[0] - from[0]);
    for (index, ends) in points.windows(2).enumerate() {
        let (joint, length, angle) = (ends[0], distance(ends[0], ends[1]), heading(ends[0], ends[1]));
        loops.push(rectangle([[0.0, length], [-half, half]], joint, angle));
        if half == 0.0 || index == 0 && !closed {
            continue;
        }
        let pen = Ellipse { center: joint, ..pen };
        let is_inner = points.len() > MAX_DISCS && (2..points.len() - 2).contains(&index);
        loops.push(if half < tolerance {
            rectangle([[-half, half]; 2], joint, 0.0)
        } else if is_inner && length.max(distance(points[index - 1], joint)) < half {
            // Discs this close would mostly hide each other. Only the sector on the outside of the bend can show.
            let before = heading(points[index - 1], joint);
            let turn = (angle - before + PI).rem_euclid(TAU) - PI;
            let [from, to] = [turn.min(0.0), turn.max(0.0)].map(|by| (before + by - FRAC_PI_2.copysign(turn)) / TAU);
            let mut sector = vec![joint];
            pen.arc((from * pen.sides - 0.5).floor(), (to * pen.sides + 0.5).ceil() + 1.0, &mut sector);
            sector
        } else {
            pen.polygon()
        });
    }
    loops
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Section;

    const REGION: Bounds = [[-30.0, 30.0]; 2];

    fn area(outline: Outline) -> f64 {
        let areas = Section::new(&[(outline, 1)]).window(REGION).areas();
        areas.into_iter().filter(|part| part.0 == 1).map(|part| part.1).sum()
    }

    #[test]
    fn a_huge_circle_has_few_vertices_and_its_edge_in_the_right_place() {
        for radius in [1e6, 1e9, 1e12] {
            let circle =
                Shape::Ellipse { center: [0.6 * radius, 0.8 * radius, 0.0], radii: [radius; 2], rotation: 0.0 };
            let outline = circle.polygons(0.004, 0.0, Some(REGION));
            assert!(outline.edges().count() < 600);
            assert!((area(outline) - 1800.0).abs() < 75.0 * 0.004, "{radius}");
        }
    }

    #[test]
    fn a_wide_line_of_many_points_has_few_vertices_for_each() {
        for way in [1.0, -1.0] {
            let at = |index: i32| placed([20.0, 0.0], [0.0; 2], way * TAU * f64::from(index % 2000) / 2000.0);
            let outline = Shape::Line { points: (0..=2000).map(at).collect(), width: 6.0 }.outline(0.004, 0.0);
            assert!(outline.edges().count() < 10 * 2000);
            assert!((area(outline) / (TAU * 20.0 * 6.0) - 1.0).abs() < 1e-3);
        }
    }
}
