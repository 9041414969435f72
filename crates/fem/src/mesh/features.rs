//! Where the geometry asks for mesh lines, and for finer elements.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use huygens_model::geometry::Vertex;
use huygens_model::{Model, Shape};

use crate::cross_section::{COINCIDENT, CrossSection, Path};

/// An outline that turns by more than 20° has a corner.
const CORNER_COSINE: f64 = 0.94;
/// Beyond this many corners that lie on no edge along an axis, they get no lines and are cut like a curve.
const MAX_CORNERS: usize = 64;
/// Beyond this many crossings of lines, the mesh is fine everywhere and is not graded.
const MAX_CROSSINGS: usize = 40_000;
/// The materials round a point are looked up in this many directions, at this distance.
const DIRECTIONS: usize = 16;
const PROBE_RADIUS: f64 = 15.0 * COINCIDENT;
/// Grading towards a corner ends at this distance, which keeps the matrices well conditioned.
const CORE_RADIUS: f64 = 1e-5;

/// The field near a corner goes as r^(ν−1), and second order needs a power above 1 − ν. At the edge of a sheet ν is
/// 1/2, at a conductor's right angle 2/3, and at a dielectric's between that and 1.
const SHEET_POWER: f64 = 0.6;
const CONDUCTOR_POWER: f64 = 0.5;
const DIELECTRIC_POWER: f64 = 0.3;

/// An interval of an axis near which elements shrink as (radius + distance)^power.
#[derive(Clone, Copy, PartialEq)]
pub struct Refinement {
    pub span: [f64; 2],
    pub radius: f64,
    pub power: f64,
}

/// What one axis must respect.
#[derive(Default)]
pub struct AxisFeatures {
    /// Ascending, from wall to wall.
    pub lines: Vec<f64>,
    pub refinements: Vec<Refinement>,
}

impl AxisFeatures {
    fn refine_at(&mut self, span: [f64; 2], radius: f64, power: f64) {
        let refinement = Refinement { span, radius, power };
        if !self.refinements.contains(&refinement) {
            self.refinements.push(refinement);
        }
    }
}

/// The ends of an open path, and the points at which it turns sharply.
fn corners(path: &Path) -> impl Iterator<Item = Vertex> + '_ {
    let (points, last) = (&path.points, path.points.len() - 1);
    let is_corner = move |&index: &usize| {
        if (index == 0 || index == last) && points[0] != points[last] {
            return true;
        }
        let (before, here, after) = (points[(index + last - 1) % last], points[index], points[index % last + 1]);
        let [a, b] = [(before, here), (here, after)].map(|(from, to)| [to[0] - from[0], to[1] - from[1]]);
        a[0] * b[0] + a[1] * b[1] < CORNER_COSINE * a[0].hypot(a[1]) * b[0].hypot(b[1])
    };
    (0..=last).filter(is_corner).map(|index| points[index])
}

/// The points that lie furthest in each direction of each axis.
fn extremes(points: &[Vertex]) -> impl Iterator<Item = Vertex> + '_ {
    [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)].into_iter().filter_map(|(axis, sign): (usize, f64)| {
        points.iter().copied().max_by(|a, b| (sign * a[axis]).total_cmp(&(sign * b[axis])))
    })
}

fn surroundings(cross_section: &CrossSection, [x, y]: Vertex) -> [usize; DIRECTIONS] {
    std::array::from_fn(|direction| {
        let (sin, cos) = (TAU * (direction as f64 + 0.5) / DIRECTIONS as f64).sin_cos();
        cross_section.fill([x + PROBE_RADIUS * cos, y + PROBE_RADIUS * sin])
    })
}

/// How strongly the mesh is graded towards a point, if the field is singular there.
fn singularity(cross_section: &CrossSection, point: Vertex) -> Option<f64> {
    let fills = surroundings(cross_section, point);
    let perfect = fills.iter().filter(|&&fill| cross_section.medium(fill).is_none()).count();
    let runs = fills.iter().zip(fills.iter().cycle().skip(1)).filter(|(a, b)| a != b).count();
    let is_flat = runs == 2 && fills.iter().filter(|&&fill| fill == fills[0]).count() == DIRECTIONS / 2;
    match perfect {
        0 if runs > 0 && !is_flat => Some(DIELECTRIC_POWER),
        _ => (1..DIRECTIONS / 2).contains(&perfect).then_some(CONDUCTOR_POWER),
    }
}

/// Lines through every edge along an axis, every outline's extremes, and the corners.
fn lines(cross_section: &CrossSection) -> [Vec<f64>; 2] {
    let mut lines = [Vec::new(), Vec::new()];
    let (mut points, mut slanted) = (Vec::new(), Vec::new());
    let bits = |point: Vertex| point.map(f64::to_bits);
    for path in &cross_section.paths {
        let mut on_edges = BTreeSet::new();
        for (ends, axis) in path.points.windows(2).flat_map(|ends| [(ends, 0), (ends, 1)]) {
            let [across, along] = [axis, 1 - axis].map(|axis| (ends[1][axis] - ends[0][axis]).abs());
            if across <= 1e-9 * along && along > COINCIDENT {
                lines[axis].push(ends[0][axis]);
                on_edges.extend([ends[0], ends[1]].map(bits));
            }
        }
        let shows = |&point: &Vertex| {
            let fills = surroundings(cross_section, point);
            path.is_sheet || fills.iter().any(|&fill| fill != fills[0])
        };
        points.extend(extremes(&path.points).filter(shows));
        for corner in corners(path).filter(shows) {
            let is_end = corner == path.points[0] || corner == path.points[path.points.len() - 1];
            if (is_end && path.is_sheet) || on_edges.contains(&bits(corner)) { &mut points } else { &mut slanted }
                .push(corner);
        }
    }
    if slanted.len() <= MAX_CORNERS {
        points.append(&mut slanted);
    }
    [0, 1].map(|axis| {
        let [low, high] = cross_section.bounds[axis];
        let mut lines = std::mem::take(&mut lines[axis]);
        lines.extend(points.iter().map(|point| point[axis]));
        lines.retain(|line| (low + COINCIDENT..high - COINCIDENT).contains(line));
        lines.extend([low, high]);
        lines.sort_by(f64::total_cmp);
        lines.dedup_by(|next, kept| *next - *kept < COINCIDENT);
        lines
    })
}

/// For x and y.
pub fn features(cross_section: &CrossSection, model: &Model) -> [AxisFeatures; 2] {
    let mut features = lines(cross_section).map(|lines| AxisFeatures { lines, refinements: Vec::new() });
    if features[0].lines.len().saturating_mul(features[1].lines.len()) > MAX_CROSSINGS {
        return features;
    }
    // Two overlapping outlines can make a corner that neither has, so every crossing is tried.
    let crossings = features[0].lines.iter().flat_map(|&x| features[1].lines.iter().map(move |&y| [x, y]));
    let mut singular: Vec<_> =
        crossings.filter_map(|point| Some((point, singularity(cross_section, point)?))).collect();
    let sheets = cross_section.paths.iter().filter(|path| path.is_sheet);
    let tips: Vec<_> = sheets.flat_map(corners).take(4 * MAX_CORNERS).map(|point| (point, SHEET_POWER)).collect();
    singular.extend(tips);
    for (point, power) in singular.into_iter().filter(|&(point, _)| cross_section.encloses(point)) {
        (0..2).for_each(|axis| features[axis].refine_at([point[axis]; 2], CORE_RADIUS, power));
    }
    // A small round object gets as many elements across as a large one.
    for path in &cross_section.paths {
        if matches!(model.objects[path.object].shape, Shape::Ellipse { .. } | Shape::Ring { .. }) {
            let ends: Vec<Vertex> = extremes(&path.points).collect();
            for (axis, features) in features.iter_mut().enumerate() {
                let span = [ends[2 * axis + 1][axis], ends[2 * axis][axis]];
                features.refine_at(span, ((span[1] - span[0]) / 2.0).max(CORE_RADIUS), 1.0);
            }
        }
    }
    features
}
