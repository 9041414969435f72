//! A line of straight pieces, measured along its length.

use huygens_model::Point;
use huygens_model::box_tree::enclosing;
use huygens_model::vector::{add, between, dot, length, scale, sub, unit};

use crate::grid::Bounds;

#[derive(Clone)]
pub struct Path {
    pub points: Vec<Point>,
    /// The length up to each point.
    arcs: Vec<f64>,
}

impl Path {
    pub fn new(points: Vec<Point>) -> Self {
        let mut arcs = vec![0.0];
        points.windows(2).for_each(|ends| arcs.push(arcs[arcs.len() - 1] + length(sub(ends[1], ends[0]))));
        Self { points, arcs }
    }

    pub fn length(&self) -> f64 {
        self.arcs[self.arcs.len() - 1]
    }

    /// The box round it, with a margin on every side.
    pub fn bounds(&self, margin: f64) -> Bounds {
        enclosing(&self.points).map(|[low, high]| [low - margin, high + margin])
    }

    /// Each piece's start along the path, and its two ends.
    pub fn pieces(&self) -> impl Iterator<Item = (f64, [Point; 2])> {
        self.arcs.iter().zip(self.points.windows(2)).map(|(&arc, ends)| (arc, [ends[0], ends[1]]))
    }

    /// The piece that holds a length, and how far along it that lies, as a share.
    pub fn place(&self, arc: f64) -> (usize, f64) {
        let piece = self.arcs.partition_point(|&own| own <= arc).clamp(1, self.arcs.len() - 1) - 1;
        let share = (arc - self.arcs[piece]) / (self.arcs[piece + 1] - self.arcs[piece]).max(f64::MIN_POSITIVE);
        (piece, share)
    }

    pub fn at(&self, arc: f64) -> Point {
        let (piece, share) = self.place(arc);
        between(self.points[piece], self.points[piece + 1], share)
    }

    /// The part between two lengths.
    pub fn part(&self, [from, to]: [f64; 2]) -> Self {
        let slack = 1e-6 * (to - from);
        let bends = self.arcs.iter().zip(&self.points).filter(|own| *own.0 > from + slack && *own.0 < to - slack);
        Self::new([self.at(from)].into_iter().chain(bends.map(|own| *own.1)).chain([self.at(to)]).collect())
    }

    /// Where along it a point is nearest, and how near.
    pub fn nearest(&self, point: Point) -> (f64, f64) {
        let foot = |(arc, [from, to]): (f64, [Point; 2])| {
            let way = unit(sub(to, from));
            let along = dot(sub(point, from), way).clamp(0.0, length(sub(to, from)));
            (arc + along, length(sub(point, add(from, scale(way, along)))))
        };
        self.pieces().map(foot).min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    /// Where along it its pieces cross those of another within a distance.
    pub fn crossings(&self, other: &Self, distance: f64) -> Vec<f64> {
        let mut found = Vec::new();
        for (arc, [from, to]) in self.pieces() {
            let (way, size) = (unit(sub(to, from)), length(sub(to, from)));
            for (_, [start, end]) in other.pieces() {
                let (across, gap) = (unit(sub(end, start)), sub(start, from));
                let cosine = dot(way, across);
                let along = (dot(gap, way) - cosine * dot(gap, across)) / (1.0 - cosine * cosine);
                if cosine.abs() < 0.999
                    && along > 0.0
                    && along < size
                    && other.nearest(self.at(arc + along)).1 < distance
                {
                    found.push(arc + along);
                }
            }
        }
        found
    }
}
