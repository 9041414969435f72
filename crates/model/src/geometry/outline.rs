//! Shapes as closed polygons.

use std::f64::consts::{PI, TAU};

use super::{Bounds, Vertex};
use crate::Shape;

/// A region of the plane, bounded by closed loops.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    /// The last vertex of a loop joins its first.
    pub loops: Vec<Vec<Vertex>>,
    /// Whether the loops are filled by the even-odd rule. Otherwise all run anticlockwise and the region is their union.
    pub even_odd: bool,
}

impl Shape {
    /// The shape as polygons of the same area that stray from a curve by at most `tolerance`.
    /// Boxes and lines are made at least `least_width` wide.
    pub fn outline(&self, tolerance: f64, least_width: f64) -> Outline {
        let loops = match self {
            Self::Box { center, size, rotation } => {
                let [x, y] = [0, 1].map(|axis| size[axis].max(least_width) / 2.0);
                vec![placed([[-x, -y], [x, -y], [x, y], [-x, y]], [center[0], center[1]], *rotation)]
            }
            Self::Ellipse { center, radii, rotation } => {
                vec![placed(ellipse(*radii, tolerance), [center[0], center[1]], *rotation)]
            }
            Self::Ring { center, inner_radius, outer_radius } => {
                // One count of vertices for both circles keeps a thin ring's polygons from crossing.
                let outer = ellipse([*outer_radius; 2], tolerance);
                let ratio = (inner_radius.min(outer_radius - least_width) / outer_radius).max(0.0);
                let inner: Vec<_> = outer.iter().map(|vertex| vertex.map(|x| x * ratio)).collect();
                [outer, inner].map(|circle| placed(circle, [center[0], center[1]], 0.0)).into()
            }
            Self::Polygon { loops } => loops.clone(),
            Self::Line { points, width } => {
                return Outline { loops: stroke(points, width.max(least_width), tolerance), even_odd: false };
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

fn edges(ring: &[Vertex]) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

fn distance(a: Vertex, b: Vertex) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn placed(vertices: impl IntoIterator<Item = Vertex>, center: Vertex, rotation: f64) -> Vec<Vertex> {
    let (sin, cos) = rotation.sin_cos();
    vertices.into_iter().map(|[x, y]| [center[0] + x * cos - y * sin, center[1] + x * sin + y * cos]).collect()
}

fn ellipse(radii: [f64; 2], tolerance: f64) -> Vec<Vertex> {
    let needed = PI * (radii[0].max(radii[1]) / (2.0 * tolerance)).sqrt();
    // A multiple of eight keeps the grid's symmetries.
    let count = 8 * (needed / 8.0).ceil().clamp(2.0, 2048.0) as usize;
    let step = TAU / count as f64;
    let equal_area = (step / step.sin()).sqrt();
    let vertex = |index: usize| {
        let (sin, cos) = (step * index as f64).sin_cos();
        [equal_area * radii[0] * cos, equal_area * radii[1] * sin]
    };
    (0..count).map(vertex).collect()
}

/// A rectangle for each piece of the path and a disc for each joint.
fn stroke(points: &[Vertex], width: f64, tolerance: f64) -> Vec<Vec<Vertex>> {
    let half = width / 2.0;
    let pieces = points.windows(2).filter(|ends| ends[0] != ends[1]).map(|ends| {
        let (length, angle) = (distance(ends[0], ends[1]), (ends[1][1] - ends[0][1]).atan2(ends[1][0] - ends[0][0]));
        placed([[0.0, -half], [length, -half], [length, half], [0.0, half]], ends[0], angle)
    });
    let closed = points.len() > 2 && points.first() == points.last();
    let joints = points.iter().take(points.len().saturating_sub(1)).skip(usize::from(!closed));
    let disc = if half < tolerance {
        vec![[-half, -half], [half, -half], [half, half], [-half, half]]
    } else {
        ellipse([half; 2], tolerance)
    };
    pieces.chain(joints.filter(|_| width > 0.0).map(|&joint| placed(disc.clone(), joint, 0.0))).collect()
}
