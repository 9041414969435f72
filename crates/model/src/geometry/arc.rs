//! Ellipses as polygons of the same area.

use std::f64::consts::{PI, TAU};

use super::{Bounds, Vertex};
use crate::box_tree::{enclosing, overlap};

/// The most sides, unless the ellipse is larger than the region that matters.
const MAX_SIDES: f64 = 16_384.0;
/// About as many are kept of the part outside that region.
const COARSE_SIDES: f64 = 256.0;

/// An ellipse with its vertices numbered anticlockwise from its first axis. They may be too many for an integer.
#[derive(Clone, Copy)]
pub struct Ellipse {
    pub center: Vertex,
    pub radii: [f64; 2],
    pub rotation: f64,
    pub sides: f64,
    /// Where the polygon must keep to the curve. `None` is everywhere.
    pub region: Option<Bounds>,
}

impl Ellipse {
    /// With enough sides to stray from the curve by at most `tolerance`.
    pub fn new(center: Vertex, radii: [f64; 2], rotation: f64, tolerance: f64, region: Option<Bounds>) -> Self {
        let radius = radii[0].max(radii[1]);
        let excess = region.map_or(1.0, |[x, y]| radius / (x[1] - x[0]).max(y[1] - y[0])).clamp(1.0, 1e10);
        let needed = (PI * (radius / (2.0 * tolerance)).sqrt()).clamp(16.0, MAX_SIDES * excess);
        // A multiple of eight keeps the grid's symmetries.
        Self { center, radii, rotation, sides: 8.0 * (needed / 8.0).ceil(), region }
    }

    fn vertex(&self, number: f64) -> Vertex {
        let step = TAU / self.sides;
        let ((sin, cos), equal_area) = ((step * number).sin_cos(), (step / step.sin()).sqrt());
        placed([equal_area * self.radii[0] * cos, equal_area * self.radii[1] * sin], self.center, self.rotation)
    }

    /// Appends the vertices from `first` to before `end`, but few of those far from the region.
    pub fn arc(&self, first: f64, end: f64, vertices: &mut Vec<Vertex>) {
        let is_far = |region: Bounds| {
            let bulge = self.radii[0].max(self.radii[1]) * (TAU * (end - first) / self.sides).powi(2) / 4.0;
            let chord = enclosing(&[self.vertex(first), self.vertex(end)]);
            !overlap(&chord.map(|[low, high]| [low - bulge, high + bulge]), &region)
        };
        if end - first <= 1.0 || (end - first) * COARSE_SIDES <= self.sides && self.region.is_some_and(is_far) {
            return vertices.push(self.vertex(first));
        }
        let middle = ((first + end) / 2.0).floor();
        self.arc(first, middle, vertices);
        self.arc(middle, end, vertices);
    }

    pub fn polygon(&self) -> Vec<Vertex> {
        let mut vertices = Vec::new();
        self.arc(0.0, self.sides, &mut vertices);
        vertices
    }
}

/// A point turned about the origin, and then moved to `center`.
pub fn placed([x, y]: Vertex, center: Vertex, rotation: f64) -> Vertex {
    let (sin, cos) = rotation.sin_cos();
    [center[0] + x * cos - y * sin, center[1] + x * sin + y * cos]
}
