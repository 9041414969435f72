//! What lies along lines parallel to the axes. Everything that the grid knows of shapes comes from such lines.

use huygens_model::Point;
use huygens_model::solid::Span;
use huygens_model::vector::{scale, sub, unit};

use super::{Placed, Scene, drawn_along};
use crate::grid::{Bounds, others};
use crate::media::Fill;

/// Shorter pieces, in cells, are the rounding between bodies that touch.
const SLIVER: f64 = 1e-8;

/// A stretch of one material, in grid coordinates.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub from: f64,
    pub to: f64,
    pub fill: Fill,
    /// The unit normal of the surface at `from`, on the side to which the line goes.
    pub normal: Point,
}

impl Piece {
    /// Its length within a range.
    pub fn within(&self, [low, high]: [f64; 2]) -> f64 {
        (self.to.min(high) - self.from.max(low)).max(0.0)
    }
}

pub struct Tracer<'a> {
    pub scene: &'a Scene,
    near: Vec<&'a Placed>,
    spans: Vec<Span>,
    pieces: Vec<Piece>,
}

impl<'a> Tracer<'a> {
    pub fn new(scene: &'a Scene) -> Self {
        Self { scene, near: scene.placed.iter().collect(), spans: Vec::new(), pieces: Vec::new() }
    }

    /// Leaves out the bodies that are further than `reach` from a point, along each axis, until the next call.
    pub fn focus(&mut self, point: Point, reach: Point) {
        let meets = |bounds: &Bounds| {
            (0..3).all(|axis| {
                bounds[axis][0] <= point[axis] + reach[axis] && bounds[axis][1] >= point[axis] - reach[axis]
            })
        };
        self.near.clear();
        self.near.extend(self.scene.placed.iter().filter(|placed| meets(&placed.bounds)));
    }

    /// The materials on the line along `axis` through a point, from one end of `window` to the other.
    pub fn line(&mut self, axis: usize, through: Point, window: [f64; 2]) -> &[Piece] {
        let (Scene { grid, limits, .. }, pieces) = (self.scene, &mut self.pieces);
        pieces.clear();
        pieces.push(Piece { from: window[0], to: window[1], fill: 0, normal: [0.0; 3] });
        let held = |own: usize, meters: f64| meters.clamp(limits[own][0], limits[own][1]);
        let free = grid.meters(through);
        let point = [held(0, free[0]), held(1, free[1]), held(2, free[2])];
        let [b, c] = others(axis);
        let facing = |mut normal: Point| {
            [b, c].into_iter().filter(|&own| point[own] != free[own]).for_each(|own| normal[own] = 0.0);
            scale(unit(normal), 1f64.copysign(normal[axis]))
        };
        for placed in &self.near {
            let misses = |own: usize| through[own] < placed.bounds[own][0] || through[own] > placed.bounds[own][1];
            if misses(b) || misses(c) {
                continue;
            }
            let shift = placed.shift[axis];
            let reach = window.map(|end| held(axis, grid.axes[axis].meters(end)) - shift);
            self.spans.clear();
            placed.caster.spans(axis, sub(point, placed.shift), reach, &mut self.spans);
            for span in self.spans.iter().filter(|span| span.ends[1] >= reach[0] && span.ends[0] <= reach[1]) {
                let ends = drawn_along(span.ends.map(|end| end + shift), limits[axis]);
                let [from, to] = ends.map(|end| grid.axes[axis].coordinate(end).clamp(window[0], window[1]));
                if from < to {
                    paint(
                        pieces,
                        Piece { from, to, fill: placed.fill, normal: facing(span.normals[0]) },
                        facing(span.normals[1]),
                    );
                }
            }
        }
        if pieces.len() > 1 {
            pieces.retain(|piece| piece.to - piece.from > SLIVER);
            pieces.dedup_by(|next, kept| {
                let same = next.fill == kept.fill;
                kept.to = if same { next.to } else { next.from };
                same
            });
        }
        pieces
    }

    /// The material at a point.
    pub fn fill(&mut self, point: Point) -> Fill {
        self.line(2, point, [point[2] - 1e-6, point[2] + 1e-6])[0].fill
    }
}

/// Lays a piece over others. `after` is the normal at its far end.
fn paint(pieces: &mut Vec<Piece>, new: Piece, after: Point) {
    let (first, last) =
        (pieces.partition_point(|old| old.to <= new.from), pieces.partition_point(|old| old.from < new.to) - 1);
    let (before, rest) =
        (Piece { to: new.from, ..pieces[first] }, Piece { from: new.to, normal: after, ..pieces[last] });
    pieces.splice(first..=last, [before, new, rest].into_iter().filter(|piece| piece.from < piece.to));
}
